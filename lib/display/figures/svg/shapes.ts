/** The geometry of SVG's shapes, as far as it can be seen, and the places of their markers. */
import svgpath from "svgpath";
import { type Box, contains, grown, overlap, type Point } from "./geometry.js";
import {
  boxOfPath,
  clip,
  decimalsAt,
  isStraight,
  readPath,
  type Subpath,
  writePath,
} from "./path.js";
import { type Attributes, round } from "./xml.js";

/** In pixels beyond the view. Renderers lose precision, or fail, on what lies much farther. */
const REACH = 2000;

/** The lengths that place each shape. */
export const SHAPES: Record<string, string[]> = {
  path: [],
  polyline: [],
  polygon: [],
  line: ["x1", "y1", "x2", "y2"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
};

export interface Shape {
  name: string;
  lengths: Record<string, number>;
  /** Of a path, a polyline or a polygon. */
  d?: string;
}

export interface View {
  /** What can be seen, in the shape's coordinates. */
  box: Box;
  /** Pixels to a unit. */
  scale: number;
}

export function pathOf({ name, lengths, d }: Shape): Subpath[] {
  const { x = 0, y = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0, cx = 0, cy = 0, r = 0 } = lengths;
  const { width = 0, height = 0, rx = lengths.ry ?? r, ry = rx } = lengths;
  if (d !== undefined) return readPath(d);
  if (name === "line") return readPath(`M${x1},${y1}L${x2},${y2}`);
  if (name === "rect") return readPath(`M${x},${y}H${x + width}V${y + height}H${x}Z`);
  const half = (to: number): string => `A${rx},${ry},0,1,1,${to},${cy}`;
  return readPath(`M${cx + rx},${cy}${half(cx - rx)}${half(cx + rx)}Z`);
}

/** A chart may have very many plain shapes, whose boxes are known without reading a path. */
export function boxOfShape(shape: Shape): Box {
  const { x = 0, y = 0, width = 0, height = 0, cx = 0, cy = 0, r = 0 } = shape.lengths;
  if (shape.name === "rect") return { left: x, top: y, right: x + width, bottom: y + height };
  if (shape.name === "circle") return grown({ left: cx, right: cx, top: cy, bottom: cy }, r);
  return boxOfPath(pathOf(shape));
}

/** The element to write, or undefined where none of it is within `margin` of the view. */
export function visiblePart(
  shape: Shape,
  { box: view, scale }: View,
  margin: number,
  mayLoseVertices: boolean,
): [name: string, geometry: Attributes] | undefined {
  const path = shape.d === undefined ? undefined : readPath(shape.d);
  const box = path ? boxOfPath(path) : boxOfShape(shape);
  const near = grown(view, margin);
  if (!overlap(box, near)) return undefined;
  const limit = grown(near, REACH / scale);
  if (!contains(limit, box)) {
    const clipped = (path ?? pathOf(shape)).map((part) => clip(part, limit, near, scale));
    const d = writePath(clipped, scale, mayLoseVertices);
    return overlap(boxOfPath(clipped), near) ? ["path", { d }] : undefined;
  }
  const decimals = decimalsAt(scale);
  if (shape.d === undefined) {
    // The ink of a hairline is its width, so a small length keeps three digits of its own.
    const rounded = Object.entries(shape.lengths).map(([key, value]) => [
      key,
      String(Math.abs(value) < 1 ? Number(value.toPrecision(3)) : round(value, decimals)),
    ]);
    return [shape.name, Object.fromEntries(rounded)];
  }
  if (path!.every(isStraight)) return ["path", { d: writePath(path!, scale, mayLoseVertices) }];
  return ["path", { d: String(svgpath(shape.d).round(decimals + 1)) }];
}

/** Each vertex of a path, with the direction there in degrees, as SVG defines them for markers. */
export function verticesOf(path: Subpath[]): { at: Point; angle: number }[] {
  const direction = (from: Point, others: Point[]): number | undefined => {
    const to = others.find((point) => point[0] !== from[0] || point[1] !== from[1]);
    return to && (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  };
  return path.flatMap(({ steps: open, closed }) => {
    const steps = closed ? [...open, open[0]] : open;
    const ends = steps.map((step) => step.at(-1)!);
    return ends.map((at, i) => {
      const arrival = i || (closed ? steps.length - 1 : 0);
      const before = arrival ? [ends[arrival - 1], ...steps[arrival]].reverse() : [];
      const back = direction(at, before);
      const out = direction(at, steps[i + 1] ?? (closed ? steps[1] : []));
      if (back === undefined) return { at, angle: out ?? 0 };
      const turn = out === undefined ? 0 : ((out - back + 720) % 360) - 180;
      return { at, angle: back + 180 + turn / 2 };
    });
  });
}
