/** The student's copy of a notebook: no solution or hidden test, nor any trace of one. */

import type { Cell, Metadata, Notebook } from "../../notebook/format/format.js";
import { isRecord } from "../../notebook/format/normalise.js";
import type { SheetCell } from "../exercises/sheet.js";
import { withUsedAttachments } from "../pages/images.js";

// Where text is taken out, other metadata goes too: extensions store drafts and results there.
const SAFE_CELL_KEYS = ["nbgrader", "tags", "editable", "deletable", "slideshow"];
const SAFE_GRADING_KEYS = "grade grade_id locked points schema_version solution task".split(" ");
// Shorter lines, such as "return 0;", turn up in unrelated text by chance.
const SHORTEST_QUOTE = 10;

export function studentNotebook(notebook: Notebook, sheet: SheetCell[]): Notebook {
  const visible = sheet.map(({ student }) => student).join("\n");
  const secrets = sheet
    .flatMap((entry) => entry.secrets.map((line) => line.trim()))
    .filter((line) => line.length >= SHORTEST_QUOTE && !visible.includes(line));
  const safeOutputs = cellsBeforeAnySecret(sheet);

  const cells = sheet.map(({ cell, student: source }, index): Cell => {
    const changed = source !== cell.source;
    const metadata = changed ? safeMetadata(cell.metadata) : withoutQuotes(cell.metadata, secrets);
    // Splitting a cell in Jupyter copies its attachments to both halves, so every cell is pruned.
    if (cell.cell_type !== "code") return withUsedAttachments({ ...cell, source, metadata });
    if (index < safeOutputs) return { ...cell, source, metadata };
    return { ...cell, source, metadata, outputs: [], execution_count: null };
  });
  const metadata = withoutQuotes(notebook.metadata, secrets);
  // Widget state holds outputs, with nothing to say which cell made them.
  delete metadata.widgets;
  return { ...notebook, cells, metadata };
}

/**
 * How many leading cells have outputs that cannot depend on a secret. Being above the first one
 * is not enough: the counts must read 1, 2, 3, … to show that no cell was rerun after it.
 */
function cellsBeforeAnySecret(sheet: SheetCell[]): number {
  const code = sheet.filter(({ cell }) => cell.cell_type === "code");
  if (code.every(({ secrets }) => secrets.length === 0)) return sheet.length;
  let count = 0;
  return sheet.findIndex(({ cell, secrets }) => {
    if (cell.cell_type !== "code") return false;
    if (cell.source.trim() === "" && cell.outputs.length === 0) {
      count = cell.execution_count === count + 1 ? count + 1 : count;
      return false;
    }
    // A later cell can draw into a display that this one opens.
    const opensDisplay = cell.source.includes("newDisplay");
    return secrets.length > 0 || opensDisplay || cell.execution_count !== ++count;
  });
}

function safeMetadata(metadata: Metadata): Metadata {
  const nbgrader = pick(metadata.nbgrader as Metadata, (key) => SAFE_GRADING_KEYS.includes(key));
  return { ...pick(metadata, (key) => SAFE_CELL_KEYS.includes(key)), nbgrader };
}

function withoutQuotes(metadata: Metadata, secrets: string[]): Metadata {
  const quotes = (value: unknown): boolean =>
    typeof value === "string"
      ? secrets.some((secret) => value.includes(secret))
      : (Array.isArray(value) || isRecord(value)) && Object.values(value).some(quotes);
  const structural = ["kernelspec", "language_info", "nbgrader"];
  return pick(metadata, (key) => structural.includes(key) || !quotes(metadata[key]));
}

function pick<T>(object: Record<string, T>, keep: (key: string) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(object).filter(([key]) => keep(key)));
}
