/** Work on one issue of a sheet, opened on a later one. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readNotebook } from "../../../../lib/notebook/files/file.js";
import {
  isInstructions,
  withInstructions,
} from "../../../../lib/publish/exercises/instructions.js";
import { whyAnotherSheet } from "../../../../lib/publish/exercises/same-sheet.js";
import { readSheet } from "../../../../lib/publish/exercises/sheet.js";
import { studentNotebook } from "../../../../lib/publish/handout/student.js";
import { isAnswer } from "../../../../lib/publish/live/work/entry.js";
import { openNotebook } from "../../../../lib/publish/live/work/open.js";
import { code, markdown } from "../../../support/cells.js";
import { issueOf, memoryStorage, openTab } from "./support.js";

const ROOT = join(import.meta.dirname, "../../../..");
const names = readdirSync(join(ROOT, "test/released/answered")).filter((name) =>
  name.endsWith(".ipynb"),
);
const released = names.map((name) => readNotebook(join(ROOT, "test/released/answered", name)));
const present = names.map((name) => {
  const master = readNotebook(join(ROOT, "notebooks", name));
  return withInstructions(studentNotebook(master, readSheet(master, name)));
});
const sheetOf = (notebook) => ({
  name: "sheet",
  title: "Sheet",
  equations: [],
  view: "student",
  notebook,
});
const handedOut = (changes) => sheetOf(withInstructions(issueOf(changes).notebook));
const answersOf = ({ cells }) =>
  cells.filter((cell) => isAnswer({ cell })).map(({ source }) => source);
const givenOf = ({ cells }) =>
  cells.filter((cell) => !isAnswer({ cell })).map(({ source }) => source);

describe.each(names.map((name, i) => [name, i]))("the released %s", (_, i) => {
  test("opens as its answers on today's sheet, and on no other", () => {
    const { sheet } = openTab(memoryStorage(), sheetOf(present[i]));
    openNotebook(sheet, released[i]);
    expect(givenOf(sheet.notebook)).toEqual(givenOf(present[i]));
    expect(answersOf(sheet.notebook)).toEqual(expect.arrayContaining(answersOf(released[i])));
    const accepted = present.filter(({ cells }) => !whyAnotherSheet(cells, released[i].cells));
    expect(accepted.map((one) => present.indexOf(one))).toEqual([i]);
  });

  test("leaves its work in the browser to today's sheet, saved under another name", () => {
    const storage = memoryStorage();
    const old = openTab(storage, sheetOf(released[i]));
    const answer = old.sheet.entries.findLast((entry) => isAnswer(entry));
    old.sheet.setSource(answer, "my answer");
    expect(openTab(storage, sheetOf(present[i]), "/sheet (1).html").sources()).toContain(
      "my answer",
    );
  });
});

describe("a lecturer's reissue", () => {
  const changes = {
    imports: code("// new imports"),
    base: code("const base = 30;"),
    sum: null,
    first: markdown("### Exercise 1 (2 points): The root"),
    last: code("// a new cell"),
  };
  function worked(storage = memoryStorage()) {
    const tab = openTab(storage, handedOut());
    tab.write("root", "my answer");
    tab.sheet.add(tab.entry("imports"), { cell_type: "code", source: "my helper" });
    tab.sheet.add(tab.entry("sum"), { cell_type: "code", source: "my trial" });
    return tab;
  }
  const opening = [
    "// new imports",
    "my helper",
    "const base = 30;",
    "my trial",
    changes.first.source,
    "my answer",
  ];

  test("keeps added cells above the answer, though both their neighbours have changed", () => {
    const storage = memoryStorage();
    worked(storage);
    openTab(storage, handedOut(changes));
    expect(openTab(storage, handedOut(changes)).sources().slice(2, 8)).toEqual(opening);
  });

  test("takes from an older file only what the student wrote", () => {
    const old = worked();
    old.write("base", "const base = 7;");
    const tab = openTab(memoryStorage(), handedOut(changes));
    expect(openNotebook(tab.sheet, old.sheet.notebook).isOtherIssue).toBe(true);
    expect(tab.sources().slice(2, 9)).toEqual(opening.toSpliced(3, 0, "const base = 7;"));
    expect(tab.sources().at(-1)).toBe("// a new cell");
  });
});

test("next week's sheet is another, though its grade_ids are the same", () => {
  const { cells } = handedOut().notebook;
  const next = cells.map((cell) => ({
    ...cell,
    source: cell.source.replace(/[Rr]oot|Twice|Why/g, "Cube") + "\n// cubes",
  }));
  expect(whyAnotherSheet(cells, next)).toBe('it is "Cubes"');
});

test("the instructions of either release are passed over, until a student writes in them", () => {
  for (const [cell] of [released[0].cells, present[0].cells]) {
    expect(isInstructions(cell)).toBe(true);
    expect(isInstructions({ ...cell, source: `${cell.source}\n\nMy name` })).toBe(false);
  }
});
