/** The cell that opens a student's sheet: how to work on it, and what to hand in. */

import type { Cell, Notebook } from "../../notebook/format/format.js";
import { isRecord } from "../../notebook/format/normalise.js";
import { fingerprint } from "./fingerprint.js";
import { gradingOrNone } from "./grading.js";
import { PRIMER } from "./primer.js";
import { RELEASED_CELLS } from "./released-cells.js";

const HOW =
  "Open this sheet’s web page or notebook, write in the answer cells, and run each with Shift+Enter.";
const LANGUAGE = "The code is TypeScript.";
const WRITING =
  "A written answer may be text, with LaTeX between dollars as in `$\\theta^2$`, or a pasted photograph of your paper.";
const HAND_IN = "The .ipynb file: choose “Save notebook” on the web page, or save it in Jupyter.";

const quotation = (...how: string[]) =>
  `> **How to work.** ${how.join(" ")}<br>\n> **What to hand in.** ${HAND_IN}`;

/** The whole cell in release 95df411, which gave it no record. Its wording must not change. */
const RELEASED_TEXT = quotation(HOW);

/** The key, in the cell's metadata, of `{ version: 1, text, cells }`. */
const RECORD = "mcs-stability";

/** Puts them first, unless the notebook has nothing to answer or has them already. */
export function withInstructions(notebook: Notebook): Notebook {
  const { cells } = notebook;
  const answers = cells.filter((cell) => gradingOrNone(cell).solution);
  if (answers.length === 0 || cells.some(isInstructions)) return notebook;
  const hasCode = cells.some(({ cell_type }) => cell_type === "code");
  const hasWriting = answers.some(({ cell_type }) => cell_type === "markdown");
  const how = quotation(HOW, ...(hasCode ? [LANGUAGE] : []), ...(hasWriting ? [WRITING] : []));
  const source = hasCode ? `${how}\n\n${PRIMER}` : how;
  const record = {
    version: 1,
    text: fingerprint(source),
    cells: cells.map((cell) => fingerprint(cell.source)).join(" "),
  };
  // Before nbformat 4.5 no cell may have an id.
  const id = cells.some((cell) => cell.id) ? { id: "how-to-work" } : {};
  const cell: Cell = { cell_type: "markdown", ...id, metadata: { [RECORD]: record }, source };
  return { ...notebook, cells: [cell, ...cells] };
}

/** Of any release, and as it was issued: once a student writes in the cell, it is their work. */
export function isInstructions(cell: Cell): boolean {
  const { text } = recordIn(cell);
  return text === undefined ? cell.source === RELEASED_TEXT : text === fingerprint(cell.source);
}

/** The fingerprints of cells that were given on the sheet from which these cells were saved. */
export function givenCells(cells: Cell[]): ReadonlySet<string> {
  const list = cells.map((cell) => recordIn(cell).cells).find((list) => typeof list === "string");
  return list === undefined ? RELEASED_CELLS : new Set(list.split(" "));
}

function recordIn({ metadata }: Cell): Record<string, unknown> {
  return isRecord(metadata[RECORD]) ? metadata[RECORD] : {};
}
