import type { Scheme } from "./scheme.js";
import type { LinearParts, Stepper } from "./system.js";

/**
 * The stages of a linear system, rewritten for the increments so that a step needs two work
 * arrays. With Q = (I − θΔt·A1)(I − θΔt·A2), F = Δt·A·U and D = Y2 − U = Q⁻¹F:
 *
 *     Douglas              U += D
 *     MCS, Craig–Sneyd     U += Q⁻¹(F + Δt(θA0 + (1/2 − θ)A)·D)
 *     Hundsdorfer–Verwer   U += D + Q⁻¹(F + Δt·A·D/2 − D)
 */
export function linearStepper(
  parts: LinearParts,
  length: number,
  { name, theta }: Scheme,
  dt: number,
): Stepper {
  const lines = parts.factor(theta * dt);
  const f = new Float64Array(length);
  const d = new Float64Array(name === "douglas" ? 0 : length);
  const solve = (v: Float64Array): void => {
    lines.solveX(v);
    lines.solveY(v);
  };

  return (u) => {
    parts.combine(dt, dt, u, null, f);
    if (name !== "douglas") {
      d.set(f);
      solve(d);
      if (name === "hundsdorfer-verwer") {
        parts.combine(dt / 2, dt / 2, d, f, f);
        transfer(d, f, u);
      } else {
        parts.combine(dt / 2, (1 / 2 - theta) * dt, d, f, f);
      }
    }
    solve(f);
    accumulate(u, f);
  };
}

function accumulate(target: Float64Array, v: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += v[i];
}

function transfer(amount: Float64Array, from: Float64Array, to: Float64Array): void {
  for (let i = 0; i < amount.length; i++) {
    from[i] -= amount[i];
    to[i] += amount[i];
  }
}
