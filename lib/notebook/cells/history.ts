/** What one scope has run, and so what must run next for a cell to give what Run all would give. */
import { type CellCode, Dependencies } from "./dependencies.js";

export type KeyedCell = Pick<CellCode, "source" | "statements"> & { key: string };

interface Run {
  key: string;
  source: string;
  failed: boolean;
  /** For each place that it read, the run that had last written there. */
  inputs: Map<string, Run | undefined>;
}

export interface Plan {
  /** The scope must first be replaced, and this history cleared. */
  restart: boolean;
  /** In order, the targets among them. Plan again after a cell fails, since more may be needed. */
  keys: string[];
}

export class RunHistory {
  private readonly latest = new Map<string, Run>();
  private readonly writers = new Map<string, Run>();
  /** All the runs, for as long as no cell has run twice. */
  private order: Run[] | undefined = [];
  /** Some code has run that may have changed anything. */
  private isUnknown = false;

  /** Whether the cell failed when it last ran as it now stands. Later cells lack its names. */
  hasFailed({ key, source }: Pick<KeyedCell, "key" | "source">): boolean {
    const run = this.latest.get(key);
    return run?.source === source && run.failed;
  }

  dependencies(cells: readonly KeyedCell[]): Dependencies {
    return new Dependencies(cells.map((cell) => ({ ...cell, mayFail: this.hasFailed(cell) })));
  }

  /** `cells` are all the code cells, in order. */
  plan(cells: readonly KeyedCell[], targets: readonly string[]): Plan {
    const wanted = cells.flatMap(({ key }, i) => (targets.includes(key) ? i : []));
    const keysOf = (indices: number[]) => indices.map((i) => cells[i].key);
    if (wanted.length === 0) return { restart: false, keys: [] };
    const dependencies = this.dependencies(cells);
    if (!this.isUnknown && wanted.at(-1)! < dependencies.firstUnknown) {
      return { restart: false, keys: keysOf(this.fewest(cells, dependencies, wanted)) };
    }
    const done = this.order?.length ?? Infinity;
    const goesOn =
      done <= wanted[0] &&
      this.order!.every(({ key, source }, i) => key === cells[i].key && source === cells[i].source);
    const all = [...cells.keys()].slice(goesOn ? done : 0, wanted.at(-1)! + 1);
    return { restart: !goesOn, keys: keysOf(all) };
  }

  /** Call after each run, with the cells as they stood when it was planned. */
  record(cells: readonly KeyedCell[], key: string, ok: boolean): void {
    const index = cells.findIndex((cell) => cell.key === key);
    const run: Run = { key, source: cells[index].source, failed: !ok, inputs: new Map() };
    if (this.latest.has(key)) this.order = undefined;
    this.order?.push(run);
    this.latest.set(key, run);
    const { accesses, firstUnknown } = this.dependencies(cells.slice(0, index + 1));
    for (const place of accesses[index].inputs.keys())
      run.inputs.set(place, this.writers.get(place));
    for (const place of accesses[index].outputs) this.writers.set(place, run);
    this.isUnknown ||= index >= firstUnknown;
  }

  clear(): void {
    this.latest.clear();
    this.writers.clear();
    this.order = [];
    this.isUnknown = false;
  }

  /** Adds cells until each one finds, in every place that it reads, what Run all would leave. */
  private fewest(
    cells: readonly KeyedCell[],
    { accesses }: Dependencies,
    wanted: number[],
  ): number[] {
    const planned = new Set(wanted);
    const runOf = (i: number) => this.latest.get(cells[i].key);
    for (let size = 0; size < planned.size;) {
      size = planned.size;
      // A run stands if it was made from runs that stand, since it may hold on to their objects.
      const stands: boolean[] = [];
      const overwritten = new Set<string>();
      for (const [i, { inputs, outputs }] of accesses.entries()) {
        const run = runOf(i);
        stands[i] =
          !planned.has(i) &&
          run?.source === cells[i].source &&
          run.inputs.size === inputs.size &&
          [...inputs].every(
            ([place, from]) => stands[from] && run.inputs.get(place) === runOf(from),
          );
        if (!planned.has(i)) continue;
        for (const [place, from] of inputs) {
          const isThere = this.writers.get(place) === runOf(from) && !overwritten.has(place);
          if (!stands[from] || !isThere) planned.add(from);
        }
        for (const place of outputs) overwritten.add(place);
      }
    }
    return [...planned].sort((a, b) => a - b);
  }
}
