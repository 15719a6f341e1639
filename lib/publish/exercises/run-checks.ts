/**
 * The one rule of marking, for `grade` and the live sheet. The master's cells, checks among them,
 * see the master's own values, and take from the student only the names that the answers define.
 * The student's code runs apart, in the student's order, and sees what it would see in Jupyter.
 */
import { type CellCode, Dependencies } from "../../notebook/cells/dependencies.js";
import type { Job } from "../../notebook/cells/evaluate.js";
import { type CodeCell, isRun } from "../../notebook/format/format.js";
import { answerTypes, withoutNames } from "./answer-types.js";
import type { MarkingHost } from "./marking-host.js";
import { type MasterCell, takingCell } from "./master-code.js";
import type { Restored } from "./match.js";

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

type OwnCell = CellCode & { restored: Restored };

/** A step before a cell of the master's: these cells of the student's are run, and give `names`. */
type Taking = CellCode & { cells: OwnCell[]; names: string[] };

/** Fills in the outputs of the cells that it runs, and lists those that had to be stopped. */
export async function runChecks(
  master: MasterCell[],
  work: Restored[],
  host: MarkingHost,
  options: CheckOptions = {},
): Promise<Stop[]> {
  const submitted = work
    .filter(({ cell, submitted }) => submitted && isRun(cell))
    .sort((a, b) => a.submitted!.place - b.submitted!.place);
  const own: OwnCell[] = [];
  for (const restored of submitted) {
    const { source } = restored.submitted!;
    own.push({ restored, source, statements: await host.parse(source), mayFail: true });
  }
  const run = new Run(work, own, host, options);
  await run.master(master);
  if (!options.only) await run.rest();
  return run.stops;
}

class Run {
  readonly stops: Stop[] = [];
  private readonly stopped = new Set<OwnCell>();
  private scopes = 0;

  constructor(
    private readonly work: Restored[],
    private readonly own: OwnCell[],
    private readonly host: MarkingHost,
    private readonly options: CheckOptions,
  ) {}

  async master(master: MasterCell[]): Promise<void> {
    const { only, isPlain } = this.options;
    const steps = this.withTakings(master);
    const wanted = steps.flatMap((step, i) => {
      const isWanted =
        "role" in step && step.role === "check" && (only?.includes(step.index) ?? true);
      return isWanted || isPlain ? i : [];
    });
    const needed = new Dependencies(steps).cellsNeededBy(...wanted).map((i) => steps[i]);
    let [declarations, answers] = ["", { declarations: "", names: [] as string[] }];
    for (const [i, step] of needed.entries()) {
      if ("cells" in step) {
        const names = isPlain ? step.names : usedOf(step.names, needed, i);
        const taken = await this.student(step.cells, names);
        await this.host.run({ count: 0, takes: { from: taken.scope, names } }, false);
        declarations = await withoutNames(declarations, names, this.host);
        answers = { declarations: taken.declarations, names };
        continue;
      }
      // A name that a later cell of the master's has declared is the master's again.
      const [before] = master.filter(({ index }) => index < step.index).slice(-1);
      const names = answers.names.filter((name) => before.open.includes(name));
      const types =
        names.length > 0 ? await answerTypes(answers.declarations, names, this.host) : "";
      const restored = this.work.find(({ index, isExtra }) => index === step.index && !isExtra)!;
      // No function that strict code calls can ask for its caller, and so print the hidden tests.
      const job = { count: this.work.indexOf(restored) + 1, isStrict: true };
      const kept = step.role === "answer" ? undefined : restored;
      declarations =
        (await this.cell(declarations + types, step.source, job, kept)).left ?? declarations;
    }
  }

  /** The student's cells that no check has needed, so that the feedback can show their outputs. */
  async rest(): Promise<void> {
    const waiting = this.own.flatMap(({ restored: { author, cell } }, i) =>
      author === "student" && (cell as CodeCell).execution_count === null ? i : [],
    );
    await this.student(this.own, [], waiting);
  }

  /** The master takes the answers again whenever the student has written more above its cell. */
  private withTakings(master: MasterCell[]): (MasterCell | Taking)[] {
    let [last, names] = ["", [] as string[]];
    return master.flatMap((cell) => {
      const isAbove = ({ restored }: OwnCell) =>
        restored.author === "student" && restored.index < cell.index;
      const end = this.own.findLastIndex(isAbove) + 1;
      const answer = master.findLast(({ role, index }) => role === "answer" && index < cell.index);
      const state = `${end} ${answer?.index}`;
      const isDue = cell.role !== "answer" && names.length > 0 && state !== last;
      // Their copy of a check that is still to come may lie higher up, and must not run before it.
      const isEarly = ({ restored }: OwnCell) =>
        restored.index >= cell.index &&
        master.some(
          ({ index, role }) => role === "check" && index === restored.index && !restored.isExtra,
        );
      const cells = this.own.slice(0, end).filter((own) => !isEarly(own));
      const taking = isDue ? [{ ...takingCell(names), cells, names }] : [];
      [last, names] = [isDue ? state : last, cell.open];
      return [...taking, cell];
    });
  }

  /**
   * Runs what these names, and the cells at these indices, need of `above`. The scope is new each
   * time, since the checks may have changed the objects of the last one.
   */
  private async student(above: OwnCell[], names: string[], cells: number[] = []) {
    const effects = names.map((name) => ({ kind: "reads" as const, name }));
    const reader: CellCode = {
      source: "",
      statements: [{ start: 0, end: 0, kind: "other", declares: [], effects }],
    };
    const wanted = this.options.isPlain
      ? above.keys()
      : [...cells, ...(names.length > 0 ? [above.length] : [])];
    const needed = new Dependencies([...above, reader]).cellsNeededBy(...wanted);
    const scope = `student ${++this.scopes}`;
    let declarations = "";
    for (const own of above.filter((one, i) => needed.includes(i) && !this.stopped.has(one))) {
      const { restored, source } = own;
      const job = { scope, count: this.work.indexOf(restored) + 1 };
      const kept = restored.author === "student" ? restored : undefined;
      const { left, isStopped } = await this.cell(declarations, source, job, kept);
      declarations = left ?? declarations;
      if (isStopped) this.stopped.add(own);
    }
    return { scope, declarations };
  }

  /** `left` is the declarations after the cell, if it has run to its end. */
  private async cell(declarations: string, source: string, job: Job, kept?: Restored) {
    const compiled = await this.host.compile(declarations, source);
    const { outputs, fatal } = compiled.error
      ? { outputs: [{ output_type: "error" as const, ...compiled.error }], fatal: undefined }
      : await this.host.run({ ...job, script: compiled.script }, kept?.isExtra ?? false);
    if (kept) Object.assign(kept.cell, { outputs, execution_count: job.count });
    if (kept && fatal) this.stops.push({ restored: kept, reason: fatal });
    const failed = outputs.some(({ output_type }) => output_type === "error");
    return { left: failed ? undefined : compiled.declarations, isStopped: fatal !== undefined };
  }
}

/** Those of `names` that the cells up to the next taking use, or that an earlier function may. */
function usedOf(names: string[], steps: (MasterCell | Taking)[], from: number): string[] {
  const next = steps.findIndex((step, i) => i > from && "cells" in step);
  const used = steps
    .slice(0, next < 0 ? undefined : next)
    .flatMap(({ statements }, i) =>
      statements.flatMap(({ effects }) => effects.filter(({ later }) => i > from || later)),
    );
  return names.filter((name) => used.some((effect) => effect.name === name));
}
