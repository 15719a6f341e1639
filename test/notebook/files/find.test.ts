import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { readNotebook } from "../../../lib/notebook/files/file.js";
import { notebooksAt } from "../../../lib/notebook/files/find.js";
import { code, notebookOf, scratchFolder } from "../../support/cells.js";

const PYTHON = { kernelspec: { name: "python3", language: "python" } };

test("a folder stands for its own TypeScript notebooks, and says what it passes over", () => {
  const folder = scratchFolder();
  const kept = ["a.ipynb", "b-Copy1.ipynb", "week 2.ipynb", "week 10.ipynb"];
  const copies = ["a-Copy1", "a-Copy1-Copy2", "a copy 2", "a - Copy", "a (1)", "a.nbconvert"];
  for (const name of [...kept, ...copies.map((stem) => `${stem}.ipynb`)]) {
    writeFileSync(join(folder, name), JSON.stringify(notebookOf([code("1")])));
  }
  writeFileSync(join(folder, "Untitled.ipynb"), JSON.stringify(notebookOf([], PYTHON)));
  for (const name of ["._a.ipynb", ".~a.ipynb", ".DS_Store"])
    writeFileSync(join(folder, name), "\0");

  const warnings = [];
  const found = notebooksAt([folder], (text) => warnings.push(text));
  expect(found.map((path) => basename(path))).toEqual(kept);
  expect(warnings.filter((text) => text.includes("a copy of a.ipynb"))).toHaveLength(copies.length);
  expect(warnings.at(-1)).toMatch(/Untitled.ipynb: .* "python"/);

  const named = ["Untitled.ipynb", "a-Copy1.ipynb"].map((name) => join(folder, name));
  expect(notebooksAt(named, () => expect.unreachable())).toEqual(named);
  expect(() => readNotebook(named[0])).toThrow("only TypeScript");
});

test("a later minor version is read, with the kinds of cell and output that it may add", () => {
  const file = join(scratchFolder(), "later.ipynb");
  const novel = { cell_type: "sql", metadata: {}, source: "select 1", dialect: "any" };
  const cells = [novel, code("1", { outputs: [{ output_type: "hologram" }] })];
  writeFileSync(file, JSON.stringify({ ...notebookOf(cells), nbformat_minor: 9 }));
  const notebook = readNotebook(file);
  expect([notebook.nbformat_minor, notebook.cells[0]]).toEqual([9, novel]);
  expect(notebook.cells[1].outputs[0].data["text/plain"]).toContain('"hologram"');
});
