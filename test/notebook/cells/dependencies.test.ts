/** Leaving code out may never change a result. SEEDS=300 tries more notebooks than the usual 30. */
import { expect, test } from "vitest";
import { Compiler } from "../../../dist/notebook/cells/compile.js";
import { remembering } from "../../../dist/notebook/cells/compiled.js";
import { Dependencies } from "../../../dist/notebook/cells/dependencies.js";
import { RunHistory } from "../../../dist/notebook/cells/history.js";
import { statementsOf } from "../../../dist/notebook/cells/parse.js";
import { generatedCells, newScope, runAll, scriptOf } from "../../support/generated-cells.js";
import { randomLcg } from "d3-random";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 30) }, (_, i) => i + 1);
const parse = remembering(statementsOf);
const codeOf = (sources, mayFail = false) =>
  sources.map((source) => ({ source, statements: parse(source), mayFail }));
const neededByLast = (...sources) =>
  new Dependencies(codeOf(sources)).cellsNeededBy(sources.length - 1).slice(0, -1);
const listed = (sources) => sources.map((source, i) => `[${i}] ${source}`).join("\n");

test("the cells that a cell needs give it what all the cells give", async () => {
  let [run, above] = [0, 0];
  for (const seed of SEEDS) {
    const sources = generatedCells(seed, 16);
    const whole = await runAll(sources);
    const dependencies = new Dependencies(codeOf(sources, true));
    for (const cell of sources.keys()) {
      const needed = dependencies.cellsNeededBy(cell);
      const reduced = await runAll(needed.map((i) => sources[i]));
      expect(reduced.at(-1), `seed ${seed}, cells ${needed}\n${listed(sources)}`).toEqual(
        whole[cell],
      );
      [run, above] = [run + needed.length, above + cell + 1];
    }
  }
  // Running everything would pass too.
  expect(run / above).toBeLessThan(0.7);
});

test("so do the statements that a statement needs", async () => {
  for (const seed of SEEDS) {
    const sources = generatedCells(seed, 16, { throws: false });
    const whole = await runAll(sources);
    if (whole.some(({ error }) => error)) continue;
    const code = codeOf(sources);
    const last = sources.findLastIndex((source) => /^console.log.*$/.test(source));
    const needed = new Dependencies(code).needs(last, 0);
    const reduced = code.map(({ source, statements }, cell) =>
      needed
        .flatMap((one) => (one.cell === cell ? statements[one.index] : []))
        .map(({ start, end }) => source.slice(start, end))
        .join("\n"),
    );
    expect((await runAll(reduced))[last], `seed ${seed}\n${listed(sources)}`).toEqual(whole[last]);
  }
});

test("after any edits and runs, a planned run gives what Run all gives, and so does an unchanged signature", async () => {
  for (const seed of SEEDS) {
    const random = randomLcg(seed);
    const below = (n) => Math.floor(random() * n);
    const keyed = (source, key) => ({ key, source, statements: parse(source) });
    const cells = generatedCells(seed, 16).map((source, i) => keyed(source, `key ${i}`));
    const history = new RunHistory();
    const shown = new Map();
    let run = newScope();
    for (let turn = 0; turn < 20; turn++) {
      const at = 1 + below(cells.length - 1);
      const { key, source, statements } = cells[at];
      // A cell without a name that it uses would not compile, so those that declare stay put.
      const isLoose = statements.every(({ declares }) => declares.length === 0);
      if (turn % 4 === 1) cells[at] = keyed(source.replace(/\b[1-9]\b/, `${1 + below(9)}`), key);
      if (turn % 4 === 3 && isLoose) cells.push(...cells.splice(at, 1).slice(below(2)));
      const target = cells[below(cells.length)].key;
      for (let next, runs = 0; next !== target; runs++) {
        // Plans that never reach the target must fail the test, and not hang it.
        expect(runs).toBeLessThan(cells.length ** 2);
        const { restart, keys } = history.plan(cells, [target]);
        if (restart) [run] = [newScope(), history.clear()];
        [next] = keys;
        const index = cells.findIndex((cell) => cell.key === next);
        const result = await run(scriptOf(cells[index].source));
        history.record(cells, next, !result.error);
        shown.set(next, { result, signature: history.dependencies(cells).signature(index) });
      }
      const sources = cells.map((cell) => cell.source);
      const whole = await runAll(sources);
      const message = `seed ${seed}, turn ${turn}, ${target}\n${listed(sources)}`;
      // The kernel refuses a cell that names what a failed cell declares; this scope does not.
      const upTo = whole.findIndex(({ error }) => error) + 1 || cells.length;
      const dependencies = history.dependencies(cells);
      for (const [i, cell] of cells.slice(0, upTo).entries()) {
        const isCurrent = shown.get(cell.key)?.signature === dependencies.signature(i);
        if (isCurrent || cell.key === target)
          expect(shown.get(cell.key).result, message).toEqual(whole[i]);
      }
    }
  }
});

test("the quick compiler of these tests and of lifted figures agrees with tslab's", async () => {
  const compiler = new Compiler();
  const sources = [
    "let n = 1; const first = () => n; const rows = [n];",
    "n += 5; const second = () => ({ n, rows }); const { length: size } = rows;",
    "const rows = [first(), n, size]; function third() { return rows; }",
    "let n = 9; n++; console.log(first(), second(), third(), n);",
  ].map((source) =>
    source.replace(/\b(n|first|second|third|rows|size)\b/g, (name) => `${name[0]}${name.length}`),
  );
  const run = newScope();
  let [declarations, last] = ["", undefined];
  for (const source of sources) {
    const compiled = compiler.compile(declarations, source);
    declarations = compiled.declarations;
    last = await run(compiled.script);
  }
  expect(last.printed).toEqual(["[ 1, { n1: 10, r4: [ 1, 6, 1 ] }, [ 1, 6, 1 ], 10 ]"]);
  expect((await runAll(sources)).at(-1)).toEqual(last);
});

test.each([
  ["an alias", "const u = grid.u; u[0] = 1;"],
  ["a method, inside console.log", "console.log(grid.u.sort());"],
  ["a function's argument", "const n = ((xs) => xs.push(1))(grid.u);"],
  ["a callback of the library's", 'import { f } from "mcs-stability"; f(() => grid.u.pop());'],
  ["a system's method", "const { apply } = other as any; apply(0, 0, [], grid.u);"],
  [
    "swapped variables",
    "let u = grid.u; let v = [0]; for (const k of [1, 2]) { v[0] = k; [u, v] = [v, u]; }",
  ],
  [
    "a property that a loop sets",
    "const s = { u: [0] }; for (const k of [1, 2]) { s.u[0] = k; s.u = grid.u; }",
  ],
  ["a global", "globalThis.anything = 1;"],
  ["a prototype", "([] as any).__proto__.at = () => 0;"],
  ["a module that is not known", 'import "./setup";'],
  ["a timer", "setTimeout(() => {});"],
])("a change through %s is kept", (_, change) => {
  expect(neededByLast("const grid = { u: [2, 1] }, other = {};", change, "grid.u[0]")).toEqual([
    0, 1,
  ]);
});

test.each([
  ["reading", "console.log(grid.u.map((x) => x * k).join());"],
  ["the library and Plot", "show(Plot.line(grid.u, { filter: (x) => x > 0 }), mcs(k));"],
  ["changing a copy", "const sorted = [...grid.u].sort(); sorted[0] = 1;"],
  [
    "a function's own variables",
    "function f(xs) { const a = [0]; let s = 0; xs.forEach((x) => (s += a[0] = x)); } f(grid.u);",
  ],
  ["a function that nothing calls", "const spoil = () => grid.u.pop();"],
  ["a change to something else", "const rows = []; for (const x of grid.u) rows.push({ x });"],
  ["a misspelt function of a global", "console.Log(grid.u);"],
  ["a cell with a syntax error", "grid.u.pop("],
])("%s is left out", (_, harmless) => {
  const opening = `import * as Plot from "@observablehq/plot"; import { mcs, show } from "mcs-stability";
    const grid = { u: [2, 1] }; const k = Math.sqrt(2);`;
  expect(neededByLast(opening, harmless, "grid.u[0] + k")).toEqual([0]);
});

test("types are needed too", () => {
  const cells = [
    "interface A { x: B }\ntype B = number;",
    "const A = 1;",
    "type C = 2;",
    "let a: A;",
  ];
  expect(neededByLast(...cells)).toEqual([0, 1]);
});

test("the result of a call does not repeat what the call did", () => {
  const cells = [
    "const rows = []; const fill = (xs) => xs.push(1);",
    "const n = fill(rows);",
    "console.log(n);",
  ];
  expect(neededByLast(...cells, "rows")).toEqual([0, 1]);
});

// Generated notebooks seldom rest on just one of these rules, so each has a case of its own.
test.each([
  [
    "an object that was stored",
    "const a = [1]; const box = { a: [0] };",
    "box.a = a;",
    "box.a.pop();",
    "a",
  ],
  [
    "a function that a call made",
    "const a = [1];",
    "const make = (xs) => () => xs.pop(); const f = make(a);",
    "f();",
    "a",
  ],
  ["a variable of the function's own cell", "let n = 1; const raise = () => n++;", "raise();", "n"],
  [
    "a closure's own array",
    "const f = (() => { const a = [1]; return () => a.pop(); })();",
    "f();",
    "f()",
  ],
  ["an iterator", "const rest = [1, 2].values();", "const [first] = rest;", "[...rest]"],
])("every step of a change to %s is kept", (_, ...cells) => {
  expect(neededByLast(...cells)).toEqual([...cells.keys()].slice(0, -1));
});

test.each([
  [false, [1, 2]],
  [true, [0, 1, 2]],
])(
  "a name's earlier declaration is needed just if the later one may fail: %s",
  (mayFail, needed) => {
    const code = codeOf(["const n = 1;", "const n = 2;", "n"], mayFail);
    expect(new Dependencies(code).cellsNeededBy(2)).toEqual(needed);
  },
);

test.each([
  ["a change is not made twice", ["const xs = [1];", "xs.push(2);"], "const xs = [1];"],
  [
    "an edit reaches through other cells",
    ["const n = 1;", "const m = n + 1;", "const k = m + 1;", "k"],
    "const n = 2;",
  ],
  [
    "a later declaration wins again",
    ["const n = 1, k = 1;", "const n = 2;", "k + n"],
    "const n = 1, k = 2;",
  ],
])("every cell runs again, so that %s", (_, sources, first) => {
  const keyed = (source, i) => ({ key: `key ${i}`, source, statements: parse(source) });
  const cells = sources.map(keyed);
  const keys = cells.map(({ key }) => key);
  const history = new RunHistory();
  for (const key of keys) history.record(cells, key, true);
  expect(history.plan(cells.with(0, keyed(first, 0)), keys.slice(-1)).keys).toEqual(keys);
});
