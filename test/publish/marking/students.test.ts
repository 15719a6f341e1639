/** Over several runs, an entered mark stays with the student to whom it was given. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { collect } from "../../../lib/publish/marking/collect/collect.js";
import { Reader } from "../../../lib/publish/marking/collect/files.js";
import { mergeEntered, readEntered } from "../../../lib/publish/marking/entered.js";
import { readMaster } from "../../../lib/publish/marking/master.js";
import { nameStudents } from "../../../lib/publish/marking/students.js";
import namesake from "../../released/version-1/entered-marks-namesake.json";
import { scratchFolder } from "../../support/cells.js";
import { MASTER, submission, writeTree } from "./support.js";

const moodle = (name, id) => `${name}_${id}_assignsubmission_file/week.ipynb`;

/** Marks the class of these files (name → written answer), given these files of entered marks. */
async function run(answers, ...saved) {
  const folder = scratchFolder();
  const notebooks = Object.entries(answers).map(([name, why]) => [
    `in/${name}`,
    submission({ why }),
  ]);
  writeTree(folder, { ...saved, ...Object.fromEntries(notebooks), master: MASTER });
  const master = readMaster(join(folder, "master"));
  const submissions = await collect([join(folder, "in")], "week", new Reader([]));
  const files = saved.map((_, i) => readEntered(join(folder, `${i}`), master));
  const { students, known, files: renamed } = await nameStudents(submissions, files, master);
  const entered = mergeEntered(renamed, known, master);
  const pointsOf = (name) => entered.marks.find(({ student }) => student === name)?.points;
  const marks = students.map(({ student, origin }) =>
    [origin?.id, student, pointsOf(student)].filter((part) => part !== undefined).join(" | "),
  );
  return { entered, marks };
}

const giving = (file, student, points, time = "2026-02-01") => ({
  ...file,
  marks: [...file.marks, { student, grade_id: "why", points, time }],
});
const version1 = (student) => giving({ ...namesake, marks: [] }, student, 1);

test("a namesake who hands in late takes neither the name nor the mark", async () => {
  const [first, late] = [{ [moodle("Twin", 107)]: "a" }, { [moodle("Twin", 106)]: "a" }];
  const saved = giving((await run(first)).entered, "Twin", 1);
  const both = await run({ ...first, ...late }, saved);
  expect(both.marks).toEqual(["106 | Twin (106)", "107 | Twin | 1"]);
  const lateAlone = await run(late, both.entered);
  expect(lateAlone.marks).toEqual(["106 | Twin (106)"]);
  expect((await run(first, lateAlone.entered)).marks).toEqual(["107 | Twin | 1"]);
  expect((await run(late, saved)).marks).toEqual(["106 | Twin (106)"]);
  expect((await run({ ...first, "Twin.ipynb": "a" }, saved)).marks).toEqual([
    "Twin (no id)",
    "107 | Twin | 1",
  ]);
});

test("two markers who each saw one of two namesakes", async () => {
  const [a, b] = [106, 107].map((id) => ({ [moodle("Twin", id)]: "a" }));
  const saved = [
    giving((await run(a)).entered, "Twin", 1),
    giving((await run(b)).entered, "Twin", 0),
  ];
  expect((await run({ ...a, ...b }, ...saved)).marks).toEqual([
    "106 | Twin | 1",
    "107 | Twin (107) | 0",
  ]);
});

test.each([
  ["Moodle", moodle("Participant", 5), "Participant", moodle("One", 5), "5 | One | 1"],
  ["Canvas", "anon_aB3xZ_5001_w.ipynb", "anon_aB3xZ", "one_1001_5001_w.ipynb", "1001 | one | 1"],
])("marks given anonymously in %s follow when the names are shown", async (_, a, name, b, row) => {
  const saved = giving((await run({ [a]: "a" })).entered, name, 1);
  const { entered, marks } = await run({ [b]: "a" }, saved);
  expect(marks).toEqual([row]);
  // The download from before is given once more.
  expect((await run({ [b]: "a" }, entered, saved)).entered).toEqual(entered);
});

test("version 1 has no ids, so the answer that was marked tells namesakes apart", async () => {
  const twins = (a, b) => ({ [moodle("Twin", 106)]: a, [moodle("Twin", 107)]: b });
  expect((await run(twins("No idea.", "Because."), namesake)).marks).toEqual([
    "106 | Twin (106)",
    "107 | Twin | 1",
  ]);
  const undecided = await run(twins("Because.", "Because."), namesake);
  expect(undecided.marks).toEqual(["106 | Twin (106)", "107 | Twin (107)"]);
  expect(undecided.entered.marks).toEqual(namesake.marks);
});

test.each([
  ["Twin (106)", moodle("Twin", 106), "106 | Twin (106) | 1"],
  ["lowid_42_5003_week", "lowid_42_5003_week.ipynb", "42 | lowid | 1"],
  ["anon_aB3xZ_5001_week", "anon_aB3xZ_5001_week.ipynb", "anon_aB3xZ | anon_aB3xZ | 1"],
  ["Rest_assignsubmission_file", "Rest_assignsubmission_file/week.ipynb", "Rest | 1"],
])("the name %s in version 1 finds its student", async (name, file, row) => {
  expect((await run({ [file]: "a" }, version1(name))).marks).toEqual([row]);
});

test("a number that two names share is no id", async () => {
  const files = { "one_2026_0105_a.ipynb": "a", "two_2026_0105_a.ipynb": "a" };
  const saved = giving((await run(files)).entered, "two", 1);
  expect((await run(files, saved)).marks).toEqual(["2026 | one", "2026 | two | 1"]);
});
