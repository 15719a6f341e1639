const SUM_AND_P = `const sum = add(z0, z1, z2);
  const p = mul(sub(1, mul(theta, z1)), sub(1, mul(theta, z2)));`;
const STIFF_LIMIT = ["return ", "return abs(mul(z1, z2)) > 1e4 ? complex(1) : "];
const formula = (text) => `return evaluate("${text}",
  { theta, z0, z1, z2, z: "z1 + z2", p: "(1 - θz1)(1 - θz2)" });`;

export default {
  "ex-2-2": [
    { mistake: "no mixed term", edit: ["z0 + z1", "z1"], says: "includes z0" },
    { mistake: "a real z0", edit: ["z0 + z1", "Re(z0) + z1"] },
    { mistake: "the distance from 1 as the factor", edit: ["1 + (z0", "(z0"] },
    { mistake: "the wrong sign in the solves", edit: ["1 - θ", "1 + θ"], says: "trapezoidal" },
    { mistake: "θ fixed at 1/2", edit: ["θ z", "0.5 z"], says: "1 − θzj" },
    {
      mistake: "one solve for both directions",
      body: "return add(1, div(add(z0, z1, z2), sub(1, mul(theta, add(z1, z2)))));",
      says: "Each solve",
    },
    {
      mistake: "a form that divides by z0 + z",
      body: `${SUM_AND_P} return add(1, div(1, div(p, sum)));`,
      says: "origin",
    },
    {
      mistake: "a factor that is held inside the unit disc",
      body: `${SUM_AND_P} const R = add(1, div(sum, p));
        return abs(R) > 1 + 1e-9 ? div(R, abs(R)) : R;`,
      says: "Input: ",
    },
    {
      mistake: "the limit 1 in place of a stiff mode's factor",
      edit: STIFF_LIMIT,
    },
    { mistake: "z1 in both solves", edit: ["θ z2", "θ z1"] },
    { right: "one fraction", body: `${SUM_AND_P} return div(add(p, sum), p);` },
    {
      right: "the stages, one by one",
      body: `let Y = add(1, z0, z1, z2);
        for (const zj of [z1, z2]) Y = div(sub(Y, mul(theta, zj)), sub(1, mul(theta, zj)));
        return Y;`,
    },
    { right: "another formula", body: formula("(1 + z0 + (1 - θ)z + θ²z1 z2)/p") },
  ],
  "ex-2-4": [
    { mistake: "the factor of MCS", body: "return S(theta, z0, z1, z2);", says: "from Y2" },
    {
      mistake: "the last solves subtract Fj°",
      edit: ["Y2 + (tildeY0 - Y2)/p", "1 + (tildeY0 - 1)/p"],
      says: "from Y2",
    },
    { mistake: "the weight θ in the corrector", edit: ["(1/2)", "θ"], says: "z0²/2" },
    { mistake: "only the mixed term corrected", edit: ["(1/2)(z0 + z)", "(1/2)z0"] },
    { mistake: "a corrector that starts from Y2", edit: ['"Y0 + ', '"Y2 + '] },
    {
      mistake: "a form that divides by z0 + z",
      body: `${SUM_AND_P} const s = div(sum, p);
        return add(1, mul(s, s, add(1 / 2, div(sub(mul(2, p), 1), sum))));`,
      says: "origin",
    },
    { mistake: "the weight 1 − θ in the corrector", edit: ["(1/2)", "(1 - θ)"] },
    {
      mistake: "the limit 1 in place of a stiff mode's factor",
      edit: STIFF_LIMIT,
      says: "Input: ",
    },
    {
      right: "the stages, one by one",
      body: `const sum = add(z0, z1, z2);
        const solves = (Y: Complex, about: Complex) => [z1, z2].reduce(
          (Y, zj) => div(sub(Y, mul(theta, zj, about)), sub(1, mul(theta, zj))), Y);
        const Y2 = solves(add(1, sum), complex(1));
        return solves(add(1, sum, mul(0.5, sum, sub(Y2, 1))), Y2);`,
    },
    {
      right: "the answer to Exercise 2.2 for Y2",
      edit: ['"1 + (z0 + z)/p"', "douglasFactor(theta, z0, z1, z2)"],
    },
    { right: "one formula", body: formula("1 + 2(z0 + z)/p - (z0 + z)/p² + (z0 + z)²/(2p²)") },
  ],
};
