/**
 * The outputs to be made again because a run or a control may have put them out of date, and their
 * order: those beside the control, those in sight, and last the rest.
 */

import type { Constants } from "../controls/constants.js";
import type { Analysis } from "./analysis.js";
import type { Checker } from "./checker.js";
import { type Entry, hasOutputs, roleIn } from "./entry.js";
import type { CodeEntry, Worksheet } from "./worksheet.js";

/** After a control has moved, other outputs wait this long, so as not to hold up its next move. */
export const PAUSE_MS = { inSight: 250, elsewhere: 1500 };

export class Updates {
  /** True for those that the reader asked for, which may run code that has only been typed. */
  private readonly due = new Map<Entry, boolean>();
  private moved?: { beside: Entry; time: number };

  constructor(
    private readonly sheet: Worksheet,
    private readonly analysis: Analysis,
    private readonly constants: Constants,
    private readonly checker: Checker,
    private readonly isInSight: (entry: Entry) => boolean,
  ) {}

  get entries(): Entry[] {
    return [...this.due.keys()];
  }

  /** The cell whose control has moved since it was last drawn, if any. */
  get dragged(): Entry | undefined {
    return this.moved && this.due.has(this.moved.beside) ? this.moved.beside : undefined;
  }

  has(entry: Entry): boolean {
    return this.due.has(entry);
  }

  add(entry: Entry, isAsked = false): void {
    this.due.set(entry, isAsked || (this.due.get(entry) ?? false));
  }

  /** The cells that have a result to keep up to date. One that ran in silence may now fail. */
  get candidates(): Entry[] {
    const hasRun = (entry: CodeEntry) => entry.cell.execution_count !== null && !roleIn(entry);
    const cells = this.sheet.code();
    return cells.filter((one) => hasOutputs(one) || hasRun(one) || this.checker.hasMarked(one));
  }

  addFrom(first: Entry): void {
    const above: Entry[] = this.sheet.code(first);
    for (const entry of this.candidates) if (!above.includes(entry)) this.add(entry);
  }

  noteMove(beside: Entry): void {
    this.moved = { beside, time: Date.now() };
    this.add(beside, true);
  }

  endPause(): void {
    if (this.moved) this.moved.time = 0;
  }

  clear(): void {
    this.due.clear();
  }

  /** The next one, unless it must pause. Those that are up to date, or must be left, are dropped. */
  take(wasStopped: (entry: Entry) => boolean): Entry | undefined {
    const { analysis, constants, checker } = this;
    const cells: Entry[] = this.sheet.code();
    // Code that the reader has typed and not run may be half finished.
    const isDraft = (entry: Entry) =>
      entry.outputsOf?.at(-1)?.source !== entry.cell.source && !constants.isMoved(entry);
    for (const [entry, isAsked] of this.due) {
      const isLeft = () =>
        analysis.cellsNeededBy(entry).some((one) => isDraft(one) || wasStopped(one));
      const isNeedless =
        !cells.includes(entry) ||
        !(entry.held || analysis.isStale(entry) || checker.isStale(entry));
      if (isNeedless || (!isAsked && isLeft())) this.due.delete(entry);
    }
    const still = Date.now() - (this.moved?.time ?? 0);
    const due = cells.filter((entry) => this.due.has(entry));
    const next =
      this.dragged ??
      due.find(
        (entry) => still >= PAUSE_MS.inSight && hasOutputs(entry) && this.isInSight(entry),
      ) ??
      (still >= PAUSE_MS.elsewhere ? due[0] : undefined);
    if (next) this.due.delete(next);
    return next;
  }
}
