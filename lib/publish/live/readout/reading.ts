/** What a figure says at one point. */

import { formatNumber } from "../../../display/figures/numbers.js";
import { covers, nameOf, textAt } from "./axis.js";
import type { Panel, Point, Shape } from "./panels.js";

/** In pixels: a dot or a line this near to the pointer is what it points at. */
const REACH = 7;
const MOST_LINES = 8;

export interface Row {
  /** It may hold TeX. */
  label: string;
  value: string;
  colour?: string;
}

export interface Reading {
  rows: Row[];
  /** The points whose values these are. */
  points: Point[];
}

/** Undefined outside the panels. */
export function readingAt(panels: Panel[], point: Point): Reading | undefined {
  const panel = panels.find((one) => holds(one, point, 2));
  if (!panel) return undefined;
  const dot = nearestDot(panel, point);
  if (dot) {
    const [[centre]] = dot.paths;
    return { rows: [xRow(panel, centre), yRow(panel, centre, dot)], points: [centre] };
  }
  const area = areaRow(panel, point);
  const crossings = area ? [] : crossingsAt(panel, point);
  if (crossings.length === 0) {
    const rows = [xRow(panel, point), yRow(panel, point)];
    return { rows: area ? [...rows, area] : rows, points: [point] };
  }
  return {
    rows: [xRow(panel, point), ...crossings.map(({ at, line }) => yRow(panel, at, line))],
    points: crossings.map(({ at }) => at),
  };
}

function holds({ x, y }: Panel, point: Point, margin = 0.5): boolean {
  return covers(x, point[0], margin) && covers(y, point[1], margin);
}

function xRow({ x }: Panel, point: Point): Row {
  return { label: x.label ?? "x", value: textAt(x, point[0]) };
}

function yRow(panel: Panel, point: Point, shape?: Shape): Row {
  const series = shape && categoryOf(panel, shape);
  const value = textAt(panel.y, point[1]);
  return { label: series ?? panel.y.label ?? "y", value, colour: series && shape!.colour };
}

function categoryOf({ color }: Panel, { colour }: Shape): string | undefined {
  const index = color?.type === "ordinal" ? (color.range?.indexOf(colour) ?? -1) : -1;
  // Two categories of one colour cannot be told apart.
  if (index < 0 || color!.range!.slice(0, color!.domain!.length).lastIndexOf(colour) !== index) {
    return undefined;
  }
  return nameOf(color!.domain![index]);
}

function nearestDot(panel: Panel, [x, y]: Point): Shape | undefined {
  let [nearest, least]: [Shape | undefined, number] = [undefined, REACH];
  for (const shape of panel.shapes) {
    if (shape.kind !== "dot" || !holds(panel, shape.paths[0][0])) continue;
    const distance = Math.hypot(shape.paths[0][0][0] - x, shape.paths[0][0][1] - y);
    if (distance <= least) [nearest, least] = [shape, distance];
  }
  return nearest;
}

/** Where the lines pass above and below the point, from the top, each series at its nearest. */
function crossingsAt(panel: Panel, [x, y]: Point): { at: Point; line: Shape }[] {
  const distance = ({ at }: { at: Point }) => Math.abs(at[1] - y);
  const all = panel.shapes
    .filter(({ kind }) => kind === "line")
    .flatMap((line) => heightsAt(line, x).map((height) => ({ at: [x, height] as Point, line })))
    .filter(({ at }) => holds(panel, at))
    .sort((a, b) => distance(a) - distance(b));
  const names = all.map(({ line }) => categoryOf(panel, line));
  // Beside named series, a line with no name is a guide: it is read only when it is pointed at.
  const hasNames = names.some((name) => name !== undefined);
  return all
    .filter((_, index) => names.indexOf(names[index]) === index)
    .filter((one) => !hasNames || categoryOf(panel, one.line) || distance(one) <= REACH)
    .slice(0, MOST_LINES)
    .sort((a, b) => a.at[1] - b.at[1]);
}

/** The heights at which a shape's outline crosses the vertical at x. */
function heightsAt({ paths, kind }: Shape, x: number): number[] {
  return paths.flatMap((path) =>
    path.flatMap(([x0, y0], index) => {
      const next = path[index + 1] ?? (kind === "area" ? path[0] : undefined);
      if (!next || x0 <= x === next[0] <= x) return [];
      return y0 + ((next[1] - y0) * (x - x0)) / (next[0] - x0);
    }),
  );
}

/** The band of a field in which the point lies, or the category of the area under it. */
function areaRow(panel: Panel, [x, y]: Point): Row | undefined {
  const { color, shapes } = panel;
  const isUnder = (shape: Shape) => heightsAt(shape, x).filter((at) => at < y).length % 2 === 1;
  const area = shapes.findLast((shape) => shape.kind === "area" && isUnder(shape));
  if (!area || !color) return undefined;
  const row = { label: color.label ?? "value", colour: area.colour };
  const category = categoryOf(panel, area);
  if (category !== undefined) return { ...row, label: color.label ?? "", value: category };
  const isStepped = color.type === "threshold";
  const levels = (
    isStepped ? color.domain : shapes.flatMap(({ level }) => level ?? [])
  ) as number[];
  const band = isStepped ? color.range!.indexOf(area.colour) : -1;
  if (area.level === undefined && band < 0) return undefined;
  const low: number | undefined = area.level ?? levels[band - 1];
  const high = levels.find((level) => low === undefined || isAbove(level, low));
  return { ...row, value: bandText(low, high) };
}

/** A field's levels are written rounded. */
function isAbove(level: number, other: number): boolean {
  return level > other + 1e-6 * Math.abs(level);
}

function bandText(low: number | undefined, high: number | undefined): string {
  const [from, to] = [low, high].map((level) =>
    // The lowest area of a field starts far below any value.
    level !== undefined && level > -1e300 ? formatNumber(level, 5) : undefined,
  );
  return from && to ? `${from} to ${to}` : from ? `above ${from}` : to ? `up to ${to}` : "any";
}
