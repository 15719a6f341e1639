/** Does the page's jobs one at a time: first what the reader asked for, and then the updates. */

import type { RunResult } from "../../../notebook/engine/types.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import type { Analysis } from "./analysis.js";
import type { Checker } from "./checker.js";
import { type Code, type Entry, isEdited, isSameCode, roleIn } from "./entry.js";
import type { Scope } from "./scope.js";
import { PAUSE_MS, type Updates } from "./updates.js";
import type { Worksheet } from "./worksheet.js";

/** An update that is in the way is ended after this long, at the cost of the variables. */
const PATIENCE_MS = 2000;

interface Job {
  entry: Entry;
  /** The cell and those above it when the job arose. Later typing does not reach it. */
  code: Code;
  /** "in turn" is a step of Run all, and "follows" is drawing code after its cell. */
  kind: "asked" | "in turn" | "follows" | "update";
  /** The job is to get these checks' verdicts. `entry` is the first of them. */
  checks?: Entry[];
}

export interface QueueListener {
  onTrouble(entry: Entry, kind: "failed" | "skipped"): void;
  /** Nothing is left to do. */
  onRest(): void;
}

export class Queue {
  private queue: Job[] = [];
  private current?: Job;
  private finished = 0;
  private hasTrouble = false;
  private working?: Promise<void>;
  /** Told after each job. */
  private readonly waiting: (() => void)[] = [];
  private wake = () => {};

  constructor(
    private readonly sheet: Worksheet,
    private readonly analysis: Analysis,
    private readonly scope: Scope,
    private readonly checker: Checker,
    private readonly updates: Updates,
    private readonly listener: QueueListener,
  ) {}

  get progress(): { entry: Entry; done: number; total: number } | undefined {
    const left = [...new Set([...this.jobs.map(({ entry }) => entry), ...this.updates.entries])];
    const entry = this.scope.running?.entry ?? left[0];
    return entry && { entry, done: this.finished, total: this.finished + left.length };
  }

  get hasUpdates(): boolean {
    return this.updates.entries.length > 0 || this.jobs.some(isQuiet);
  }

  add(entry: Entry, kind: Job["kind"]): void {
    const code = this.sheet.codeThrough(entry);
    const isQueued = (job: Job) => job.entry === entry && !job.checks && isSameCode(job.code, code);
    if (!this.queue.some(isQueued)) this.queue.push({ entry, code, kind });
  }

  addChecks(entries: Entry[]): void {
    const checks = entries.filter((entry) => this.checker.marks(entry));
    if (checks.length > 0) this.queue.push({ entry: checks[0], code: [], kind: "asked", checks });
  }

  /** Settles when all that has been added is done. */
  work(): Promise<void> {
    this.working ??= this.workThrough();
    this.wake();
    this.sheet.onChange();
    return this.working;
  }

  /** Settles when nothing is left to run, or nothing for this cell. It cuts a pause short. */
  async settle(entry?: Entry): Promise<void> {
    this.updates.endPause();
    this.wake();
    const isBusy = () =>
      !entry || this.updates.has(entry) || this.jobs.some((job) => job.entry === entry);
    while (this.working && isBusy()) await new Promise<void>((next) => this.waiting.push(next));
  }

  stop(): void {
    if (this.current?.kind === "asked") this.checker.stop();
    else this.checker.giveUp();
    [this.queue, this.current] = [[], undefined];
    this.updates.clear();
    this.scope.stop();
    this.wake();
    this.sheet.onChange();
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

  private async workThrough(): Promise<void> {
    [this.finished, this.hasTrouble] = [0, false];
    try {
      do {
        await this.analysis.ready();
        const job = this.queue.shift() ?? this.takeUpdate();
        if (job) await this.perform(job);
        else if (this.updates.entries.length > 0) await this.pause();
        this.sheet.onChange();
        for (const tell of this.waiting.splice(0)) tell();
      } while (this.queue.length + this.updates.entries.length > 0);
    } finally {
      this.working = undefined;
    }
    this.listener.onRest();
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
    const isDone = await this.attempt(job);
    clearInterval(watch);
    if (this.current !== job) return;
    this.current = undefined;
    // A cell that is to be drawn again, as in a drag, is not finished.
    if (isDone) this.finished += Number(!this.updates.has(entry));
    else if (kind === "update") this.updates.add(entry, true);
  }

  /** False if it was given up. */
  private async attempt(job: Job): Promise<boolean> {
    const { entry, kind, checks } = job;
    if (checks) return this.checker.run(checks);
    const cells = await this.analysis.parse(this.withoutStopped(job));
    if (this.current !== job) return false;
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
    for (const one of stopped) if (needed.includes(one)) this.listener.onTrouble(one, "skipped");
    return code.filter(({ key }) => !stopped.some((one) => one.key === key));
  }

  private wasStopped(entry: Entry): boolean {
    const run = this.scope.runs.get(entry);
    if (run?.status !== "stopped" || this.sheet.isKnownToEnd(entry)) return false;
    return this.analysis.givesTheSame(run.code, this.sheet.codeThrough(entry)) === true;
  }

  private report(entry: Entry, result: RunResult): void {
    const isUnanswered = result.status === "threw" && result.evalue === NOT_ANSWERED;
    if (this.hasTrouble || roleIn(entry) || isUnanswered) return;
    this.hasTrouble = true;
    this.listener.onTrouble(entry, "failed");
  }
}

function isQuiet({ kind }: Job): boolean {
  return kind === "follows" || kind === "update";
}
