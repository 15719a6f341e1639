const QUADRATIC = "const k = theta * dt * (tOld + dt), b = Y0 + theta * dt * tOld * U * U;";
const newton = (steps) => `${QUADRATIC} let Y = Y0;
  for (let n = 0; n < ${steps}; n++) Y -= (Y + k * Y * Y - b) / (1 + 2 * k * Y);
  return Y;`;
const SOLVE = "out[0] = b[0] / (1 - w * rate(j, t));";

export default {
  "ex-1-2": [
    { mistake: "the other root", edit: ["(1 + Math.sqrt", "(1 - Math.sqrt"], says: "other root" },
    {
      mistake: "the old time in the implicit term",
      edit: ["(tOld + dt)", "tOld"],
      says: "new time",
    },
    {
      mistake: "the new time in the old term",
      edit: ["tOld * U ** 2", "(tOld + dt) * U ** 2"],
    },
    { mistake: "no old term", edit: [" + theta * dt * tOld * U ** 2", ""], says: "old time" },
    { mistake: "the old term added", edit: ["Y0 + theta", "Y0 - theta"], says: "subtracted" },
    { mistake: "the old term at Y0", edit: ["U ** 2", "Y0 ** 2"], says: "taken at U" },
    { mistake: "a start from U", edit: ["b = Y0", "b = U"], says: "starts from Y0" },
    { mistake: "an old term without Δt", edit: ["theta * dt * tOld", "theta * tOld"] },
    { mistake: "2U for U²", edit: ["U ** 2", "U * 2"] },
    { mistake: "five steps of Newton's method", body: newton(5), says: "Input: Y0 = " },
    {
      mistake: "Y0 itself for a short step",
      edit: ["const k =", "if (dt < 1e-3) return Y0; const k ="],
      says: "short step",
    },
    {
      right: "bisection",
      body: `${QUADRATIC} let [low, high] = [0, Y0 + U];
      for (let n = 0; n < 99; n++) {
        const Y = (low + high) / 2;
        if (Y + k * Y * Y > b) high = Y; else low = Y;
      }
      return low;`,
    },
    {
      mistake: "a stage that may only fall below Y0",
      edit: [
        "return (2 * b) / (1 + Math.sqrt(1 + 4 * k * b))",
        "return Math.min(Y0, (2 * b) / (1 + Math.sqrt(1 + 4 * k * b)))",
      ],
    },
    {
      right: "the school formula",
      body: `${QUADRATIC} return (Math.sqrt(1 + 4 * k * b) - 1) / (2 * k);`,
    },
    { right: "Newton's method, run to the end", body: newton(60) },
  ],
  "ex-1-3": [
    { mistake: "F1 and F2 swapped", edit: ["-2 * t, -3", "-3, -2 * t"], says: "F1(" },
    { mistake: "the minus signs dropped", edit: ["-2 * t, -3", "2 * t, 3"], says: "sign" },
    { mistake: "the rate without u", edit: [" * v[0]", ""], says: "u included" },
    { mistake: "apply adds to out", edit: ["out[0] = rate", "out[0] += rate"], says: "overwrites" },
    { mistake: "the wrong sign in the solve", edit: ["1 - w", "1 + w"], says: "after solve" },
    { mistake: "an explicit solve", edit: ["/ (1 - w", "* (1 + w"], says: "one division" },
    { mistake: "one unknown for each part", edit: ["length: 1", "length: 3"], says: "length" },
    {
      mistake: "a solve by iteration, which diverges for a large w",
      edit: [
        SOLVE,
        "out[0] = 0; for (let n = 0; n < 50; n++) out[0] = b[0] + w * rate(j, t) * out[0];",
      ],
      says: /after solve[^]*Input: .*w = /,
    },
    {
      mistake: "a solve that divides by w",
      edit: [SOLVE, "out[0] = b[0] / w / (1 / w - rate(j, t));"],
      says: "w = 0",
    },
    {
      mistake: "apply works in v",
      edit: ["out[0] = rate(j, t) * v[0];", "out[0] = v[0] *= rate(j, t);"],
    },
    { mistake: "the size of u", edit: ["* v[0]", "* Math.abs(v[0])"] },
    {
      mistake: "a cosine that is never negative",
      edit: ["Math.cos(t)", "Math.sqrt(1 - Math.sin(t) ** 2)"],
      says: "F0(",
    },
    {
      right: "a case for each part",
      body: `return {
        length: 1,
        apply(j, t, v, out) {
          if (j === 0) out[0] = Math.cos(t) * v[0];
          else out[0] = j === 1 ? -2 * t * v[0] : -3 * v[0];
        },
        solve(j, t, w, b, out) {
          out[0] = j === 1 ? b[0] / (1 + 2 * t * w) : b[0] / (1 + 3 * w);
        },
      };`,
    },
    {
      right: "a solve that asks apply for the rate",
      edit: [
        `(j, t, w, b, out) => { ${SOLVE} }`,
        `function (j, t, w, b, out) {
          this.apply(j, t, Float64Array.of(1), out);
          out[0] = b[0] / (1 - w * out[0]);
        }`,
      ],
    },
  ],
};
