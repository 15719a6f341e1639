/** Checks of what chart authors write, so that a slip is an error and not an empty picture. */
import {
  describe,
  reject,
  requireFinite,
  requireOptions,
  requirePair,
  requirePositive,
  requireVector,
} from "../../core/validate.js";
import type { Row } from "../definition.js";
import type { Annotations, Axis, Channel } from "./spec.js";

const ANNOTATION_KEYS = {
  thresholds: { numbers: ["at"], others: [] },
  levels: { numbers: ["at"], others: [] },
  spans: { numbers: ["from", "to"], others: [] },
  slopes: { numbers: ["slope", "to"], others: ["from"] },
  curves: { numbers: [], others: ["points", "dashed", "fill"] },
  points: { numbers: ["x", "y"], others: ["side"] },
  notes: { numbers: ["x", "y"], others: [] },
};

export function requireRows(rows: readonly object[]): readonly Row[] {
  if (!Array.isArray(rows) || rows.length === 0 || rows.some((row) => Object(row) !== row)) {
    reject("rows", "a non-empty array of objects", rows);
  }
  return rows;
}

/** Checks the parts that all charts share. `extra` names the keys of this kind of chart. */
export function requireSpec(spec: Annotations & { x: Axis; y: Axis }, extra: string[]): void {
  const shared = ["x", "y", "title", ...Object.keys(ANNOTATION_KEYS), "marks", "equalAspect"];
  requireOptions("the chart", spec, [...extra, ...shared]);
  requireAxis("x", spec.x);
  requireAxis("y", spec.y);
  for (const [kind, { numbers, others }] of Object.entries(ANNOTATION_KEYS)) {
    const items: unknown = spec[kind as keyof Annotations] ?? [];
    if (!Array.isArray(items)) reject(kind, "an array", items);
    items.forEach((given, i) => {
      const item = typeof given === "number" && numbers[0] === "at" ? { at: given } : given;
      requireOptions(`${kind}[${i}]`, item, [...numbers, ...others, "label"]);
      for (const key of numbers) requireFinite(`${kind}[${i}].${key}`, item[key]);
    });
  }
}

function requireAxis(name: string, axis: Axis): void {
  requireOptions(name, axis, ["field", "label", "log", "domain", "ticks", "format"]);
  if (typeof axis.label !== "string") reject(`${name}.label`, "a string", axis.label);
  if (axis.domain !== undefined) {
    const each = axis.log ? requirePositive : requireFinite;
    const [low, high] = requirePair(`${name}.domain`, axis.domain, each);
    if (low >= high) reject(`${name}.domain`, "increasing", axis.domain);
  }
  if (axis.ticks !== undefined && axis.ticks !== "pi") requireVector(`${name}.ticks`, axis.ticks);
  if (!["undefined", "function"].includes(typeof axis.format) && axis.format !== "fraction") {
    reject(`${name}.format`, '"fraction" or a function', axis.format);
  }
}

/** The column or function as a function of the row. */
export function accessor<R extends object>(
  name: string,
  rows: readonly R[],
  channel: (keyof R & string) | ((row: R) => unknown) | undefined,
): (row: R) => unknown {
  if (typeof channel === "function") return channel;
  if (channel !== undefined && rows.some((row) => channel in row)) return (row) => row[channel];
  return reject(
    name,
    `a function or one of the columns ${Object.keys(rows[0]).join(", ")}`,
    channel,
  );
}

/** Like `accessor`, for numbers. A missing value becomes NaN, which is drawn as a gap. */
export function numberAccessor<R extends object>(
  name: string,
  rows: readonly R[],
  channel: Channel<R> | undefined,
): (row: R) => number {
  const read = accessor(name, rows, channel);
  return (row) => {
    const value = read(row) ?? NaN;
    if (typeof value === "number") return value;
    throw new RangeError(`${name} must give numbers, got ${describe(value)}`);
  };
}
