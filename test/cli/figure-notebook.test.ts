/** The figure command on a notebook. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readNotebook, writeNotebook } from "../../lib/notebook/files/file.js";
import { code, notebookOf, scratchFolder } from "../support/cells.js";
import { cli, ROOT } from "../support/cli.js";

async function exported(file, notebook, ...flags) {
  const cwd = scratchFolder();
  writeNotebook(join(cwd, file), notebook);
  const result = await cli(["figure", file, "--out", "out", ...flags], { cwd });
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  return { ...result, cwd, read, files: () => readdirSync(join(cwd, "out")) };
}

test("editing a cell changes the picture, its caption and its numbers", async () => {
  const notebook = readNotebook(join(ROOT, "notebooks", "03-real-z0.ipynb"));
  const last = notebook.cells.findIndex(({ source }) => source.includes('"imaginary-axes"'));
  notebook.cells.length = last + 1;
  const stored = notebook.cells[last].outputs[0].data["image/svg+xml"];
  const cell = notebook.cells.find(({ source }) => source.startsWith("const scheme"));
  cell.source = cell.source.replace("= mcs;", "= douglas;");

  const { read, stderr } = await exported("edited.ipynb", notebook, "--format", "svg,csv");
  expect(stderr).toBe("");
  const contours = (svg) => svg.split("</defs>")[1];
  expect(contours(read("imaginary-axes.svg"))).not.toBe(contours(stored));
  expect(read("imaginary-axes.svg")).toMatch(/<title>[^<]*Douglas/);
  // Douglas has S = 1 + i(b1 + b2)/p on the imaginary axes.
  const [theta, b1, b2, modulus] = read("imaginary-axes.csv").split("\n")[1].split(",").map(Number);
  const [re, im] = [1 - theta ** 2 * b1 * b2, -theta * (b1 + b2)];
  expect(modulus).toBeCloseTo(Math.hypot(re, im + b1 + b2) / Math.hypot(re, im), 12);
});

const IMPORTS = `import * as Plot from "@observablehq/plot";
import { plot } from "mcs-stability/figures";
import { show } from "mcs-stability/notebook";
const rows = [{ x: 0, y: 1 }, { x: 1, y: NaN }, { x: 2, y: 3 }];
const marks = [Plot.dot(rows, { x: "x", y: "y" })];`;

test("every named figure is written in four formats, inside the folder, with its origin", async () => {
  const shows = `show(plot({ marks }), { name: "dots" });
show(plot({ marks }));
show(Plot.plot({ marks }), { name: "../bare" });`;
  const notebook = notebookOf([code(IMPORTS), code(shows)]);
  const flags = ["--width", "85mm", "--dpi", "72", "--grey"];
  const { cwd, files, read, stderr } = await exported("θ's work.ipynb", notebook, ...flags);
  expect(files()).toEqual(
    "bare.pdf bare.png bare.svg dots.csv dots.pdf dots.png dots.svg".split(" "),
  );
  expect(readdirSync(cwd)).toEqual(["out", "θ's work.ipynb"]);
  expect(stderr).toMatch(/"..\/bare" is written as bare[^]*no bare.csv: .*\{ data \}/);
  expect(read("dots.csv")).toBe("x,y\n0,1\n1,nan\n2,3\n");
  expect(read("dots.svg")).toMatch(/<svg [^>]*width="321\.\d+"[^]*<code>[\da-f]{16}</);
  expect(read("dots.png")).toContain(
    `mcs-stability figure 'θ'\\''s work.ipynb' --width 321.26 --format png --dpi 72 --grey`,
  );
});

test.each([
  ["show(plot({ marks }));", /n.ipynb shows no named figure/],
  ['show(plot({ marks }), { name: "a" }); throw new Error("no luck");', /cell 2[^]*no luck/],
])("nothing is written for %s", async (source, message) => {
  const { status, stderr, cwd } = await exported(
    "n.ipynb",
    notebookOf([IMPORTS, source].map((c) => code(c))),
  );
  expect([status, readdirSync(cwd)]).toEqual([1, ["n.ipynb"]]);
  expect(stderr).toMatch(message);
});
