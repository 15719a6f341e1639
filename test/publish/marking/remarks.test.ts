import { expect, test } from "vitest";
import { noticesOn, noticeText, remarksOn } from "../../../lib/publish/marking/remarks.js";

const student = (name, fileDigest, answersDigest, more = {}) => ({
  student: name,
  fileDigest,
  answersDigest,
  changedCells: [],
  replaced: [],
  ...more,
});

test("late work and copies are pointed out, but not untouched sheets", () => {
  const everyone = [
    student("a", "file", "same"),
    student("b", "file", "same", { late: "LATE" }),
    student("c", "saved again", "same", { late: "2 Tage später" }),
    student("d", "own", "own", { changedCells: ["cell 3"] }),
    student("e", "blank", undefined),
    student("f", "blank", undefined),
  ];
  expect(remarksOn(everyone).map((remarks) => remarks.join("; "))).toEqual([
    "the same file as b; the same answers as b, c",
    "late; the same file as a; the same answers as a, c",
    "late: 2 Tage später; the same answers as a, b",
    "changed what a check relies on (cell 3)",
    "",
    "",
  ]);
  expect(noticesOn(everyone).map((notice) => noticeText(notice))).toEqual([
    "late, with nothing taken off: b; c (2 Tage später)",
    "identical files: a; b",
    "identical answers: a; b; c",
    expect.stringMatching(/^changed a given cell.*: d \(cell 3\)$/),
  ]);
});
