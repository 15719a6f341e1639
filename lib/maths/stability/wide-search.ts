/**
 * The search for the largest |S| of a defined scheme whose factor is bounded. It assumes nothing
 * about where the peak is: z1 and z2 may differ, and either may lie at infinity.
 *
 * As in peak.ts, the supremum lies where the bound on |z0| holds with equality:
 *
 *     zj = −sj² + i·yj,     z0 = 2γ·s1·s2·exp(i·angle).
 *
 * Each of s1, y1, s2 and y2 is a multiple of sinh(x), so that a coordinate x is linear through 0
 * and logarithmic far out. For real z0 the angle is 0 or π.
 */
import type { Complex } from "../core/complex.js";
import { clamp } from "../core/nearest.js";
import type { DefinedScheme } from "../schemes/scheme.js";
import { factorOf } from "./factor.js";
import { climb, type Vertex } from "./nelder-mead.js";
import { excessOf, NOISE, type Surface, type Z0Kind } from "./peak.js";

/** The x of s1, y1, s2 and y2, and the angle. */
type Coordinates = number[];

/** The sizes of s and y below which a coordinate is linear, for implicit weights of 1. */
const [S_UNIT, Y_UNIT] = [0.15, 0.1];
/** Beyond these x, |z| exceeds 10²⁸ and S has reached its limit. */
const [S_LIMIT, Y_LIMIT] = [42, 84];
const S_GRID = [0, 0.6, 1.2, 1.8, 2.4, 3, 3.7, 4.6, 7];
const Y_GRID = [0.4, 1.2, 2, 2.8, 3.6, 4.6, 6.5];
const ANGLES: Record<Z0Kind, number[]> = {
  real: [0, Math.PI],
  complex: [0, 1, 2, 3, -2, -1].map((k) => (k * Math.PI) / 3),
};
/** So many summits of the grid get a short climb, and the best few of those a long one. */
const [STARTS, FINALISTS] = [24, 4];

const stretch = (x: number, limit: number): number => Math.sinh(clamp(x, -limit, limit));

export function wideSurfaceOf(scheme: DefinedScheme, kind: Z0Kind): Surface {
  const factor = factorOf(scheme);
  // S changes where z is near 1, or near 1/w for an implicit weight w. The grid spans them all.
  const weights = [1, ...factor.weights.flatMap((list) => [...list])].filter((w) => w > 0);
  const unit = 1 / Math.max(...weights);
  const span = -Math.log(unit * Math.min(...weights));
  const [sUnit, yUnit] = [Math.sqrt(unit) * S_UNIT, unit * Y_UNIT];
  const sGrid = S_GRID.map((x) => x * (1 + span / 12));
  const yGrid = Y_GRID.map((x) => x * (1 + span / 6));
  // Conjugation makes y1 < 0 redundant.
  const axes = [sGrid, yGrid, sGrid, [...yGrid.map((x) => -x).reverse(), ...yGrid]];

  const [z0, z1, z2] = [0, 1, 2].map((): Complex => ({ re: NaN, im: NaN }));
  function visit(at: Coordinates, gamma: number): void {
    const s1 = sUnit * stretch(at[0], S_LIMIT);
    const s2 = sUnit * stretch(at[2], S_LIMIT);
    z1.re = -s1 * s1;
    z1.im = yUnit * stretch(at[1], Y_LIMIT);
    z2.re = -s2 * s2;
    z2.im = yUnit * stretch(at[3], Y_LIMIT);
    const size = 2 * gamma * s1 * s2;
    z0.re = size * Math.cos(at[4]);
    z0.im = kind === "real" ? 0 : size * Math.sin(at[4]);
  }

  /**
   * The excess, where that is more than rounding. Elsewhere a negative number: the shortfall,
   * divided by |S − 1|⁴. Without that, every climb would end where S = 1, as at the origin, and
   * pass by the low peaks next to it which decide a threshold.
   */
  function height(at: Coordinates, gamma: number): number {
    visit(at, gamma);
    factor.monomials.moveTo(z0, z1, z2);
    const { re, im } = factor.change();
    const excess = excessOf(re, im);
    if (Number.isNaN(excess)) throw new RangeError(`S overflows at θ = ${scheme.theta}`);
    const isDoubtful = excess > 0 && excess < 1e-8;
    const noise = NOISE + (isDoubtful ? 4 * Number.EPSILON * factor.sizeOfTerms() : 0);
    return excess > noise ? excess : (excess - noise) / (re * re + im * im) ** 2;
  }

  function highestPeak(gamma: number, hint?: Coordinates): Vertex {
    const objective = (at: Coordinates): number => height(at, gamma);
    const climbFrom = (
      at: Coordinates,
      step: number,
      tolerance: number,
      maxMoves: number,
    ): Vertex => {
      const sStep = gamma === 0 ? 0 : step;
      const steps = [sStep, step, sStep, step, kind === "real" ? 0 : sStep];
      return climb(objective, at, steps, { tolerance, maxMoves });
    };
    // At γ = 0 the surface shrinks to its edge: the maximum lies on the two imaginary axes.
    const summits =
      gamma === 0
        ? gridSummits(objective, [[0], axes[1], [0], axes[3]], [0])
        : gridSummits(objective, axes, ANGLES[kind]);
    const rough = highest(summits, STARTS).map(({ point }) => climbFrom(point, 0.4, 1e-2, 150));
    const starts = highest(rough, FINALISTS).map(({ point }) => point);
    let [best] = highest(
      [...starts, ...(hint ? [hint] : [])].map((at) => climbFrom(at, 0.1, 1e-5, 600)),
      1,
    );
    // A simplex can go flat on a ridge, so start afresh for as long as that helps.
    for (let round = 0; round < 10 && best.value > 0; round++) {
      const before = best.value;
      best = climbFrom(best.point, 0.5, 1e-8, 1000);
      if (best.value - before < 1e-13 * before) break;
    }
    return best;
  }

  return {
    highestPeak,
    excess: height,
    triple(at, gamma) {
      // A few ulps inside the bound, so that the condition survives rounding.
      visit(at, gamma * (1 - 8 * Number.EPSILON));
      const copy = ({ re, im }: Complex): Complex => ({ re: re + 0, im: im + 0 });
      return { z0: copy(z0), z1: copy(z1), z2: copy(z2) };
    },
  };
}

const highest = (vertices: Vertex[], count: number): Vertex[] =>
  vertices.sort((a, b) => b.value - a.value).slice(0, count);

/** The points of the grid, each at its best angle, that no neighbour along an axis exceeds. */
function gridSummits(
  objective: (at: Coordinates) => number,
  axes: number[][],
  angles: number[],
): Vertex[] {
  const strides = axes.map((_, d) => axes.slice(0, d).reduce((n, axis) => n * axis.length, 1));
  const count = axes.reduce((n, axis) => n * axis.length, 1);
  const position = (k: number, d: number): number => Math.floor(k / strides[d]) % axes[d].length;
  const values = new Float64Array(count).fill(-Infinity);
  const bestAngles = new Float64Array(count);
  const point = [0, 0, 0, 0, 0];
  for (let k = 0; k < count; k++) {
    for (let d = 0; d < axes.length; d++) point[d] = axes[d][position(k, d)];
    for (const angle of angles) {
      point[4] = angle;
      const value = objective(point);
      if (value > values[k]) [values[k], bestAngles[k]] = [value, angle];
    }
  }
  const isSummit = (k: number): boolean =>
    strides.every((stride, d) => {
      const isBelowLast = position(k, d) > 0 && values[k - stride] > values[k];
      const isBelowNext = position(k, d) < axes[d].length - 1 && values[k + stride] > values[k];
      return !isBelowLast && !isBelowNext;
    });
  return [...values.keys()].filter(isSummit).map((k) => ({
    point: [...axes.map((axis, d) => axis[position(k, d)]), bestAngles[k]],
    value: values[k],
  }));
}
