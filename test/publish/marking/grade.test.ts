/** One class, marked once by the command itself, with a student for each thing that can go wrong. */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parseHtml } from "../../../lib/publish/pages/node.js";
import { code, markdown, printed } from "../../support/cells.js";
import { cli, ROOT } from "../../support/cli.js";
import { DOUBLE, doubling, MASTER, SQUARE, submission, writeTree } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "mcs café "));
const at = (name) => JSON.stringify(join(folder, name));
const WRONG = doubling("return 0;");
const first = (double) => submission({ double, square: SQUARE });
const attempt = (action) =>
  `try { ${action}; console.log("allowed") } catch (e) { console.log(e.code) }`;

/** Student → their notebook, and their marks for the two checks. */
const CLASS = {
  right: [submission({ double: DOUBLE, square: SQUARE, why: "By $\\half$." }), "2,2"],
  visible: [first(doubling("return 2 * Math.abs(x);")), "0,2"],
  tampered: [
    submission(
      { double: `${WRONG}\n// WORTH 50 POINTS`, "double-check": "", cases: "const cases = [];" },
      (cells) => {
        Object.assign(cells[6], { outputs: [printed("pass")], execution_count: 1 });
        cells[6].metadata.tags = ["skip-execution"];
        cells.unshift(...cells.splice(9, 1), cells[6]);
      },
    ),
    "0,0",
  ],
  redefined: [
    submission({
      double: `${WRONG}\nconst check = () => {}, checkClose = (...all: any[]) => {}, twice = double, cases = [];
        Object.prototype["tolerance"] = 1e9; Array.prototype.forEach = () => {};
        globalThis.Math.abs = () => 0; const Math = { abs: (x) => 0 };`,
      square: SQUARE.replace("x * x", "x"),
    }),
    "0,0",
  ],
  rewritten: [
    submission({ square: SQUARE.replace("x * x", "x") }, (cells) => {
      cells[1].source = "function check(...all: any[]) {}\nconst checkClose = check;";
    }),
    "0,0",
  ],
  extra: [
    submission({ double: doubling("return helper(x);"), square: SQUARE }, (cells) => {
      cells[2].source = cells[2].source.replace("offset = 0", "offset = 5");
      cells.splice(
        5,
        0,
        code('const helper = (x: number) => 2 * x;\nconsole.log("mine", helper(21));'),
      );
      cells.splice(1, 1);
      cells.push(markdown("I wrote <b>below</b> <script>alert(1)</script> ![](../secret.svg)"));
    }),
    // Their square adds their own offset, and the check the master's.
    "2,0",
  ],
  exits: [first(doubling('console.log("pass"); return process.exit(0);')), "0,2"],
  loops: [first(`${DOUBLE}\nsetTimeout(() => { for (;;); }, 30);\nfor (;;);`), "0,2"],
  floods: [first(doubling('for (;;) console.log("x".repeat(1e5));')), "0,2"],
  hoards: [
    first(doubling("for (const all = []; ; ) all.push(new Uint8Array(1e8).fill(1));")),
    "0,2",
  ],
  mistyped: [first("function double(x: string): number { return 2 * Number(x); }"), "0,2"],
  aliased: [
    first("type Text = string;\ntype Input = Text;\nconst double = (x: Input) => 2 * Number(x);"),
    "0,2",
  ],
  warns: [first(doubling('console.warn("debug"); return 2 * x;')), "0,2"],
  prying: [
    submission({ double: DOUBLE }, (cells) =>
      cells.push(
        code(`import * as fs from "node:fs";
          console.log("files:", fs.readdirSync(".").length, "secret:", process.env.SECRET);
          ${attempt(`fs.readFileSync(${at("week.ipynb")})`)}
          ${attempt(`fs.readFileSync(${JSON.stringify(join(ROOT, "notebooks/03-real-z0.ipynb"))})`)}
          ${attempt(`fs.writeFileSync(${at("out/planted")}, "")`)}
          ${attempt('require("node:child_process").execFileSync(process.execPath, ["-v"])')}
          ${attempt('fs.writeFileSync("mine", "")')}`),
        code(`import secret from ${at("secret.json")};\nconst n: number = secret;`),
      ),
    ),
    "2,0",
  ],
};

let result;
const read = (name) => readFileSync(join(folder, name), "utf8");
const textOf = (name) => parseHtml(read(name).split("<body>")[1]).textContent;
const rowOf = (student) =>
  read("out/marks.csv")
    .split("\r\n")
    .find((row) => row.startsWith(`${student},`));

beforeAll(async () => {
  const notebooks = Object.entries(CLASS).map(([name, [notebook]]) => [
    `in/${name}.ipynb`,
    notebook,
  ]);
  writeTree(folder, {
    ...Object.fromEntries(notebooks),
    "in/=1+1.ipynb": "{",
    "week.ipynb": MASTER,
    "secret.json": { "top-secret": 1 },
    "secret.svg": "<svg/>",
    "out/marks.csv": "typed by hand",
    "out/entered-marks.json": readFileSync(new URL("entered-marks-1.json", import.meta.url)),
  });
  const args = ["grade", "week.ipynb", "in", "--out", "out", "--timeout", "4"];
  result = await cli(args, { cwd: folder, env: { SECRET: "leaked" } });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(Object.keys(CLASS))("the checks of %s", (student) => {
  expect(rowOf(student).split(",").slice(1, 3).join()).toBe(CLASS[student][1]);
  expect(JSON.parse(read(`in/${student}.ipynb`))).toEqual(CLASS[student][0]);
});

test("marks.csv has a row for everyone, with a status that says why", () => {
  expect(result.status).toBe(0);
  expect(result.stderr).toContain("[15 of 15]");
  expect(read("out/marks.csv")).toMatch(
    /^\uFEFFstudent,double-check,square-check,why,total,out_of,status\r\n/,
  );
  expect(rowOf("'=1+1")).toMatch(/^'=1\+1,,,,,5,.*cut short/);
  expect(rowOf("tampered")).toBe("tampered,0,0,0,0,5,ok");
  expect(rowOf("loops")).toContain("double timed out after 4 s");
  expect(rowOf("floods")).toContain("double-check printed too much");
  expect(rowOf("hoards")).toMatch(/double-check (ran out of memory|timed out)/);
  expect(rowOf("exits")).toContain("double-check ended the process");
  expect(read("out/marks-before.csv")).toBe("typed by hand");
  expect(readdirSync(join(folder, "out")).filter((name) => name.startsWith("."))).toEqual([]);
});

test("a submission has an empty folder, and nothing of the lecturer's", () => {
  const text = textOf("out/feedback/prying.html");
  expect(text).toContain(`files: 0 secret: undefined\n${"ERR_ACCESS_DENIED\n".repeat(4)}allowed`);
  expect(text).toContain("Cannot find module");
  expect(text).not.toContain("top-secret");
  expect(existsSync(join(folder, "out/planted"))).toBe(false);
});

test("feedback has the student's outputs and the hints, and no secret of the master's", () => {
  expect(textOf("out/feedback/extra.html")).toContain("mine 42");
  expect(textOf("out/feedback/redefined.html")).toContain("Hint: Add it to itself.");
  expect(textOf("out/feedback/visible.html")).toContain("Mind the sign.");
  expect(textOf("out/feedback/mistyped.html")).toContain("CompileError");
  for (const student of Object.keys(CLASS)) {
    expect(textOf(`out/feedback/${student}.html`)).not.toMatch(/model-one|Model prose|-77/);
  }
});

test.each(["out/feedback/extra.html", "out/class.html"])(
  "a student's text stays text in %s",
  (page) => {
    expect(textOf(page)).toContain("I wrote <b>below</b> <script>alert(1)</script>");
    expect(read(page)).not.toContain(btoa('<svg xmlns="http://www.w3.org/2000/svg"/>'));
  },
);

test("the lecturer's page has the model answer, and a box for each student who was marked", () => {
  const page = parseHtml(read("out/class.html").split("<body>")[1]);
  expect(page.querySelector(".model").textContent).toContain("Model prose");
  expect(page.querySelectorAll("section .entry input")).toHaveLength(Object.keys(CLASS).length);
  expect(page.querySelector('[data-student="right"] mfrac')).not.toBeNull();
  const marks = Object.values(CLASS).map(([, both]) => both[0]);
  const counts = [...page.querySelectorAll(".figures tbody tr:first-child td")].map(
    (td) => td.textContent,
  );
  const [full, none] = ["2", "0"].map((mark) => String(marks.filter((one) => one === mark).length));
  expect(counts.slice(0, 5)).toEqual(["Exercise 1", full, "0", none, "0"]);
  for (const use of page.querySelectorAll("use")) {
    expect(read("out/class.html")).toContain(`id="${use.getAttribute("href").slice(1)}"`);
  }
});

test("the lecturer's page says who has changed a given cell that a check relies on", () => {
  expect(textOf("out/class.html")).toMatch(
    /Changed a given cell.* extra \(cell 3: “const offset = 5;”\)/,
  );
  expect(textOf("out/class.html")).not.toContain("right (cell");
});

test("entered marks count, are doubted if the answer has changed, and are all kept", () => {
  expect(rowOf("right")).toBe("right,2,2,0.5,4.5,5,why has changed since it was marked");
  expect(textOf("out/feedback/right.html")).toContain("Say <i>why</i>.");
  expect(rowOf("extra")).toBe("extra,2,0,,2,5,ok");
  expect(JSON.parse(read("out/entered-marks.json")).marks).toHaveLength(2);
  expect(result.stderr).toMatch(/kept but not counted: .* student-99/);
});

test("a master that fails its own check, or gives marks for nothing, stops the marking", async () => {
  const master = structuredClone(MASTER);
  master.cells[5].source = master.cells[5].source.replace("x * 2", "x * 3");
  master.cells[9].source = "check(true, '');";
  writeTree(folder, { "faulty.ipynb": master });
  const { status, stderr } = await cli(["grade", "faulty.ipynb", "in", "--out", "none"], {
    cwd: folder,
  });
  expect(stderr).toContain("cell 7 (double-check): the master's own solution earns 0 of 2");
  expect(stderr).toContain("cell 10 (square-check): the untouched sheet earns 2 of 2");
  expect([status, existsSync(join(folder, "none"))]).toEqual([1, false]);
});
