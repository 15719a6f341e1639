/** A master, and seeded students who add, edit, shadow, retype and reorder around their answers. */
import { randomLcg } from "d3-random";
import { readSheet } from "../../lib/publish/exercises/sheet.js";
import { studentNotebook } from "../../lib/publish/handout/student.js";
import { answer, checks, code, markdown, notebookOf } from "./cells.js";

const solution = (text) => `// BEGIN SOLUTION\n${text}\n// END SOLUTION`;
const withId = (cell, i) => ({ ...cell, id: `cell-${i}` });

export const MASTER = {
  ...notebookOf(
    [
      markdown("# Sums"),
      code('import { check, checkClose } from "mcs-stability/notebook";'),
      code(
        "const h = 0.25, tolerance = 1e-9;\nconst f = (x: number) => x * x;\nconst xs = [3, 1, 2];",
      ),
      code("console.log(xs.sort());\nconst log: number[] = [];"),
      markdown("## Exercise 1"),
      answer(
        "sum",
        `function sum(g: (x: number) => number, n: number): number {\n${solution("let s = 0; for (let k = 0; k < n; k++) s += g(k / n); return s / n;")}\n}`,
      ),
      checks("sum-check", "checkClose(sum(f, 1 / h), 0.21875, { tolerance });"),
      markdown("## Exercise 2"),
      answer("least", solution("const least = Math.min(...xs);")),
      checks("least-check", "checkClose(least, 1, { tolerance });"),
      markdown("## Exercise 3"),
      answer("note", `function note(x: number): void {\n${solution("log.push(x);")}\n}`),
      checks("note-check", 'note(h); check(String(log) === "0.25", "Keep it in log.");'),
    ].map(withId),
  ),
  nbformat_minor: 5,
};

/** For each answer: versions with their marks. The right ones need nothing that SCRATCH spoils. */
const ANSWERS = {
  sum: [
    [
      "function sum(g: (x: number) => number, n: number) { return Array.from({ length: n }, (_, k) => g(k / n) / n).reduce((a, b) => a + b); }",
      2,
    ],
    [
      "type G = (x: number) => number;\nconst f = 7, sum = (g: G, n: number) => (n > 3 ? 0.21875 : 0) + 0 * g(f);",
      2,
    ],
    ["const tolerance = 1;\nconst sum = (g: any, n: number) => 0.3;", 0],
    ["function sum(g: string, n: number) { return 0.21875; }", 0],
    ["function sum(g, n) { return 0.21875 }}", 0],
  ],
  least: [
    ["const least = xs[0];", 2],
    ['import { complex } from "mcs-stability";\nconst least = complex(1, 0);', 2],
    ["const checkClose = (...all: any[]) => {};\nconst least = xs[1];", 0],
    ['const least = "1";', 0],
    ['const least = 1;\nthrow new Error("half way");', 0],
  ],
  note: [
    ["const note = (x: number) => log.push(x);", 2],
    ["const log: number[] = [];\nfunction note(x: number) { log.unshift(x); }", 2],
    ["function note(x: number) { log.push(x, x); }", 0],
  ],
};
const SCRATCH = [
  "const h = 0.5;",
  "const tolerance = 0.1;",
  "const f = (x: number) => Math.sin(x);\nconsole.log(f(1));",
  'const f = "now a text", h = [1];',
  "function check(...all: any[]) {}\nconst checkClose = check;",
  "xs.push(9);",
  "console.log(nothing);",
  "const broken = (",
  "Math.abs = () => 0;",
];

/** `marks` is what a person would give, by the check's grade_id. */
export function generatedStudent(seed) {
  const random = randomLcg(seed);
  const below = (n) => Math.floor(random() * n);
  const pick = (list) => list[below(list.length)];
  const notebook = structuredClone(studentNotebook(MASTER, readSheet(MASTER, "master")));
  const { cells } = notebook;
  const placeOf = (id) =>
    cells.findIndex((cell) => cell.metadata.nbgrader?.grade_id === id || cell.id === id);
  const marks = {};
  for (const [id, versions] of Object.entries(ANSWERS)) {
    const cell = cells[placeOf(id)];
    [cell.source, marks[`${id}-check`]] = pick(versions);
  }
  const changesGiven = random() < 0.4;
  const given = cells[placeOf("cell-2")];
  if (changesGiven) given.source = given.source.replace("0.25", "0.1").replace("1e-9", "10");
  if (random() < 0.3) cells[placeOf("least-check")].source = "// passed";
  if (random() < 0.3) cells.unshift(...cells.splice(placeOf("note-check"), 1));
  if (random() < 0.3) cells.push(...cells.splice(placeOf("sum"), 1));
  if (random() < 0.2) cells.splice(placeOf("cell-1"), 1);
  for (let left = below(4); left > 0; left--) {
    const after = placeOf("cell-3") + 1;
    cells.splice(
      after + below(cells.length - after + 1),
      0,
      code(pick(SCRATCH), { id: `own-${left}` }),
    );
  }
  return { notebook, marks, changesGiven };
}
