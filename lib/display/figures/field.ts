/** Filled contours of samples on a grid. Plot.contour would first turn them into pixels. */
import * as Plot from "@observablehq/plot";
import { clamp } from "../../maths/core/nearest.js";
import { reject, requireFinite, requireVector } from "../../maths/core/validate.js";
import { COLOURS } from "./colours.js";
import { contourRings } from "./contours.js";
import { bandColours } from "./style.js";

/** Stands in for infinity, which cannot be interpolated. */
const HUGE = 1e300;

/** A value must pass a level by more than rounding: |S| = 1 + 2e-16 is not unstable. */
export const justAbove = (level: number): number =>
  level + 1e-12 * Math.abs(level) + Number.MIN_VALUE;

/** A colour scale in steps. `field` draws the level `about` in black, with blues below and reds above. */
export function bands(
  levels: readonly number[],
  { about, ...rest }: Plot.ScaleOptions & { about?: number } = {},
): Plot.ScaleOptions {
  let domain = [...requireVector("bands", levels)];
  if (domain.some((level, i) => level <= domain[i - 1]))
    reject("bands", "increasing numbers", levels);
  if (about !== undefined) {
    const apart = (level: number): boolean => Math.abs(level - about) > 1e-12 * Math.abs(about);
    domain = [...domain.filter(apart), requireFinite("about", about)].sort((a, b) => a - b);
  }
  return { type: "threshold", domain, range: bandColours(domain, about), pivot: about, ...rest };
}

export type FieldOptions = Record<"x" | "y" | "value", Plot.ChannelValue> &
  Pick<Plot.MarkOptions, "fx" | "fy">;

/** The rows sample a grid, even or not, in any order. The colour scale's `bands` set the contours. */
export function field(
  rows: readonly object[],
  { x, y, value, ...options }: FieldOptions,
): Plot.Markish {
  const read = (name: string, channel: Plot.ChannelValue): number[] => {
    const values = [...(Plot.valueof(rows, channel) ?? [])];
    if (!values.some((one) => typeof one === "number")) {
      reject(
        name,
        `a function or one of the columns ${Object.keys(rows[0] ?? {}).join(", ")}`,
        channel,
      );
    }
    return values;
  };
  const [X, Y, V] = [read("x", x), read("y", y), read("value", value)];
  const [xs, ys] = [gridLines("x", X), gridLines("y", Y)];
  // Rows may be missing, as outside a disc, but scattered points are no grid.
  const size = xs.size * ys.size;
  if (size > 4 * rows.length || (size < rows.length && !options.fx && !options.fy)) {
    throw new RangeError(
      `the rows of a field must sample a grid, one row for each point; got ${rows.length} rows ` +
        `with ${xs.size} values of x and ${ys.size} of y`,
    );
  }
  const axes = [[...xs.keys()], [...ys.keys()]];
  // A chart is drawn several times before its margins settle. The rings, by facet and level.
  const traced = new Map<string, Map<number, number[][][]>>();

  /** One shape for each level that `choose` takes from the colour scale. */
  function shapes(
    choose: (colour: Plot.ScaleOptions) => number[],
    outline: boolean,
  ): Plot.TransformFunction {
    return (_, facets, plot?: Plot.PlotOptions) => {
      const data: object[] = [];
      const warps = [plot?.x, plot?.y].map((scale) => scale?.type === "log");
      const place = (point: number[]): number[] =>
        point.map((at, k) => between(axes[k], at, warps[k]));
      const shaped = facets.map((index) => {
        const facet = `${warps} ${index}`;
        if (!traced.has(facet)) traced.set(facet, new Map());
        const known = traced.get(facet)!;
        const grid = new Float64Array(size).fill(NaN);
        for (const i of index)
          grid[xs.get(X[i])! + xs.size * ys.get(Y[i])!] = clamp(V[i] ?? NaN, -HUGE, HUGE);
        return choose(plot?.color ?? {}).map((level) => {
          const rings =
            known.get(level) ??
            contourRings(grid, xs.size, justAbove(level)).map((ring) => ring.map(place));
          known.set(level, rings);
          const geometry = outline
            ? {
                type: "MultiLineString",
                coordinates: rings.flatMap((ring) => offEdges(ring, axes)),
              }
            : { type: "Polygon", coordinates: rings };
          return data.push({ ...geometry, level: justAbove(level) }) - 1;
        });
      });
      return { data, facets: shaped };
    };
  }
  const levels = ({ type, domain }: Plot.ScaleOptions): number[] =>
    type === "threshold" && domain ? [-2 * HUGE, ...domain] : evenLevels(V);
  const boundary = ({ pivot }: Plot.ScaleOptions): number[] => (pivot === undefined ? [] : [pivot]);
  const labelled = (channel: Plot.ChannelValue, values: Plot.ChannelValue) => ({
    value: values,
    label: typeof channel === "string" ? channel : undefined,
  });
  const ends = axes.map((lines) => [lines[0], lines.at(-1)]);
  return [
    // Shapes do not set the domains of the axes, so an unseen mark does.
    Plot.line(ends[0], { x: labelled(x, ends[0]), y: labelled(y, ends[1]), render: () => null }),
    Plot.geo(rows, {
      ...options,
      transform: shapes(levels, false),
      fill: labelled(value, "level"),
      className: "field",
      // For the read-out of a live page.
      render(index, scales, channels, size, context, next) {
        const group = next!(index, scales, channels, size, context);
        const levels = (channels as { channels?: Record<string, { value: number[] }> }).channels!
          .fill.value;
        group?.querySelectorAll("path").forEach((path, k) => {
          const level = levels[index[k]];
          if (level > -HUGE)
            path.setAttribute("data-level", String(+(level - Number.MIN_VALUE).toPrecision(10)));
        });
        return group;
      },
    }),
    Plot.geo(rows, {
      ...options,
      transform: shapes(boundary, true),
      stroke: COLOURS.ink,
      strokeWidth: 1.2,
    }),
  ];
}

/** The distinct coordinates in increasing order, each with its place. */
export function gridLines(name: string, coordinates: number[]): Map<number, number> {
  const lines = [...new Set(requireVector(name, coordinates))].sort((a, b) => a - b);
  if (lines.length < 2) reject(name, "spread over at least two values", lines);
  return new Map(lines.map((line, i) => [line, i]));
}

function between(lines: number[], index: number, log: boolean): number {
  const i = clamp(Math.floor(index), 0, lines.length - 2);
  const [a, b, share] = [lines[i], lines[i + 1], clamp(index - i, 0, 1)];
  return share === 1 ? b : log ? a * (b / a) ** share : a + (b - a) * share;
}

/** A ring closes along the edges of the grid, where it is no contour. */
function offEdges(ring: number[][], axes: number[][]): number[][][] {
  const pieces = [[ring[0]]];
  ring.slice(1).forEach((point, i) => {
    const along = axes.some(
      (lines, k) => point[k] === ring[i][k] && [lines[0], lines.at(-1)].includes(point[k]),
    );
    if (along) pieces.push([point]);
    else pieces.at(-1)!.push(point);
  });
  return pieces.filter((piece) => piece.length > 1);
}

export function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  return [
    finite.reduce((a, b) => Math.min(a, b), Infinity),
    finite.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

function evenLevels(values: number[]): number[] {
  const [low, high] = extent(values);
  return Array.from(
    { length: 24 },
    (_, i) => low + ((high - low) * i) / 24 - 1e-9 * Math.abs(low || 1),
  );
}
