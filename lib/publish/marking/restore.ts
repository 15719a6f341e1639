/** Step 2: lays a submission over the master, if it is work on this sheet. */
import type { Notebook } from "../../notebook/format/format.js";
import { matchCells, type Restored } from "../exercises/match.js";
import { whyAnotherSheet } from "../exercises/same-sheet.js";
import type { Master } from "./master.js";

export type { Restored };

const MAX_CELLS = 1000;

export function restore({ sheet }: Master, { cells }: Notebook): Restored[] {
  if (cells.length > MAX_CELLS) {
    throw new Error(`it has ${cells.length} cells, past the limit of ${MAX_CELLS}`);
  }
  const issued = sheet.map(({ cell, student }) => ({ ...cell, source: student }));
  const reason = whyAnotherSheet(issued, cells);
  if (reason) throw new Error(`wrong sheet: ${reason}`);
  return matchCells(sheet, cells);
}
