import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { StagedFiles } from "../../../lib/notebook/files/write-files.js";
import { outdatedIn, putInPlace } from "../../../lib/publish/marking/report/results.js";
import { scratchFolder } from "../../support/cells.js";
import { writeTree } from "./support.js";

/** `open` are the files that Windows would refuse to replace. */
function put(out, content, ...open) {
  const staged = new (class extends StagedFiles {
    commit([name]) {
      if (open.includes(name)) throw new Error("cannot write", { cause: { code: "EBUSY" } });
      super.commit([name]);
    }
  })(out);
  const names = ["class.html", "marks.csv"];
  for (const name of names) staged.append(name, content);
  const faults = putInPlace(out, staged, names);
  staged.discard();
  const files = fs.readdirSync(out).map((name) => [name, fs.readFileSync(join(out, name), "utf8")]);
  return { faults, files: Object.fromEntries(files) };
}

test("while marks.csv is open, the results are kept and no backup is touched", () => {
  const out = scratchFolder();
  writeTree(out, { "marks.csv": "open", "marks-before.csv": "typed" });
  expect(put(out, "1", "marks.csv")).toEqual({
    faults: [expect.stringMatching(/marks\.csv cannot be replaced .*has it open.*marks-new\.csv$/)],
    files: {
      "class.html": "1",
      "marks.csv": "open",
      "marks-new.csv": "1",
      "marks-before.csv": "typed",
    },
  });
  expect(put(out, "2", "marks.csv", "marks-new.csv").files["marks-new-2.csv"]).toBe("2");
  expect(put(out, "3").faults).toEqual([]);
  expect(outdatedIn(out, ["class.html", "marks.csv"]).sort()).toEqual([
    "marks-new-2.csv",
    "marks-new.csv",
  ]);
});

test("every version of marks.csv is kept, once", () => {
  const out = scratchFolder();
  writeTree(out, { "marks.csv": "typed" });
  for (const content of ["1", "1", "2"]) put(out, content);
  expect(put(out, "3", "marks-before.csv")).toEqual({
    faults: [],
    files: {
      "class.html": "3",
      "marks.csv": "3",
      "marks-before-3.csv": "2",
      "marks-before.csv": "1",
      "marks-before-2.csv": "typed",
    },
  });
});
