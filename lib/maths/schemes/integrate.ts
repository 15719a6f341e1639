import {
  reject,
  requireFinite,
  requireInteger,
  requireOptions,
  requirePositive,
  requireVector,
} from "../core/validate.js";
import { dampedStepper } from "./damped-step.js";
import { generalStepper, withOutputChecks, type Stage } from "./general-step.js";
import { linearStepper } from "./linear-step.js";
import { boundedBelow, type LowerBound } from "./lower-bound.js";
import { isDefined, requireScheme, type AnyScheme, type Scheme } from "./scheme.js";
import { linearParts, requireSystem, type SplitSystem, type Stepper } from "./system.js";

/** Write `StepOptions<AnyScheme>` for options that may hold a defined scheme. */
export interface StepOptions<S extends AnyScheme = Scheme> {
  scheme: S;
  dt: number;
  /** The time of the initial values. Default 0. */
  t0?: number;
}

export interface StepReport {
  /** 1 after the first step. */
  step: number;
  t: number;
  /** A copy of the solution, which the caller may keep. */
  u: Float64Array;
}

export interface IntegrateOptions<S extends AnyScheme = Scheme> extends StepOptions<S> {
  steps: number;
  /** How many of the first steps to take as two half-steps of implicit Euler. Default 0. */
  dampingSteps?: number;
  /** Keeps u ≥ lowerBound at every node after every step, as early exercise does. */
  lowerBound?: LowerBound;
  /** Called after each step. It only watches: it cannot change the run. */
  onStep?: (report: StepReport) => void;
}

const INTEGRATE_KEYS = ["scheme", "dt", "steps", "dampingSteps", "t0", "lowerBound", "onStep"];

/** Takes `steps` steps of size `dt` from u0 and returns the result in a new array. */
export function integrate(
  system: SplitSystem,
  u0: ArrayLike<number>,
  options: IntegrateOptions<AnyScheme>,
): Float64Array {
  requireOptions("options", options, INTEGRATE_KEYS);
  const { u, scheme, dt, t0 } = prepare(system, u0, options);
  const steps = requireInteger("steps", options.steps, 0);
  const { onStep, lowerBound, dampingSteps = 0 } = options;
  requireInteger("dampingSteps", dampingSteps, 0, steps);
  if (onStep !== undefined && typeof onStep !== "function") reject("onStep", "a function", onStep);

  const constrain =
    lowerBound === undefined ? (free: Stepper) => free : boundedBelow(system, lowerBound);

  const parts = linearParts.get(system);
  const advance = constrain(makeStepper(system, scheme, dt), dt);
  const halfStep =
    dampingSteps > 0
      ? constrain(dampedStepper(parts ? system : withOutputChecks(system), dt / 2), dt / 2)
      : undefined;
  for (let step = 1; step <= steps; step++) {
    const t = t0 + (step - 1) * dt;
    const end = t0 + step * dt;
    if (halfStep && step <= dampingSteps) {
      halfStep(u, t, t + dt / 2);
      halfStep(u, t + dt / 2, end);
    } else advance(u, t, end);
    onStep?.({ step, t: end, u: u.slice() });
  }
  return u;
}

/** The fast step for our own schemes on linear systems, and otherwise the stages as written. */
export function makeStepper(system: SplitSystem, scheme: AnyScheme, dt: number): Stepper {
  const parts = linearParts.get(system);
  if (!parts || isDefined(scheme)) return generalStepper(system, scheme, dt).step;
  return linearStepper(parts, system.length, scheme, dt);
}

/** The stages of one step from u0, in order. The last one is the new solution. */
export function stepStages(
  system: SplitSystem,
  u0: ArrayLike<number>,
  options: StepOptions<AnyScheme>,
): Stage[] {
  requireOptions("options", options, ["scheme", "dt", "t0"]);
  const { u, scheme, dt, t0 } = prepare(system, u0, options);
  const { step, stages } = generalStepper(system, scheme, dt);
  step(u, t0, t0 + dt);
  return stages;
}

function prepare(
  system: SplitSystem,
  u0: ArrayLike<number>,
  { scheme, dt, t0 = 0 }: StepOptions<AnyScheme>,
): Required<StepOptions<AnyScheme>> & { u: Float64Array } {
  return {
    u: requireVector("u0", u0, requireSystem(system).length),
    scheme: requireScheme(scheme),
    dt: requirePositive("dt", dt),
    t0: requireFinite("t0", t0),
  };
}
