import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";
import { readNotebook } from "../../../dist/notebook/files/file.js";
import { notebooksAt } from "../../../dist/notebook/files/find.js";
import { notebooksFolder } from "../../../dist/notebook/files/paths.js";
import { liftFigures } from "../../../dist/setup/lift.js";

const notebooks = new Map();
for (const path of notebooksAt([notebooksFolder], () => {})) {
  try {
    notebooks.set(basename(path, ".ipynb"), readNotebook(path));
  } catch (error) {
    // The package must still compile, or Jupyter could not be opened to mend the file.
    process.stderr.write(`warning: ${error.message}; its figures are left out\n`);
  }
}
mkdirSync("dist/built", { recursive: true });
writeFileSync("dist/built/figures.js", liftFigures(notebooks));
