/** What a reader can have a page do: run cells, move controls, update outputs, and stop. */

import type { Engine } from "../../../notebook/engine/types.js";
import type { Notebook } from "../../../notebook/format/format.js";
import { hasTag } from "../../pages/tags.js";
import { type Constant, Constants } from "../controls/constants.js";
import { Analysis } from "./analysis.js";
import { Checker } from "./checker.js";
import { type Entry, hasOutputs, isAttempt, isEdited, roleIn, withoutOutputs } from "./entry.js";
import { Queue, type QueueListener } from "./queue.js";
import { type Run, Scope } from "./scope.js";
import { PAUSE_MS, Updates } from "./updates.js";
import type { Worksheet } from "./worksheet.js";

/** The longest that saving waits for outputs. */
const SAVING_MS = 10_000;

export interface Surroundings {
  /** The width at which to draw each figure a second time, if any. */
  narrowWidth?(): number | undefined;
  isInSight?(entry: Entry): boolean;
}

export class Session {
  /** Told of the first unwatched cell that fails, and of one passed over because it was stopped. */
  onTrouble: QueueListener["onTrouble"] = () => {};
  readonly analysis: Analysis;
  readonly constants: Constants;
  readonly checker: Checker;
  readonly queue: Queue;
  private readonly scope: Scope;
  private readonly updates: Updates;
  private typeCheck?: ReturnType<typeof setTimeout>;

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
    this.queue = new Queue(sheet, this.analysis, this.scope, this.checker, this.updates, {
      onTrouble: (entry, kind) => this.onTrouble(entry, kind),
      onRest: () => {
        clearTimeout(this.typeCheck);
        this.typeCheck = setTimeout(() => this.checkTypes().catch(() => {}), PAUSE_MS.elsewhere);
      },
    });
  }

  get runs(): Map<Entry, Run> {
    return this.scope.runs;
  }

  get canStop(): boolean {
    return this.queue.progress !== undefined || this.scope.lingers;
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
      if (!checker.marks(target) || isEdited(target)) this.queue.add(target, "asked");
    }
    this.queue.addChecks(targets);
    const { active } = sheet;
    for (const below of active.slice(active.indexOf(entry) + 1)) {
      if (!hasTag(below.cell, "drawing") || !sheet.code().some((one) => one === below)) break;
      this.queue.add(below, "follows");
    }
    this.updates.endPause();
    this.updates.addFrom(entry);
    return this.queue.work();
  }

  /** From a clean start, as a marker would run it. */
  runAll(): Promise<void> {
    this.stop();
    for (const entry of this.sheet.entries) entry.wasRun = false;
    void this.prepare();
    for (const entry of this.sheet.code()) {
      this.queue.add(entry, "in turn");
      // Where the solutions are on the page, only the reader's own attempts are marked.
      const parts = roleIn(entry) ? this.checker.exerciseOf(entry) : [];
      const isScored = this.sheet.issue.view === "student" || parts.some(isAttempt);
      if (isScored && entry === parts.findLast((part) => this.checker.marks(part))) {
        this.queue.addChecks(parts);
      }
    }
    return this.queue.work();
  }

  /** Gives a constant a new value, as code, from its control beside a cell's outputs. */
  move({ owner, control }: Constant, code: string, beside: Entry): Promise<void> {
    this.constants.set(owner, control.name, code);
    this.updates.addFrom(owner);
    this.updates.noteMove(beside);
    return this.queue.work();
  }

  /** Brings these cells' outputs up to date: by default, all that are not. */
  update(entries: Entry[] = this.updates.candidates): Promise<void> {
    for (const entry of entries) this.updates.add(entry, true);
    return this.queue.work();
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
    return this.queue.work();
  }

  /** Its outputs are those of its code: updates get a while to finish, and the rest are left out. */
  async notebookToSave(): Promise<Notebook> {
    const { sheet, analysis } = this;
    const finish = async () => {
      await analysis.ready();
      if (this.queue.hasUpdates) await this.queue.settle();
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
    this.queue.stop();
  }

  /** For when the page's cells have been replaced. */
  forget(): void {
    this.stop();
    this.runs.clear();
    for (const entry of this.sheet.entries) delete entry.held;
    this.checker.forget();
  }

  /** Once the sliders have come to rest, the compiler catches up with their values. */
  private async checkTypes(): Promise<void> {
    if (this.queue.progress) return;
    void this.prepare();
    const illTyped = await this.scope.findIllTyped(() => !this.queue.progress);
    if (illTyped) await this.run(illTyped);
  }
}
