export default {
  "ex-6-1": [
    { mistake: "a uniform radius", edit: ["Math.sqrt(random())", "random()"], says: "areas" },
    { mistake: "only the rim", edit: [" * Math.sqrt(random())", " * 0.999"], says: "areas" },
    { mistake: "half the disc", edit: ["2 * Math.PI", "Math.PI"], says: "round the disc" },
    { mistake: "a real z0", edit: ["radius * Math.sin(angle)", "0"] },
    { mistake: "a disc of half the size", edit: ["radius = 2 *", "radius ="] },
    { mistake: "no sign", edit: ["random() < 0.5 ? -size() : size()", "size()"], says: "sign" },
    { mistake: "one draw for both", edit: ["[draw(), draw()]", "Array(2).fill(draw())"] },
    { mistake: "uniform sizes", edit: ["10 ** (1 - 5 * random())", "10 * random()"] },
    {
      mistake: "the direction of a point in a square",
      edit: ["2 * Math.PI * random()", "Math.atan2(random() - 0.5, random() - 0.5)"],
      says: "round the disc",
    },
    {
      mistake: "another source of random numbers",
      edit: ["random()", "Math.random()"],
      says: "given function",
    },
    {
      mistake: "another source for the signs only",
      edit: ["random() < 0.5", "Math.random() < 0.5"],
      says: "given function",
    },
    {
      mistake: "one number for the radius and the angle",
      edit: ["Math.PI * random()", "Math.PI * radius ** 2 / (4 * z1.re * z2.re)"],
      says: "afresh",
    },
    {
      mistake: "one number for a sign and its size",
      edit: ["random() < 0.5 ? -size() : size()", "((y) => (y < 10 ** -1.5 ? -y : y))(size())"],
      says: "afresh",
    },
    {
      mistake: "one sign for both",
      edit: [
        "[draw(), draw()]",
        "[draw(), draw()].map((z, _, [w]) => complex(z.re, Math.sign(w.im) * Math.abs(z.im)))",
      ],
      says: "afresh",
    },
    { mistake: "a margin inside the rim", edit: ["radius = 2 *", "radius = 1.99 *"] },
    { mistake: "sizes that stop short of 10⁻⁴", edit: ["5 * random()", "4.95 * random()"] },
    { mistake: "sizes that pass 10", edit: ["(1 - 5 * random())", "(1.01 - 5.01 * random())"] },
    {
      mistake: "an angle that stops at 6",
      edit: ["2 * Math.PI * random()", "6 * random()"],
      says: "round the disc",
    },
    {
      mistake: "the moduli for the real parts",
      edit: ["z1.re * z2.re", "abs(z1) * abs(z2)"],
      says: "(1.9)",
    },
    {
      right: "rejection from a square",
      body: `const size = () => Math.exp(Math.LN10 * (5 * random() - 4));
        const [a, b, c, d] = [size(), size(), size(), size()];
        const sign = () => (random() > 0.5 ? 1 : -1);
        let [x, y] = [1, 1];
        while (x * x + y * y > 1) [x, y] = [2 * random() - 1, 2 * random() - 1];
        const R = 2 * Math.sqrt(a * c);
        return { z0: complex(R * x, R * y), z1: complex(-a, sign() * b), z2: complex(-c, sign() * d) };`,
    },
    {
      right: "the larger of two numbers as the radius",
      edit: ["Math.sqrt(random())", "Math.max(random(), random())"],
    },
    {
      right: "an angle from −π to π",
      edit: ["2 * Math.PI * random()", "Math.PI * (1 - 2 * random())"],
    },
    {
      right: "one number that is stretched into a sign and a size",
      edit: [
        "random() < 0.5 ? -size() : size()",
        "((r) => Math.sign(r) * 10 ** (1 - 5 * Math.abs(r)))(2 * random() - 1)",
      ],
    },
  ],
  "ex-6-3": [
    { mistake: "too few halvings", edit: ["1e-12", "1e-3"] },
    { mistake: "z0 of the other sign", edit: ["z0: -2 * gamma", "z0: 2 * gamma"] },
    { mistake: "θ fixed at 1/3", edit: ["mcs(theta)", "mcs(1 / 3)"] },
    { mistake: "the value in the text", body: "return 0.963;" },
    { mistake: "a tolerance of 10⁻⁷", edit: ["1e-12", "1e-7"], says: "10⁻⁸" },
    { mistake: "a tolerance of 2 × 10⁻⁸", edit: ["1e-12", "2e-8"] },
    { mistake: "a search that starts at 1/2", edit: ["[0, 1]", "[0.5, 1]"] },
    { mistake: "a search that starts at 0.01", edit: ["[0, 1]", "[0.01, 1]"] },
    { mistake: "a search that stops at 0.999", edit: ["[0, 1]", "[0, 0.999]"] },
    { mistake: "seven decimals", edit: ["return stable", "return Number(stable.toFixed(7))"] },
    { mistake: "a margin on |S|", edit: [")) > 1)", ")) > 1 + 1e-7)"] },
    { mistake: "the conjugate for z2", edit: ["z2: zeta", "z2: complex(zeta.re, -zeta.im)"] },
    {
      right: "just enough halvings, and the unstable end",
      body: `let [low, high] = [0, 1];
        for (let k = 0; k < 27; k++) {
          const mid = (low + high) / 2;
          const S = amplification(mcs(theta), { z0: -2 * mid * zeta.re, z1: zeta, z2: zeta });
          [low, high] = S.re ** 2 + S.im ** 2 <= 1 ? [mid, high] : [low, mid];
        }
        return high;`,
    },
    {
      right: "a stop once |S| is close enough",
      body: `let [gamma, step] = [0.5, 0.25];
        for (;;) {
          const excess = abs(amplification(mcs(theta), { z0: -2 * gamma * zeta.re, z1: zeta, z2: zeta })) - 1;
          if (Math.abs(excess) < 1e-8) return gamma;
          gamma -= Math.sign(excess) * step;
          step /= 2;
        }`,
    },
    {
      right: "one decimal at a time",
      body: `const grows = (g: number) => abs(amplification(mcs(theta), { z0: -2 * g * zeta.re, z1: zeta, z2: zeta })) > 1;
        let gamma = 0;
        for (let k = 1; k <= 9; k++) while (!grows(Math.min(1, gamma + 10 ** -k))) gamma += 10 ** -k;
        return gamma;`,
    },
  ],
};
