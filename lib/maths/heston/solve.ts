/** One finite-difference solution of Heston's equation, for a put. */
import { discretize, gridValues, interpolate, type GridSystem } from "../grids/index.js";
import { integrate } from "../schemes/integrate.js";
import type { AnyScheme } from "../schemes/scheme.js";
import { hestonNodes, shear } from "./grid.js";
import { logMoneyness, type Model } from "./model.js";

export interface Resolution {
  size: readonly number[];
  steps: number;
}

/**
 * The put in discounted strikes, and its first two derivatives in x = ln(F/K), at today's variance
 * and at a given distance in x from today's forward.
 */
export type PutCurve = (distance: number, derivative: 0 | 1 | 2) => number;

/**
 * In these units the rate and the dividend drop out. In the coordinate y of `shear`, with
 * r = ρ − λσ for the correlation that is left,
 *
 *     w_τ = (1 − ρ² + r²)v/2·w_yy + rσv·w_yv + σ²v/2·w_vv + (λκ − 1/2)v·w_y + κ(η − v)·w_v.
 */
export function putProblem(
  model: Model,
  size: readonly number[],
): { system: GridSystem; u0: Float64Array } {
  const { kappa, eta, sigma, rho } = model;
  const lambda = shear(model);
  const r = rho - lambda * sigma;
  const payoff = (y: number, v: number, tau = 0): number =>
    Math.max(-Math.expm1(y + lambda * (v + kappa * eta * tau)), 0);
  // With little diffusion in v, central differences would let wiggles gather at v = η.
  const driftDominates = kappa * eta > 2 * sigma * sigma;
  const system = discretize(
    {
      diffusion: [
        [(_, v) => ((1 - rho * rho + r * r) * v) / 2, (_, v) => (r * sigma * v) / 2],
        [(_, v) => (r * sigma * v) / 2, (_, v) => (sigma * sigma * v) / 2],
      ],
      convection: [(_, v) => (lambda * kappa - 1 / 2) * v, (_, v) => kappa * (eta - v)],
      boundary: {
        left: { dirichlet: payoff },
        right: { dirichlet: payoff },
        bottom: "outflow",
        top: "outflow",
      },
    },
    {
      nodes: hestonNodes(model, size),
      stencil: ["central", driftDominates ? "upwind3" : "central"],
    },
  );
  const u0 = gridValues(system, payoff);
  system.y.forEach((v, j) => smoothKink(system.x, -lambda * v, u0.subarray(size[0] * j)));
  return { system, u0 };
}

/**
 * Corrects the two values beside a unit kink, so that the row has the integral of the payoff
 * wherever the kink falls in its cell. Otherwise the error would jump about from grid to grid,
 * and could not be extrapolated away.
 */
function smoothKink(nodes: readonly number[], kink: number, row: Float64Array): void {
  const i = nodes.findIndex((node) => node > kink);
  if (i < 1) return;
  const h = nodes[i] - nodes[i - 1];
  const s = (kink - nodes[i - 1]) / h;
  row[i - 1] += h * ((1 - s) ** 3 / 6 - (1 - s) / 12);
  row[i] += h * (s ** 3 / 6 - s / 12);
}

export function solvePut(
  model: Model,
  { size, steps }: Resolution,
  scheme: AnyScheme,
  dampingSteps: number,
): PutCurve {
  const { maturity, v0, kappa, eta } = model;
  const { system, u0 } = putProblem(model, size);
  // The solution changes fastest at first: a quarter of the steps cover a sixteenth of the time.
  const earlySteps = Math.round(steps / 4);
  const stages = [
    { steps: earlySteps, until: maturity / 16 },
    { steps: steps - earlySteps, until: maturity },
  ].filter((stage) => stage.steps > 0);
  let [u, t0, toDamp] = [u0, 0, dampingSteps];
  for (const { steps, until } of stages) {
    const damped = Math.min(toDamp, steps);
    u = integrate(system, u, { scheme, t0, dt: (until - t0) / steps, steps, dampingSteps: damped });
    if (!u.every(Number.isFinite)) {
      throw new RangeError(`the solution overflowed: theta = ${scheme.theta} is unstable here`);
    }
    [t0, toDamp] = [until, toDamp - damped];
  }
  const today = logMoneyness(model) - shear(model) * (v0 + kappa * eta * maturity);
  const curves = [0, 1, 2].map((order) => interpolate(system, u, { derivative: [order, 0] }));
  return (distance, derivative) => curves[derivative](today + distance, v0);
}
