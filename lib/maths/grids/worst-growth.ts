/** The largest eigenvalue of one step, for linear systems that Fourier analysis cannot reach. */
import { randomLcg } from "d3-random";
import { abs, complex, div, mul, type Complex } from "../core/complex.js";
import {
  reject,
  requireFinite,
  requireInteger,
  requireOptions,
  requirePositive,
} from "../core/validate.js";
import { addScaled } from "../core/vectors.js";
import { makeStepper, type StepOptions } from "../schemes/integrate.js";
import { requireScheme, type AnyScheme } from "../schemes/scheme.js";
import { requireSystem, type SplitSystem } from "../schemes/system.js";
import { dot, largestEigenpair, norm, scaled } from "../solvers/arnoldi.js";
import type { Eigenpair, LinearMap } from "../solvers/arnoldi.js";

export interface WorstGrowthOptions extends StepOptions<AnyScheme> {
  /** About the most steps that the search may take. Default 20000. */
  maxSteps?: number;
}

export interface WorstGrowth {
  /** The factor by which a step multiplies the fastest pattern, in the long run. */
  modulus: number;
  /** That pattern, scaled so that its largest entry is 1. If it is complex, this is its real part. */
  mode: Float64Array;
  /** The factor with its sign or phase. Of a conjugate pair, the one with im > 0. */
  eigenvalue: Complex;
  /** False if the search could not single out a pattern. The modulus is then only an estimate. */
  converged: boolean;
}

/**
 * The search runs on this power of the step, which spreads out the eigenvalues that crowd near 1.
 * It is odd and prime so that it keeps 1, −1 and other low roots of unity apart.
 */
const POWER = 23;
const BASIS_SIZE = 30;
/** The relative residual, for each step, at which the search ends. */
const TOLERANCE = 1e-10;
/** How far one real step may then miss the mode, or a sum of patterns, before it is not believed. */
const MISMATCH = 1e-6;

/**
 * The spectral radius of a step from t0, and its pattern. Sources and boundary data play no part.
 * A modulus below 1 does not rule out transient growth.
 */
export function worstGrowth(system: SplitSystem, options: WorstGrowthOptions): WorstGrowth {
  requireOptions("options", options, ["scheme", "dt", "t0", "maxSteps"]);
  const { maxSteps = 20000 } = options;
  requireInteger("maxSteps", maxSteps, 100);
  const step = unforcedStep(requireSystem(system), options);

  // Plain steps give a start and a rough growth, by which the power is kept from overflowing.
  let [start, rough] = [checkedStart(step, system.length), 1];
  for (let k = 0; k < POWER; k++) {
    const next = step(start);
    if (norm(next) === 0) return report(complex(0), [start, scaled(start, 0)], true);
    rough *= (norm(next) / norm(start)) ** (1 / POWER);
    start = scaled(next, 1 / norm(next));
  }
  const power: LinearMap = (v) => {
    for (let k = 0; k < POWER; k++) v = step(v, 1 / rough);
    return v;
  };
  const { value, vector, isSettled } = largestEigenpair(power, start, {
    basisSize: BASIS_SIZE,
    tolerance: POWER * TOLERANCE,
    maxCalls: maxSteps / POWER,
  });
  const modulus = rough * abs(value) ** (1 / POWER);
  const { eigenvalue, residual } = tryMode(step, vector, modulus);
  return { ...report(eigenvalue, vector, isSettled && residual <= MISMATCH * modulus), modulus };
}

/** What one step does to the difference of two solutions, times a factor. */
type UnforcedStep = (v: Float64Array, factor?: number) => Float64Array;

function unforcedStep(system: SplitSystem, options: StepOptions<AnyScheme>): UnforcedStep {
  const scheme = requireScheme(options.scheme);
  const dt = requirePositive("dt", options.dt);
  const t0 = requireFinite("t0", options.t0 === undefined ? 0 : options.t0);
  const advance = makeStepper(system, scheme, dt);
  const forced = new Float64Array(system.length);
  advance(forced, t0, t0 + dt);
  // A pattern is stepped at the size of the forcing at least, or subtracting that would cancel it.
  const size = Math.max(norm(forced), Math.sqrt(system.length));
  return (v, factor = 1) => {
    const length = norm(v);
    if (length === 0) return v.slice();
    const u = scaled(v, size / length);
    advance(u, t0, t0 + dt);
    const back = (factor * length) / size;
    for (let k = 0; k < u.length; k++) u[k] = back * (u[k] - forced[k]);
    return norm(u) < Infinity ? u : reject("dt", "small enough that a step does not overflow", dt);
  };
}

/** A pattern with a share of every mode, on which the step has shown itself to be linear. */
function checkedStart(step: UnforcedStep, length: number): Float64Array {
  const random = randomLcg(1);
  const [u, v] = [0, 1].map(() => Float64Array.from({ length }, () => random() - 1 / 2));
  const sum = u.map((value, k) => value - 2 * v[k]);
  const [ofU, ofV, gap] = [u, v, sum].map((pattern) => step(pattern));
  addScaled(gap, -1, ofU);
  addScaled(gap, 2, ofV);
  const mismatch = norm(gap) / (norm(sum) + norm(ofU) + 2 * norm(ofV));
  if (mismatch <= MISMATCH) return u;
  throw new RangeError(
    `system must be linear, but the step of a sum is off the sum of the steps by ` +
      `${mismatch.toPrecision(2)} of its size; if it is linear, dt is so large that rounding hides that`,
  );
}

/** The phase, which the power has lost, from one plain step; and how well that step keeps the mode. */
function tryMode(
  step: UnforcedStep,
  [re, im]: Eigenpair["vector"],
  modulus: number,
): { eigenvalue: Complex; residual: number } {
  const [newRe, newIm] = [step(re), step(im)];
  const quotient = complex(dot(re, newRe) + dot(im, newIm), dot(re, newIm) - dot(im, newRe));
  const eigenvalue =
    abs(quotient) > 0 ? mul(div(quotient, abs(quotient)), modulus) : complex(modulus);
  for (let k = 0; k < re.length; k++) {
    newRe[k] -= eigenvalue.re * re[k] - eigenvalue.im * im[k];
    newIm[k] -= eigenvalue.re * im[k] + eigenvalue.im * re[k];
  }
  return { eigenvalue, residual: Math.hypot(norm(newRe), norm(newIm)) };
}

function report(value: Complex, [re, im]: Eigenpair["vector"], converged: boolean): WorstGrowth {
  const sizes = re.map((_, k) => re[k] ** 2 + im[k] ** 2);
  const peak = sizes.reduce((best, size, k) => (size > sizes[best] ? k : best), 0);
  const mode = re.map((_, k) => (re[k] * re[peak] + im[k] * im[peak]) / sizes[peak]);
  const eigenvalue = complex(value.re, Math.abs(value.im));
  return { modulus: abs(value), mode, eigenvalue, converged };
}
