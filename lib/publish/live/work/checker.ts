/** Gets the verdicts of a page's checks from the code that `grade` runs, in a worker of its own. */

import type { Engine, Marker } from "../../../notebook/engine/types.js";
import type { CodeCell } from "../../../notebook/format/format.js";
import { checkSheet } from "../../exercises/check-sheet.js";
import { exercisesOf } from "../../exercises/exercises.js";
import { gradingOrNone } from "../../exercises/grading.js";
import type { MarkingHost } from "../../exercises/marking-host.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import type { Analysis } from "./analysis.js";
import { type Code, type Entry, isEdited, isSameCode, roleIn, withoutOutputs } from "./entry.js";
import { failure, type Scope, STOPPED } from "./scope.js";
import type { Worksheet } from "./worksheet.js";

/** The cells of an exercise as marking left them, and the code on which that rests. */
interface Marking {
  cells: Map<Entry, CodeCell>;
  basis: Map<Entry, Code>;
  /** The last comparison of `basis` with the page. */
  compared?: { code: Code; isStale: boolean };
}

export class Checker {
  /** By check. */
  private readonly markings = new Map<Entry, Marking>();
  private spare?: Marker;
  private running?: { marker: Marker; checks: Entry[] };

  constructor(
    private readonly sheet: Worksheet,
    private readonly engine: Engine,
    private readonly analysis: Analysis,
    private readonly scope: Scope,
  ) {}

  /** A check that the page did not come with has no master, and runs as any other cell. */
  marks(entry: Entry): boolean {
    return entry.issued !== undefined && roleIn(entry) === "checks";
  }

  /** The cells of the exercise to which a cell belongs. */
  exerciseOf(entry: Entry): Entry[] {
    const { active } = this.sheet;
    const exercises = exercisesOf(active.map(({ cell }) => cell));
    const parts = exercises.map(({ parts }) => parts.map(({ index }) => active[index]));
    return parts.find((own) => own.includes(entry)) ?? [];
  }

  /** The check and the answers of its exercise, with their outputs, unless they have changed since. */
  resultOf(check: Entry): Map<Entry, CodeCell> | undefined {
    return this.isStale(check) ? undefined : this.markings.get(check)?.cells;
  }

  hasMarked(check: Entry): boolean {
    return this.markings.has(check);
  }

  isStale(check: Entry): boolean {
    const marking = this.markings.get(check);
    if (!marking) return false;
    const { basis, compared } = marking;
    const code = this.basisOf(check);
    if (compared && isSameCode(compared.code, code)) return compared.isStale;
    const same = [...basis].map(([entry, then]) =>
      entry.standsAside ? false : this.analysis.givesTheSame(then, this.basisOf(entry)),
    );
    // Until the engine has parsed an edit elsewhere, the last answer stands.
    if (!same.includes(false) && same.includes(undefined)) return compared?.isStale ?? false;
    marking.compared = { code, isStale: same.includes(false) };
    return marking.compared.isStale;
  }

  /** Compiles what each exercise's marking will need, and runs nothing. */
  async prepare(): Promise<void> {
    const { parse, compile } = (this.spare ??= this.engine.marker());
    const host = { parse, compile, run: async () => ({ outputs: [] }) };
    const checks = this.sheet.active.filter((entry) => this.marks(entry));
    const exercises = new Map(checks.map((check) => [this.exerciseOf(check)[0], check]));
    for (const check of exercises.values()) {
      await this.mark(
        this.exerciseOf(check).filter((part) => this.marks(part)),
        host,
      );
    }
  }

  /** False if it was given up. */
  async run(checks: Entry[]): Promise<boolean> {
    const marker = this.spare ?? this.engine.marker();
    const running = (this.running = { marker, checks });
    this.spare = undefined;
    const keep = this.keeperOf(checks);
    const result = await this.mark(checks, marker).catch((error: Error) => {
      return this.failing(checks, "NotRun", `this browser could not run it (${error.message})`);
    });
    if (this.running !== running) return false;
    this.giveUp();
    keep(result);
    return true;
  }

  giveUp(): void {
    if (!this.running) return;
    this.running.marker.close();
    this.running = undefined;
    // The next verdict need not wait for a worker to start.
    this.spare ??= this.engine.marker();
  }

  /** The checks that were running have failed. */
  stop(): void {
    const checks = this.running?.checks ?? [];
    this.giveUp();
    this.keeperOf(checks)(this.failing(checks, ...STOPPED));
  }

  forget(): void {
    this.markings.clear();
  }

  private mark(checks: Entry[], host: MarkingHost): Promise<Map<string, CodeCell>> {
    const { issue, notebook } = this.sheet;
    const issued = { cells: issue.notebook.cells, answers: issue.answers ?? {} };
    return checkSheet(issued, notebook.cells, checks.map(idOf), host);
  }

  private failing(checks: Entry[], ename: string, evalue: string): Map<string, CodeCell> {
    const ran = { outputs: [failure(ename, evalue)], execution_count: 0 };
    return new Map(checks.map((check) => [idOf(check), { ...(check.cell as CodeCell), ...ran }]));
  }

  /** Notes the code as it is now, and returns the call that records what comes of it. */
  private keeperOf(checks: Entry[]): (result: Map<string, CodeCell>) => void {
    const notes = checks.map((check) => {
      const parts = this.exerciseOf(check);
      const answers = parts
        .slice(0, parts.indexOf(check))
        .filter((part) => roleIn(part) === "answer");
      const basis = new Map([...answers, check].map((entry) => [entry, this.basisOf(entry)]));
      return { check, basis, code: this.sheet.codeThrough(check) };
    });
    return (result) => {
      for (const { check, basis, code } of notes) {
        const ran = (entry: Entry) => result.get(idOf(entry)) ?? withoutOutputs(entry.cell);
        const cells = new Map([...basis.keys()].map((entry) => [entry, ran(entry) as CodeCell]));
        this.markings.set(check, { cells, basis });
        this.markFaults(cells, cells.get(check)!);
        // An edited check shows the outputs of its own code.
        if (!isEdited(check)) this.scope.adopt(check, code, cells.get(check)!);
      }
    };
  }

  /** Marks the line of each answer through which a check's error passed. */
  private markFaults(cells: Map<Entry, CodeCell>, { outputs }: CodeCell): void {
    const error = outputs.find((output) => output.output_type === "error");
    const frames = error && error.evalue !== NOT_ANSWERED ? error.traceback.join("\n") : "";
    for (const [entry, { source, execution_count }] of cells) {
      const line = new RegExp(`In \\[${execution_count}\\], line (\\d+)`).exec(frames)?.[1];
      const run = this.scope.runs.get(entry);
      if (line && run?.source === source) run.faultLine = Number(line);
    }
  }

  /** Marking takes every cell whole, since a fault anywhere in one withdraws all its names. */
  private basisOf(entry: Entry): Code {
    return this.sheet.codeThrough(entry).map((cell) => ({ ...cell, mayFail: true }));
  }
}

function idOf({ cell }: Entry): string {
  return gradingOrNone(cell).id!;
}
