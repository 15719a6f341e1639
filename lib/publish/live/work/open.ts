/** Lays a notebook from a file over the page's own cells. */

import type { Cell, Notebook } from "../../../notebook/format/format.js";
import { fingerprint } from "../../exercises/fingerprint.js";
import { gradingOrNone } from "../../exercises/grading.js";
import { givenCells, isInstructions } from "../../exercises/instructions.js";
import { RELEASED_CELLS } from "../../exercises/released-cells.js";
import { whyAnotherSheet } from "../../exercises/same-sheet.js";
import { type Entry, roleIn } from "./entry.js";
import type { Worksheet } from "./worksheet.js";

export interface Opened {
  /** The file was saved from another issue of this sheet. The page's own cells were kept. */
  isOtherIssue: boolean;
  /** How many of its checks differed from the sheet's, which were kept. */
  otherChecks: number;
}

export function openNotebook(sheet: Worksheet, { cells, metadata }: Notebook): Opened {
  const isRelated = !whyAnotherSheet(sheet.issue.notebook.cells, cells);
  const matches = isRelated ? matchCells(sheet.entries, cells) : [];
  const { isOtherIssue, isOutdated, isNew } = compareIssues(sheet, isRelated ? cells : []);
  const kept = new Set<Entry>();
  let otherChecks = 0;
  let above: Entry | undefined;

  function take(cell: Cell, match: Entry | undefined): Entry {
    const entry = match ?? sheet.add(above, { cell_type: cell.cell_type });
    const { id, metadata: own } = entry.issued?.cell ?? { ...cell, id: cell.id ?? entry.cell.id };
    const grading = own.nbgrader === undefined ? {} : { nbgrader: own.nbgrader };
    entry.cell = { ...cell, id: id ?? cell.id, metadata: { ...cell.metadata, ...grading } };
    entry.deleted = false;
    if (entry.twin) entry.twin.deleted = false;
    sheet.setSource(entry, cell.source);
    kept.add(entry).add(entry.twin ?? entry);
    return entry;
  }

  for (const [index, cell] of cells.entries()) {
    const entry = matches[index];
    const issued = entry?.issued?.cell;
    if (!entry || !issued) {
      if (!isOutdated(cell)) above = take(cell, entry);
    } else if (cell.source === issued.source) {
      above = take(isOtherIssue || isInstructions(issued) ? issued : cell, entry);
    } else if (roleIn(entry) === "checks" || isOutdated(cell)) {
      // A file saved from an earlier issue must not bring back what has since been corrected.
      otherChecks += Number(roleIn(entry) === "checks");
      above = take(issued, entry);
    } else if (isNew(entry) && !roleIn(entry)) {
      // The reader changed the old version, and an answer may need that. A marker runs both, too.
      above = take(issued, entry);
      above = take({ ...cell, id: undefined }, undefined);
    } else above = take(cell, entry.twin ?? entry);
  }

  for (const entry of sheet.entries.filter((entry) => !kept.has(entry))) {
    // Without its answers and checks a sheet could not be handed in.
    const stays = isRelated && entry.issued && (roleIn(entry) || isNew(entry));
    if (entry.deleted !== !stays) sheet.setDeleted(entry, !stays);
  }
  for (const entry of kept) entry.outputsOf = sheet.codeThrough(entry);
  sheet.metadata = metadata;
  sheet.onChange();
  return { isOtherIssue, otherChecks };
}

/** Tells what the lecturer has changed since the file was saved from what the reader has. */
function compareIssues({ issue }: Worksheet, cells: Cell[]) {
  const given = givenCells(cells);
  const wasGiven = (cell: Cell) => given.has(fingerprint(cell.source));
  const present = issue.notebook.cells;
  const isWithdrawn = (cell: Cell) =>
    wasGiven(cell) && !present.some(({ source }) => source === cell.source);
  // Only a student's sheet is known to have been issued as its fingerprints say.
  const isSheet = issue.view === "student";
  const isOtherIssue =
    isSheet &&
    (cells.some(isWithdrawn) ||
      (given !== RELEASED_CELLS &&
        present.some((cell) => !wasGiven(cell) && !isInstructions(cell))));
  return {
    isOtherIssue,
    /** A cell of the file that the reader did not write, and that this issue does not have. */
    isOutdated: (cell: Cell) =>
      isSheet && cells.length > 0 && (isWithdrawn(cell) || isInstructions(cell)),
    /** A cell of the page that the file's issue did not have. */
    isNew: ({ issued }: Entry) =>
      isInstructions(issued!.cell) || (isOtherIssue && !wasGiven(issued!.cell)),
  };
}

/** The entry that each cell is a version of. A cell that has been moved counts as a new one. */
function matchCells(entries: Entry[], cells: Cell[]): (Entry | undefined)[] {
  const free = new Set(entries.filter(({ isStub }) => !isStub));
  const matches: (Entry | undefined)[] = cells.map(() => undefined);
  const marks = [
    (cell: Cell) => gradingOrNone(cell).id,
    (cell: Cell) => isInstructions(cell) || undefined,
    (cell: Cell) => cell.id,
    (cell: Cell) => cell.source,
  ];
  for (const markOf of marks) {
    for (const [index, cell] of cells.entries()) {
      if (matches[index] || markOf(cell) === undefined) continue;
      matches[index] = [...free].find((entry) => {
        const own = entry.issued?.cell ?? entry.cell;
        return own.cell_type === cell.cell_type && markOf(own) === markOf(cell);
      });
      free.delete(matches[index]!);
    }
  }
  // An exercise's own cells go back to their places, so that no grade_id occurs twice. The other
  // cells must give way to them, or a helper might land below the answer that needs it.
  const isFixed = (index: number) => Boolean(matches[index]?.issued && roleIn(matches[index]));
  const places = matches.map((entry) => entries.indexOf(entry!));
  const inOrder = heaviestRising(places, (index) => (isFixed(index) ? cells.length : 1));
  return matches.map((entry, index) => (inOrder.has(index) || isFixed(index) ? entry : undefined));
}

/** The indices of a rising subsequence of the greatest weight, which leaves out negative values. */
function heaviestRising(values: number[], weightOf: (index: number) => number): Set<number> {
  const runs = [{ indices: [] as number[], last: -1, weight: 0 }];
  const heaviest = (some: typeof runs) => some.reduce((a, b) => (b.weight >= a.weight ? b : a));
  for (const [index, value] of values.entries()) {
    if (value < 0) continue;
    const { indices, weight } = heaviest(runs.filter(({ last }) => last < value));
    runs.push({ indices: [...indices, index], last: value, weight: weight + weightOf(index) });
  }
  return new Set(heaviest(runs).indices);
}
