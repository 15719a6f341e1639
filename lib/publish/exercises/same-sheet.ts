/** Whether a student's notebook is work on a given sheet. A page and `grade` must agree on it. */

import type { Cell } from "../../notebook/format/format.js";
import { exerciseText } from "./exercises.js";
import { fingerprint } from "./fingerprint.js";
import { gradingOrNone } from "./grading.js";
import { isInstructions } from "./instructions.js";
import { RELEASED_CELLS } from "./released-cells.js";

/**
 * Why `work` belongs to another sheet than `sheet`, which is as students get it; undefined if it
 * does not. Next week's sheet may have the same grade_ids, and a reissue another title or wording.
 */
export function whyAnotherSheet(sheet: Cell[], work: Cell[]): string | undefined {
  const [fixed, others] = [sheet, work].map((cells) =>
    cells.filter((cell) => !gradingOrNone(cell).solution && !isInstructions(cell)),
  );
  const [wanted, title] = [fixed, others].map(titleOf);
  const isRetitled = title !== undefined && wanted !== undefined && title !== wanted;
  const isShared = (cell: Cell) =>
    fixed.some((given) => isAsGiven(given, cell)) ||
    (title === wanted && RELEASED_CELLS.has(fingerprint(cell.source)));
  const isAlike = others.filter(isShared).length > Math.min(others.length, fixed.length) / 2;

  const parts = sheet.filter((cell) => gradingOrNone(cell).id !== undefined);
  const hasExercise = (parts.length > 0 ? parts : sheet).some((part) =>
    work.some((cell) => isVersionOf(part, cell)),
  );
  const texts = exerciseText(sheet);
  const questions = sheet.filter((cell, i) => texts[i] && isText(cell) && !parts.includes(cell));
  const asksOthers =
    questions.length > 0 &&
    others.some(isText) &&
    !questions.some((question) => others.some((cell) => isAsGiven(question, cell)));
  if (hasExercise && (isAlike || !(isRetitled || asksOthers))) return undefined;
  return isRetitled ? `it is "${title.slice(0, 80)}"` : "it has none of the sheet's exercises";
}

/** A sheet of the exercises alone has only a part of some texts, under a heading of its own. */
export function isAsGiven(given: Pick<Cell, "cell_type" | "source">, cell: Cell): boolean {
  if (cell.cell_type !== given.cell_type) return false;
  if (cell.source.trim() === given.source.trim()) return true;
  const text = cell.source.replace(/^## Exercises\n\n/, "").trim();
  return isText(cell) && /^#/.test(text) && given.source.includes(text);
}

function isVersionOf(given: Cell, cell: Cell): boolean {
  const { id, solution } = gradingOrNone(given);
  if (id !== undefined && id === gradingOrNone(cell).id) return true;
  return (cell.id !== undefined && cell.id === given.id) || (!solution && isAsGiven(given, cell));
}

function isText({ cell_type }: Cell): boolean {
  return cell_type === "markdown";
}

function titleOf(cells: Cell[]): string | undefined {
  return cells.filter(isText).flatMap(({ source }) => /^# +(.*\S)/m.exec(source)?.[1] ?? [])[0];
}
