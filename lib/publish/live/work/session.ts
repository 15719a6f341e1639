/** Decides what runs next: first what the reader asked for, and then the updates of other outputs. */

import type { Engine, RunResult } from "../../../notebook/engine/types.js";
import type { Notebook } from "../../../notebook/format/format.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import { hasTag } from "../../pages/tags.js";
import { type Constant, Constants } from "../controls/constants.js";
import { Analysis } from "./analysis.js";
import { Checker } from "./checker.js";
import {
  type Code,
  type Entry,
  hasOutputs,
  isAttempt,
  isEdited,
  isSameCode,
  roleIn,
  withoutOutputs,
} from "./entry.js";
import { type Outcome, type Run, Scope } from "./scope.js";
import { PAUSE_MS, Updates } from "./updates.js";
import type { Worksheet } from "./worksheet.js";

/** An update that is in the way is ended after this long, at the cost of the variables. */
const PATIENCE_MS = 2000;
/** The longest that saving waits for outputs. */
const SAVING_MS = 10_000;

export interface Surroundings {
  /** The width at which to draw each figure a second time, if any. */
  narrowWidth?(): number | undefined;
  isInSight?(entry: Entry): boolean;
}

interface Job {
  entry: Entry;
  /** The cell and those above it when the job arose. Later typing does not reach it. */
  code: Code;
  /** "in turn" is a step of Run all, and "follows" is drawing code after its cell. */
  kind: "asked" | "in turn" | "follows" | "update";
  /** The job is to get these checks' verdicts. `entry` is the first of them. */
  checks?: Entry[];
}

export class Session {
  /** Told of the first unwatched cell that fails, and of one passed over because it was stopped. */
  onTrouble: (entry: Entry, kind: "failed" | "skipped") => void = () => {};
  readonly analysis: Analysis;
  readonly constants: Constants;
  readonly checker: Checker;
  /** Outputs that could not be brought up to date, each with the cell whose failure is the cause. */
  readonly held = new Map<Entry, Entry>();
  private readonly scope: Scope;
  private queue: Job[] = [];
  private readonly updates: Updates;
  private current?: Job;
  private finished = 0;
  private hasTrouble = false;
  private working?: Promise<void>;
  /** Told after each job. */
  private readonly waiting: (() => void)[] = [];
  private typeCheck?: ReturnType<typeof setTimeout>;
  private wake = () => {};

  constructor(
    private readonly sheet: Worksheet,
    private readonly engine: Engine,
    { narrowWidth = () => undefined, isInSight = () => false }: Surroundings = {},
  ) {
    this.analysis = new Analysis(sheet, engine);
    this.constants = new Constants(sheet, this.analysis);
    this.scope = new Scope(sheet, engine, narrowWidth);
    this.checker = new Checker(sheet, engine, this.analysis, this.scope);
    this.updates = new Updates(sheet, this.analysis, this.constants, this.checker, isInSight);
  }

  get runs(): Map<Entry, Run> {
    return this.scope.runs;
  }

  get progress(): { entry: Entry; done: number; total: number } | undefined {
    const left = [...new Set([...this.jobs.map(({ entry }) => entry), ...this.updates.entries])];
    const entry = this.scope.running?.entry ?? left[0];
    return entry && { entry, done: this.finished, total: this.finished + left.length };
  }

  get canStop(): boolean {
    return this.progress !== undefined || this.scope.lingers;
  }

  /** Compiles ahead, so that the next run is quick. */
  async prepare(): Promise<void> {
    try {
      await this.engine.prepare(this.sheet.code().map(({ cell }) => cell.source));
      if (this.sheet.issue.view === "student") await this.checker.prepare();
    } catch {
      // The failure shows when a cell is run.
    }
  }

  /** Runs a cell after what it needs. An answer is then checked, and what it affects is updated. */
  run(entry: Entry): Promise<void> {
    const { sheet, checker } = this;
    sheet.choose(entry);
    entry.wasRun = true;
    const parts = roleIn(entry) === "answer" ? checker.exerciseOf(entry) : [];
    const targets = [entry, ...parts.filter((part) => roleIn(part) === "checks")];
    for (const target of targets) {
      if (!checker.marks(target) || isEdited(target)) this.enqueue(target, "asked");
    }
    this.enqueueChecks(targets);
    const { active } = sheet;
    for (const below of active.slice(active.indexOf(entry) + 1)) {
      if (!hasTag(below.cell, "drawing") || !sheet.code().some((one) => one === below)) break;
      this.enqueue(below, "follows");
    }
    this.updates.endPause();
    this.updates.addFrom(entry);
    return this.work();
  }

  /** From a clean start, as a marker would run it. */
  runAll(): Promise<void> {
    this.stop();
    for (const entry of this.sheet.entries) entry.wasRun = false;
    void this.prepare();
    for (const entry of this.sheet.code()) this.enqueue(entry, "in turn");
    const isScored = (entry: Entry) =>
      this.sheet.issue.view === "student" || this.checker.exerciseOf(entry).some(isAttempt);
    this.enqueueChecks(this.sheet.code().filter(isScored));
    return this.work();
  }

  /** Gives a constant a new value, as code, from its control beside a cell's outputs. */
  move({ owner, control }: Constant, code: string, beside: Entry): Promise<void> {
    this.constants.set(owner, control.name, code);
    this.finished = 0;
    this.updates.addFrom(owner);
    this.updates.noteMove(beside);
    return this.work();
  }

  /** Brings these cells' outputs up to date: by default, all that are not. */
  update(entries: Entry[] = this.updates.candidates): Promise<void> {
    for (const entry of entries) this.updates.add(entry, true);
    return this.work();
  }

  /** Outputs are not kept between visits, so those that a control had changed are made again. */
  async restore(): Promise<void> {
    const { sheet, analysis, constants } = this;
    const moved: Entry[] = sheet
      .code()
      .filter((one) => isEdited(one) && constants.isOnlyMoved(one));
    if (moved.length === 0) return;
    await analysis.ready();
    for (const entry of this.updates.candidates) {
      if (analysis.cellsNeededBy(entry).some((one) => moved.includes(one))) this.updates.add(entry);
    }
    return this.work();
  }

  /** Settles when nothing is left to run, or nothing for this cell. It cuts a pause short. */
  async settle(entry?: Entry): Promise<void> {
    this.updates.endPause();
    this.wake();
    const isBusy = () =>
      !entry || this.updates.has(entry) || this.jobs.some((job) => job.entry === entry);
    while (this.working && isBusy()) await new Promise<void>((next) => this.waiting.push(next));
  }

  /** Its outputs are those of its code: updates get a while to finish, and the rest are left out. */
  async notebookToSave(): Promise<Notebook> {
    const { sheet, analysis } = this;
    const finish = async () => {
      await analysis.ready();
      if (this.updates.entries.length > 0 || this.jobs.some(isQuiet)) await this.settle();
    };
    await Promise.race([finish(), new Promise((resolve) => setTimeout(resolve, SAVING_MS))]);
    const { notebook, active } = sheet;
    const isStale = (entry: Entry) => hasOutputs(entry) && analysis.isStale(entry);
    const cells = notebook.cells.map((cell, i) =>
      isStale(active[i]) ? withoutOutputs(cell) : cell,
    );
    return { ...notebook, cells };
  }

  stop(): void {
    if (this.current?.kind === "asked") this.checker.stop();
    else this.checker.giveUp();
    [this.queue, this.current] = [[], undefined];
    this.updates.clear();
    this.held.clear();
    this.scope.stop();
    this.wake();
    this.sheet.onChange();
  }

  /** For when the page's cells have been replaced. */
  forget(): void {
    this.stop();
    this.runs.clear();
    this.checker.forget();
  }

  isWaiting(entry: Entry): boolean {
    const jobs = [(this.scope.running?.entry !== entry && this.current) || [], this.queue].flat();
    return jobs.some((job) => job.entry === entry && !isQuiet(job));
  }

  /** New outputs are on their way, and the old ones stay until then. */
  isUpdating(entry: Entry): boolean {
    const isDue = this.updates.has(entry) && this.analysis.isStale(entry);
    return isDue || this.jobs.some((job) => job.entry === entry && isQuiet(job));
  }

  private get jobs(): Job[] {
    return this.current ? [this.current, ...this.queue] : this.queue;
  }

  private enqueue(entry: Entry, kind: Job["kind"]): void {
    const code = this.sheet.codeThrough(entry);
    const isQueued = (job: Job) => job.entry === entry && !job.checks && isSameCode(job.code, code);
    if (!this.queue.some(isQueued)) this.queue.push({ entry, code, kind });
  }

  private enqueueChecks(entries: Entry[]): void {
    const checks = entries.filter((entry) => this.checker.marks(entry));
    if (checks.length > 0) this.queue.push({ entry: checks[0], code: [], kind: "asked", checks });
  }

  private work(): Promise<void> {
    this.working ??= this.workThrough();
    this.wake();
    this.sheet.onChange();
    return this.working;
  }

  private async workThrough(): Promise<void> {
    [this.finished, this.hasTrouble] = [0, false];
    do {
      await this.analysis.ready();
      const job = this.queue.shift() ?? this.takeUpdate();
      if (job) await this.perform(job);
      else if (this.updates.entries.length > 0) await this.pause();
      this.sheet.onChange();
      for (const tell of this.waiting.splice(0)) tell();
    } while (this.queue.length + this.updates.entries.length > 0);
    this.working = undefined;
    clearTimeout(this.typeCheck);
    this.typeCheck = setTimeout(() => this.checkTypes().catch(() => {}), PAUSE_MS.elsewhere);
  }

  /** Once the sliders have come to rest, the compiler catches up with their values. */
  private async checkTypes(): Promise<void> {
    if (this.working) return;
    void this.prepare();
    const illTyped = await this.scope.findIllTyped(() => !this.working);
    if (illTyped) await this.run(illTyped);
  }

  private takeUpdate(): Job | undefined {
    const entry = this.updates.take((one) => this.wasStopped(one));
    const checks = entry && this.checker.marks(entry) && !isEdited(entry) ? [entry] : undefined;
    return entry && { entry, code: this.sheet.codeThrough(entry), kind: "update", checks };
  }

  private pause(): Promise<void> {
    this.sheet.onChange();
    return new Promise((resolve) => setTimeout((this.wake = resolve), PAUSE_MS.inSight));
  }

  private async perform(job: Job): Promise<void> {
    const { entry, kind } = job;
    this.current = job;
    this.sheet.onChange();
    const watch = setInterval(() => {
      if (!this.isInTheWay(job)) return;
      if (job.checks) this.checker.giveUp();
      else this.scope.restart();
    }, PATIENCE_MS);
    const outcome = await this.outcomeOf(job);
    clearInterval(watch);
    if (this.current !== job) return;
    this.current = undefined;
    this.held.delete(entry);
    if (outcome.status === "held") this.held.set(entry, outcome.by);
    if (outcome.status !== "given up") this.finished++;
    else if (kind === "update") this.updates.add(entry, true);
  }

  private async outcomeOf(job: Job): Promise<Outcome> {
    const { entry, kind, checks } = job;
    if (checks) return { status: (await this.checker.run(checks)) ? "done" : "given up" };
    const cells = await this.analysis.parse(this.withoutStopped(job));
    if (this.current !== job) return { status: "given up" };
    return this.scope.run({
      cells,
      isInTurn: kind === "in turn",
      isQuiet: isQuiet(job),
      shouldYield: () => this.current !== job || this.isOutranked(job),
      onFailure: (failed, result) => {
        if (kind === "in turn" || (kind === "asked" && failed !== entry))
          this.report(failed, result);
      },
    });
  }

  /** A drag does not outrank the update beside it, or no picture would be finished until it ends. */
  private isOutranked({ entry, kind }: Job): boolean {
    const { dragged = entry } = this.updates;
    return kind === "update" && (this.queue.length > 0 || dragged !== entry);
  }

  /** It keeps the reader waiting, or works on a value that a control has since left. */
  private isInTheWay(job: Job): boolean {
    const { running } = this.scope;
    if (job !== this.current || job.kind !== "update") return false;
    if (this.isOutranked(job)) return true;
    if (!running || !this.updates.has(job.entry)) return false;
    const now = this.sheet.codeThrough(running.entry);
    return this.analysis.givesTheSame(running.run.code, now) === false;
  }

  /** A cell that the reader had to stop might only have to be stopped again. */
  private withoutStopped({ entry, code, kind }: Job): Code {
    if (kind === "in turn") return code;
    const stopped = this.sheet.code(entry).filter((one) => this.wasStopped(one));
    const needed = stopped.length > 0 ? this.analysis.cellsNeededBy(entry) : [];
    for (const one of stopped) if (needed.includes(one)) this.onTrouble(one, "skipped");
    return code.filter(({ key }) => !stopped.some((one) => one.key === key));
  }

  private wasStopped(entry: Entry): boolean {
    const run = this.runs.get(entry);
    if (run?.status !== "stopped" || this.sheet.isKnownToEnd(entry)) return false;
    return this.analysis.givesTheSame(run.code, this.sheet.codeThrough(entry)) === true;
  }

  private report(entry: Entry, result: RunResult): void {
    const isUnanswered = result.status === "threw" && result.evalue === NOT_ANSWERED;
    if (this.hasTrouble || roleIn(entry) || isUnanswered) return;
    this.hasTrouble = true;
    this.onTrouble(entry, "failed");
  }
}

function isQuiet({ kind }: Job): boolean {
  return kind === "follows" || kind === "update";
}
