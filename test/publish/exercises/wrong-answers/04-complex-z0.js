const RADIUS = "2 * Math.sqrt(z1 * z2)";
const RATIO = "const ratio = abs(add(1, mul(theta, z1))) / abs(sub(1, mul(theta, z1)));";

export default {
  "ex-4-1": [
    { mistake: "the radius z1·z2", edit: [RADIUS, "z1 * z2"], says: "radius" },
    { mistake: "the radius without its 2", edit: [RADIUS, "Math.sqrt(z1 * z2)"], says: "radius" },
    { mistake: "the radius of z1 = z2", edit: [RADIUS, "-(z1 + z2)"], says: "radius" },
    { mistake: "the coefficients of z0", edit: [RADIUS, "1"], says: "radius" },
    { mistake: "the denominator p", edit: ["term / p ** 2", "term / p"], says: "p²" },
    { mistake: "the reverse order", edit: ["/ p ** 2)", "/ p ** 2).reverse()"], says: "last" },
    { mistake: "a without its 1/2", edit: ["y ** 2 / 2", "y ** 2"] },
    {
      mistake: "a radius that divides by z1",
      edit: [RADIUS, "-2 * z1 * Math.sqrt(z2 / z1)"],
      says: "z1 = 0",
    },
    { mistake: "the size of w", edit: ["w * y", "Math.abs(w) * y"] },
    {
      mistake: "the roots of negative numbers",
      edit: [RADIUS, "2 * Math.sqrt(z1) * Math.sqrt(z2)"],
    },
    {
      mistake: "no coefficients that are 0",
      edit: ["/ p ** 2)", "/ p ** 2).filter(Boolean)"],
      says: "three numbers",
    },
    {
      right: "three values of S",
      body: `const [plus, c, minus] = [1, 0, -1].map(
          (zeta) => amplification(mcs(theta), { z0: 2 * Math.sqrt(z1 * z2) * zeta, z1, z2 }).re);
        return [(plus + minus) / 2 - c, (plus - minus) / 2, c];`,
    },
    {
      right: "ratios to p",
      body: `const p = (1 - theta * z1) * (1 - theta * z2);
        const [Y, Z] = [(2 * Math.sqrt(-z1) * Math.sqrt(-z2)) / p, (z1 + z2) / p];
        return [(Y * Y) / 2, Y * (1 + (1 - theta) * Z), 1 + Z + (0.5 - theta) * Z * Z];`,
    },
  ],
  "ex-4-4": [
    { mistake: "z1 itself", body: "return z1;", says: "differ" },
    { mistake: "the conjugate", body: "return complex(z1.re, -z1.im);", says: "differ" },
    { mistake: "z1 stretched by 1e-5", body: "return mul(z1, 1 + 1e-5);", says: "angle" },
    { mistake: "z1 shifted by 2e-6", body: "return sub(z1, 2e-6);", says: "angle" },
    { mistake: "the reciprocal of z1", body: "return div(1, z1);", says: "ratio" },
    { mistake: "θ for θ²", edit: ["θ^2", "θ"], says: "ratio" },
    { mistake: "θ fixed at 1/2", body: "return div(4, z1);", says: "partner(1.2, " },
    { mistake: "the right half-plane", edit: ["1/(", "-1/("], says: "negative" },
    {
      mistake: "an angle from atan",
      body: "return polar(1 / (theta ** 2 * abs(z1)), Math.atan(z1.im / z1.re));",
      says: "negative",
    },
    {
      mistake: "a real partner, sought too briefly",
      body: `${RATIO} let [low, high] = [-1 / theta, 0];
        for (let n = 0; n < 20; n++) {
          const x = (low + high) / 2;
          if ((1 + theta * x) / (1 - theta * x) < ratio) low = x; else high = x;
        }
        return complex(low);`,
      says: "angle",
    },
    {
      mistake: "a real partner, sought only between −1 and 0",
      body: `${RATIO} return complex(Math.max(-1, (ratio - 1) / (theta * (ratio + 1))));`,
      says: "Input: ",
    },
    {
      right: "the real partner near 0",
      body: `${RATIO} return complex((ratio - 1) / (theta * (ratio + 1)));`,
    },
    {
      right: "the real partner far from 0",
      body: `${RATIO} return complex((ratio + 1) / (theta * (ratio - 1)));`,
    },
    { right: "inversion in the circle |θz| = 1", body: "return div(z1, (theta * abs(z1)) ** 2);" },
  ],
};
