/** The constants of a worksheet that have range comments, and what a control does to one. */

import { type Control, controlsIn } from "../../../notebook/cells/controls.js";
import type { Analysis } from "../work/analysis.js";
import { type Entry, hasOutputs, roleIn } from "../work/entry.js";
import type { Worksheet } from "../work/worksheet.js";

const NUMBER = /^-?\d[\d.]*(e[+-]?\d+)?( *\/ *\d+)?$/;

export interface Constant {
  /** The cell that declares it. */
  owner: Entry;
  control: Control;
  /** Its value, as code. */
  code: string;
  /** The value to go back to: as published, or else as it was typed. */
  original: string;
}

export class Constants {
  private readonly parsed = new WeakMap<Entry, { source: string; constants: Constant[] }>();
  /** The source that a control last wrote, and the values from before any was moved. */
  private readonly moved = new WeakMap<Entry, { source: string; originals: Map<string, string> }>();
  /** Cells that have had outputs. They keep their controls at a value for which they show nothing. */
  private readonly showing = new WeakSet<Entry>();
  private placed = new Map<Entry, Constant[]>();

  constructor(
    private readonly sheet: Worksheet,
    private readonly analysis: Analysis,
  ) {}

  /** The constants whose controls stand at this cell, as of the last `refresh`. */
  at(entry: Entry): Constant[] {
    return this.placed.get(entry) ?? [];
  }

  /** A control goes to each output that rests on its constant, or to its own cell if none does. */
  refresh(): void {
    this.analysis.refresh();
    const cells = this.sheet.code();
    const placed = (this.placed = new Map<Entry, Constant[]>());
    const unplaced = new Set(cells.flatMap((entry) => this.of(entry)));
    const all = [...unplaced];
    for (const entry of cells) {
      if (hasOutputs(entry) && !roleIn(entry)) this.showing.add(entry);
      const used = this.showing.has(entry) ? this.analysis.namesUsedBy(entry) : [];
      const isUsed = ({ owner, control }: Constant) =>
        used.some(([cell, name]) => cell === owner && name === control.name);
      placed.set(entry, all.filter(isUsed));
    }
    for (const constant of [...placed.values()].flat()) unplaced.delete(constant);
    for (const constant of unplaced) placed.get(constant.owner)!.push(constant);
  }

  of(owner: Entry): Constant[] {
    const { source } = owner.cell;
    const known = this.parsed.get(owner);
    if (known?.source === source) return known.constants;
    const moved = this.moved.get(owner);
    const controls = controlsIn(source);
    const originals =
      moved?.source === source || controls.length === 0
        ? moved?.originals
        : valuesIn(owner.issued?.cell.source ?? "");
    const constants = controls.map((control) => {
      const code = source.slice(control.from, control.to);
      return { owner, control, code, original: originals?.get(control.name) ?? code };
    });
    this.parsed.set(owner, { source, constants });
    return constants;
  }

  /** Rewrites the value in its cell. */
  set(owner: Entry, name: string, code: string): void {
    const constants = this.of(owner);
    const constant = constants.find(({ control }) => control.name === name);
    if (!constant || constant.code === code) return;
    const { from, to } = constant.control;
    const source = owner.cell.source.slice(0, from) + code + owner.cell.source.slice(to);
    const originals = new Map(constants.map(({ control, original }) => [control.name, original]));
    this.moved.set(owner, { source, originals });
    if (NUMBER.test(constant.code) && NUMBER.test(code)) {
      this.analysis.noteNumber(owner.cell.source, source, to);
    }
    this.sheet.setSource(owner, source);
  }

  /** The last change to the cell was a control's. */
  isMoved(owner: Entry): boolean {
    return this.moved.get(owner)?.source === owner.cell.source || this.isOnlyMoved(owner);
  }

  /** The cell is as published, but perhaps for the values of these constants. */
  isOnlyMoved(owner: Entry): boolean {
    const putBack = (source: string, { control, original }: Constant) =>
      source.slice(0, control.from) + original + source.slice(control.to);
    return this.of(owner).reduceRight(putBack, owner.cell.source) === owner.issued?.cell.source;
  }
}

function valuesIn(source: string): Map<string, string> {
  return new Map(controlsIn(source).map(({ name, from, to }) => [name, source.slice(from, to)]));
}
