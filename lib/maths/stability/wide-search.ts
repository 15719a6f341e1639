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
import { gridSummits } from "./grid-summits.js";
import { climb, type Vertex } from "./nelder-mead.js";
import { excessOf, NOISE, type Surface, type Z0Kind } from "./peak.js";
import { regionsFor, scaled } from "./search-regions.js";

/** The x of s1, y1, s2 and y2, and the angle. */
type Coordinates = number[];

/** The sizes of s and y below which a coordinate is linear, for implicit weights of 1. */
const [S_UNIT, Y_UNIT] = [0.15, 0.1];
/** Beyond these x, |z| exceeds 10²⁸ and S has reached its limit. */
const [S_LIMIT, Y_LIMIT] = [42, 84];
/** So many of the short climbs are followed by a long one. */
const FINALISTS = 3;
/**
 * |S| = 1 at the origin, and wherever z0 + z1 + z2 = 0. Climbs tend to end there, and to pass by the
 * low peaks nearby that decide a threshold. So unless a peak above LOW_PEAK is known, the search is
 * repeated with the shortfall 1 − |S| divided by |S − 1|² and by |S − 1|⁴, which level that ground.
 */
const LOW_PEAK = 0.05;

const stretch = (x: number, limit: number): number => Math.sinh(clamp(x, -limit, limit));
const highest = (vertices: Vertex[], count?: number): Vertex[] =>
  vertices.sort((a, b) => b.value - a.value).slice(0, count);

export function wideSurfaceOf(scheme: DefinedScheme, kind: Z0Kind): Surface {
  const factor = factorOf(scheme);
  // S changes where z is near 1, or near 1/w for an implicit weight w. The grids span them all.
  const weights = [1, ...factor.weights.flatMap((list) => [...list])].filter((w) => w > 0);
  const unit = 1 / Math.max(...weights);
  const [sUnit, yUnit] = [Math.sqrt(unit) * S_UNIT, unit * Y_UNIT];
  const { edge, others } = regionsFor(kind, -Math.log(unit * Math.min(...weights)));

  const [z0, z1, z2] = [0, 1, 2].map((): Complex => ({ re: NaN, im: NaN }));
  // |S| − 1 and |S − 1|² at the point last visited.
  const here = { excess: NaN, distance: NaN };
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

    factor.monomials.moveTo(z0, z1, z2);
    const { re, im } = factor.change();
    const excess = excessOf(re, im);
    if (Number.isNaN(excess)) throw new RangeError(`S overflows at θ = ${scheme.theta}`);
    // Large terms that cancel could pass off their rounding error as a low peak.
    const isDoubtful = excess > NOISE / 2 && excess < 1e-8;
    here.excess = isDoubtful ? excess - 4 * Number.EPSILON * factor.sizeOfTerms() : excess;
    here.distance = re * re + im * im;
  }
  const heights = [
    () => here.excess,
    () => (here.excess > NOISE ? here.excess : (here.excess - 2 * NOISE) / here.distance),
    () => (here.excess > NOISE ? here.excess : (here.excess - 2 * NOISE) / here.distance ** 2),
  ];

  function highestPeak(gamma: number, hint?: Coordinates): Vertex {
    // At γ = 0 the maximum lies on the edge.
    const regions = gamma === 0 ? [edge] : [edge, ...others];
    const free = gamma === 0 ? [0, 1, 0, 1, 0] : [1, 1, 1, 1, kind === "real" ? 0 : 1];
    const summits = regions.map((region) =>
      gridSummits(region.axes, (at) => visit(region.place(at), gamma), heights),
    );
    const peaks: Vertex[] = [];
    for (const [h, height] of heights.entries()) {
      const objective = (at: Coordinates): number => {
        visit(at, gamma);
        return height();
      };
      const rough = regions.flatMap(({ place, steps, starts, maxMoves }, r) =>
        starts(highest(summits[r][h])).map((start) => {
          const limits = { tolerance: 1e-3, maxMoves };
          const { point, value } = climb((at) => objective(place(at)), start.point, steps, limits);
          return { point: place(point), value };
        }),
      );
      const starts = highest(rough, FINALISTS).map(({ point }) => point);
      peaks.push(refine(objective, hint ? [...starts, hint] : starts, free));
      if (peaks[h].value > LOW_PEAK) break;
    }
    return highest(peaks, 1)[0];
  }

  return {
    highestPeak,
    excess(at, gamma) {
      visit(at, gamma);
      return here.excess;
    },
    triple(at, gamma) {
      // A few ulps inside the bound, so that the condition survives rounding.
      visit(at, gamma * (1 - 8 * Number.EPSILON));
      const copy = ({ re, im }: Complex): Complex => ({ re: re + 0, im: im + 0 });
      return { z0: copy(z0), z1: copy(z1), z2: copy(z2) };
    },
  };
}

/** The best of long climbs from these points. `free` has a 1 for each coordinate that may move. */
function refine(
  objective: (at: Coordinates) => number,
  starts: Coordinates[],
  free: number[],
): Vertex {
  const limits = { tolerance: 1e-5, maxMoves: 600 };
  let [best] = highest(
    starts.map((at) => climb(objective, at, scaled(free, 0.1), limits)),
    1,
  );
  // A simplex can go flat on a ridge, so start afresh for as long as that helps.
  for (let round = 0; round < 10 && best.value > NOISE; round++) {
    const before = best.value;
    best = climb(objective, best.point, scaled(free, 0.5), { tolerance: 1e-8 });
    if (best.value - before < 1e-13 * before) break;
  }
  return best;
}
