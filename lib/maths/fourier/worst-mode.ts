import { reject, requireOptions, requirePositive } from "../core/validate.js";
import { requirePeriodic, type GridSystem } from "../grids/periodic.js";
import { requireScheme, type AnyScheme } from "../schemes/scheme.js";
import { uncheckedAmplification } from "../stability/amplification.js";
import { gridAngles, symbols } from "./symbols.js";

export interface WorstMode {
  /** The largest |S| over the grid's modes, which is the 2-norm of one step. */
  modulus: number;
  /** [k1, k2] of the mode exp(2πi(k1·x + k2·y)), with 0 ≤ k1 ≤ m1/2 and 0 ≤ k2 < m2. */
  wavenumber: [number, number];
}

/** The mode that a step amplifies most. Constants have S = 1, so the modulus is at least 1. */
export function worstMode(
  system: GridSystem,
  options: { scheme: AnyScheme; dt: number },
): WorstMode {
  const { operator } = requirePeriodic(system);
  requireOptions("options", options, ["scheme", "dt"]);
  const scheme = requireScheme(options.scheme);
  const dt = requirePositive("dt", options.dt);
  const [angles1, angles2] = [gridAngles(operator.m1), gridAngles(operator.m2)];

  let worst: WorstMode = { modulus: 1, wavenumber: [0, 0] };
  // The mode (−k1, −k2) is the conjugate of (k1, k2), so half of them suffice.
  for (let k1 = 0; 2 * k1 <= operator.m1; k1++) {
    for (let k2 = 0; k2 < operator.m2; k2++) {
      const { z0, z1, z2 } = symbols(operator, dt, angles1[k1], angles2[k2]);
      const { re, im } = uncheckedAmplification(scheme, z0, z1, z2);
      const modulus = Math.sqrt(re * re + im * im);
      if (!Number.isFinite(modulus)) reject("dt", "small enough that S does not overflow", dt);
      if (modulus > worst.modulus) worst = { modulus, wavenumber: [k1, k2] };
    }
  }
  return worst;
}
