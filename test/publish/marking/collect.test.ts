import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { choose } from "../../../lib/publish/marking/collect/choose.js";
import { collect } from "../../../lib/publish/marking/collect/collect.js";
import { Reader } from "../../../lib/publish/marking/collect/files.js";
import { readMaster } from "../../../lib/publish/marking/master.js";
import { nameStudents } from "../../../lib/publish/marking/students.js";
import { markdown, notebookOf, scratchFolder } from "../../support/cells.js";
import { MASTER, submission, writeTree, zipOf } from "./support.js";

const work = submission();

/** Student → "ok", or what their row would say. */
async function found(files, args, prepare = (folder) => void folder) {
  const folder = scratchFolder();
  writeTree(folder, { ...files, "own/week.ipynb": MASTER });
  prepare(folder);
  const master = readMaster(join(folder, "own/week.ipynb"));
  const reader = new Reader([]);
  const students = {};
  try {
    const paths = args.map((arg) => join(folder, arg));
    const submissions = await collect(paths, "week", reader);
    for (const one of (await nameStudents(submissions, [], master)).students) {
      const { cells, notes } = await choose(one, master);
      students[one.student] = [cells ? "ok" : [], notes].flat().join(": ");
    }
  } finally {
    reader.close();
  }
  return students;
}

test.each([
  ["loose files", "a.ipynb b.IPYNB", "a.ipynb b.IPYNB"],
  ["a folder of loose files", "in/a.ipynb in/b.ipynb.txt in/.DS_Store", "in"],
  ["a folder of folders", "in/a/week.ipynb in/b/deep/mine.ipynb", "in"],
  ["both in one folder", "in/a/week.ipynb in/b.ipynb", "in"],
  ["each folder by name", "in/a/week.ipynb in/b/mine.json", "in/a in/b"],
  ["a file in each folder", "a/week.ipynb b/mine.ipynb", "a/week.ipynb b/mine.ipynb"],
  ["nbgrader's folders", "in/a/w1/week.ipynb in/b/w1/week.ipynb", "in"],
  ["nbgrader's files", "a/w1/week.ipynb b/w1/week.ipynb", "a/w1/week.ipynb b/w1/week.ipynb"],
  ["a wrapped class", "in/all/a/week.ipynb in/all/b/week.ipynb in/__MACOSX/all/a/x.ipynb", "in"],
  ["wrapped loose files", "in/all/a.ipynb in/all/b.ipynb", "in"],
  [
    "checkpoints",
    "a/x.ipynb a/.ipynb_checkpoints/x-checkpoint.ipynb a/._x.ipynb b.ipynb",
    "a b.ipynb",
  ],
])("the students of %s", async (_, files, args) => {
  const tree = Object.fromEntries(files.split(" ").map((name) => [name, work]));
  expect(await found(tree, args.split(" "))).toEqual({ a: "ok", b: "ok" });
});

test("one student alone is named by the folder, unless the file tells more", async () => {
  const files = { "in/a/week (1).ipynb": work, "b/b-1.ipynb": work };
  for (const arg of ["in", "in/a", "in/a/week (1).ipynb"]) {
    expect(await found(files, [arg])).toEqual({ a: "ok" });
  }
  expect(await found(files, ["b"])).toEqual({ "b-1": "ok" });
});

test("Moodle's zip, with accents, namesakes and a student's own zip", async () => {
  const zip = await zipOf({
    "Cafe\u0301 One_101_assignsubmission_file_/week.ipynb": work,
    "Cafe\u0301 One_101_assignsubmission_onlinetext_/onlinetext.html": "<p>",
    "Twin_102_assignsubmission_file/a.ipynb": work,
    "Twin_103_assignsubmission_file_week.ipynb": work,
    "Zipped_104_assignsubmission_file_/all.zip": await zipOf({ "w/week.ipynb": work }),
    "Page_105_assignsubmission_file_/week.html": "<p>",
    "__MACOSX/Twin_102_assignsubmission_file/._a.ipynb": "junk",
  });
  expect(await found({ "class.zip": zip }, ["class.zip"])).toEqual({
    "Caf\u00e9 One": "ok",
    "Twin (102)": "ok",
    "Twin (103)": "ok",
    Zipped: "ok",
    Page: "no notebook: only week.html",
  });
});

test("Canvas's zip", async () => {
  const zip = await zipOf({
    "one_1234_56789_week-1.ipynb": work,
    "one_1234_56790_notes.pdf": "%PDF",
    "two_LATE_1235_56791_my_week.ipynb": work,
  });
  expect(await found({ "s.zip": zip }, ["s.zip"])).toEqual({ one: "ok", two: "ok" });
  const withLate = { "in/s.zip": zip, "in/late.ipynb": work };
  expect(await found(withLate, ["in"])).toEqual({ one: "ok", two: "ok", late: "ok" });
});

test("Canvas's short ids, underscores, texts and anonymous students", async () => {
  const zip = await zipOf({
    "low_42_7_week.ipynb": work,
    "low_42_8_week.html": "<p>",
    "under_score_LATE_1007_5008_week_1_2.ipynb": work,
    "typed_1005_text.html": "<p>",
    "anon_aB3xZ_5001_week.ipynb": work,
    "anon_aB3xZ_5002_week.html": "<p>",
    "LATE_anon_12345_5003_week.ipynb": work,
  });
  expect(await found({ "s.zip": zip }, ["s.zip"])).toEqual({
    low: "ok",
    under_score: "ok",
    typed: "no notebook: only typed_1005_text.html",
    anon_aB3xZ: "ok",
    anon_12345: "ok",
  });
});

test.each([
  "sheet_3_1001_a sheet_3_1002_b",
  "a_3_1001_sheet b_3_1002_sheet",
  "a_1001_3_real b_1002_3_real",
  "a_01_1_x b_02_2_x",
])("numbers that students put in their files' names are not Canvas's: %s", async (names) => {
  const files = Object.fromEntries(names.split(" ").map((name) => [`in/${name}.ipynb`, work]));
  expect(Object.keys(await found(files, ["in"]))).toEqual(names.split(" "));
});

test("what cannot be marked says why", async () => {
  const other = notebookOf([markdown("# Week two"), markdown("New"), MASTER.cells[5]]);
  const files = {
    "in/cut.ipynb": JSON.stringify(work).slice(0, 200),
    "in/empty.ipynb": "",
    "in/next.ipynb": other,
    "in/namesake.ipynb": notebookOf([
      MASTER.cells[0],
      markdown("## Exercise 1\n\nNew"),
      MASTER.cells[5],
    ]),
    "in/blank.ipynb": notebookOf([]),
    "in/python.ipynb": notebookOf([], { kernelspec: { language: "python" } }),
    "in/two/a.ipynb": work,
    "in/two/b.ipynb": work,
    "in/mixed/a.ipynb": work,
    "in/mixed/b.ipynb": other,
    "in/retitled.ipynb": submission({}, (cells) => (cells[0].source = "# My week")),
    "in/bad.zip": "not a zip",
  };
  const link = (folder) =>
    symlinkSync(join(folder, "own/week.ipynb"), join(folder, "in/link.ipynb"));
  expect(await found(files, ["in"], link)).toEqual({
    cut: expect.stringContaining("cut short"),
    empty: "empty.ipynb: the file is empty",
    next: 'next.ipynb: wrong sheet: it is "Week two"',
    namesake: expect.stringContaining("wrong sheet"),
    blank: expect.stringContaining("wrong sheet"),
    python: expect.stringContaining("python"),
    two: "two candidates: a.ipynb, b.ipynb",
    mixed: expect.stringMatching(/^ok: marked a.ipynb, and passed over b.ipynb: wrong sheet/),
    retitled: "ok",
    bad: expect.stringContaining("the archive is damaged"),
    link: expect.stringContaining("it is a link"),
  });
});

test("an entry that leads out of its archive is refused, and the rest are read", async () => {
  const zip = await zipOf({ "XX/out.ipynb": work, "a.ipynb": work });
  const changed = Buffer.from(zip.toString("latin1").replaceAll("XX/out", "../out"), "latin1");
  expect(await found({ "s.zip": changed }, ["s.zip"])).toEqual({
    a: "ok",
    out: "out.ipynb: its path leads out of the archive",
  });
});

test("an archive is held to the size that it states, and that to the limit", async () => {
  const stating = async (bytes) => {
    const zip = await zipOf({ "a.ipynb": work });
    zip.writeUInt32LE(bytes, zip.indexOf("PK\x01\x02") + 24);
    return found({ "s.zip": zip }, ["s.zip"]);
  };
  await expect(stating(1e9 + 1)).rejects.toThrow(/s\.zip: .* limit of 1 GB/);
  expect((await stating(6e7)).a).toContain("past the limit of 50 MB");
  expect((await stating(10)).a).toContain("damaged");
});

test("a missing path or an empty class is an error", async () => {
  await expect(found({}, ["nowhere"])).rejects.toThrow("nowhere: no such file or folder");
  await expect(found({ "in/.hidden": "" }, ["in"])).rejects.toThrow("found no submission");
});
