/** The engine's variables: runs a cell among them, after what it needs, and keeps what came of it. */

import { type KeyedCell, RunHistory } from "../../../notebook/cells/history.js";
import type { Diagnostic, Engine, RunResult, ShownFigure } from "../../../notebook/engine/types.js";
import type { CodeCell, Output } from "../../../notebook/format/format.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import type { Code, Entry } from "./entry.js";
import type { Worksheet } from "./worksheet.js";

/** A cell's latest run on this page. */
export interface Run {
  status: "running" | "ok" | "did-not-compile" | "threw" | "stopped";
  source: string;
  /** The cell and all above it, when the run was asked for. */
  code: Code;
  diagnostics: Diagnostic[];
  figures: ShownFigure[];
  /** Where in this cell an error arose, perhaps when another cell called it. */
  faultLine?: number;
}

export interface Request {
  /** The last of these is the cell to run. */
  cells: KeyedCell[];
  /** All that it needs has just been run, as in Run all. */
  isInTurn?: boolean;
  /** Outputs stay until the new ones are complete, and a slider's value is not type-checked. */
  isQuiet?: boolean;
  /** Asked between cells. True gives the request up. */
  shouldYield?(): boolean;
  onFailure?(entry: Entry, result: RunResult): void;
}

export const STOPPED = ["KeyboardInterrupt", "the cell was stopped"] as const;

export class Scope {
  readonly runs = new Map<Entry, Run>();
  running?: { entry: Entry; run: Run; isQuiet: boolean };
  /** A timer has printed after its cell ended, and may go on. */
  lingers = false;
  /** Runs whose sliders' values the compiler has not seen. */
  private readonly unchecked = new Map<Entry, Run>();
  private readonly history = new RunHistory();
  private readonly byCount = new Map<number, Run>();

  constructor(
    private readonly sheet: Worksheet,
    private readonly engine: Engine,
    /** The width at which to draw each figure a second time, if any. */
    private readonly narrowWidth: () => number | undefined,
  ) {}

  /** False if it was given up. */
  async run(request: Request): Promise<boolean> {
    const { cells, isInTurn, shouldYield } = request;
    const target = cells.at(-1)!.key;
    const failed = new Set<string>();
    let keys = isInTurn ? [target] : this.plan(cells);
    for (;;) {
      const index = cells.findIndex(({ key }) => key === keys[0]);
      const hasRun = await this.runOne(cells.slice(0, index + 1), request);
      if (keys[0] === target || !hasRun) return hasRun;
      if (shouldYield?.()) return false;
      // The names of a cell that has failed come from further up, so more may have to run.
      if (this.history.hasFailed(cells[index]) && !failed.has(keys[0])) {
        failed.add(keys[0]);
        keys = this.plan(cells);
      } else keys.shift();
    }
  }

  /** Shows the outputs of a run that was made elsewhere. */
  adopt(entry: Entry, code: Code, { outputs, execution_count }: CodeCell): void {
    const status = outputs.some(({ output_type }) => output_type === "error") ? "threw" : "ok";
    this.runs.set(entry, {
      status,
      source: code.at(-1)!.source,
      code,
      diagnostics: [],
      figures: [],
    });
    entry.outputsOf = code;
    this.setOutputs(entry, outputs, execution_count || null);
  }

  /** A cell that ran with a slider's value for which it does not compile, as in `if (n === 4)`. */
  async findIllTyped(isWanted: () => boolean): Promise<Entry | undefined> {
    for (const [entry, run] of this.unchecked) {
      const isShown = () => this.runs.get(entry) === run && entry.cell.source === run.source;
      const found = isShown() ? await this.engine.diagnose(earlierOf(run), run.source) : [];
      if (!isWanted()) return undefined;
      if (this.unchecked.get(entry) === run) this.unchecked.delete(entry);
      if (isShown() && found.some(({ severity }) => severity === "error")) return entry;
    }
  }

  /** Ends the running cell, and forgets the variables. */
  restart(): void {
    this.running = undefined;
    this.lingers = false;
    this.history.clear();
    this.byCount.clear();
    this.engine.restart();
  }

  /** As `restart`, and it is recorded that the reader had to stop the cell. */
  stop(): void {
    if (this.running) {
      const { entry, run, isQuiet } = this.running;
      run.status = "stopped";
      this.runs.set(entry, run);
      if (!isQuiet) this.addOutput(entry, failure(...STOPPED));
    }
    this.restart();
  }

  private plan(cells: KeyedCell[]): string[] {
    const { restart, keys } = this.history.plan(cells, [cells.at(-1)!.key]);
    if (restart) this.restart();
    return keys;
  }

  private async runOne(cells: KeyedCell[], request: Request): Promise<boolean> {
    const { key, source } = cells.at(-1)!;
    const { isQuiet = false } = request;
    const entry = this.sheet.find(key);
    if (!entry) return false;
    const code = cells.map((cell) => ({ ...cell, mayFail: this.history.hasFailed(cell) }));
    const run: Run = { status: "running", source, code, diagnostics: [], figures: [] };
    const running = (this.running = { entry, run, isQuiet });
    const show = (outputs: Output[], count: number | null) => {
      this.runs.set(entry, run);
      entry.outputsOf = code;
      this.setOutputs(entry, outputs, count);
    };
    if (!isQuiet) show([], null);
    const result = await this.resultOf(entry, run, isQuiet);
    if (this.running !== running) return false;
    this.running = undefined;
    if (result.status === "stopped") return (this.restart(), false);

    const cause = isQuiet && result.status !== "ok" ? this.failedNeedOf(cells) : undefined;
    this.history.record(cells, key, result.status === "ok");
    entry.held = cause && { source, by: cause };
    if (cause) return true;
    Object.assign(run, { status: result.status, diagnostics: result.diagnostics });
    this.byCount.set(result.executionCount, run);
    if (result.status === "threw" && result.evalue !== NOT_ANSWERED) this.markFault(result.frames);
    show(structuredClone(result.outputs), result.executionCount || null);
    if (isQuiet && result.status !== "did-not-compile") this.unchecked.set(entry, run);
    if (result.status !== "ok") request.onFailure?.(entry, result);
    return true;
  }

  private async resultOf(entry: Entry, run: Run, isDraft: boolean): Promise<RunResult> {
    try {
      return await this.engine.run(run.source, {
        earlier: earlierOf(run),
        isDraft,
        narrowWidth: this.narrowWidth(),
        onOutput: (output, figure) => {
          if (run.status === "stopped") return;
          if (figure) run.figures.push(figure);
          if (this.runs.get(entry) !== run) return;
          this.lingers ||= run.status !== "running";
          this.addOutput(entry, output);
        },
      });
    } catch (error) {
      const evalue = `this browser could not run the cell (${(error as Error).message})`;
      const verdict = { status: "threw", ename: "NotRun", evalue } as const;
      const outputs = [failure(verdict.ename, evalue)];
      return { ...verdict, outputs, frames: [], diagnostics: [], executionCount: 0 };
    }
  }

  private failedNeedOf(cells: KeyedCell[]): Entry | undefined {
    const needed = this.history.dependencies(cells).cellsNeededBy(cells.length - 1);
    const index = needed.slice(0, -1).find((one) => this.history.hasFailed(cells[one]));
    return index === undefined ? undefined : this.sheet.find(cells[index].key);
  }

  /** Marks the innermost line of each cell through which the error passed. */
  private markFault(frames: { executionCount: number; line: number }[]): void {
    for (const { executionCount, line } of frames.toReversed()) {
      const run = this.byCount.get(executionCount);
      if (run) run.faultLine = line;
    }
  }

  private addOutput(entry: Entry, output: Output): void {
    if (entry.cell.cell_type !== "code") return;
    const outputs = [...entry.cell.outputs];
    const last = outputs.at(-1);
    const goesOn = last?.output_type === "stream" && output.output_type === "stream";
    if (goesOn && last.name === output.name) {
      outputs[outputs.length - 1] = { ...last, text: last.text + output.text };
    } else outputs.push(output);
    this.setOutputs(entry, outputs, entry.cell.execution_count);
  }

  private setOutputs(entry: Entry, outputs: Output[], execution_count: number | null): void {
    if (entry.cell.cell_type === "code") entry.cell = { ...entry.cell, outputs, execution_count };
    this.sheet.onChange();
  }
}

/** A cell that has failed leaves no names for the compiler. */
function earlierOf({ code }: Run): string[] {
  return code.slice(0, -1).flatMap(({ source, mayFail }) => (mayFail ? [] : source));
}

export function failure(ename: string, evalue: string): Output {
  return { output_type: "error", ename, evalue, traceback: [`${ename}: ${evalue}`] };
}
