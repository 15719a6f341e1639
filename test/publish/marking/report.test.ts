import { expect, test } from "vitest";
import { marksCsv } from "../../../lib/publish/marking/report/csv.js";
import { fileNames } from "../../../lib/publish/marking/report/page.js";

test.each([
  ["Café One", "Café One"],
  ["20260001", "20260001"],
  ['One, "Two"', '"One, ""Two"""'],
  ["=1+1", "'=1+1"],
  ["@one", "'@one"],
  ["-one", "'-one"],
  ["one;=1", `"one;'=1"`],
  ["007", "'007"],
  ["12e3", "'12e3"],
  ["1-2", "'1-2"],
])("the name %s is written as %s", (student, field) => {
  const csv = marksCsv(
    { items: [], points: 1 },
    [{ student, marks: [], total: 0, status: "ok" }],
    [{}],
  );
  expect(csv.split("\r\n")[1]).toBe(`${field},0,1,ok`);
});

test("feedback files are valid and distinct on any file system", () => {
  expect(fileNames(["Café", "café", "a:b", "a?b", "..", "NUL"]).join(" ")).toBe(
    "Café.html café (2).html a_b.html a_b (2).html __.html NUL_.html",
  );
});
