/** What a student who knows only Python or Matlab needs in order to begin. */

/** TypeScript, Python and Matlab. Read from the top, the first column is a program. */
export const PHRASES = [
  ["const h = 0.1; // a remark", "h = 0.1  # a remark", "h = 0.1; % a remark"],
  ["let sum = 0; // it may change", "sum = 0", "sum = 0;"],
  ["h ** 2 + Math.sin(Math.PI * h)", "h**2 + sin(pi*h)", "h^2 + sin(pi*h)"],
  ["const v = [1, 2, 3];", "v = [1, 2, 3]", "v = [1 2 3];"],
  ["v[0] + v.length", "v[0] + len(v)", "v(1) + numel(v)"],
  ["v.map((x) => 2 * x)", "[2*x for x in v]", "2*v"],
  ["for (let k = 0; k < 3; k++) { sum += v[k]; }", "for k in range(3):", "for k = 1:3"],
  ["if (h > 0 && sum !== 1) { sum = 0; }", "if h > 0 and sum != 1:", "if h > 0 && sum ~= 1"],
  ["function f(x: number): number { return 2 * x; }", "def f(x):", "function y = f(x)"],
  ['console.log("f is", f(h));', 'print("f is", f(h))', "disp(f(h))"],
  ["const z = complex(1, 2);", "z = 1 + 2j", "z = 1 + 2i;"],
  ["z.re + z.im + abs(z)", "z.real + z.imag + abs(z)", "real(z) + imag(z) + abs(z)"],
  ["div(add(1, z), sub(1, mul(h, z)))", "(1 + z)/(1 - h*z)", "(1 + z)/(1 - h*z)"],
  ['evaluate("(1 + z)/(1 - h*z)", { z, h })', "(1 + z)/(1 - h*z)", "(1 + z)/(1 - h*z)"],
];

const rows = PHRASES.map((phrases) => `| \`${phrases.join("` | `")}\` |`);

export const PRIMER = `<details>
<summary>New to TypeScript? Click for a primer from Python and Matlab</summary>

| TypeScript | Python | Matlab |
| :-- | :-- | :-- |
${rows.join("\n")}

- Braces make a block, not indentation or \`end\`. Declare each new name with \`const\` or \`let\`.
- The signs \`+ - * /\` and \`**\` work on real numbers only, not on complex numbers or arrays. \`^\` is not a power.
- If a function of the library is not known yet, begin the cell with a line such as \`import { evaluate } from "mcs-stability";\`.
- In an answer, replace the two lines from \`// YOUR CODE HERE\`. Keep the function’s first line: its \`: number\` and \`: Complex\` say what goes in and what comes out.

</details>`;
