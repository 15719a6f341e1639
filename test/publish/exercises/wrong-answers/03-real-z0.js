const RATIO = "1 + Math.sqrt(1 - 3 * theta)";
const DEPTH = "-6 * (2 / 5 - theta)";

export default {
  "ex-3-2": [
    {
      mistake: "equal directions, as in the text",
      body: "return { z0: -2 / theta, z1: -1 / theta, z2: -1 / theta };",
      says: "should differ",
    },
    {
      mistake: "z2 moves and z0 does not",
      body: "return { z0: -2 / theta, z1: -1 / theta, z2: -0.99 / theta };",
      says: "breaks (1.9)",
    },
    { mistake: "a ratio that ignores θ", edit: ["1 + Math.sqrt(1 - 3 * theta)", "1.5"] },
    { mistake: "a positive z0", edit: ["z0: -2 * g", "z0: 2 * g"] },
    {
      mistake: "half of a room that is infinite at θ = 1/4",
      edit: [RATIO, "1 + Math.sqrt((1 - 3 * theta) / (2 * theta - 1 / 2))"],
      says: "theta = 0.25",
    },
    {
      mistake: "a ratio that is 1 at θ = 1/4",
      edit: [RATIO, "1 + (4 * theta - 1) * (1 - 3 * theta)"],
      says: /should differ[^]*theta = 0.25/,
    },
    {
      mistake: "two ratios that suit a few values of θ",
      edit: [RATIO, "theta < 0.333 ? 1.5 : 1.01"],
    },
    {
      mistake: "an excess that is only rounding",
      body: "return { z0: 2e-3 * (1 + 9e-13), z1: -1e-3 * (1 + 1e-14), z2: -1e-3 };",
    },
    { right: "one triple for every θ", body: "return { z0: -6, z1: -3, z2: -3.001 };" },
    {
      right: "a search that shrinks the gap",
      body: `for (let gap = 1; ; gap /= 2) {
        const [z1, z2] = [-1 / theta, -1 / theta - gap];
        const z = { z0: -2 * Math.sqrt(z1 * z2), z1, z2 };
        if (abs(amplification(mcs(theta), z)) > 1.001) return z;
      }`,
    },
  ],
  "ex-3-3": [
    { mistake: "one point for every θ", edit: ["-6 * (2 / 5 - theta)", "-0.3"] },
    { mistake: "so near the origin that the excess is lost", edit: ["-6 *", "-0.01 *"] },
    { mistake: "the wrong half of the ray", edit: ["-6 *", "6 *"], says: "breaks (1.9)" },
    { mistake: "conjugate directions", edit: ["z2: complex(a, a)", "z2: complex(a, -a)"] },
    {
      mistake: "two points that suit a few values of θ",
      edit: [DEPTH, "theta < 0.39 ? -0.2 : -0.006"],
      says: "Input: theta = 0.38",
    },
    {
      mistake: "the table's rows, each used up to the next",
      edit: [DEPTH, "theta < 0.38 ? -0.3936 : theta < 0.39 ? -0.2265 : -0.006"],
    },
    {
      mistake: "a scan that is too coarse near 2/5",
      edit: [DEPTH, "-Math.max(0.03, 6 * (2 / 5 - theta))"],
    },
    { mistake: "a complex z0", edit: ["z0: -2 * a", "z0: complex(0, -2 * a)"], says: "real" },
    {
      mistake: "the root of a negative number",
      edit: [DEPTH, "Math.sqrt(theta - 2 / 5)"],
      says: "finite",
    },
    {
      right: "a scan of the ray",
      body: `const at = (a: number) => ({ z0: -2 * a, z1: complex(a, a), z2: complex(a, a) });
        const size = (a: number) => abs(amplification(mcs(theta), at(a)));
        return at(geomspace(0.001, 1, 60).map((x) => -x).reduce((a, b) => (size(b) > size(a) ? b : a)));`,
    },
    {
      right: "the mirrored ray, with z0 as a complex number",
      body: `const a = 10 * (theta - 0.4);
        return { z0: complex(-2 * a), z1: complex(a, -a), z2: complex(a, -a) };`,
    },
  ],
};
