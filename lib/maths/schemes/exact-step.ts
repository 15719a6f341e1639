/** One step of a scheme in exact arithmetic, from the same stages that the solver runs. */
import { formula, type Formula } from "../exact/formula.js";
import type { Definition, StageRule } from "./definition.js";
import { definitionOf, type SchemeSource } from "./scheme.js";

/** Δt·Fj(t, v) = rate·v + source, with one source at each end of the step. */
export interface AffinePart {
  rate: string;
  before: string;
  after: string;
}

/**
 * top / Π divisors, all polynomials. `Formula` cancels no common factors, so sums would swell.
 * Here equal divisors are one object, and a sum takes each no more often than it needs.
 */
export interface Factored {
  top: Formula;
  divisors: Formula[];
}

export const TEST_EQUATION: AffinePart[] = ["z0", "z1", "z2"].map((rate) => ({
  rate,
  before: "0",
  after: "0",
}));

export const product = (factors: Formula[]): Formula =>
  factors.reduce((a, b) => a.times(b), formula(1));

/** The entries of `list` that are left when each entry of `taken` has struck out one. */
function without(list: Formula[], taken: Formula[]): Formula[] {
  const left = [...list];
  for (const entry of taken) if (left.includes(entry)) left.splice(left.indexOf(entry), 1);
  return left;
}

function plus(a: Factored, b: Factored): Factored {
  const [forA, forB] = [without(b.divisors, a.divisors), without(a.divisors, b.divisors)];
  const top = a.top.times(product(forA)).plus(b.top.times(product(forB)));
  return { top, divisors: [...a.divisors, ...forA] };
}

/** The product of the different denominators in a stage's weights, such as the θ of 1/(2θ). */
function commonDenominator({ terms, implicit }: StageRule<Formula>): Formula {
  const all = [...terms, ...(implicit ? [implicit] : [])].map(({ weight }) => weight.fraction()[1]);
  return product(all.filter((f, k) => all.findIndex((g) => g.equals(f)) === k));
}

export function factoredStep({ rules }: Definition, start: number, parts: AffinePart[]): Factored {
  const stages: Factored[] = [{ top: formula(start), divisors: [] }];
  const seen: Formula[] = [];
  for (const rule of rules) {
    const common = commonDenominator(rule);
    const whole = (weight: Formula): Formula => weight.times(common).expand();
    let sum: Factored = { top: formula(0), divisors: [] };
    const add = (top: Formula, divisors: Formula[] = []): void => {
      if (!top.equals(0)) sum = plus(sum, { top, divisors });
    };
    for (const { of, part, weight } of rule.terms) {
      const { top, divisors } = stages[of];
      add(top.times(whole(weight).times(part === undefined ? 1 : parts[part].rate)), divisors);
      if (part !== undefined) add(whole(weight).times(parts[part][of === 0 ? "before" : "after"]));
    }
    let divisor = common;
    if (rule.implicit) {
      const [{ rate, after }, weight] = [parts[rule.implicit.part], whole(rule.implicit.weight)];
      add(weight.times(after));
      divisor = common.minus(weight.times(rate));
    }
    if (!divisor.equals(1)) {
      seen.push(divisor);
      sum = { top: sum.top, divisors: [...sum.divisors, seen.find((f) => f.equals(divisor))!] };
    }
    stages.push(sum);
  }
  return stages[rules.length];
}

/** Uₙ as a function of θ, for Uₙ₋₁ = start and the scalar problem with these three parts. */
export function exactStep(scheme: SchemeSource, start: number, parts: AffinePart[]): Formula {
  const { top, divisors } = factoredStep(definitionOf(scheme), start, parts);
  return top.over(product(divisors));
}

const factors = new WeakMap<Definition, Formula>();

/**
 * The amplification factor S as a rational function of θ, z0, z1 and z2. θ stays a variable even
 * if the scheme has a value for it, since that is rounded: substitute it with `at({ θ: "1/3" })`.
 */
export function exactAmplification(scheme: SchemeSource): Formula {
  const definition = definitionOf(scheme);
  if (!factors.has(definition)) factors.set(definition, exactStep(scheme, 1, TEST_EQUATION));
  return factors.get(definition)!;
}
