import { clamp } from "../core/nearest.js";
import { reject, requireInteger, requireOptions, requirePair } from "../core/validate.js";
import { classicalOrder } from "../schemes/order.js";
import { mcs, requireScheme, type AnyScheme, type Scheme } from "../schemes/scheme.js";
import {
  discountedStrike,
  logMoneyness,
  priceFromPut,
  requireModel,
  totalVariance,
  type HestonOption,
  type Model,
} from "./model.js";
import { solvePut, type PutCurve, type Resolution } from "./solve.js";

export interface HestonSettings<S extends AnyScheme = Scheme> {
  /** The number of nodes for the asset and for the variance. Default [257, 97]. */
  size?: readonly number[];
  /** Default 64. */
  steps?: number;
  /** Default mcs(1/3). */
  scheme?: S;
  /** Default 1. */
  dampingSteps?: number;
  /** Whether to cancel the second-order error with a grid half as fine. Default true. */
  extrapolate?: boolean;
}

export interface HestonResult {
  price: number;
  /** A cautious estimate of the price's absolute error, from grid refinement. Not a bound. */
  errorEstimate: number;
  /** The first and second derivatives of the price with respect to the spot. */
  delta: number;
  gamma: number;
}

const SETTING_KEYS = ["size", "steps", "scheme", "dampingSteps", "extrapolate"];
const DEFAULT: Resolution = { size: [257, 97], steps: 64 };
/** From here up, two coarser grids show the error. */
const TRUSTED: Resolution = { size: [129, 49], steps: 32 };
/** From here up they show it roughly, and only for a scheme of order 2. */
const ROUGH: Resolution = { size: [65, 25], steps: 16 };
/** The margin on such a rough estimate, which without it fell short about once in a thousand. */
const CAUTION = 3;
/** In discounted strikes: what refinement cannot see, chiefly the cutting off of the domain. */
const ERROR_FLOOR = 5e-8;

/** The price of a European option by finite differences and an ADI scheme. */
export function hestonPrice(
  option: HestonOption,
  settings: HestonSettings<AnyScheme> = {},
): HestonResult {
  const model = requireModel(option);
  const { resolution, scheme, dampingSteps, extrapolate } = requireSettings(settings);
  // Without variance the payoff is certain, and the grid would have no scale.
  if (totalVariance(model) < ERROR_FLOOR ** 2)
    return report(model, payoffCurve(model), ERROR_FLOOR);

  const solve = (grid: Resolution): PutCurve => solvePut(model, grid, scheme, dampingSteps);
  const fine = solve(resolution);
  if (isAtLeast(resolution, classicalOrder(scheme) === 1 ? TRUSTED : ROUGH)) {
    const { best, error } = assess(model, fine, resolution, solve);
    if (extrapolate) return report(model, best, error);
    return report(model, fine, error + Math.abs(fine(0, 0) - best(0, 0)));
  }
  const canHalve = extrapolate && isAtLeast(resolution, { size: [9, 9], steps: 2 });
  const put = canHalve ? richardson(fine, solve(halve(resolution))) : fine;
  // This grid cannot judge itself, so it is compared with one that can.
  const solveWell = (grid: Resolution): PutCurve => solvePut(model, grid, mcs(1 / 3), 1);
  const { best, error } = assess(model, solveWell(TRUSTED), TRUSTED, solveWell);
  return report(model, put, error + Math.abs(put(0, 0) - best(0, 0)));
}

/** Extrapolates from two grids, and judges the result by doing the same one level coarser. */
function assess(
  model: Model,
  fine: PutCurve,
  resolution: Resolution,
  solve: (grid: Resolution) => PutCurve,
): { best: PutCurve; error: number } {
  const medium = solve(halve(resolution));
  const best = richardson(fine, medium);
  const rougher = richardson(medium, solve(halve(halve(resolution))));
  // An error that changes sign vanishes somewhere by chance, so look to either side as well.
  const aside = Math.min(Math.sqrt(totalVariance(model)), 1) / 4;
  const gap = (other: PutCurve): number =>
    Math.max(...[-aside, 0, aside].map((at) => Math.abs(best(at, 0) - other(at, 0))));
  // The first gap is the error itself for a first-order scheme, and exceeds it for the others.
  // The second allows for an extrapolation that cancels only nine tenths of the error.
  const change = 1.5 * gap(rougher) + gap(fine) / 10;
  return { best, error: (isAtLeast(resolution, TRUSTED) ? 1 : CAUTION) * change + ERROR_FLOOR };
}

function richardson(fine: PutCurve, coarse: PutCurve): PutCurve {
  return (at, derivative) => (4 * fine(at, derivative) - coarse(at, derivative)) / 3;
}

function halve({ size, steps }: Resolution): Resolution {
  return { size: size.map((m) => Math.round((m - 1) / 2) + 1), steps: Math.round(steps / 2) };
}

function isAtLeast(grid: Resolution, least: Resolution): boolean {
  return grid.steps >= least.steps && grid.size.every((m, d) => m >= least.size[d]);
}

function payoffCurve(model: Model): PutCurve {
  const x = logMoneyness(model);
  return (_, derivative) => (x >= 0 ? 0 : (derivative === 0 ? 1 : 0) - Math.exp(x));
}

function report(model: Model, put: PutCurve, error: number): HestonResult {
  const unit = discountedStrike(model);
  const shareDelta = Math.exp(-model.dividend * model.maturity);
  const putDelta = clamp((unit * put(0, 1)) / model.spot, -shareDelta, 0);
  return {
    price: priceFromPut(model, put(0, 0)),
    errorEstimate: unit * error,
    delta: model.type === "put" ? putDelta : putDelta + shareDelta,
    gamma: Math.max(((unit / model.spot) * (put(0, 2) - put(0, 1))) / model.spot, 0),
  };
}

function requireSettings(settings: HestonSettings<AnyScheme>): {
  resolution: Resolution;
  scheme: AnyScheme;
  dampingSteps: number;
  extrapolate: boolean;
} {
  requireOptions("settings", settings, SETTING_KEYS);
  const { size = DEFAULT.size, steps = DEFAULT.steps, scheme = mcs(1 / 3) } = settings;
  const { dampingSteps = 1, extrapolate = true } = settings;
  if (typeof extrapolate !== "boolean") reject("extrapolate", "true or false", extrapolate);
  return {
    resolution: {
      size: requirePair("size", size, (name, m) => requireInteger(name, m, 3)),
      steps: requireInteger("steps", steps, 1),
    },
    scheme: requireScheme(scheme),
    dampingSteps: requireInteger("dampingSteps", dampingSteps, 0, steps),
    extrapolate,
  };
}
