/** The master's code as marking runs it, and which of it the checks rely on. */
import { type CellCode, Dependencies } from "../../notebook/cells/dependencies.js";
import type { Statement } from "../../notebook/cells/statement.js";
import { isRun } from "../../notebook/format/format.js";
import type { AnswerNames } from "./answer-names.js";
import type { MasterSheet, Restored } from "./match.js";

export interface MasterCell extends CellCode {
  /** In the sheet. */
  index: number;
  /** Of an answer, only the imports are left. */
  role: "given" | "check" | "answer";
  /** The names that are the student's from here on. */
  open: string[];
}

export type Parse = (source: string) => Statement[] | Promise<Statement[]>;

export async function masterCode(
  sheet: MasterSheet,
  answers: Record<string, AnswerNames>,
  parse: Parse,
): Promise<MasterCell[]> {
  const cells: MasterCell[] = [];
  const open = new Set<string>();
  for (const [index, { cell, worked, grading }] of sheet.entries()) {
    if (!isRun(cell)) continue;
    const { names = [], imports = "" } = (grading.solution && answers[grading.id!]) || {};
    const source = grading.solution ? imports : worked;
    const statements = await parse(source);
    const role = grading.solution ? "answer" : grading.grade ? "check" : "given";
    for (const name of statements.flatMap(({ declares }) => declares)) open.delete(name);
    for (const name of names) open.add(name);
    cells.push({ index, source, statements, role, open: [...open], mayFail: true });
  }
  return cells;
}

/** The given cells that the student has edited and that a check relies on, by their indices. */
export function changedCells(master: MasterCell[], work: Restored[]): number[] {
  const checks = master.flatMap(({ role }, i) => (role === "check" ? i : []));
  const needed = new Dependencies(master).cellsNeededBy(...checks).map((i) => master[i]);
  return needed.flatMap(({ role, index }) =>
    role === "given" && work.some((one) => one.index === index && one.isChanged) ? index : [],
  );
}
