import { complex } from "../core/complex.js";
import { requireBetween, requireChoice, requireOptions } from "../core/validate.js";
import { definitionOf, isDefined, requireScheme, type AnyScheme } from "../schemes/scheme.js";
import type { Triple } from "./condition.js";
import { NOISE, surfaceOf, type Surface, type Z0Kind } from "./peak.js";
import { isUnbounded, largePoint } from "./unbounded.js";
import { wideSurfaceOf } from "./wide-search.js";

export interface MaxAmplification {
  /** Infinity if S is unbounded under the condition, which only a defined scheme's can be. */
  modulus: number;
  /** A finite point that satisfies the condition, where |S| equals `modulus` or else exceeds 10⁶. */
  at: Triple;
}

/** |S| grows like 1/θ² and z like 1/θ; beyond these bounds one of them leaves floating point. */
const THETA_RANGE = [1e-100, 1e100] as const;
/** The coefficients of a defined scheme's factor hold higher powers of θ. */
const DEFINED_THETA_RANGE = [1e-6, 1e6] as const;

/**
 * The supremum of |S| over Re z1 ≤ 0, Re z2 ≤ 0 and |z0| ≤ 2γ√(Re z1·Re z2), by a deterministic
 * numerical search. By default z0 is real and γ = 1, which is the paper's Figure 1.
 * For a stable scheme the result is exactly 1, at the origin. Whether S is bounded at all is
 * decided without a search, from the degrees of its terms.
 */
export function maxAmplification(
  scheme: AnyScheme,
  options: { z0?: "real" | "complex"; gamma?: number } = {},
): MaxAmplification {
  requireOptions("options", options, ["z0", "gamma"]);
  const surface = checkedSurface(scheme, options.z0);
  const gamma = options.gamma === undefined ? 1 : requireBetween("gamma", options.gamma, 0, 1);
  if (isUnbounded(scheme, gamma)) return { modulus: Infinity, at: largePoint(scheme, gamma) };
  const { point, value } = surface.highestPeak(gamma);
  if (value <= NOISE) return { modulus: 1, at: { z0: complex(0), z1: complex(0), z2: complex(0) } };
  return { modulus: 1 + value, at: surface.triple(point, gamma) };
}

/**
 * The largest γ ≤ 1 for which |z0| ≤ 2γ√(Re z1·Re z2) gives |S| ≤ 1, found numerically.
 * It is `null` when the scheme is unstable even for z0 = 0, and 0 when no γ > 0 will do.
 */
export function largestStableGamma(
  scheme: AnyScheme,
  options: { z0?: "real" | "complex" } = {},
): number | null {
  requireOptions("options", options, ["z0"]);
  const surface = checkedSurface(scheme, options.z0);
  if (isUnbounded(scheme, 0) || surface.highestPeak(0).value > NOISE) return null;
  if (isUnbounded(scheme, 1)) return 0;

  // Lower γ until the worst point is neutral, then look for the worst point again. Every γ is an
  // upper bound, and they converge like Newton's method.
  let gamma = 1;
  let peak = surface.highestPeak(gamma);
  while (peak.value > NOISE) {
    let stable = 0;
    for (let halving = 0; halving < 55; halving++) {
      const middle = (stable + gamma) / 2;
      if (surface.excess(peak.point, middle) > NOISE / 2) gamma = middle;
      else stable = middle;
    }
    if (stable === 0) return 0;
    peak = surface.highestPeak(gamma, peak.point);
  }
  return gamma;
}

function checkedSurface(scheme: AnyScheme, z0: Z0Kind = "real"): Surface {
  const { theta } = requireScheme(scheme);
  const kind = requireChoice("z0", z0, ["real", "complex"]);
  if (!isDefined(scheme)) {
    requireBetween("theta", theta, ...THETA_RANGE);
    return surfaceOf(scheme, kind);
  }
  if (definitionOf(scheme).usesTheta) requireBetween("theta", theta, ...DEFINED_THETA_RANGE);
  return wideSurfaceOf(scheme, kind);
}
