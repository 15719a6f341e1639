import { join } from "node:path";
import { expect, test } from "vitest";
import { withInstructions } from "../../../lib/publish/exercises/instructions.js";
import { exercisesAlone } from "../../../lib/publish/handout/alone.js";
import { readMaster } from "../../../lib/publish/marking/master.js";
import { restore } from "../../../lib/publish/marking/restore.js";
import { marksOf } from "../../../lib/publish/marking/score.js";
import { shippedNotebooks } from "../../../lib/notebook/files/paths.js";
import { checks, markdown, notebookOf, scratchFolder } from "../../support/cells.js";
import { MASTER, submission, writeTree } from "./support.js";

function masterOf(notebook) {
  const folder = scratchFolder();
  writeTree(folder, { master: notebook });
  return readMaster(join(folder, "master"));
}

/** For each answer that is marked by hand, its mark so far and the texts that the lecturer sees. */
const byHand = (master, notebook) =>
  marksOf(master, "one", restore(master, notebook), [], new Map())
    .filter(({ item }) => item.role !== "checks")
    .map(({ earned, cells }) => [earned, ...cells.map(({ cell }) => cell.source)]);

test("a sheet of the exercises alone is this sheet, and nothing in it is the student's", () => {
  const small = masterOf(MASTER);
  for (const master of [small, readMaster(shippedNotebooks()[2])]) {
    const alone = exercisesAlone(master.notebook, "master");
    const sheet = withInstructions(submission({}, undefined, alone));
    expect(restore(master, sheet).filter(({ isExtra }) => isExtra)).toEqual([]);
  }
});

test("a written answer is found in its cell, below it, or in place of it", () => {
  const master = masterOf(MASTER);
  const mine = markdown("Mine");
  expect(byHand(master, submission())).toEqual([[0]]);
  for (const notebook of [
    submission({ why: "Mine" }),
    submission({}, (cells) => cells.push(mine)),
    submission({}, (cells) => cells.splice(-1, 1, mine)),
  ]) {
    expect(byHand(master, notebook)).toEqual([[undefined, "Mine"]]);
  }
});

test("a task waits for its mark, with whatever was written into it", () => {
  const master = masterOf(notebookOf([markdown("Explore.\n<!-- WORTH 5 POINTS -->")]));
  const sheet = (sources) => submission(sources, undefined, master.notebook);
  expect(byHand(master, sheet({}))).toEqual([[undefined]]);
  expect(byHand(master, sheet({ "ex-task": "Done" }))).toEqual([[undefined, "Done"]]);
});

test("an edited given cell is known without an id", () => {
  const edit = (cells) => (cells[2].source = cells[2].source.replace("offset = 0", "offset = 5"));
  const restored = restore(masterOf(MASTER), submission({}, edit));
  expect(restored.filter(({ isChanged }) => isChanged).map(({ index }) => index)).toEqual([2]);
});

test("a check is shown with the code that it tests, even under a heading of its own", () => {
  const cells = [...MASTER.cells, markdown("## Exercise 4"), checks("more", "square(4);")];
  const master = masterOf(notebookOf(cells));
  const work = restore(
    master,
    submission({ double: "1;", square: "2;", why: "3" }, undefined, notebookOf(cells)),
  );
  const marks = marksOf(master, "one", work, [], new Map());
  expect(marks.map((mark) => mark.cells.map(({ cell }) => cell.source).join())).toEqual([
    "1;",
    "2;",
    "3",
    "2;",
  ]);
});
