/** Awkward cells, in groups that run in order on one kernel, each with the verdict that it deserves. */
const ok = (source) => ({ source, status: "ok" });
const illTyped = (source) => ({ source, status: "did-not-compile" });
const throws = (source) => ({ source, status: "threw" });

export const AWKWARD = {
  redeclaring: [
    ok("const a = 1; let b = 2; var c = 3; function twice() { return 2 * a; }"),
    ok('const a = "text"; a.length'),
    ok("b += c; b++; [b, c]"),
    illTyped("a = 5"),
    illTyped("a * 2"),
    illTyped("const d = 1; const d = 2;"),
    ok("function twice(x: number) { return 2 * x; }\ntwice(4)"),
  ],
  "closures that see later definitions": [
    ok("let rate = 1; const scale = 10; function base() { return 1; }"),
    ok("const later = () => [rate, scale, base()];"),
    ok("let own = 1; const same = () => own;"),
    ok("let rate = 2; const scale = 20; function base() { return 3; }\nlet own = 7;"),
    ok("[later(), same()]"),
  ],
  "a cell that fails half way": [
    throws('const half = 1; console.log("before"); throw new RangeError("two\\nlines");'),
    illTyped("half"),
    throws("const scale = 30; JSON.parse('1').x.y"),
    ok("scale"),
    illTyped('console.log("never"); const n: number = "1";'),
  ],
  await: [
    ok("const slow = await new Promise<number>((done) => setTimeout(done, 5, 42));"),
    ok("await Promise.resolve(slow + 1)"),
    throws('await null;\n\nawait Promise.reject(new TypeError("no"))'),
    throws('async function late() {\n  await null;\n  throw new Error("late");\n}\nawait late();'),
    illTyped("function notAsync() { await slow; }"),
    ok('const { mcs: found } = await import("mcs-stability"); found(0.5).theta'),
  ],
  destructuring: [
    ok("const z = { re: 1, im: 2 }; const [p, , q = 5, ...rest] = [1, 2, undefined, 4, 5];"),
    ok("const { re: x, ...others } = z; ({ x, others, p, q, rest })"),
    ok("let [u, v] = [1, 2];"),
    ok("[u, v] = [v, u]; ({ u } = { u: u * 10 }); [u, v]"),
    illTyped("const { nothing } = z; ({ p, absent })"),
  ],
  "classes, enums and namespaces": [
    ok("class Point { static count = 0; #id = ++Point.count; constructor(public x: number) {} }"),
    ok(
      "class Pair extends Point { get y() { return -this.x; } }\n[new Pair(2), Pair, Point.count]",
    ),
    ok("enum Side { Left, Right = 5 }\nconst enum Fixed { One = 1 }\n[Side, Fixed.One]"),
    ok("[Side.Right, Side[0]]"),
    illTyped("Side.Top"),
    ok("namespace Tools { export const unit = 1; }\nTools"),
    ok("Tools.unit"),
    ok("interface Shape { size: number }\ntype Size = Shape['size'];"),
    illTyped('const shape: Shape = { size: "big" };'),
    illTyped("const apply: (x: { a: number }) => void = (x: { a: string }) => {};"),
  ],
  imports: [
    ok('import { complex, mul as times, type Complex } from "mcs-stability";'),
    ok('import type { Scheme } from "mcs-stability";\nimport * as lib from "mcs-stability";'),
    ok("const s: Scheme = lib.mcs(0.5); const w: Complex = times(complex(0, 1), 2); w"),
    ok("[lib.abs, lib.sub, lib.mcs]"),
    illTyped('import { amplificaton } from "mcs-stability";'),
    illTyped('import { show } from "mcs-stability/notebok";'),
    illTyped("complex(1, 1) * 2"),
    illTyped("lib.amplificaton"),
    throws("\nlib.mcs(NaN)"),
    ok('import { randomLcg } from "d3-random"; randomLcg(0.5)()'),
    ok('import { formula } from "mcs-stability/exact"; formula("1/2").constructor.name'),
    ok(
      'import { display } from "tslab"; display.html("<b>x</b>"); display.png(Uint8Array.of(1, 255));',
    ),
    ok('import { checkClose, showTable } from "mcs-stability/notebook"; showTable([{ w }]);'),
    throws('checkClose(1, 2, { hint: "Try again." })'),
  ],
  charts: [
    ok('import * as Plot from "@observablehq/plot"; import { plot } from "mcs-stability/figures";'),
    ok('plot({ x: { label: "$\\theta$" }, marks: [Plot.lineY([1, 4, 9])] })'),
    ok("Plot.plot({ marks: [Plot.dot([[1, 2], [3, 4]])] })"),
    ok("Plot.lineY([1, 4, 9]).plot()"),
    ok("plot({ marks: [Plot.raster([1, 2, 3, 4], { width: 2, height: 2 })] })"),
    ok(
      'import { show } from "mcs-stability/notebook"; show(Plot.barY([1, 2]).plot(), { caption: "Bars" })',
    ),
    throws('plot({ marks: [Plot.line([{ a: 1 }], { x: "a", y: "a", curve: "no" as any })] })'),
    illTyped("Plot.lien([])"),
  ],
  values: [
    ok('"it\'s"'),
    ok("null"),
    ok("[0, -0, NaN, 1e21, 10n, undefined, , Symbol('s'), /a/g, new Date(0)]"),
    ok("false"),
    ok("// only a comment"),
    ok("Array.from({ length: 120 }, (_, i) => i / 8)"),
    ok("[new Float64Array(3), new Map([[1, { a: [[[1]]] }]]), new Set('ab'), Object.create(null)]"),
    ok("const loop: any = { f() {}, g: async () => {} }; loop.self = loop; loop"),
    ok("[3, 1, 2].toSorted()"),
    ok("undeclared: for (const k of [1]) break undeclared;\n2 ^ 0.5"),
  ],
  console: [
    ok(
      'console.log("%s is %d%%", "θ", 5, { a: "b" }); console.log(); console.warn("w"); console.info(1)',
    ),
    ok(
      'console.group("g"); console.log("a\\nb"); console.groupEnd(); console.count(); console.count()',
    ),
    ok(
      'console.assert(false, "x is %d", 1); console.dir({ a: { b: { c: { d: 1 } } } }, { depth: 0 })',
    ),
    ok('console.table([{ θ: 0.5, z: { re: 1, im: 2 } }, { θ: "a", n: [1, 2, 3, 4] }, 7])'),
    ok('console.table(new Map([["k", 1]])); console.table([[1, 2], [3]], ["1"]); console.table(3)'),
    ok("for (let i = 0; i < 3000; i++) console.log(i);"),
  ],
  "lines of errors": [
    ok("type Unused = 1;\n\n// A comment.\nfunction inner(x: any) {\n  return x.a.b;\n}"),
    throws("interface Gone {\n  a: 1;\n}\n[1].map(\n  (x) => inner(x),\n);"),
    throws('throw "words"'),
    throws("throw { code: 1 }"),
    throws("function deep(): number { return deep() + 1; }\r\n\r\ndeep()"),
    illTyped("const open = [1,\n"),
    illTyped("document.title"),
  ],
};
