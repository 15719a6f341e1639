/**
 * The one rule of marking, for `grade` and the live sheet. The master's cells, checks among them,
 * see the master's own values, and take from the student only the names that the answers define.
 * The student's code runs apart, in the student's order, and sees what it would see in Jupyter.
 */
import { Dependencies } from "../../notebook/cells/dependencies.js";
import type { Job } from "../../notebook/cells/evaluate.js";
import { type CodeCell, isRun } from "../../notebook/format/format.js";
import { answerTypes, withoutNames } from "./answer-types.js";
import type { MarkingHost } from "./marking-host.js";
import type { MasterCell } from "./master-code.js";
import type { Restored } from "./match.js";
import { cellThat, namesUsed, type Step, type StudentCell, withTakings } from "./takings.js";

export interface Stop {
  restored: Restored;
  reason: string;
}

export interface CheckOptions {
  /** The indices of the checks to run. Without them, all run, and all the student's own cells. */
  only?: number[];
  /** Leaves out no cell, which must come to the same. */
  isPlain?: boolean;
}

/** Names of the student's, the scope that holds their values, and that scope's declarations. */
interface Answers {
  names: string[];
  scope: string;
  declarations: string;
}

/** Fills in the outputs of the cells that it runs, and lists those that had to be stopped. */
export async function runChecks(
  master: MasterCell[],
  work: Restored[],
  host: MarkingHost,
  { only, isPlain = false }: CheckOptions = {},
): Promise<Stop[]> {
  const student = await studentCells(work, host);
  const steps = withTakings(master, student);
  const checks = steps.flatMap((step, i) =>
    step.role === "check" && (only?.includes(step.index) ?? true) ? i : [],
  );
  const run = new Run(work, host, isPlain);
  await run.master(run.needed(steps, checks));
  if (!only) {
    // The feedback also shows the outputs of the student's cells that no check has needed.
    const waiting = student.flatMap(({ restored: { author, cell } }, i) =>
      author === "student" && (cell as CodeCell).execution_count === null ? i : [],
    );
    await run.student(run.needed(student, waiting), []);
  }
  return run.stops;
}

/** In the student's order. */
async function studentCells(work: Restored[], host: MarkingHost): Promise<StudentCell[]> {
  const submitted = work
    .filter(({ cell, submitted }) => submitted && isRun(cell))
    .sort((a, b) => a.submitted!.place - b.submitted!.place);
  const cells: StudentCell[] = [];
  for (const restored of submitted) {
    const { source } = restored.submitted!;
    cells.push({ restored, source, statements: await host.parse(source), mayFail: true });
  }
  return cells;
}

class Run {
  readonly stops: Stop[] = [];
  private readonly stopped = new Set<StudentCell>();
  private scopes = 0;

  constructor(
    private readonly work: Restored[],
    private readonly host: MarkingHost,
    private readonly isPlain: boolean,
  ) {}

  /** The cells at these indices, and those that they need. With `names`, those that these need. */
  needed<Cell extends Step | StudentCell>(cells: Cell[], at: number[], names: string[] = []) {
    if (this.isPlain) return cells;
    const reads = names.map((name) => ({ kind: "reads" as const, name }));
    const dependencies = new Dependencies([...cells, cellThat([], reads)]);
    const wanted = names.length > 0 ? [...at, cells.length] : at;
    // Without the imports, the compiler would drop the packages' types and have to read them again.
    const imports = cells.flatMap(({ statements }, i) =>
      wanted.length > 0 && statements[0] && statements.every(({ kind }) => kind === "import")
        ? i
        : [],
    );
    return dependencies.cellsNeededBy(...wanted, ...imports).flatMap((i) => cells.slice(i, i + 1));
  }

  async master(steps: Step[]): Promise<void> {
    let declarations = "";
    let answers: Answers = { names: [], scope: "", declarations: "" };
    for (const [i, step] of steps.entries()) {
      if (step.role === "taking") {
        const names = this.isPlain ? step.names : namesUsed(steps, i);
        answers = await this.student(this.needed(step.cells, [], names), names);
        continue;
      }
      // A name that this cell or an earlier one has declared again is the master's again.
      const open = step.role === "answer" ? [] : step.open;
      const names = answers.names.filter((name) => open.includes(name));
      declarations = await withoutNames(declarations, names, this.host);
      const types = await answerTypes(answers.declarations, names, this.host);
      const restored = this.work.find(({ index, isExtra }) => index === step.index && !isExtra)!;
      // No function that strict code calls can ask for its caller, and so print the hidden tests.
      const job = { takes: { from: answers.scope, names }, isStrict: true };
      const { left } = await this.cell(restored, "master", step.source, declarations + types, job);
      declarations = left ?? declarations;
    }
  }

  /** The scope is new each time, since the checks may have changed the objects of the last one. */
  async student(cells: StudentCell[], names: string[]): Promise<Answers> {
    const scope = `student ${++this.scopes}`;
    let declarations = "";
    for (const cell of cells.filter((one) => !this.stopped.has(one))) {
      const ran = await this.cell(cell.restored, "student", cell.source, declarations, { scope });
      declarations = ran.left ?? declarations;
      if (ran.isStopped) this.stopped.add(cell);
    }
    return { names, scope, declarations };
  }

  /**
   * Runs one side's version of a cell, which keeps the outputs if that side is its author. `left`
   * is the declarations after it, if it has run to its end.
   */
  private async cell(
    restored: Restored,
    side: Restored["author"],
    source: string,
    declarations: string,
    job: Omit<Job, "count">,
  ): Promise<{ left?: string; isStopped: boolean }> {
    const count = this.work.indexOf(restored) + 1;
    const isKept = restored.author === side;
    const { error, script, declarations: left } = await this.host.compile(declarations, source);
    const { outputs, fatal } = error
      ? { outputs: [{ output_type: "error" as const, ...error }], fatal: undefined }
      : await this.host.run({ ...job, count, script }, isKept && restored.isExtra);
    if (isKept) Object.assign(restored.cell, { outputs, execution_count: count });
    if (isKept && fatal) this.stops.push({ restored, reason: fatal });
    const failed = outputs.some(({ output_type }) => output_type === "error");
    return { left: failed ? undefined : left, isStopped: fatal !== undefined };
  }
}
