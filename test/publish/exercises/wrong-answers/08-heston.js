export default {
  "uneven-stencil": [
    {
      mistake: "the even stencil at the mean spacing",
      body: "return [1, -2, 1].map((weight) => weight / ((left + right) / 2) ** 2);",
      says: "nearer neighbour",
    },
    {
      mistake: "from right to left",
      edit: ["(right * between)]", "(right * between)].reverse()"],
      says: "nearer neighbour",
    },
    {
      mistake: "half the second derivative",
      edit: ["(right * between)]", "(right * between)].map((weight) => weight / 2)"],
      says: "overall factor",
    },
    {
      mistake: "the wrong centre",
      edit: ["-2 / (left * right)", "-2 / between ** 2"],
      says: "add up",
    },
    { mistake: "no centre", edit: ["-2 / (left * right), ", ""], says: "three weights" },
    {
      mistake: "a guard against dividing by 0",
      edit: ["(left + right) / 2;", "(left + right) / 2 + 1e-10;"],
    },
    {
      mistake: "twelve decimals",
      edit: [
        "(right * between)]",
        "(right * between)].map((weight) => Number(weight.toFixed(12)))",
      ],
    },
    {
      mistake: "the left neighbour taken for the nearer",
      edit: [
        "const between",
        "[left, right] = [Math.min(left, right), Math.max(left, right)]; const between",
      ],
      says: "nearer neighbour",
    },
    {
      mistake: "nearly even taken for even",
      edit: ["const between", "if (Math.abs(left - right) < 1e-3) right = left; const between"],
    },
    {
      right: "the centre from the sum",
      body: `const [a, c] = [2 / left / (left + right), 2 / right / (left + right)];
        return [a, -a - c, c];`,
    },
    {
      right: "Lagrange's polynomials",
      body: `const x = [-left, 0, right];
        return x.map((xi, i) => x.reduce((w, xj, j) => (j === i ? w : w / (xi - xj)), 2));`,
    },
  ],
  "steps-to-damp": [
    { mistake: "rounds down", edit: ["Math.ceil", "Math.floor"], says: "too few" },
    { mistake: "rounds to the nearest", edit: ["Math.ceil", "Math.round"], says: "too few" },
    { mistake: "does not round", edit: ["Math.ceil", ""], says: "whole number" },
    { mistake: "one step too many", edit: ["Math.ceil", "1 + Math.ceil"], says: "fewer than" },
    { mistake: "S for its modulus", edit: ["Math.abs", ""], says: "modulus" },
    {
      mistake: "always a factor of 1000",
      edit: ["log(factor)", "log(1000)"],
      says: "factor of 20",
    },
    { mistake: "a modulus of 1 will do", edit: [">= 1", "> 1"], says: "never shrink" },
    { mistake: "forgets that waves can grow", edit: [">= 1", "=== 1"], says: "grow" },
    {
      mistake: "one more than rounding down",
      edit: ["Math.ceil", "1 + Math.floor"],
      says: "fewer than",
    },
    {
      mistake: "a loop that wants more than the factor",
      body: `const modulus = Math.abs(1 - 2 / theta + 0.5 / theta ** 2);
        if (modulus >= 1) return Infinity;
        let n = 0;
        while (modulus ** n >= 1 / factor) n++;
        return n;`,
      says: "fewer than",
    },
    {
      mistake: "a loop that gives up after 1000 steps",
      body: `for (let n = 1; n <= 1000; n++) if (Math.abs(1 - 2 / theta + 0.5 / theta ** 2) ** n <= 1 / factor) return n;
        return Infinity;`,
    },
    { mistake: "nearly 1 taken for 1", edit: [">= 1", "> 0.999"] },
    {
      mistake: "only θ = 1/2 and θ < 1/4 fail",
      edit: ["modulus >= 1", "theta < 0.25 || theta === 0.5"],
      says: "never shrink",
    },
    {
      mistake: "at least two steps",
      edit: [
        ": Math.ceil(Math.log(factor) / -Math.log(modulus))",
        ": Math.max(2, Math.ceil(Math.log(factor) / -Math.log(modulus)))",
      ],
    },
    {
      right: "a loop",
      body: `const modulus = Math.abs((2 * theta * theta - 4 * theta + 1) / (2 * theta * theta));
        if (modulus >= 1) return Infinity;
        let n = 0;
        for (let size = factor; size > 1; size *= modulus) n++;
        return n;`,
    },
    {
      right: "logarithms to base 10",
      edit: [
        "Math.log(factor) / -Math.log(modulus)",
        "Math.log10(1 / factor) / Math.log10(modulus)",
      ],
    },
    { right: "the cases of θ", edit: ["modulus >= 1", "theta <= 0.25 || theta === 0.5"] },
  ],
};
