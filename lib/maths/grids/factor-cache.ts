import type { LineSolvers } from "../schemes/system.js";

export type Factorizer = (weight: number) => LineSolvers;

/** A defined scheme can take several implicit weights in one step. */
export const WEIGHTS_IN_A_STEP = 4;

/** Keeps the factors for the last `count` weights. */
export function cacheFactors(factor: Factorizer, count: number): Factorizer {
  const kept = new Map<number, LineSolvers>();
  return (weight) => {
    if (!kept.has(weight)) {
      if (kept.size === count) kept.delete(kept.keys().next().value!);
      kept.set(weight, factor(weight));
    }
    return kept.get(weight)!;
  };
}
