/** Lays a student's cells over the master's, which keeps its checks, points and order. */
import type { Cell } from "../../notebook/format/format.js";
import { fingerprint } from "./fingerprint.js";
import { gradingOrNone } from "./grading.js";
import { givenCells, isInstructions } from "./instructions.js";
import { isAsGiven } from "./same-sheet.js";
import type { SheetCell } from "./sheet.js";

export type MasterSheet = Omit<SheetCell, "secrets">[];

export interface Restored {
  /** It has no outputs until it is run. */
  cell: Cell;
  author: "student" | "master";
  /** The index of the master's cell that it is or, if it is extra, that it follows. */
  index: number;
  /** The master lacks it. A student's change to a cell that was not an answer is one too. */
  isExtra: boolean;
  /** Its code in the student's notebook, and its place there. */
  submitted?: { source: string; place: number };
  /** The student has edited this cell of the master's. */
  isChanged?: boolean;
}

/** Stored outputs and metadata count for nothing. */
export function matchCells(sheet: MasterSheet, submitted: Cell[]): Restored[] {
  const cells = submitted.filter((cell) => !isInstructions(cell));
  const places = placesIn(sheet, cells);
  // The master may have been corrected since the student got the sheet.
  const given = givenCells(submitted);
  const isUntouched = (cell: Cell, entry?: MasterSheet[number]) =>
    given.has(fingerprint(cell.source)) || (entry !== undefined && isAsIssued(entry, cell));
  const codeAt = (place: number) =>
    cells[place]?.cell_type === "code" ? { source: cells[place].source, place } : undefined;

  const extras = cells.flatMap((cell, i): Restored[] => {
    const entry = sheet[places[i]];
    const { id } = gradingOrNone(cell);
    const original = entry ?? sheet.find(({ grading }) => id !== undefined && grading.id === id);
    // A copy of a check is dropped, but what is written into a task is an answer to it.
    const isReplaced = original && isLocked(original) && cell.cell_type === "code";
    if (entry?.grading.solution || isReplaced || isOpening(cell) || !cell.source.trim()) return [];
    const author = isUntouched(cell, original) ? "master" : "student";
    if (author === "master" && (entry || !codeAt(i))) return [];
    const index = entry ? places[i] : anchorOf(i, places);
    return [{ cell: blank(cell, cell), author, index, isExtra: true, submitted: codeAt(i) }];
  });
  const after = (index: number) => extras.filter((extra) => extra.index === index);

  const restored = sheet.flatMap((entry, index): Restored[] => {
    const place = places.indexOf(index);
    const own = cells[place] as Cell | undefined;
    const common = { index, isExtra: false };
    if (entry.grading.solution) {
      // As in nbgrader, an answer is code again if the student has made a text cell of it.
      const cell = blank(entry.cell, own ?? { source: "" });
      const submitted =
        own && cell.cell_type === "code" ? { source: own.source, place } : undefined;
      return [{ ...common, cell, author: "student", submitted }, ...after(index)];
    }
    const isChanged = own !== undefined && !isUntouched(own, entry);
    const submitted = isChanged && !isLocked(entry) ? undefined : codeAt(place);
    const cell = blank(entry.cell, { source: entry.worked });
    return [{ ...common, cell, author: "master", submitted, isChanged }, ...after(index)];
  });
  return [...after(-1), ...restored];
}

function isLocked({ grading }: MasterSheet[number]): boolean {
  return grading.id !== undefined && !grading.solution;
}

function isAsIssued({ cell: { cell_type }, student }: MasterSheet[number], cell: Cell): boolean {
  return isAsGiven({ cell_type, source: student }, cell);
}

/** The cell that opens a sheet of the exercises alone. */
function isOpening({ source }: Cell): boolean {
  return /^(# .*\n\n)?## From the text\n/.test(source);
}

function blank({ cell_type, metadata }: Cell, content: Pick<Cell, "source">): Cell {
  const { source, attachments } = content as Cell & { attachments?: undefined };
  if (cell_type !== "code") return { cell_type, metadata, source, attachments };
  return { cell_type, metadata, source, outputs: [], execution_count: null };
}

/** For each submitted cell, the index of the master's cell that it is a version of, or −1. */
function placesIn(sheet: MasterSheet, cells: Cell[]): number[] {
  const ids = cells.map((cell) => gradingOrNone(cell).id);
  const signs: ((entry: MasterSheet[number], i: number) => boolean)[] = [
    ({ grading }, i) => ids[i] !== undefined && ids[i] === grading.id,
    ({ cell }, i) => cell.id !== undefined && cell.id === cells[i].id,
    (entry, i) => !entry.grading.solution && isAsIssued(entry, cells[i]),
    (entry, i) => isEditOf(entry, cells[i]),
  ];
  const places = cells.map(() => -1);
  const taken = new Set<number>();
  for (const isSign of signs) {
    for (const i of cells.keys()) {
      if (places[i] >= 0) continue;
      places[i] = sheet.findIndex((entry, index) => !taken.has(index) && isSign(entry, i));
      taken.add(places[i]);
    }
  }
  return places;
}

/** Before nbformat 4.5 cells have no ids, so an edited cell is known by how it begins. */
function isEditOf({ cell, student }: MasterSheet[number], edited: Cell): boolean {
  const isPlain = (one: Cell) =>
    one.cell_type === "code" && one.id === undefined && gradingOrNone(one).id === undefined;
  const opening = (source: string) => /[^=\n]*/.exec(source.trim())![0];
  return [cell, edited].every(isPlain) && opening(student) === opening(edited.source);
}

/** An extra cell stays after the cell above it and, if cells have moved, before the one below. */
function anchorOf(i: number, places: number[]): number {
  const above = places.slice(0, i).findLast((place) => place >= 0) ?? -1;
  const below = places.slice(i).find((place) => place >= 0) ?? Infinity;
  return Math.min(above, below - 1);
}
