/**
 * The quick search for the largest |S| of our four schemes under |z0| ≤ 2γ√(Re z1·Re z2).
 * It starts on z1 = z2, where their peaks lie; the tests hold it to the search of wide-search.ts.
 *
 * For fixed z0 and z2, S is bounded and holomorphic in z1 on a half-plane, so the supremum lies
 * where the bound on |z0| holds with equality. That surface has the coordinates
 *
 *     θz1, θz2 = −(s ± Δs)² + i(y ± Δy),     |θz0| = 2γ|s² − Δs²|,
 *
 * and an angle. Squaring s turns the imaginary axis, where some maxima lie, into interior points.
 * For real z0 the angle is that of z0, 0 or π. For complex z0 it is that of z0/p, which keeps the
 * ridges of |S| parallel to the axes.
 */
import type { Complex } from "../core/complex.js";
import type { Scheme } from "../schemes/scheme.js";
import { CLOSED_FORMS } from "./closed-forms.js";
import type { Triple } from "./condition.js";
import { climb, type Vertex } from "./nelder-mead.js";

export type Z0Kind = "real" | "complex";

/** [s, y, angle, Δs, Δy] */
type Coordinates = number[];

/** The surface for one scheme and one kind of z0. */
export interface Surface {
  /** |S| − 1, free of the cancellation that would hide a tiny peak. */
  excess(at: Coordinates, gamma: number): number;
  triple(at: Coordinates, gamma: number): Triple;
  /** The highest point found, and the excess there. `hint` is one more place to start from. */
  highestPeak(gamma: number, hint?: Coordinates): Vertex;
}

/** An excess up to this size may be rounding error. */
export const NOISE = 1e-14;

/** |S| − 1, from the two parts of S − 1. */
export function excessOf(re: number, im: number): number {
  const squared = 2 * re + re * re + im * im;
  if (squared === Infinity) return Math.hypot(re, im);
  return squared / (1 + Math.sqrt(Math.abs(1 + squared)));
}

// Geometric grids: as θ nears a threshold the peak keeps its shape but shrinks towards 0.
const powers = (base: number, from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, k) => base ** (from + k));
const S_GRID = [0, ...powers(1.3, -24, 6)];
const Y_GRID = [0, ...powers(1.5, -26, 7)];
const ANGLES: Record<Z0Kind, number[]> = {
  real: [0, Math.PI],
  complex: [...powers(4, -5, -1), 0.6, 1, 1.5, 2, 2.5].flatMap((a) => [a, -a]).concat(Math.PI),
};
const MAX_STARTS = 6;

export function surfaceOf({ name, theta }: Scheme, kind: Z0Kind): Surface {
  // With w = (z0 + z)/p, the closed form is
  // S − 1 = w·(1 + (mixed·θz0 + directional·θz)/p + repeated·(1 − 1/p)).
  const { b, c, d: repeated } = CLOSED_FORMS[name];
  const mixed = b / 2 / theta;
  const directional = mixed - c;

  // θz0, θz1, θz2 and 1/p at the point last visited: the search allocates nothing for them.
  const [z0, z1, z2, q] = [0, 1, 2, 3].map((): Complex => ({ re: NaN, im: NaN }));
  function visit(at: Coordinates, gamma: number): void {
    const s1 = at[0] + at[3];
    const s2 = at[0] - at[3];
    z1.re = -s1 * s1;
    z1.im = at[1] + at[4];
    z2.re = -s2 * s2;
    z2.im = at[1] - at[4];
    const pRe = (1 - z1.re) * (1 - z2.re) - z1.im * z2.im;
    const pIm = -(1 - z1.re) * z2.im - (1 - z2.re) * z1.im;
    const pSquared = pRe * pRe + pIm * pIm;
    q.re = pRe / pSquared;
    q.im = -pIm / pSquared;
    const size = 2 * gamma * Math.abs(s1 * s2);
    if (kind === "real") {
      z0.re = at[2] === 0 ? size : -size;
      z0.im = 0;
    } else {
      const scale = size / Math.sqrt(pSquared);
      const cos = Math.cos(at[2]);
      const sin = Math.sin(at[2]);
      z0.re = scale * (cos * pRe - sin * pIm);
      z0.im = scale * (cos * pIm + sin * pRe);
    }
  }

  const surface: Surface = {
    highestPeak: (gamma, hint) => highestPeak((at) => surface.excess(at, gamma), kind, hint),
    excess(at, gamma) {
      visit(at, gamma);
      const zRe = z1.re + z2.re;
      const zIm = z1.im + z2.im;
      const wRe = ((z0.re + zRe) * q.re - (z0.im + zIm) * q.im) / theta;
      const wIm = ((z0.re + zRe) * q.im + (z0.im + zIm) * q.re) / theta;
      const tRe = mixed * z0.re + directional * zRe - repeated;
      const tIm = mixed * z0.im + directional * zIm;
      const fRe = 1 + repeated + tRe * q.re - tIm * q.im;
      const fIm = tRe * q.im + tIm * q.re;
      const dRe = wRe * fRe - wIm * fIm;
      const dIm = wRe * fIm + wIm * fRe;
      return excessOf(dRe, dIm);
    },
    triple(at, gamma) {
      // A few ulps inside the bound, so that the condition survives rounding.
      visit(at, gamma * (1 - 8 * Number.EPSILON));
      const unscale = (z: Complex): Complex => ({ re: z.re / theta + 0, im: z.im / theta + 0 });
      return { z0: unscale(z0), z1: unscale(z1), z2: unscale(z2) };
    },
  };
  return surface;
}

/**
 * The highest point found. Climbs from each summit of a grid on z1 = z2, so that competing maxima
 * are all refined, and from `hint`; then lets z1 and z2 part.
 */
function highestPeak(
  objective: (at: Coordinates) => number,
  kind: Z0Kind,
  hint?: Coordinates,
): Vertex {
  const climbFrom = (at: Coordinates, apart: number): Vertex => {
    const [s, y, angle] = at.map((x) => Math.abs(x) / 8 + 1e-5);
    const turn = kind === "real" ? 0 : angle;
    return climb(objective, at, [s, y, turn, apart * s, apart * y]);
  };
  const starts = gridSummits(objective, ANGLES[kind]).concat(hint ? [hint] : []);
  const best = starts.map((at) => climbFrom(at, 0)).reduce((a, b) => (b.value > a.value ? b : a));
  if (best.value <= NOISE) return best;
  const parted = climbFrom(best.point, 1);
  return parted.value > best.value + NOISE * (1 + best.value) ? parted : best;
}

/** The highest grid points that no neighbour exceeds. Conjugation makes y < 0 redundant. */
function gridSummits(objective: (at: Coordinates) => number, angles: number[]): Coordinates[] {
  const grid = S_GRID.map((s) =>
    Y_GRID.map((y): Vertex => {
      const point = [s, y, 0, 0, 0];
      let [value, bestAngle] = [-Infinity, 0];
      for (const angle of angles) {
        point[2] = angle;
        const here = objective(point);
        if (here > value) [value, bestAngle] = [here, angle];
      }
      point[2] = bestAngle;
      return { point, value };
    }),
  );
  const near = [-1, 0, 1];
  const isSummit = (i: number, j: number): boolean =>
    !near.some((di) => near.some((dj) => grid[i + di]?.[j + dj]?.value > grid[i][j].value));
  return grid
    .flatMap((row, i) => row.filter((_, j) => isSummit(i, j)))
    .sort((a, b) => b.value - a.value)
    .slice(0, MAX_STARTS)
    .map(({ point }) => point);
}
