/** The messages of a live page, on the faults of tslab's own TypeScript. */

import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../../../lib/index.js";
import { diagnosticsOf } from "../../../lib/notebook/engine/compiler/diagnostics.js";
import { loneBracket } from "../../../lib/notebook/engine/compiler/syntax.js";
import { ts } from "../../../lib/notebook/patches/tslab.js";
import { PHRASES } from "../../../lib/publish/exercises/primer.js";

const PACKAGE = "/notebook/node_modules/mcs-stability";
const [CELL, EARLIER, PREFIX] = ["/notebook/cell.ts", "/notebook/earlier.d.ts", "export {};\n"];
const GIVEN = ["abs", "add", "complex", "div", "mul", "sub"];
const DECLARATIONS = `import * as library from "./node_modules/mcs-stability/dist/index";
declare global {
  ${GIVEN.map((name) => `const ${name}: typeof library.${name};`).join("")}
  type Complex = library.Complex;
  const console: { log(...values: unknown[]): void };
}`;

const options = { target: 9, lib: ["lib.es2022.d.ts"], types: [], moduleResolution: 2 };
const parsed = new Map();
let program;

function diagnose(source) {
  const read = (file) =>
    ({ [CELL]: PREFIX + source, [EARLIER]: DECLARATIONS })[file] ??
    ts.sys.readFile(file.replace(PACKAGE, join(import.meta.dirname, "../../..")));
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: () => true,
    fileExists: (file) => read(file) !== undefined,
    readFile: read,
    getSourceFile(file) {
      if (file === CELL || !parsed.has(file))
        parsed.set(file, ts.createSourceFile(file, read(file), 9));
      return parsed.get(file);
    },
  };
  program = ts.createProgram([CELL, EARLIER], options, host, program);
  const file = program.getSourceFile(CELL);
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  const faults = found.map(({ start, length, code, messageText }) => ({
    start: { offset: start - PREFIX.length },
    end: { offset: start + length - PREFIX.length },
    code,
    messageText: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  return diagnosticsOf(source, faults, program, file).map(({ from, to, hint, message }) => [
    source.slice(from, to),
    hint ?? message,
  ]);
}

const answer = (body) =>
  `function f(t: number, v: number[], a: Complex, b: Complex): Complex {\n  ${body}\n}`;

test.each([
  ["q = mul(t, a);\n  return mul(q, q)", "q", "write const q = …"],
  ["s = 0;\n  s += t; return complex(s)", "s", "write let s = …"],
  ["for (k = 0; k < 3; k++) t += k; return a", "k", "write let k"],
  ["const s = 0; s = 1; return a", "s", "with let"],
  ["# it's the (first factor\n  return a", "#", "begins with //"],
  ["#factor\n  return a", "#factor", "begins with //"],
  ["t = 1; % the first factor\n  return a", "%", "begins with //"],
  ['"""The factor,\n  if any."""\n  return a', '"""', "/* … */"],
  ['print("a", a); return a', "print", 'write console.log("a", a)'],
  ["return complex(len(v))", "len", "write v.length"],
  ["return complex(np.sqrt(t))", "np", "write Math.sqrt"],
  ["return complex(2 * pi)", "pi", "Math.PI"],
  [
    "return exp(a)",
    "exp",
    'evaluate("exp(z)", { z: a }), and begin the cell with import { evaluate }',
  ],
  ['import "x"; return a', "import", "top of the cell"],
  ["return mul(w, w)", "w", "const w = …"],
  ["return polar(1, t)", "polar", 'import { polar } from "mcs-stability";'],
  ["return complex(Math.abs(a))", "a", "write abs(a)"],
  ["return complex(a.imag, a.real)", "imag", "a.re and a.im"],
  ["v.append(1); return a", "append", "v.push(x)"],
  ["return complex(v(1))", "v", "v[0]"],
  ["return complex(v[-1])", "v[-1]", "v[v.length - 1]"],
  ["v = 2 * v; return a", "v", "v.map("],
  ["return complex(t(1 - t))", "t", "t * (1 - t)"],
  ["return complex(2t)", "2t", "2 * t"],
  ["return add(a, 2j)", "2j", "complex(0, 2)"],
  ["return complex(-t ** 2)", "-t ** 2", "-(t ** 2)"],
  ["return complex(t ^ 2)", "t ^ 2", "Write **"],
  ["return complex(1 − t)", "−", "keyboard"],
  ["return t / 2", "return t / 2", "complex(t / 2)"],
  ["add(a, b)", "Complex", "return"],
  ["return mul(1, sub(a, b)", "(", "add the missing )"],
  ["if (t > 0 return a;", "(", "add the missing )"],
  ["return mul(1, a));", ")", "closes nothing"],
  ["if (t > 0) {\n    return a;\n  return b;", "{", "add the missing }"],
  ["if t > 0:\n    return a\n  return b", "if", "if (condition) { … }"],
  ["if (t > 0 and t < 1) return a; return b", "and", "&& for and"],
  ["if (t ~= 0) return a; return b", "~=", "!=="],
  ["if (0 < t < 1) return a; return b", "0 < t < 1", "0 < t && t < 1"],
  ["for k in range(3):\n    t += k\n  return a", "for k in range", "for (let k = 0;"],
  ["v = [2 * x for x in v]; return a", "for x in", "map((x) =>"],
  ["v = v[1:3]; return a", "[1:3]", "slice"],
  ["v = [1 2 3]; return a", "[1 2 3]", "commas"],
  ["def g(x):\n    return x", "def g(", "function g(x: number)"],
  ["return a if t > 0 else b", "if", "condition ? a : b"],
  ["return a;\n  end", "end", "write } for end"],
  ['console.log("a is " + a); return a', '"a is " + a', 'console.log("a is", a)'],
  ["console.log(`${a}`); return a", "a}`", 'console.log("a is", a)'],
  ['console.log("(a); return a', "a", "no closing quote"],
  ["return a + b + a", "a + b + a", "write add(a, b, a)"],
  ["const p = a * b;\n  return p", "a * b", "write mul(a, b)"],
])("%j has one message, at %j", (body, place, advice) => {
  expect(diagnose(answer(body))).toEqual([[place, expect.stringContaining(advice)]]);
});

test("a bracket is marked where it opens, and separate mistakes have a message each", () => {
  const source = answer("const p = mul(a, b);\n  return add(1, div(a, p)");
  expect(loneBracket(source).from).toBe(source.indexOf("(1, div"));
  const block = answer("if (t > 0) {\n    return a;\n  return b;");
  expect(loneBracket(block).from).toBe(block.lastIndexOf("{"));
  expect(diagnose(answer("q = a.real;\n  print(q); return a")).map(([place]) => place)).toEqual([
    "q",
    "real",
    "print",
  ]);
});

// With a = 1 + 2i, b = 3 − i and t = 1/2, as Python gives them.
test.each([
  ["1 + (a + b + 2) / ((1 - t*a) * (1 - t*b))", 4.6, -6.8],
  ["a - b - t * 2 - (a - b)", -1.0, 0.0],
  ["-a / b / b + a ** 2", -2.96, 3.78],
  ["mul(a + 1, b) * (t + 1) ** 3 + b ** 3", 45.0, -12.5],
  ["1 + a ^ 2 / b", -0.3, 0.9],
  ["a ^ 2", -3.0, 4.0],
])("the advice on %s gives its value", (formula, re, im) => {
  const [[place, advice], ...others] = diagnose(answer(`return ${formula};`));
  expect([place, others]).toEqual([formula, []]);
  const code = /write (.*?)(, and begin the cell with .*)?$/.exec(advice)[1];
  const scope = { ...library, a: library.complex(1, 2), b: library.complex(3, -1), t: 0.5 };
  const value = new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  expect(value).toEqual({ re: expect.closeTo(re, 10), im: expect.closeTo(im, 10) });
});

test("sound code has no message, and nor has the primer's", () => {
  const sound =
    'const h = 7, z = complex(1); [h ^ (h >>> 3), h ^ 0xff, -z.re * h ** 2, "h" + h % 2]';
  expect(diagnose(sound)).toEqual([]);
  const primer = PHRASES.map(([code]) => `${code}\n;`).join("");
  const imports = 'import { evaluate } from "./node_modules/mcs-stability/dist/index";\n';
  expect(diagnose(imports + primer)).toEqual([]);
});
