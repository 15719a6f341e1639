import { addScaled, addTwoScaled } from "../core/vectors.js";
import type { StageRule } from "./definition.js";
import { stagesOf, type AnyScheme } from "./scheme.js";
import { PARTS } from "./stage-terms.js";
import { prescribedNodes, type SplitSystem, type Stepper } from "./system.js";

export interface Stage {
  /** As in the scheme's text. Ours have "Y0", "Y1", "Y2", "Ŷ0", "Ỹ0", "Ỹ1" and "Ỹ2". */
  name: string;
  values: Float64Array;
}

/** Runs a scheme's stages on any split system. `stages` holds those of the last step. */
export function generalStepper(
  userSystem: SplitSystem & { x?: readonly number[] },
  scheme: AnyScheme,
  dt: number,
): { step: Stepper; stages: Stage[] } {
  const vector = (): Float64Array => new Float64Array(userSystem.length);
  const rules = stagesOf(scheme);
  const stages = rules.map(({ name }) => ({ name, values: vector() }));
  // Both are indexed as the terms are: U, then the stages. Only the slopes in use have an array.
  const values = [vector(), ...stages.map(({ values }) => values)];
  const slopes = values.map((): Float64Array[] => []);
  const sums = rules.map(({ terms }) => ({
    arrays: terms.map(({ of, part }) =>
      part === undefined ? values[of] : (slopes[of][part] ??= vector()),
    ),
    weights: terms.map(({ part, weight }) => (part === undefined ? weight : weight * dt)),
    // A push is a constant term of F0, so it has the weight of all the F0 together.
    pushWeight: dt * terms.reduce((sum, { part, weight }) => sum + (part === 0 ? weight : 0), 0),
  }));
  const [rhs, result] = [vector(), values[rules.length]];
  const prescribed = (userSystem.x && prescribedNodes.get(userSystem.x)) ?? [];
  const lacksBoundaryData = prescribed.length > 0 && !endsWithBoundaryData(rules);
  // The system keeps the factors for the weight that it saw last.
  const lastWeight = dt * (rules.findLast(({ implicit }) => implicit)?.implicit?.weight ?? 0);
  let system = withOutputChecks(userSystem);

  function findSlopes(index: number, t: number): void {
    for (const part of PARTS) {
      if (slopes[index][part]) system.apply(part, t, values[index], slopes[index][part]);
    }
  }

  const step: Stepper = (u, t, end, push) => {
    values[0].set(u);
    findSlopes(0, t);
    rules.forEach(({ implicit }, k) => {
      const { arrays, weights, pushWeight } = sums[k];
      const known = implicit ? rhs : values[k + 1];
      combine(known, weights, arrays);
      if (push && pushWeight !== 0) addScaled(known, pushWeight, push);
      if (implicit) system.solve(implicit.part, end, implicit.weight * dt, rhs, values[k + 1]);
      findSlopes(k + 1, end);
    });
    if (lacksBoundaryData) {
      system.solve(1, end, lastWeight, result, rhs);
      for (const node of prescribed) result[node] = rhs[node];
    }
    u.set(result);
    // Later values may overflow for a good reason: an unstable run is a result, not a fault.
    system = userSystem;
  };
  return { step, stages };
}

/** out = Σ weights[k]·arrays[k]. */
function combine(out: Float64Array, weights: number[], arrays: Float64Array[]): void {
  let k = 0;
  if (weights[0] === 1) out.set(arrays[k++]);
  else out.fill(0);
  for (; k + 1 < arrays.length; k += 2) {
    addTwoScaled(out, weights[k], arrays[k], weights[k + 1], arrays[k + 1]);
  }
  if (k < arrays.length) addScaled(out, weights[k], arrays[k]);
}

/** Only a solve writes the new Dirichlet data. An explicit stage has those of the stages it sums. */
function endsWithBoundaryData(rules: StageRule<number>[]): boolean {
  const has = [false];
  for (const { terms, implicit } of rules) {
    has.push(!!implicit || terms.every(({ of, part }) => part !== undefined || has[of]));
  }
  return has[rules.length];
}

/** Catches a method that returns its result, or skips an entry, instead of filling `out`. */
export function withOutputChecks(system: SplitSystem): SplitSystem {
  function checked(call: string, out: Float64Array, fill: () => void): void {
    out.fill(NaN);
    fill();
    const index = out.findIndex((value) => !Number.isFinite(value));
    if (index < 0) return;
    throw new RangeError(
      `system.${call} left out[${index}] = ${out[index]}; it must set every entry to a finite number`,
    );
  }
  return {
    length: system.length,
    apply: (part, t, v, out) =>
      checked(`apply(${part}, …)`, out, () => system.apply(part, t, v, out)),
    solve: (part, t, weight, rhs, out) =>
      checked(`solve(${part}, …)`, out, () => system.solve(part, t, weight, rhs, out)),
  };
}
