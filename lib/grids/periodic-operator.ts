import { upwindSide, type LineStencil } from "../solvers/circulant-factors.js";

/** The matrices A0, A1 and A2 of the periodic problem, by their stencils. */
export interface PeriodicOperator {
  m1: number;
  m2: number;
  x: LineStencil;
  y: LineStencil;
  /** (d12 + d21) / (Δx·Δy). */
  mixed: number;
  beta: number;
}

/** out = base + (w0·A0 + w1·A1 + w2·A2)·v, with null for a zero base. */
export function applyPeriodic(
  operator: PeriodicOperator,
  w0: number,
  w1: number,
  w2: number,
  v: Float64Array,
  base: Float64Array | null,
  out: Float64Array,
): void {
  const { m1, m2, x, y, beta } = operator;
  const cross = (w0 * operator.mixed) / 4;
  const rising = cross * (1 + beta);
  const falling = -cross * (1 - beta);
  const toEast = w1 * (x.second + x.first / 2) - 2 * beta * cross;
  const toWest = w1 * (x.second - x.first / 2) - 2 * beta * cross;
  const toNorth = w2 * (y.second + y.first / 2) - 2 * beta * cross;
  const toSouth = w2 * (y.second - y.first / 2) - 2 * beta * cross;

  for (let j = 0; j < m2; j++) {
    const row = m1 * j;
    const above = m1 * ((j + 1) % m2);
    const below = m1 * ((j + m2 - 1) % m2);
    // A 3 × 3 window slides along the row, so each point loads three new values.
    // prettier-ignore
    let nw = v[above + m1 - 1], n = v[above],
        w = v[row + m1 - 1], centre = v[row],
        sw = v[below + m1 - 1], s = v[below];
    // prettier-ignore
    for (let i = 0; i < m1; i++) {
      const next = i + 1 === m1 ? 0 : i + 1;
      const ne = v[above + next], e = v[row + next], se = v[below + next];
      // Differences from the centre give exactly 0 on constants, however large the weights.
      const change =
        toEast * (e - centre) + toWest * (w - centre) +
        (toNorth * (n - centre) + toSouth * (s - centre)) +
        (rising * (ne + sw - 2 * centre) + falling * (nw + se - 2 * centre));
      out[row + i] = base === null ? change : base[row + i] + change;
      nw = n; n = ne; w = centre; centre = e; sw = s; s = se;
    }
  }
  if (w1 * x.third !== 0) subtractThirdDifference(w1 * x.third, upwindSide(x), m1, 1, v, out);
  if (w2 * y.third !== 0) subtractThirdDifference(w2 * y.third, upwindSide(y), m2, m1, v, out);
}

/** Acts along lines of m points that lie `stride` apart. */
function subtractThirdDifference(
  weight: number,
  side: 1 | -1,
  m: number,
  stride: number,
  v: Float64Array,
  out: Float64Array,
): void {
  for (let block = 0; block < v.length; block += m * stride) {
    for (let k = 0; k < m; k++) {
      const here = block + stride * k;
      const behind = block + stride * ((k + m - side) % m);
      const near = block + stride * ((k + m + side) % m);
      const far = block + stride * ((k + m + 2 * side) % m);
      for (let i = 0; i < stride; i++) {
        out[here + i] -= weight * (v[far + i] - v[behind + i] - 3 * (v[near + i] - v[here + i]));
      }
    }
  }
}
