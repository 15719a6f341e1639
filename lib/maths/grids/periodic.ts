import { linearParts, type LineSolvers, type SplitSystem } from "../schemes/system.js";
import { factorCirculant, scaleStencil } from "../solvers/circulant-factors.js";
import { sweepX, sweepY } from "../solvers/circulant-sweeps.js";
import type { Diffusion } from "./diffusion.js";
import { cacheFactors, WEIGHTS_IN_A_STEP, type Factorizer } from "./factor-cache.js";
import { applyPeriodic, type PeriodicOperator } from "./periodic-operator.js";
import { lineStencil, type ConvectionStencil } from "./stencils.js";
import { requireResolvable } from "./stiffness.js";

/** A split system whose unknown i + m1·j belongs to the point (x[i], y[j]). */
export interface GridSystem extends SplitSystem {
  readonly size: readonly [number, number];
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** The constant coefficients and the stencils behind a periodic system. */
export interface PeriodicModel {
  diffusion: Diffusion;
  convection: [number, number];
  operator: PeriodicOperator;
}

const models = new WeakMap<object, PeriodicModel>();

/** The paper's discretization (3.1) of the periodic unit square. The arguments are trusted. */
export function periodicSystem(
  diffusion: Diffusion,
  convection: [number, number],
  [m1, m2]: [number, number],
  beta: number,
  stencil: ConvectionStencil,
): GridSystem {
  const operator: PeriodicOperator = {
    m1,
    m2,
    x: lineStencil(diffusion.d11, convection[0], m1, stencil),
    y: lineStencil(diffusion.d22, convection[1], m2, stencil),
    mixed: diffusion.mixed * m1 * m2,
    beta,
  };
  const factor: Factorizer = (weight) => factorLines(operator, weight);
  const factorForStages = cacheFactors(factor, WEIGHTS_IN_A_STEP);

  const system: GridSystem = Object.freeze({
    length: m1 * m2,
    size: Object.freeze([m1, m2] as const),
    x: Object.freeze(Array.from({ length: m1 }, (_, i) => i / m1)),
    y: Object.freeze(Array.from({ length: m2 }, (_, j) => j / m2)),
    apply(part: 0 | 1 | 2, _t: number, v: Float64Array, out: Float64Array): void {
      applyPeriodic(operator, +(part === 0), +(part === 1), +(part === 2), v, false, out);
    },
    solve(part: 1 | 2, _t: number, weight: number, rhs: Float64Array, out: Float64Array): void {
      out.set(rhs);
      factorForStages(weight)[part === 1 ? "solveX" : "solveY"](out);
    },
  });
  linearParts.set(system, {
    combine: (mixedWeight, lineWeight, v, adds, out) =>
      applyPeriodic(operator, mixedWeight, lineWeight, lineWeight, v, adds, out),
    factor: cacheFactors(factor, 1),
  });
  models.set(system, { diffusion, convection, operator });
  return system;
}

/** Fourier modes are eigenvectors only of the systems made above. */
export function requirePeriodic(system: unknown): PeriodicModel {
  const model = models.get(system as object);
  if (model) return model;
  throw new RangeError(
    "system must come from discretize, with constant coefficients on the periodic unit square " +
      "and no reaction or source: only then is a step a multiplication of each Fourier mode by S",
  );
}

function factorLines({ m1, m2, x, y }: PeriodicOperator, weight: number): LineSolvers {
  const norm = Math.max(...[x, y].map((line) => 4 * line.second + Math.abs(line.first)));
  requireResolvable(weight, norm);
  const xRules = factorCirculant(scaleStencil(x, weight), m1);
  const yRules = factorCirculant(scaleStencil(y, weight), m2);
  const state = new Float64Array(2 * m1);
  return {
    solveX: (v) => sweepX(xRules, v, m1, state),
    solveY: (v) => sweepY(yRules, v, m1, state),
  };
}
