import type { Vertex } from "./nelder-mead.js";

/**
 * For each of several heights, the points of a grid that no neighbour along an axis exceeds. Each
 * axis lists the values of one coordinate. A height is that of the point visited last, so that the
 * heights share the work.
 */
export function gridSummits(
  axes: number[][],
  visit: (at: number[]) => void,
  heights: (() => number)[],
): Vertex[][] {
  const strides = axes.map((_, d) => axes.slice(0, d).reduce((n, axis) => n * axis.length, 1));
  const count = axes.reduce((n, axis) => n * axis.length, 1);
  const position = (k: number, d: number): number => Math.floor(k / strides[d]) % axes[d].length;
  const pointAt = (k: number): number[] => axes.map((axis, d) => axis[position(k, d)]);
  const values = heights.map(() => new Float64Array(count));
  for (let k = 0; k < count; k++) {
    visit(pointAt(k));
    for (let h = 0; h < heights.length; h++) values[h][k] = heights[h]();
  }

  function isSummit(value: Float64Array, k: number): boolean {
    for (let d = 0; d < axes.length; d++) {
      const at = position(k, d);
      if (at > 0 && value[k - strides[d]] > value[k]) return false;
      if (at < axes[d].length - 1 && value[k + strides[d]] > value[k]) return false;
    }
    return true;
  }
  return values.map((value) => {
    const summits: Vertex[] = [];
    for (let k = 0; k < count; k++) {
      if (isSummit(value, k)) summits.push({ point: pointAt(k), value: value[k] });
    }
    return summits;
  });
}
