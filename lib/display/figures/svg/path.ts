/** Reads a path, cuts off what lies far outside the page, and drops vertices that nobody can see. */
import svgpath from "svgpath";
import { distanceToSegment } from "../../../maths/core/nearest.js";
import { type Box, boxRound, overlap, type Point } from "./geometry.js";
import { round } from "./xml.js";

/** How far a line may move, in pixels: a quarter of a dot at 300 dpi. */
const TOLERANCE = 0.08;
/** A shape of fewer pixels than this would change its form with such a move. */
const SMALL = 12;

export interface Subpath {
  /** Each step is the point where it ends or, for a curve, the points of its cubic pieces. */
  steps: Point[][];
  closed: boolean;
}

export function readPath(d: string): Subpath[] {
  const subpaths: Subpath[] = [];
  const pairs = (numbers: number[]): Point[] =>
    Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
  const read = ([command, ...rest]: [string, ...number[]], _: number, x: number, y: number) => {
    const last = subpaths.at(-1)!;
    if (command === "M") return void subpaths.push({ steps: [pairs(rest)], closed: false });
    if (/z/i.test(command)) return void (last.closed = true);
    if (last.closed) subpaths.push({ steps: [[[x, y]]], closed: false });
    let numbers = rest;
    if (command === "H") numbers = [rest[0], y];
    else if (command === "V") numbers = [x, rest[0]];
    else if (command === "Q") {
      const [cx, cy, ex, ey] = rest;
      numbers = [(x + 2 * cx) / 3, (y + 2 * cy) / 3, (ex + 2 * cx) / 3, (ey + 2 * cy) / 3, ex, ey];
    } else if (command === "A") {
      const curves = svgpath(`M${x},${y}A${rest}`).unarc().segments.slice(1);
      numbers = curves.flatMap((curve) => curve.slice(1) as number[]);
    }
    subpaths.at(-1)!.steps.push(pairs(numbers));
  };
  svgpath(d).abs().unshort().iterate(read);
  return subpaths;
}

export const isStraight = ({ steps }: Subpath): boolean => steps.every((step) => step.length === 1);

export const boxOfPath = (path: Subpath[]): Box =>
  boxRound(path.flatMap(({ steps }) => steps.flat()));

/** Curves become straight pieces, finely only where they pass through `view`. */
function flatten({ steps }: Subpath, view: Box, tolerance: number): Point[] {
  const points = [...steps[0]];
  const middle = (p: Point, q: Point): Point => [p[0] / 2 + q[0] / 2, p[1] / 2 + q[1] / 2];
  function halve(a: Point, b: Point, c: Point, d: Point, depth: number): void {
    const bend = Math.max(distanceToSegment(b, a, d), distanceToSegment(c, a, d));
    if (depth > 60 || bend < tolerance || !overlap(boxRound([a, b, c, d]), view)) {
      return void points.push(d);
    }
    const [ab, bc, cd] = [middle(a, b), middle(b, c), middle(c, d)];
    const [abc, bcd] = [middle(ab, bc), middle(bc, cd)];
    halve(a, ab, abc, middle(abc, bcd), depth + 1);
    halve(middle(abc, bcd), bcd, cd, d, depth + 1);
  }
  for (const step of steps.slice(1)) {
    if (step.length === 1) points.push(step[0]);
    for (let i = 2; i < step.length; i += 3) {
      halve(points.at(-1)!, step[i - 2], step[i - 1], step[i], 0);
    }
  }
  return points;
}

/**
 * Sutherland and Hodgman's clipping: what lies outside `limit` runs along its edge instead. With
 * that edge well outside `view`, neither the fill nor the stroke changes there.
 */
export function clip(subpath: Subpath, limit: Box, view: Box, scale: number): Subpath {
  let points = flatten(subpath, view, TOLERANCE / scale / 2);
  const { left, top, right, bottom } = limit;
  for (const [k, edge, sign] of [
    [0, left, 1],
    [0, right, -1],
    [1, top, 1],
    [1, bottom, -1],
  ]) {
    // prettier-ignore
    const inside = (point: Point): boolean => sign * (point[k] - edge) >= 0;
    points = points.flatMap((point, i, all) => {
      // An open path is filled as if it were closed, but that side must not be stroked.
      const before = i > 0 || subpath.closed ? all.at(i - 1)! : point;
      const kept = inside(point) ? [point] : [];
      if (inside(before) === inside(point)) return kept;
      const [near, far] = inside(point) ? [point, before] : [before, point];
      const slope = (far[1 - k] - near[1 - k]) / (far[k] - near[k]);
      const other = near[1 - k] + slope * (edge - near[k]);
      return [k ? [other, edge] : [edge, other], ...kept] as Point[];
    });
  }
  return { steps: points.map((point) => [point]), closed: subpath.closed };
}

/** Straight subpaths as path data. `scale` is the pixels to a unit. */
export function writePath(path: Subpath[], scale: number, mayLoseVertices: boolean): string {
  const written = path.map(({ steps, closed }) => {
    const points = steps.flat();
    if (points.length === 0) return "";
    const { left, top, right, bottom } = boxRound(points);
    const size = (closed ? Math.min : Math.max)(right - left, bottom - top) * scale;
    const isLarge = mayLoseVertices && size >= SMALL;
    const kept = isLarge ? douglasPeucker(points, TOLERANCE / scale) : points;
    const decimals = decimalsAt(scale) + (isLarge && kept.length > 8 ? -1 : size < 1 ? 1 : 0);
    const vertices = kept.map(([x, y]) => `${round(x, decimals)},${round(y, decimals)}`);
    return `M${vertices.join(" ")}${closed ? "Z" : ""}`;
  });
  return written.join("");
}

/** Enough for a hundredth of a pixel, or nearly. */
export const decimalsAt = (scale: number): number =>
  Math.min(15, 2 + Math.max(0, Math.ceil(Math.log10(scale / 1.5))));

function douglasPeucker(points: Point[], tolerance: number): Point[] {
  const keep = new Set([0, points.length - 1]);
  const pending = [[0, points.length - 1]];
  while (pending.length > 0) {
    const [first, last] = pending.pop()!;
    let [farthest, largest] = [-1, tolerance];
    for (let i = first + 1; i < last; i++) {
      const distance = distanceToSegment(points[i], points[first], points[last]);
      if (distance > largest) [farthest, largest] = [i, distance];
    }
    if (farthest < 0) continue;
    keep.add(farthest);
    pending.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, i) => keep.has(i));
}
