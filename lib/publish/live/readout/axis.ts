/** The value at a position on an axis, with no more digits than the picture can show. */

import { formatNumber } from "../../../display/figures/numbers.js";
import { clamp } from "../../../maths/core/nearest.js";
import type { Axis } from "./panels.js";

/** In pixels. A drawn path is within half of this of the numbers behind it. */
const RESOLUTION = 0.35;

export function covers({ range }: Axis, at: number, margin = 0): boolean {
  return at >= Math.min(...range) - margin && at <= Math.max(...range) + margin;
}

export function textAt(axis: Axis, at: number): string {
  const { type, domain, range } = axis;
  if (type === "band" || type === "point") {
    const index = Math.floor(((at - range[0]) / (range[1] - range[0])) * domain.length);
    return nameOf(domain[clamp(index, 0, domain.length - 1)]);
  }
  const value = valueAt(axis, at);
  const doubt = Math.abs(valueAt(axis, at + RESOLUTION) - value);
  if (type === "time" || type === "utc") {
    const text = new Date(value).toISOString();
    return doubt > 36e5 ? text.slice(0, 10) : `${text.slice(0, 19).replace("T", " ")} UTC`;
  }
  const unit = 10 ** Math.round(Math.log10(doubt));
  return formatNumber(unit > 0 ? Math.round(value / unit) * unit : value, 12);
}

/** A category as text. */
export function nameOf(category: unknown): string {
  return typeof category === "number" ? formatNumber(category) : String(category);
}

function valueAt(axis: Axis, at: number): number {
  const { range } = axis;
  const [warp, unwarp] = warpsOf(axis);
  // A scale may be made of several straight pieces.
  let piece = 0;
  while (piece < range.length - 2 && (at - range[piece + 1]) * (range[1] - range[0]) > 0) piece++;
  const [from, to] = [piece, piece + 1].map((end) => warp(Number(axis.domain[end])));
  return unwarp(from + ((to - from) * (at - range[piece])) / (range[piece + 1] - range[piece]));
}

type Warp = (value: number) => number;

/** The function of the value in which the axis is linear, and its inverse. */
function warpsOf({ type, domain, exponent = 1, constant = 1 }: Axis): Warp[] {
  const odd = (warp: Warp) => (value: number) => Math.sign(value) * warp(Math.abs(value));
  if (type === "log") {
    const sign = Math.sign(Number(domain[0]));
    return [(value) => Math.log(sign * value), (value) => sign * Math.exp(value)];
  }
  if (type === "symlog") {
    return [odd((size) => Math.log1p(size / constant)), odd((size) => constant * Math.expm1(size))];
  }
  return [odd((size) => size ** exponent), odd((size) => size ** (1 / exponent))];
}
