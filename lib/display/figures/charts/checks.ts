/** Checks of what chart authors write, so that a slip is an error and not an empty picture. */
import {
  describe,
  reject,
  requireChoice,
  requireFinite,
  requireInteger,
  requireOptions,
  requirePair,
  requirePositive,
  requireVector,
} from "../../../maths/core/validate.js";
import { gridLines } from "../field.js";
import type { Row } from "../row.js";
import type * as Spec from "./spec.js";
import type { Annotations, Axis, Point, SeriesMark, Side } from "./spec.js";

export interface Trace {
  points: Point[];
  mark: SeriesMark;
  label?: string;
  style?: number;
}

/** One panel, checked, with its numbers read from the rows. */
export interface Source extends Annotations {
  rows: readonly Row[];
  x: Axis;
  y: Axis;
  traces: Trace[];
  /** Of a field: x, y and the value. */
  samples?: number[][];
  value?: Spec.ColourAxis;
  cells?: boolean;
  /** The same as a grid, indexed i + xs.length·j, with NaN where there is no sample. */
  readonly field?: {
    xs: number[];
    ys: number[];
    values: number[];
    colour: Spec.ColourAxis;
    cells: boolean;
  };
  /** Draws the axes through the origin. */
  origin?: boolean;
}

type Check = (name: string, value: unknown) => unknown;

const SIDES: Side[] = ["left", "right", "above", "below"];
const anything: Check = () => {};
const point: Check = (name, value) => requirePair(name, value, requireNumber);
const side: Check = (name, value = "right") => requireChoice(name, value, SIDES);

/** For each kind of annotation, the check of each key. */
const ANNOTATIONS: Record<string, Record<string, Check>> = {
  thresholds: { at: requireFinite },
  levels: { at: requireFinite },
  spans: { from: requireFinite, to: requireFinite },
  slopes: { slope: requireFinite, from: point, to: requireFinite },
  curves: {
    points: (name, value) => requireEach(name, value, point),
    dashed: anything,
    fill: anything,
  },
  points: { x: requireFinite, y: requireFinite, side },
  notes: { x: requireFinite, y: requireFinite },
};

function requireNumber(name: string, value: unknown): void {
  if (typeof value !== "number") reject(name, "a number", value);
}

function requireText(name: string, value: unknown): void {
  if (typeof value !== "string") reject(name, "a string", value);
}

function requireEach(name: string, items: unknown, check: Check): void {
  if (!Array.isArray(items)) reject(name, "an array", items);
  items.forEach((item, i) => check(`${name}[${i}]`, item));
}

/** Checks the parts that all charts share. `extra` names the keys of this kind of chart. */
function requireSpec(
  rows: readonly object[],
  spec: Annotations & { x: Axis; y: Axis },
  extra: string[],
): void {
  if (!Array.isArray(rows) || rows.length === 0 || rows.some((row) => Object(row) !== row)) {
    reject("rows", "a non-empty array of objects", rows);
  }
  const shared = ["x", "y", "title", ...Object.keys(ANNOTATIONS), "marks", "equalAspect"];
  requireOptions("the chart", spec, [...extra, ...shared]);
  requireAxis("x", spec.x);
  requireAxis("y", spec.y);
  requireText("title", spec.title ?? "");
  requireEach("marks", spec.marks ?? [], anything);
  for (const [kind, checks] of Object.entries(ANNOTATIONS)) {
    requireEach(kind, spec[kind as keyof Annotations] ?? [], (name, given) => {
      const item = (typeof given === "number" && checks.at ? { at: given } : given) as Record<
        string,
        unknown
      >;
      requireOptions(name, item, [...Object.keys(checks), "label"]);
      requireText(`${name}.label`, item.label ?? "");
      for (const [key, check] of Object.entries(checks)) check(`${name}.${key}`, item[key]);
    });
  }
}

function requireAxis(name: string, axis: Axis): void {
  requireOptions(name, axis, ["field", "label", "log", "domain", "ticks", "format"]);
  requireText(`${name}.label`, axis.label);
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
function accessor<R extends object>(
  name: string,
  rows: readonly R[],
  channel: string | ((row: R) => unknown) | undefined,
): (row: R) => unknown {
  if (typeof channel === "function") return channel;
  if (channel !== undefined && rows.some((row) => channel in row))
    return (row) => row[channel as keyof R];
  return reject(
    name,
    `a function or one of the columns ${Object.keys(rows[0]).join(", ")}`,
    channel,
  );
}

/** Like `accessor`, for numbers. A missing value becomes NaN, which is drawn as a gap. */
function numberAccessor<R extends object>(
  name: string,
  rows: readonly R[],
  channel: Spec.Channel<R> | undefined,
): (row: R) => number {
  const read = accessor(name, rows, channel);
  return (row) => {
    const value = read(row) ?? NaN;
    if (typeof value === "number") return value;
    throw new RangeError(`${name} must give numbers, got ${describe(value)}`);
  };
}

export function readSeries<R extends object>(
  rows: readonly R[],
  spec: Spec.LineSpec<R>,
  usual: SeriesMark,
  extra: string[],
): Source {
  requireSpec(rows, spec, ["series", ...extra]);
  const { series = [{}] } = spec;
  requireEach("series", series, anything);
  const traces = series.flatMap((one, i): Trace[] => {
    const name = `series[${i}]`;
    requireOptions(name, one, ["x", "y", "label", "by", "where", "mark", "style"]);
    const x = numberAccessor(one.x ? `${name}.x` : "x.field", rows, one.x ?? spec.x.field);
    const y = numberAccessor(one.y ? `${name}.y` : "y.field", rows, one.y ?? spec.y.field);
    const mark = requireChoice<SeriesMark>(`${name}.mark`, one.mark ?? usual, [
      "line",
      "points",
      "both",
      "cloud",
    ]);
    requireText(`${name}.label`, one.label ?? "");
    if (one.style !== undefined) requireInteger(`${name}.style`, one.style, 0);
    const by = one.by === undefined ? undefined : accessor(`${name}.by`, rows, one.by);
    const groups = new Map<string | undefined, Point[]>();
    for (const row of one.where ? rows.filter(one.where) : rows) {
      const label = by ? String(by(row)) : one.label;
      if (!groups.has(label)) groups.set(label, []);
      groups.get(label)!.push([x(row), y(row)]);
    }
    const style = (k: number): number | undefined =>
      one.style === undefined ? undefined : one.style + k;
    return [...groups].map(([label, points], k) => ({ label, points, mark, style: style(k) }));
  });
  return { ...spec, rows: rows as readonly Row[], traces };
}

export function readField<R extends object>(rows: readonly R[], spec: Spec.FieldSpec<R>): Source {
  requireSpec(rows, spec, ["value", "cells"]);
  requireOptions("value", spec.value, ["field", "label", "bands", "about", "log"]);
  const { label, bands, about, log } = spec.value;
  requireText("value.label", label);
  const read = (["x", "y", "value"] as const).map((key) =>
    numberAccessor(`${key}.field`, rows, spec[key].field),
  );
  const samples = rows.map((row) => read.map((one) => one(row)));
  const colour = { label, bands, about, log };
  return {
    ...spec,
    rows: rows as readonly Row[],
    traces: [],
    samples,
    value: colour,
    get field() {
      const [xs, ys] = [0, 1].map((k) =>
        gridLines(
          "a field",
          samples.map((sample) => sample[k]),
        ),
      );
      const values = new Array<number>(xs.size * ys.size).fill(NaN);
      for (const [x, y, value] of samples) values[xs.get(x)! + xs.size * ys.get(y)!] = value;
      return { xs: [...xs.keys()], ys: [...ys.keys()], values, colour, cells: spec.cells ?? false };
    },
  };
}
