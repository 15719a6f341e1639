import {
  reject,
  requireBetween,
  requireChoice,
  requireFinite,
  requireInteger,
  requireOptions,
  requirePair,
} from "../core/validate.js";
import { requireSemiDefinite } from "./diffusion.js";
import { periodicSystem, type GridSystem } from "./periodic.js";
import { CONVECTION_STENCILS, type ConvectionStencil } from "./stencils.js";

// Pairs are typed as plain arrays so that `const size = [8, 8]` can be passed without a cast.

/** u_t = d11·u_xx + (d12 + d21)·u_xy + d22·u_yy + c1·u_x + c2·u_y. */
export interface Problem {
  /** [[d11, d12], [d21, d22]], with a positive semi-definite symmetric part. */
  diffusion: readonly (readonly number[])[];
  /** [c1, c2]. Default [0, 0]. */
  convection?: readonly number[];
}

export interface GridOptions {
  /** [m1, m2], each at least 3. */
  size: readonly number[];
  /** The parameter of the 9-point stencil for u_xy, from −1 to 1. Default 0. */
  beta?: number;
  /** The formula for the convection terms. Default "central". */
  stencil?: ConvectionStencil;
}

const MAX_POINTS = 4096 ** 2;

/** Finite differences for the problem, split into the mixed term F0 and the directions F1, F2. */
export function discretize(problem: Problem, options: GridOptions): GridSystem {
  requireOptions("problem", problem, ["diffusion", "convection"]);
  requireOptions("options", options, ["size", "beta", "stencil"]);
  const { convection = [0, 0] } = problem;
  const { beta = 0, stencil = "central" } = options;
  const size = requirePair("size", options.size, (name, m) => requireInteger(name, m, 3));
  if (size[0] * size[1] > MAX_POINTS) reject("size", `at most ${MAX_POINTS} points (4096²)`, size);
  const matrix = requirePair("diffusion", problem.diffusion, (name, row) =>
    requirePair(name, row, requireFinite),
  );
  return periodicSystem(
    requireSemiDefinite("diffusion", matrix),
    requirePair("convection", convection, requireFinite),
    size,
    requireBetween("beta", beta, -1, 1),
    requireChoice("stencil", stencil, CONVECTION_STENCILS),
  );
}
