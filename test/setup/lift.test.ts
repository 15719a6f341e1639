import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { liftFigures } from "../../lib/setup/lift.js";
import { answer, code, markdown, notebookOf, scratchFolder } from "../support/cells.js";

const lift = (cells) =>
  liftFigures(new Map([["n", notebookOf(cells.map((c) => (c.cell_type ? c : code(c))))]]));

/** The figure "f" of these cells, with `show` standing for a function that returns its chart. */
async function lifted(...cells) {
  const path = join(scratchFolder(), "figures.mjs");
  writeFileSync(path, `const show = (chart) => { globalThis.shown = chart; };\n${lift(cells)}`);
  const { options, run } = (await import(path)).FIGURES.find(({ name }) => name === "f");
  return { options, value: (values = {}) => (run(values, {}, { log() {} }), globalThis.shown) };
}

const SHOW = (what) => `show(${what}, { name: "f" });`;
const UNNEEDED = '(() => { throw new Error("not needed"); })()';

test("a figure runs what it rests on, and nothing else", async () => {
  const { value } = await lifted(
    `const a: number = 2, [b, { c }] = [3, { c: 4 }]; const x = ${UNNEEDED};`,
    markdown("Some text."),
    `const twice = (x: number) => ({ x: a * x }).x; showTable(${UNNEEDED}, a);`,
    `class Box { x = later(); } function later() { return { b }; }
     show(${UNNEEDED}, { name: "other", a });`,
    SHOW("[twice(c), new Box().x.b]"),
  );
  expect(value()).toEqual([8, 3]);
});

test("earlier loops and assignments to its variables count, and later ones do not", async () => {
  const { value } = await lifted(
    "const rows = []; let scale = 1; const step = 2;",
    "for (let k = 0; k < 3; k++) { rows.push(k * step); console.log(k); }",
    `scale = 10; ${SHOW("rows.map((row) => row * scale)")} scale = 0;`,
  );
  expect(value()).toEqual([0, 20, 40]);
});

test("so do declarations that write to them, and the calls of functions that do", async () => {
  const { value } = await lifted(
    "const rows = []; let calls = 0;",
    `const last = [1, 2].map((k) => rows.push(k)); const size = rows.length + ${UNNEEDED};`,
    "function count() { calls++; } count(); const twice = count();",
    SHOW("[...rows, calls]"),
  );
  expect(value()).toEqual([1, 2, 2]);
});

test("a name that is declared again means its latest declaration", async () => {
  const cells = [
    `const rows = ${UNNEEDED};`,
    "const rows = 1; const first = rows;",
    "const rows = 2;",
  ];
  expect((await lifted(...cells, SHOW("[first, rows]"), "const rows = 3;")).value()).toEqual([
    1, 2,
  ]);
});

test("a marked variable is an option of the figures that use it", async () => {
  const { options, value } = await lifted(
    `const low = 1 / 4; // --theta-min (−π to π): the smallest θ
     // --steps (2 to 200, whole): how many
     const n: number = 8;
     const unused = 1; // --unused (0 to 1): of another figure`,
    SHOW("low * n"),
  );
  expect(options).toEqual({
    thetaMin: { default: 0.25, min: -Math.PI, max: Math.PI, whole: false, help: "the smallest θ" },
    steps: { default: 8, min: 2, max: 200, whole: true, help: "how many" },
  });
  expect(value({ thetaMin: 3, steps: 5 })).toBe(15);
});

test("no solution is lifted", () => {
  const cells = [answer("a", "const secret = 12345;"), code("// BEGIN SOLUTION\nconst b = 12345;")];
  expect(lift([...cells, SHOW("secret + b")])).not.toContain("12345");
});

test.each([
  ["const a = await Promise.resolve(1);", /await/],
  ['import { a } from "node:fs";', /it imports "node:fs"/],
  ["const a = Math.random(); // --a (0 to 1): chance", /--a needs a plain number/],
])("%s spoils that figure alone, with advice", async (cell, message) => {
  const { value } = await lifted(cell, SHOW("a"));
  expect(value).toThrow(message);
  expect(value).toThrow("mcs-stability figure notebooks/n.ipynb");
});
