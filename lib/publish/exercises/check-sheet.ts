/** The verdicts of a live sheet, by the code that `grade` runs. */
import type { Cell, CodeCell } from "../../notebook/format/format.js";
import type { AnswerNames } from "./answer-names.js";
import { gradingOrNone } from "./grading.js";
import type { MarkingHost } from "./marking-host.js";
import { masterCode } from "./master-code.js";
import { matchCells } from "./match.js";
import { runChecks } from "./run-checks.js";

/**
 * Runs the checks with these grade_ids, as they were `issued`, on the reader's `cells`. The result
 * has each cell of an exercise that was run, with its outputs, by its grade_id.
 */
export async function checkSheet(
  issued: { cells: Cell[]; answers: Record<string, AnswerNames> },
  cells: Cell[],
  ids: string[],
  host: MarkingHost,
): Promise<Map<string, CodeCell>> {
  const sheet = issued.cells.map((cell) => {
    return { cell, grading: gradingOrNone(cell), student: cell.source, worked: cell.source };
  });
  const work = matchCells(sheet, cells);
  const only = sheet.flatMap(({ grading }, index) => (ids.includes(grading.id!) ? index : []));
  await runChecks(await masterCode(sheet, issued.answers, host.parse), work, host, { only });
  return new Map(
    work.flatMap(({ cell, index, isExtra }) => {
      const hasRun = !isExtra && cell.cell_type === "code" && cell.execution_count !== null;
      const id = hasRun ? sheet[index].grading.id : undefined;
      return id === undefined ? [] : [[id, cell as CodeCell] as const];
    }),
  );
}
