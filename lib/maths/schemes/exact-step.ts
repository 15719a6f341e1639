/** One step of a scheme in exact arithmetic, from the table of stages that the solver runs. */
import { requireChoice } from "../core/validate.js";
import type { SchemeName } from "./scheme.js";
import { STAGES } from "./stages.js";
import { formula, type Formula } from "../exact/formula.js";

/** Δt·Fj(t, v) = rate·v + source, with one source at each end of the step. */
export interface AffinePart {
  rate: string;
  before: string;
  after: string;
}

/** Uₙ as a function of θ, for Uₙ₋₁ = start and the scalar problem with these three parts. */
export function exactStep(scheme: SchemeName, start: number, parts: AffinePart[]): Formula {
  const stages: Record<string, Formula> = { U: formula(start) };
  const F = (j: number, stage: string): Formula =>
    stages[stage].times(parts[j].rate).plus(stage === "U" ? parts[j].before : parts[j].after);
  const total = (terms: Formula[]): Formula => terms.reduce((sum, term) => sum.plus(term));

  for (const rule of STAGES[scheme]) {
    if (rule.kind === "euler") {
      stages[rule.name] = total([stages.U, F(0, "U"), F(1, "U"), F(2, "U")]);
    } else if (rule.kind === "implicit") {
      const { rate, after } = parts[rule.part];
      const known = formula(after).minus(F(rule.part, rule.about)).times("θ");
      stages[rule.name] = stages[rule.from].plus(known).over(`1 − θ(${rate})`);
    } else {
      const weight = formula(`(${rule.constant}) + (${rule.perTheta})θ`);
      const change = total(rule.parts.map((j) => F(j, "Y2").minus(F(j, "U"))));
      stages[rule.name] = stages[rule.from].plus(change.times(weight));
    }
  }
  return stages[STAGES[scheme].at(-1)!.name];
}

/** The amplification factor S as a rational function of θ, z0, z1 and z2. */
export function exactAmplification(scheme: SchemeName): Formula {
  requireChoice("scheme", scheme, Object.keys(STAGES));
  const parts = ["z0", "z1", "z2"].map((rate) => ({ rate, before: "0", after: "0" }));
  return exactStep(scheme, 1, parts);
}
