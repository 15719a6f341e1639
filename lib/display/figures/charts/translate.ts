/** The charts that are made from column names, as translations into Plot's marks and options. */
import * as Plot from "@observablehq/plot";
import { reject, requireOptions } from "../../../maths/core/validate.js";
import { COLOURS } from "../colours.js";
import type { Chart, ChartOptions } from "../drawable.js";
import { bands, extent, field, gridLines, justAbove } from "../field.js";
import { HALO, piTicks, slopeGuide, thresholds } from "../marks.js";
import { formatFraction } from "../numbers.js";
import { makeChart } from "../chart.js";
import { linspace } from "../sampling.js";
import { blend, seriesStyle } from "../style.js";
import { readField, readSeries, type Source, type Trace } from "./checks.js";
import type {
  Axis,
  ColourAxis,
  ComplexPlaneSpec,
  FieldSpec,
  LineSpec,
  Point,
  Rule,
} from "./spec.js";

/** The chart as it was when each set of options was made for it. */
const origins = new WeakMap<ChartOptions, Chart>();

/** Lines and points against two axes. NaN, and on a log axis anything ≤ 0, leaves a gap. */
export function lineChart<R extends object>(rows: readonly R[], spec: LineSpec<R>): Chart {
  return translate([readSeries(rows, spec, "line", [])]);
}

/** Points in the complex plane: equal aspect, with the axes drawn through the origin. */
export function complexPlane<R extends object>(
  rows: readonly R[],
  spec: ComplexPlaneSpec<R>,
): Chart {
  const source = readSeries(rows, spec, "points", ["unitCircle"]);
  const points = linspace(0, 2 * Math.PI, 181).map((t): Point => [Math.cos(t), Math.sin(t)]);
  const curves = [...(spec.curves ?? []), ...(spec.unitCircle ? [{ points, dashed: true }] : [])];
  return translate([{ equalAspect: true, ...source, curves, origin: true }]);
}

/** A value over the plane as filled contours. The rows sample a grid, uniform or not, in any order. */
export function fieldChart<R extends object>(rows: readonly R[], spec: FieldSpec<R>): Chart {
  return translate([readField(rows, spec)]);
}

/** Sets charts side by side, or in a grid of `columns`, under one legend. */
export function panels(
  charts: readonly Chart[],
  options: { columns?: number; aspect?: number } = {},
): Chart {
  if (!Array.isArray(charts) || charts.length === 0) reject("charts", "a list of charts", charts);
  requireOptions("the options of panels", options, ["columns", "aspect"]);
  const rule = "the result of lineChart, fieldChart, complexPlane or panels";
  const sourcesOf = (chart: Chart, i: number): readonly Source[] =>
    chart?.panels?.length ? chart.panels : reject(`charts[${i}]`, rule, chart);
  return translate(charts.flatMap(sourcesOf), options);
}

/** A copy of a chart with other `panels`, `columns` or `aspect` is translated anew. */
export function upToDate(chart: Chart): Chart {
  const { options, panels, columns, aspect } = chart;
  const origin = options ? (origins.get(options) ?? chart) : undefined;
  const isSame =
    origin && origin.panels === panels && origin.columns === columns && origin.aspect === aspect;
  return isSame ? chart : translate(panels, { columns, aspect });
}

function translate(sources: readonly Source[], layout = {}): Chart {
  // Equal labels look the same in every panel. Series without one go by their position.
  const traces = sources.flatMap((source) => source.traces);
  const styles = new Map<string | number, number>();
  for (const { label, style } of traces)
    if (label !== undefined && style !== undefined) styles.set(label, style);
  const free = [...Array(2 * traces.length).keys()].filter((i) =>
    traces.every(({ style }) => style !== i),
  );
  const styleOf = ({ label, style }: Trace, position: number): number => {
    if (style === undefined && !styles.has(label ?? position))
      styles.set(label ?? position, free.shift()!);
    return style ?? styles.get(label ?? position)!;
  };
  const key = new Map<string, string>();
  const drawn = sources.map((source) => {
    const series = source.traces.map((trace, i) => traceMarks(trace, styleOf(trace, i), key));
    return {
      title: source.title,
      x: scale(source, 0),
      y: scale(source, 1),
      aspectRatio: source.equalAspect ? 1 : undefined,
      marks: [fieldMarks(source), beneath(source, key), series, above(source)],
    };
  });
  const colours = sources.map(({ value }) => {
    if (!value)
      return key.size > 0 ? { domain: [...key.keys()], range: [...key.values()] } : undefined;
    const alike = sources.filter((other) => JSON.stringify(other.value) === JSON.stringify(value));
    const levels =
      value.bands ??
      roundBands(
        value,
        alike.flatMap(({ samples }) => samples!.map((sample) => sample[2])),
      );
    return bands(levels, { about: value.about, label: value.label });
  });
  const options = { ...layout, panels: drawn.map((panel, i) => ({ ...panel, color: colours[i] })) };
  const all = [...new Set(sources.flatMap(({ rows }) => rows))];
  const chart = { ...makeChart(options, all), panels: sources };
  origins.set(options, chart);
  return chart;
}

function scale(source: Source, k: number): Plot.ScaleOptions {
  const { label, log, domain, ticks, format }: Axis = k ? source.y : source.x;
  const points = [...source.traces, ...(source.curves ?? [])].flatMap((trace) => trace.points);
  const shown = (point: readonly number[]): boolean =>
    Number.isFinite(point[k]) && (!log || point[k] > 0);
  if (
    !domain &&
    !source.samples &&
    !points.some(shown) &&
    !source.points?.length &&
    !(k && source.levels?.length)
  ) {
    throw new RangeError(`the axis "${label}" has no ${log ? "positive" : "finite"} value to show`);
  }
  const tickFormat = format === "fraction" ? formatFraction : format;
  const ticked = ticks === "pi" ? piTicks : { ticks: ticks && [...ticks] };
  return {
    label: label || null,
    type: log ? "log" : "linear",
    domain,
    ...ticked,
    ...(tickFormat && { tickFormat }),
  };
}

/** Something with a label gets its colour through the scale, and so an entry in the legend. */
function listed(
  label: string | undefined,
  colour: string,
  key: Map<string, string>,
): Plot.ChannelValueSpec {
  if (label === undefined) return colour;
  if (!key.has(label)) key.set(label, colour);
  return { value: () => label, scale: "color" };
}

function traceMarks(
  { points, mark, label }: Trace,
  index: number,
  key: Map<string, string>,
): Plot.Markish {
  const { colour, dash, symbol, hollow } = seriesStyle(index);
  const stroke = listed(label, colour, key);
  const shape = symbol && {
    symbol: (["square", "triangle", "diamond2"] as const)[(index - 1) % 3],
  };
  const unlisted = label === undefined && { ...shape, r: 2.8, fill: hollow ? "none" : colour };
  return [
    mark === "line" || mark === "both"
      ? Plot.line(points, { stroke, strokeDasharray: dash, strokeLinecap: "butt" })
      : null,
    mark === "points" || mark === "both" ? Plot.dot(points, { stroke, ...unlisted }) : null,
    mark === "cloud" ? Plot.dot(points, { fill: stroke, r: 1.2 }) : null,
  ];
}

function fieldMarks({ samples, cells, x, y }: Source): Plot.Markish {
  if (!samples) return null;
  const contoured = field(samples, { x: "0", y: "1", value: "2" });
  if (!cells) return contoured;
  const [across, up] = [x, y].map(({ log }, k) => {
    const places = gridLines(
      "a field",
      samples.map((sample) => sample[k]),
    );
    const lines = [...places.keys()].map(log ? Math.log : Number);
    const edge = (i: number, side: number): number =>
      (lines[i] + (lines[i + side] ?? 2 * lines[i] - lines[i - side])) / 2;
    return (side: number) => (sample: number[]) =>
      (log ? Math.exp : Number)(edge(places.get(sample[k])!, side));
  });
  const fill = ([, , value]: number[]): number =>
    Math.min(2 * value - justAbove(value), 1e300) || (value === Infinity ? 1e300 : value);
  const box = { x1: across(-1), x2: across(1), y1: up(-1), y2: up(1) };
  return Plot.rect(samples, { ...box, fill, shapeRendering: "crispEdges", className: "field" });
}

function roundBands({ log }: ColourAxis, values: number[]): number[] {
  const [low, high] = extent(log ? values.filter((value) => value > 0) : values);
  const decades = log && high > 100 * low;
  const [from, to] = decades ? [low, high].map(Math.log10) : [low, high];
  const rough = (to - from) / 9 || Math.abs(to) / 9 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = decades ? Math.ceil(rough) : power * [1, 2, 5, 10].find((k) => k * power >= rough)!;
  const levels = linspace(1, 10, 10).map((i) =>
    Number(((Math.floor(from / step) + i) * step).toPrecision(15)),
  );
  return levels
    .filter((level, i) => i === 0 || level < to)
    .map((level) => (decades ? Number(`1e${level}`) : level));
}

const expand = (rule: Rule): Exclude<Rule, number> =>
  typeof rule === "number" ? { at: rule } : rule;

function beneath(source: Source, key: Map<string, string>): Plot.Markish {
  const { spans = [], levels = [], curves = [], slopes = [] } = source;
  const lines = (source.thresholds ?? []).map(expand);
  const rule = { stroke: COLOURS.grey, strokeWidth: 0.9 };
  return [
    Plot.rectX([...spans], { x1: "from", x2: "to", fill: COLOURS.grey, fillOpacity: 0.1 }),
    thresholds(
      lines.map(({ at }) => at),
      { label: (at, i) => lines[i].label ?? formatFraction(at) },
    ),
    Plot.ruleY(
      levels.map((level) => expand(level).at),
      rule,
    ),
    source.origin ? [Plot.ruleX([0], rule), Plot.ruleY([0], rule)] : null,
    curves.map(({ points, label, dashed, fill }) => {
      // The legend finds a curve by its colour, so each has a black of its own.
      const black = blend([COLOURS.ink, "#000"], 1 - 0.95 ** key.size);
      const stroke = source.samples ? black : listed(label, black, key);
      const shade = fill && { fill: COLOURS.grey, fillOpacity: 0.16 };
      return Plot.line(points, {
        stroke,
        strokeWidth: 1.2,
        strokeDasharray: dashed ? "5 3" : "0",
        strokeLinecap: "butt",
        ...shade,
      });
    }),
    slopes.map((guide) => slopeGuide(guide.slope, guide)),
  ];
}

const BESIDE = {
  left: { textAnchor: "end", dx: -8 },
  right: { textAnchor: "start", dx: 8 },
  above: { dy: -12 },
  below: { dy: 13 },
} as const;

function above({
  spans = [],
  levels = [],
  points = [],
  notes = [],
  marks = [],
}: Source): Plot.Markish {
  const words = { x: "x", y: "y", text: "label", ...HALO };
  return [
    [...marks],
    Plot.text([...spans], {
      ...words,
      x: ({ from, to }) => (from + to) / 2,
      y: null,
      frameAnchor: "top",
      dy: 6,
    }),
    Plot.text(levels.map(expand), {
      ...words,
      x: null,
      y: "at",
      frameAnchor: "right",
      dx: -4,
      dy: -8,
    }),
    Plot.dot([...points], { x: "x", y: "y", fill: COLOURS.paper, stroke: COLOURS.ink }),
    points.map((point) => Plot.text([point], { ...words, ...BESIDE[point.side ?? "right"] })),
    Plot.text([...notes], words),
  ];
}
