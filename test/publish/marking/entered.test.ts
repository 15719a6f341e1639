import { utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { laterDownloads, mergeEntered, readEntered } from "../../../lib/publish/marking/entered.js";
import { readMaster } from "../../../lib/publish/marking/master.js";
import { scratchFolder } from "../../support/cells.js";
import sample from "./entered-marks-1.json";
import { MASTER, writeTree } from "./support.js";

function read(...files) {
  const folder = scratchFolder();
  writeTree(folder, { ...files, master: MASTER });
  const master = readMaster(join(folder, "master"));
  const saved = files.map((_, i) => readEntered(join(folder, `${i}`), master));
  return mergeEntered(saved, [], master);
}

const changed = (change) => ({ ...sample, marks: [{ ...sample.marks[0], ...change }] });

test("the newest entry for an answer wins, in whichever file it is", () => {
  const later = changed({ points: 1, time: "2026-01-05T06:00:00-05:00" });
  for (const files of [
    [sample, later],
    [later, sample],
  ]) {
    expect(read(...files).marks).toEqual([
      { ...later.marks[0], time: "2026-01-05T11:00:00.000Z" },
      sample.marks[1],
    ]);
  }
});

test.each([
  [{ ...sample, version: 3 }, "its version is 3"],
  [{ ...sample, sheet: "Week two" }, 'for the sheet "Week two", not "Week one"'],
  [MASTER, "it is not a file of marks"],
  [changed({ points: 1.5 }), "has 1.5 points for why, which carries 1"],
  [changed({ grade_id: "square-check", points: 3 }), "for square-check, which carries 2"],
  [{ ...sample, version: 2, students: [{ student: "a" }] }, "students[0].id"],
  [changed({ points: "1,5" }), "marks[0].points"],
  [changed({ points: -1 }), "marks[0].points"],
])("a wrong file is refused: %#", (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test("a later download beside the file that was given is noticed, unless it is another sheet's", () => {
  const folder = scratchFolder();
  const names = ["m (1).json", "m.json", "m (2).json", "m (3).json", "other.json"];
  const files = Object.fromEntries(names.map((name) => [name, sample]));
  writeTree(folder, { ...files, "m (3).json": { ...sample, sheet: "Week two" }, master: MASTER });
  names.forEach((name, i) => utimesSync(join(folder, name), 1e9 + i, 1e9 + i));
  expect(laterDownloads([join(folder, "m.json")], readMaster(join(folder, "master")))).toEqual([
    join(folder, "m (2).json"),
  ]);
});
