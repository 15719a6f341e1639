const ROOT = 'evaluate("sqrt(R)", { R })';

export default {
  "bernstein-coefficients": [
    {
      mistake: "the values f(k/n)",
      body: "return c.map((_, k) => c.reduce((sum, cj, j) => sum + cj * (k / (c.length - 1)) ** j, 0));",
      says: "values of f",
    },
    { mistake: "the coefficients as they came", body: "return c;", says: "sum to 1" },
    { mistake: "no division by C(n, j)", edit: [" / choose(n, j)", ""] },
    { mistake: "a sum that stops before j = k", edit: ["slice(0, k + 1)", "slice(0, k)"] },
    { mistake: "the sizes of the coefficients", edit: ["(cj *", "(Math.abs(cj) *"] },
    {
      mistake: "a table of binomials that ends at degree 4",
      edit: [
        "(j === 0 ? 1 : (choose(n - 1, j - 1) * n) / j)",
        "[[1], [1, 1], [1, 2, 1], [1, 3, 3, 1], [1, 4, 6, 4, 1]][n]?.[j]",
      ],
    },
    {
      mistake: "factorials in 32 bits",
      edit: [
        "(j === 0 ? 1 : (choose(n - 1, j - 1) * n) / j)",
        "{ const f = (k: number): number => (k < 2 ? 1 : Math.imul(k, f(k - 1))); return f(n) / f(j) / f(n - j); }",
      ],
    },
    { mistake: "whole coefficients only", edit: ["(cj *", "(Math.round(cj) *"] },
    {
      mistake: "no care for a constant",
      edit: ["(cj * choose(k, j)) / choose(n, j)", "(cj * choose(k, j) * n) / (n * choose(n, j))"],
    },
    {
      mistake: "the degree of f for n",
      edit: ["c.length - 1", "Math.max(0, c.map((cj) => cj !== 0).lastIndexOf(true))"],
    },
    {
      right: "repeated sums of neighbours",
      body: `const n = c.length - 1;
        let binomial = 1;
        const b = c.map((cj, j) => cj / (binomial = j ? (binomial * (n - j + 1)) / j : 1));
        for (let pass = 1; pass <= n; pass++) for (let k = n; k >= pass; k--) b[k] += b[k - 1];
        return b;`,
    },
    {
      right: "the hint, with factorials",
      body: `const n = c.length - 1;
        const factorial = (k: number): number => (k ? k * factorial(k - 1) : 1);
        const C = (a: number, b: number) => factorial(a) / factorial(b) / factorial(a - b);
        const b = c.map(() => 0);
        c.forEach((cj, j) => { for (let k = j; k <= n; k++) b[k] += (cj * C(n - j, k - j)) / C(n, k); });
        return b;`,
    },
    {
      right: "in place",
      body: `const n = c.length - 1;
        for (let k = n; k > 0; k--) {
          for (let j = k - 1; j >= 0; j--) {
            let weight = 1;
            for (let i = 0; i < j; i++) weight *= (k - i) / (n - i);
            if (j === k - 1) c[k] *= weight / (n - j);
            c[k] += weight * c[j];
          }
        }
        return c;`,
    },
  ],
  "triple-from-pair": [
    {
      mistake: "all of R in one direction",
      body: `const z1 = div(sub(R, 1), mul(theta, add(R, 1)));
        return { z0: mul(a, sub(1, mul(theta, z1)), 1 / (2 * theta)), z1, z2: complex(0) };`,
      says: "most room",
    },
    { mistake: "R for its square root", edit: ["sqrt(R)", "R"], says: "product" },
    {
      mistake: "an angle from atan",
      edit: [ROOT, "polar(Math.sqrt(abs(R)), Math.atan(R.im / R.re || 0) / 2)"],
    },
    { mistake: "z0 without 2θ", edit: ["/(2θ)", ""], says: "Solve" },
    {
      mistake: "a square root that fails at R = 0",
      edit: [ROOT, "abs(R) > 1e-9 ? " + ROOT + " : complex(1e-4)"],
    },
    {
      mistake: "a square root that fails for negative R",
      edit: [
        ROOT,
        "polar(Math.sqrt(abs(R)), (Math.sign(R.im) * Math.abs(Math.atan2(R.im, R.re))) / 2)",
      ],
    },
    {
      mistake: "factors of nearly equal size",
      body: `const rho = evaluate("sqrt(R)", { R });
        const [z1, z2] = [1.0004, 1 / 1.0004].map((k) => evaluate("(kρ − 1)/(θ(kρ + 1))", { k, rho, theta }));
        return { z0: evaluate("a(1 − θz1)(1 − θz2)/(2θ)", { a, theta, z1, z2 }), z1, z2 };`,
      says: "most room",
    },
    {
      mistake: "a z0 that fails at a = 0",
      edit: ["a(1 − θz)²/(2θ)", "(1 − θz)²/(2θ/a)"],
      says: "divide by 0",
    },
    {
      mistake: "|R| kept away from 1",
      edit: ["{ R }", "{ R: abs(R) > 0.99 ? mul(0.99 / abs(R), R) : R }"],
    },
    { right: "the other square root", edit: ["sqrt(R)", "−sqrt(R)"] },
    {
      right: "without evaluate",
      body: `const rho = polar(Math.sqrt(abs(R)), Math.atan2(R.im, R.re) / 2);
        const z = div(sub(rho, 1), mul(theta, add(rho, 1)));
        const factor = sub(1, mul(theta, z));
        return { z0: mul(a, factor, factor, 1 / (2 * theta)), z1: z, z2: z };`,
    },
    {
      right: "a real first factor",
      body: `const size = Math.sqrt(abs(R));
        const zOf = (rho: Complex) => mul(1 / theta, sub(1, div(2, add(1, rho))));
        const [z1, z2] = [zOf(complex(size)), zOf(polar(size, Math.atan2(R.im, R.re)))];
        return { z0: div(mul(a, sub(1, mul(theta, z1)), sub(1, mul(theta, z2))), 2 * theta), z1, z2 };`,
    },
  ],
  prover: [
    {
      mistake: "equal pieces",
      body: "return Array.from({ length: 101 }, (_, k) => `${k}/100`);",
      says: "cut it again",
    },
    { mistake: "too few halvings", edit: ["depth === 40", "depth === 10"], says: "go deeper" },
    { mistake: "no cut at 0", edit: ['["0", ...ends]', "ends"] },
    {
      mistake: "halves in the wrong order",
      edit: ["[...left, ...right]", "[...right, ...left]"],
      says: "last cut",
    },
    {
      mistake: "cuts even without a proof",
      edit: [": null;", ': ["0", "1"];'],
      says: "return null",
    },
    {
      mistake: "no limit on the number of pieces",
      edit: [" && ends.length <= 100", ""],
      says: "100 pieces",
    },
    { mistake: "one piece too many", edit: ["<= 100", "<= 101"], says: "100 pieces" },
    { mistake: "one halving too many", edit: ["depth === 40", "depth === 41"], says: "shorter" },
    {
      mistake: "cuts rounded to six decimals",
      edit: ['["0", ...ends]', '["0", ...ends].map((cut) => formula(cut).toNumber().toFixed(6))'],
    },
    {
      right: "a queue of pieces, with whole numerators",
      body: `const text = (k: number) => k + "/" + 2 ** 40;
        const cuts = [0, 2 ** 40];
        for (let j = 0; j < cuts.length - 1; ) {
          if (checkSign(f, { x: [text(cuts[j]), text(cuts[j + 1])] }).passes) j++;
          else if (cuts.length > 100 || cuts[j + 1] - cuts[j] === 1) return null;
          else cuts.splice(j + 1, 0, (cuts[j] + cuts[j + 1]) / 2);
        }
        return cuts.map(text);`,
    },
    {
      right: "a step that doubles after a pass and halves after a failure",
      body: `const cuts = ["0"];
        let [at, step] = [0, 1];
        while (at < 1) {
          const to = Math.min(1, at + step);
          if (to - at < 2 ** -40 || cuts.length > 100) return null;
          const end = to * 2 ** 40 + "/2^40";
          if (checkSign(f, { x: [cuts[cuts.length - 1], end] }).passes) [at, step] = [to, 2 * step], cuts.push(end);
          else step /= 2;
        }
        return cuts;`,
    },
    { right: "giving up sooner", edit: ["depth === 40", "depth === 30"] },
  ],
};
