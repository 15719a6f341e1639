import { reject, requireOptions } from "../core/validate.js";
import { requireScheme, stagesOf, type AnyScheme } from "./scheme.js";
import { PARTS } from "./stage-terms.js";

/** Allows for a θ that is meant to be irrational. */
const ROUNDING = 1e-14;

/**
 * The order of a scheme at its θ, on smooth problems that are not stiff. With `mixed: false`, on
 * those with F0 = 0.
 *
 * Every scheme is consistent, and takes F only at the two ends of a step. So it has order 2 if the
 * new time has half the weight of each Fj, as in the trapezoidal rule, and else order 1. Even for
 * U′ = F(t), no rule with those two nodes has order 3.
 */
export function classicalOrder(scheme: AnyScheme, options: { mixed?: boolean } = {}): number {
  const rules = stagesOf(requireScheme(scheme));
  requireOptions("options", options, ["mixed"]);
  const { mixed = true } = options;
  if (typeof mixed !== "boolean") reject("mixed", "true or false", mixed);

  const isTrapezoidal = (j: number): boolean => {
    // For each stage, the weight of Fj at the new time, and the size of the terms of that sum.
    const stages = [{ sum: 0, size: 0 }];
    for (const { terms, implicit } of rules) {
      const own = implicit?.part === j ? implicit.weight : 0;
      const stage = { sum: own, size: own };
      for (const { of, part, weight } of terms) {
        const count = part === j && of > 0 ? 1 : 0;
        const { sum, size } = part === undefined ? stages[of] : { sum: count, size: count };
        stage.sum += weight * sum;
        stage.size += Math.abs(weight) * size;
      }
      stages.push(stage);
    }
    const { sum, size } = stages[rules.length];
    return Math.abs(sum - 1 / 2) <= ROUNDING * size;
  };
  return PARTS.slice(mixed ? 0 : 1).every(isTrapezoidal) ? 2 : 1;
}
