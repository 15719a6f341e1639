/**
 * Which statements of a notebook rest on which. Running only what some code needs gives that code
 * the result of running everything, so an edit affects just the code that needs what was edited.
 */
import { type Access, Accesses } from "./accesses.js";
import { namesIn, type Statement } from "./statement.js";

export interface CellCode {
  source: string;
  statements: Statement[];
  /** Tells the cell from the others, wherever it moves. Its index, by default. */
  key?: string;
  /** It may fail to compile, or throw half way. */
  mayFail?: boolean;
}

/** A statement, by the index of its cell and its index there. */
export interface Position {
  cell: number;
  index: number;
}

interface Step extends Position {
  needs: Set<Step>;
}

export interface CellAccess {
  /** Each place that it reads, with the earlier cell that last wrote there. */
  inputs: Map<string, number>;
  outputs: Set<string>;
}

export class Dependencies {
  readonly accesses: CellAccess[] = [];
  /** From this cell on nothing is known, so that each cell needs all that are above it. */
  readonly firstUnknown: number = Infinity;
  private readonly steps: Step[][] = [];

  constructor(private readonly cells: readonly CellCode[]) {
    const analysis = new Accesses();
    const writers = new Map<string, Step>();
    for (const [cell, { key = String(cell), statements, mayFail = false }] of cells.entries()) {
      const accesses = analysis.ofCell(key, statements, mayFail);
      if (accesses.some(({ isUnknown }) => isUnknown)) {
        this.firstUnknown = Math.min(this.firstUnknown, cell);
      }
      this.addCell(cell, accesses, writers);
    }
  }

  /** The statements of a cell, or just one of them, and all that they need, in order. */
  needs(cell: number, index?: number): Position[] {
    const start = this.steps[cell].filter((step) => step.index === (index ?? step.index));
    const needed = new Set(start);
    for (const step of needed) for (const other of step.needs) needed.add(other);
    return this.steps.flat().filter((step) => needed.has(step));
  }

  /** These cells and those that they need, in order, if each cell runs whole. */
  cellsNeededBy(...targets: number[]): number[] {
    const needed = new Set(targets);
    for (const cell of needed) {
      for (const step of this.steps[cell]) for (const other of step.needs) needed.add(other.cell);
    }
    return [...needed].sort((a, b) => a - b);
  }

  /** A cell's outputs are up to date for as long as this text stays the same. */
  signature(cell: number): string {
    const parts = this.needs(cell).map(({ cell: at, index }, i, all) => {
      const { source, statements, mayFail } = this.cells[at];
      const opening = at === all[i - 1]?.cell ? "" : `\0${mayFail && at !== cell ? "?" : ""}`;
      return at === cell
        ? ""
        : opening + source.slice(statements[index].start, statements[index].end);
    });
    return `${parts.filter(Boolean).join("\n")}\0${this.cells[cell].source}`;
  }

  private addCell(cell: number, accesses: Access[], writers: Map<string, Step>): void {
    const { statements, mayFail } = this.cells[cell];
    const steps = statements.map((_, index): Step => ({ cell, index, needs: new Set() }));
    const own: CellAccess = { inputs: new Map(), outputs: new Set() };
    const above = cell >= this.firstUnknown ? this.steps.flat() : [];
    for (const [index, { reads, writes }] of accesses.entries()) {
      const { needs } = steps[index];
      for (const place of reads) {
        const writer = writers.get(place);
        if (writer) needs.add(writer);
        if (writer && writer.cell < cell) own.inputs.set(place, writer.cell);
      }
      for (const place of writes) {
        writers.set(place, steps[index]);
        own.outputs.add(place);
      }
      // A function or a type may be declared further down in the cell, or in several parts.
      const names = [...namesIn(statements[index]), ...statements[index].declares];
      const isWhole = mayFail || cell >= this.firstUnknown;
      for (const other of steps) {
        const declaresOne = statements[other.index].declares.some((name) => names.includes(name));
        if (isWhole || declaresOne) needs.add(other);
      }
      for (const other of above) needs.add(other);
    }
    this.steps.push(steps);
    this.accesses.push(own);
  }
}
