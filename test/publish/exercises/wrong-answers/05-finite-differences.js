const closedForm = (sine) => `const c = Math.cos(phi);
  return complex((-Math.abs(nu) * (1 - c) ** 2) / 3, (nu * ${sine} * (4 - c)) / 3);`;

export default {
  "ex-5-1": [
    {
      mistake: "x and y swapped",
      edit: ["u(x + i * dx, y + j * dy)", "u(y + j * dy, x + i * dx)"],
      says: "in that order",
    },
    {
      mistake: "dx and dy swapped",
      edit: ["u(x + i * dx, y + j * dy)", "u(x + i * dy, y + j * dx)"],
      says: "Step by dx in x",
    },
    {
      mistake: "centred on the origin",
      edit: ["u(x + i * dx, y + j * dy)", "u(i * dx, j * dy)"],
      says: "Centre the stencil",
    },
    { mistake: "an even mesh", edit: ["4 * dx * dy", "4 * dx * dx"], says: "denominator" },
    { mistake: "no weight at the centre", edit: [" + 4 * beta * at(0, 0)", ""], says: "sum to 0" },
    {
      mistake: "the four corners for every β",
      edit: ["const at =", "beta = 0; const at ="],
      says: "terms in β",
    },
    { mistake: "β with the wrong sign", edit: ["const at =", "beta = -beta; const at ="] },
    {
      mistake: "β without its sign",
      edit: ["const at =", "beta = Math.abs(beta); const at ="],
      says: "either sign",
    },
    {
      mistake: "the wrong diagonal in a special case for β = 1",
      edit: [
        "const corners =",
        `if (beta === 1) {
          const sides = at(1, 0) + at(-1, 0) + at(0, 1) + at(0, -1);
          return (at(1, -1) + at(-1, 1) - sides + 2 * at(0, 0)) / (2 * dx * dy);
        }
        const corners =`,
      ],
      says: "beta = 1",
    },
    {
      mistake: "|β| < 1 in place of |β| ≤ 1",
      edit: ["const at =", "if (Math.abs(beta) >= 1) return NaN; const at ="],
      says: "beta = -1",
    },
    {
      mistake: "a result rounded to six decimals",
      edit: [
        "return (corners - 2 * beta * sides + 4 * beta * at(0, 0)) / (4 * dx * dy)",
        "return +((corners - 2 * beta * sides + 4 * beta * at(0, 0)) / (4 * dx * dy)).toFixed(6)",
      ],
    },
    {
      mistake: "the term in β as a derivative, with steps of its own",
      body: `const at = (i: number, j: number) => u(x + i * dx, y + j * dy);
        const second = (j: number) => u(x + 1, y + j) - 2 * u(x, y + j) + u(x - 1, y + j);
        return (at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)) / (4 * dx * dy) +
          (beta * dx * dy * (second(1) - 2 * second(0) + second(-1))) / 4;`,
    },
    {
      right: "a table of weights",
      body: `const weights = [[1 + beta, -2 * beta, beta - 1], [-2 * beta, 4 * beta, -2 * beta], [beta - 1, -2 * beta, 1 + beta]];
        let sum = 0;
        for (const i of [-1, 0, 1]) for (const j of [-1, 0, 1]) sum += weights[i + 1][j + 1] * u(x + i * dx, y + j * dy);
        return sum / 4 / dx / dy;`,
    },
    {
      right: "differences of differences",
      body: `const first = (y: number) => u(x + dx, y) - u(x - dx, y);
        const second = (y: number) => u(x + dx, y) - 2 * u(x, y) + u(x - dx, y);
        return (first(y + dy) - first(y - dy) + beta * (second(y + dy) - 2 * second(y) + second(y - dy))) / (4 * dx * dy);`,
    },
  ],
  "ex-5-3": [
    { mistake: "shifts the wrong way", edit: ["* phi", "* -phi"], says: "exp(ikφ)" },
    { mistake: "no division by 6", edit: [")/6", ")"] },
    { mistake: "no Courant number", edit: ["|ν| ", ""], says: "proportional" },
    { mistake: "mirrored shifts, same sign", edit: ["|ν|", "ν"], says: "mirror" },
    { mistake: "mirrored sign, same shifts", edit: ["Math.sign(nu) * ", ""], says: "mirror" },
    {
      mistake: "one formula for both directions",
      body: `const shift = (k: number) => polar(1, k * phi);
        return mul(nu / 6, sub(mul(6, shift(1)), add(shift(2), 3, mul(2, shift(-1)))));`,
      says: "mirror",
    },
    {
      mistake: "a sign that is 0/0 without convection",
      body: closedForm("Math.sin(phi)").replace("Math.abs(nu)", "(nu * nu / Math.abs(nu))"),
      says: "nu = 0",
    },
    {
      mistake: "a sine that is right only up to π",
      body: closedForm("Math.sign(phi) * Math.sqrt(1 - c * c)"),
      says: "Input: ",
    },
    {
      mistake: "a mirror only below ν = −1",
      edit: ["Math.sign(nu)", "(nu < -1 ? -1 : 1)"],
      says: "mirror",
    },
    {
      mistake: "a Courant number of at most 2",
      edit: ["{ nu, w }", "{ nu: Math.min(2, Math.abs(nu)), w }"],
    },
    { right: "real and imaginary parts", body: closedForm("Math.sin(phi)") },
    {
      right: "the conjugate for ν < 0, with the text's names",
      body: `const re = (-cos(2 * phi) + 4 * cos(phi) - 3) / 6, im = (8 * sin(phi) - sin(2 * phi)) / 6;
        return nu >= 0 ? complex(nu * re, nu * im) : complex(-nu * re, nu * im);`,
    },
    {
      right: "a sum of shifts",
      body: `const shift = (k: number) => polar(1, (nu < 0 ? -k : k) * phi);
        return mul(Math.abs(nu) / 6, sub(mul(6, shift(1)), add(shift(2), 3, mul(2, shift(-1)))));`,
    },
  ],
};
