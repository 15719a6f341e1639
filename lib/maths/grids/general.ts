import { reject } from "../core/validate.js";
import { impose, linearParts, prescribedNodes } from "../schemes/system.js";
import { factorCyclicBanded } from "../solvers/banded-cyclic.js";
import { factorBanded, type LineSolver } from "../solvers/banded.js";
import { isPeriodic, type Axes } from "./axis.js";
import { coefficientSampler, type Coefficients, type Equation } from "./coefficients.js";
import { cacheFactors, WEIGHTS_IN_A_STEP, type Factorizer } from "./factor-cache.js";
import { fluxSides, fluxTerms, type FluxTerms } from "./flux-sides.js";
import { makeForcing } from "./forcing.js";
import { applyGeneral } from "./general-apply.js";
import { assembler, type Operator } from "./general-operator.js";
import type { GridSystem } from "./periodic.js";
import type { ConvectionStencil } from "./stencils.js";
import { requireResolvable } from "./stiffness.js";
import { rememberTwoTimes } from "./time-dependence.js";

/** A node costs about 300 bytes here, since every one has its own stencils and factors. */
const MAX_POINTS = 2048 ** 2;

/** All that follows from the coefficients at one time. */
interface Snapshot {
  coefficients: Coefficients;
  flux: FluxTerms[];
  operator: Operator;
  factor: Factorizer;
}

/**
 * The system Fj(t, v) = Aj(t)·v + bj(t) for any problem. At Dirichlet nodes `apply` reads the
 * boundary data in place of v and gives 0, and `solve` gives the boundary data.
 */
export function generalSystem(
  equation: Equation,
  axes: Axes,
  beta: number,
  stencils: readonly ConvectionStencil[],
): GridSystem {
  const size = Object.freeze([axes[0].nodes.length, axes[1].nodes.length] as const);
  const length = size[0] * size[1];
  if (length > MAX_POINTS) {
    reject("size", `at most ${MAX_POINTS} points (2048²) for a general problem`, size);
  }
  const sides = fluxSides(axes);
  const sampler = coefficientSampler(equation, axes, sides);
  const assemble = assembler(axes, beta, stencils);
  function snapshot(t?: number, latest?: Snapshot): Snapshot {
    const coefficients = sampler.at(t);
    if (coefficients === latest?.coefficients) return latest;
    const flux = sides.map((side, n) => fluxTerms(side, coefficients.alphas[n], coefficients));
    const sideEntries = flux.flatMap((terms) => terms.ofUnknowns);
    const operator = assemble(coefficients, sideEntries);
    const factor = cacheFactors(factorizer(operator, axes), WEIGHTS_IN_A_STEP);
    return { coefficients, flux, operator, factor };
  }
  const steady = sampler.varies ? undefined : snapshot();
  const at = steady ? () => steady : rememberTwoTimes<Snapshot>(snapshot);
  const forcing = makeForcing(equation.source, axes, sides, (t) => at(t).flux);
  const withBoundary = new Float64Array(length);

  const system: GridSystem = Object.freeze({
    length,
    size,
    x: Object.freeze(Array.from(axes[0].nodes)),
    y: Object.freeze(Array.from(axes[1].nodes)),
    apply(part: 0 | 1 | 2, t: number, v: Float64Array, out: Float64Array): void {
      const { operator } = at(t);
      withBoundary.set(v);
      impose(forcing, t, withBoundary);
      applyGeneral(operator, +(part === 0), +(part === 1), +(part === 2), withBoundary, false, out);
      forcing.add(part, t, 1, out);
    },
    solve(part: 1 | 2, t: number, weight: number, rhs: Float64Array, out: Float64Array): void {
      out.set(rhs);
      forcing.add(part, t, weight, out);
      impose(forcing, t, out);
      at(t).factor(weight)[part === 1 ? "solveX" : "solveY"](out);
    },
  });
  prescribedNodes.set(system.x, forcing.fixedNodes);
  if (steady) {
    linearParts.set(system, {
      combine: (mixedWeight, lineWeight, v, adds, out) =>
        applyGeneral(steady.operator, mixedWeight, lineWeight, lineWeight, v, adds, out),
      factor: cacheFactors(factorizer(steady.operator, axes), 1),
      forcing,
    });
  }
  return system;
}

/** Factors the lines of both directions. */
function factorizer({ bands, size }: Operator, axes: Axes): Factorizer {
  let norm: number | undefined;
  function factorDirection(d: 0 | 1, weight: number): LineSolver {
    const lines = { bands: bands[d], size: size[d], stride: d === 0 ? 1 : size[0] };
    return (isPeriodic(axes[d]) ? factorCyclicBanded : factorBanded)(lines, weight);
  }
  return (weight) => {
    requireResolvable(weight, (norm ??= Math.max(...bands.map(largestEntry))));
    return { solveX: factorDirection(0, weight), solveY: factorDirection(1, weight) };
  };
}

function largestEntry(bands: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < bands.length; k++) largest = Math.max(largest, Math.abs(bands[k]));
  return largest;
}
