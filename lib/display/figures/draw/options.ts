/** The options that each panel of a chart gives to Plot. */
import type * as Plot from "@observablehq/plot";
import type { ChartOptions } from "../drawable.js";
import { marksOf } from "./house.js";

const SCALES = ["x", "y", "fx", "fy", "r", "color", "opacity", "symbol", "length"] as const;

export const defined = <T extends object>(options?: T): Partial<T> =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as T;

/** A panel's own options, laid over the shared ones. Shared marks are drawn last. */
export function panelsOf({ panels, ...shared }: ChartOptions): Plot.PlotOptions[] {
  const common = { ...shared, width: undefined, height: undefined };
  return (panels ?? [{}]).map((own) => {
    const merged = { ...common, title: undefined, ...own, marks: [own.marks, shared.marks] };
    for (const key of SCALES) if (own[key]) merged[key] = { ...shared[key], ...defined(own[key]) };
    for (const key of [...SCALES, "facet"] as const) {
      if (merged[key]) Object.assign(merged, { [key]: withLists(merged[key]) });
    }
    return { ...merged, marks: marksOf(merged).map(withLists) };
  });
}

// A chart is drawn many times, and an iterator can be read only once.
const lists = new WeakMap<object, unknown[]>();

const isIterator = (value: unknown): value is IterableIterator<unknown> =>
  typeof (value as Iterator<unknown>)?.next === "function" && Symbol.iterator in Object(value);

/** The object itself, or a copy of it that holds a list in place of each iterator. */
function withLists<T extends object>(object: T): T {
  const found = Object.entries(object).filter(([, value]) => isIterator(value));
  for (const [, iterator] of found) if (!lists.has(iterator)) lists.set(iterator, [...iterator]);
  const replaced = Object.fromEntries(found.map(([key, iterator]) => [key, lists.get(iterator)]));
  return found.length === 0
    ? object
    : Object.assign(Object.create(Object.getPrototypeOf(object)), object, replaced);
}
