/** Where, among the master's cells, the student's code must run to give the answers' names. */
import type { CellCode } from "../../notebook/cells/dependencies.js";
import { type Effect, namesWrittenBy } from "../../notebook/cells/statement.js";
import type { MasterCell } from "./master-code.js";
import type { Restored } from "./match.js";

/** A code cell of the student's notebook, as it was handed in. */
export type StudentCell = CellCode & { restored: Restored };

/** Runs `cells`, from which the master's next cells take `names`. */
export type Taking = CellCode & { role: "taking"; cells: StudentCell[]; names: string[] };

export type Step = MasterCell | Taking;

/** The master's cells, with a taking before each one for which the answers may have changed. */
export function withTakings(master: MasterCell[], student: StudentCell[]): Step[] {
  const checks = master.flatMap(({ role, index }) => (role === "check" ? index : []));
  const isCheck = ({ restored }: StudentCell) =>
    !restored.isExtra && checks.includes(restored.index);
  const bearing = student.filter(
    (cell, i) =>
      cell.restored.author === "student" ||
      (!isCheck(cell) && affectsFunctions(cell, student.slice(0, i))),
  );
  const steps: Step[] = [];
  let [takenTo, hasNewAnswer] = [0, false];
  for (const [i, cell] of master.entries()) {
    const names = master[i - 1]?.open ?? [];
    const isAbove = ({ restored }: StudentCell) => restored.index < cell.index;
    const end = student.findLastIndex((one) => isAbove(one) && bearing.includes(one)) + 1;
    if (cell.role === "answer") hasNewAnswer = true;
    else if (names.length > 0 && (hasNewAnswer || end !== takenTo)) {
      // The student may have moved up a check that is still to come, and it must not run yet.
      const cells = student.slice(0, end).filter((one) => isAbove(one) || !isCheck(one));
      // A student's function may change whatever it is given.
      const code = cellThat(names, [{ kind: "changes anything", later: 1 }]);
      steps.push({ ...code, role: "taking", cells, names });
      [takenTo, hasNewAnswer] = [end, false];
    }
    steps.push(cell);
  }
  return steps;
}

/** Whether a cell sets or changes a variable that a function in the cells above it uses. */
function affectsFunctions({ statements }: CellCode, above: CellCode[]): boolean {
  const written = statements.flatMap((one) => [...one.declares, ...namesWrittenBy(one)]);
  return above
    .flatMap((cell) => cell.statements.flatMap(({ effects }) => effects))
    .some(({ name, later }) => later && written.includes(name!));
}

/** The names of the taking at `from` that the steps up to the next use, or an earlier function may. */
export function namesUsed(steps: Step[], from: number): string[] {
  const next = steps.findIndex(({ role }, i) => i > from && role === "taking");
  const used = steps
    .slice(0, next < 0 ? undefined : next)
    .flatMap(({ statements }, i) =>
      statements.flatMap(({ effects }) => effects.filter(({ later }) => i > from || later)),
    );
  return (steps[from] as Taking).names.filter((name) => used.some((one) => one.name === name));
}

/** A cell without code, to tell `Dependencies` of something that happens between the real ones. */
export function cellThat(declares: string[], effects: Effect[]): CellCode {
  return { source: "", statements: [{ start: 0, end: 0, kind: "other", declares, effects }] };
}
