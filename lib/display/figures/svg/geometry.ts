/** Points, boxes and SVG's transforms. */
import svgpath from "svgpath";

export type Point = readonly [number, number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** As in SVG's matrix(a, b, c, d, e, f). */
export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
export const TRANSLATION = /^translate\(([^,\s)]+)[, ]*([^,\s)]*)\)$/;

export function matrixOf(transform?: string | null): Matrix {
  if (!transform) return IDENTITY;
  // Nearly every transform of Plot's is one translation, and a chart may have thousands.
  const [, x, y] = TRANSLATION.exec(transform) ?? [];
  if (x) return [1, 0, 0, 1, parseFloat(x), parseFloat(y || "0")];
  const corners = svgpath("M0 0L1 0L0 1").transform(transform).abs();
  const images: number[][] = [];
  corners.iterate((segment) => void images.push(segment.slice(1) as number[]));
  const [[e, f], [a, b], [c, d]] = images;
  return [a - e, b - f, c - e, d - f, e, f];
}

/** The transform that applies `inner` first. */
export function compose([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]; // prettier-ignore
}

/** From an element's own coordinates to those of the svg that holds it. */
export function placeOf(element: Element | null): Matrix {
  if (!element?.getAttribute) return IDENTITY;
  return compose(placeOf(element.parentElement), matrixOf(element.getAttribute("transform")));
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function boxRound(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

export function transformBox(box: Box, [a, b, c, d, e, f]: Matrix): Box {
  return boxRound(cornersOf(box).map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]));
}

export const union = (boxes: readonly Box[]): Box =>
  boxRound(boxes.filter((box) => box.left <= box.right).flatMap(cornersOf));

export function grown({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

export const contains = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.top <= inner.top &&
  inner.bottom <= outer.bottom;

/** How the `viewBox` of an svg or a marker is fitted into a viewport of this size. */
export function fitViewBox(element: Element, width: number, height: number): Matrix {
  const numbers = element.getAttribute("viewBox")?.match(/[^\s,]+/g);
  if (!numbers) return IDENTITY;
  const [left, top, across, down] = numbers.map(Number);
  const rule = element.getAttribute("preserveAspectRatio") ?? "";
  let [sx, sy] = [width / across, height / down];
  if (rule !== "none") sx = sy = (/slice/.test(rule) ? Math.max : Math.min)(sx, sy);
  const share = (axis: string): number =>
    rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
  const [x, y] = [share("x") * (width - sx * across), share("Y") * (height - sy * down)];
  return [sx, 0, 0, sy, x - sx * left, y - sy * top];
}
