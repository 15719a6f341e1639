/** A scheme's text, read and checked. Its step, its order and its factor all follow from this. */
import { LONG_NAME, plainLetters } from "../core/tokens.js";
import { formula, type Formula } from "../exact/formula.js";
import { functionOfTheta } from "../exact/numeric.js";
import { PARTS, readTerms, RESERVED, type Term } from "./stage-terms.js";

/** Y = Σ terms + implicit.weight·Δt·Fj(Y), with j = implicit.part. */
export interface StageRule<Weight> {
  name: string;
  /** The line's number and text, for messages. */
  place: string;
  terms: Term<Weight>[];
  implicit?: { part: 1 | 2; weight: Weight };
}

export interface Definition {
  /** With weights that are rational functions of θ. */
  rules: StageRule<Formula>[];
  usesTheta: boolean;
  /** The same with numbers for weights. Refuses a θ at which a stage makes no sense. */
  at(theta: number): StageRule<number>[];
}

/** A bound on the memory, for callers who make up schemes by the thousand. */
const MAX_TEXTS = 200;
const definitions = new Map<string, Definition>();

export function readDefinition(text: string): Definition {
  let definition = definitions.get(text);
  if (definition) return definition;
  const rules = readRules(text);
  requireConsistent(rules);
  const weights = rules.flatMap(({ terms, implicit }) => [
    ...terms,
    ...(implicit ? [implicit] : []),
  ]);
  const usesTheta = weights.some(({ weight }) => String(weight).includes("θ"));
  definition = { rules, usesTheta, at: inNumbers(rules) };
  if (definitions.size >= MAX_TEXTS) definitions.clear();
  definitions.set(text, definition);
  return definition;
}

function readRules(text: string): StageRule<Formula>[] {
  const rules: StageRule<Formula>[] = [];
  const lines = plainLetters(text)
    .trim()
    .split(/\r\n?|\n/);
  lines.forEach((written, index) => {
    // Papers end a displayed line with a comma or a full stop.
    const line = written
      .replace(/(\/\/|#).*/, "")
      .trim()
      .replace(/\s*[,;.]$/, "");
    if (line === "") return;
    const place = `line ${index + 1}, "${line}"`;
    try {
      rules.push({ place, ...readRule(line, ["U", ...rules.map(({ name }) => name)]) });
    } catch (error) {
      const Kind = error instanceof SyntaxError ? SyntaxError : RangeError;
      throw new Kind(`${place}: ${(error as Error).message}`);
    }
  });
  if (rules.length === 0) throw new RangeError('a scheme needs a stage, such as "Y = U + dt*F(U)"');
  return rules;
}

function readRule(line: string, earlier: string[]): Omit<StageRule<Formula>, "place"> {
  const [name, ...sides] = line.split("=").map((side) => side.trim());
  if (sides.length !== 1 || LONG_NAME.exec(name)?.[0] !== name) {
    throw new SyntaxError('a line holds one stage: its name, "=", and its formula');
  }
  if (RESERVED.includes(name) || earlier.includes(name)) {
    throw new RangeError(`the name ${name} is taken; give this stage one of its own`);
  }
  if (/F\d?\([^()]*,/.test(line)) {
    throw new SyntaxError("write F(U) or F(Y): U implies the old time, and a stage the new one");
  }
  const all = readTerms(sides[0], [...earlier, name]);
  const own = all.filter(({ of }) => of === earlier.length);
  if (own.some(({ part }) => part === undefined)) {
    throw new RangeError(`${name} may stand on the right only in F1(${name}) or F2(${name})`);
  }
  if (own.some(({ part }) => part === 0)) {
    throw new RangeError("the stage is implicit in F0, but only F1 or F2 can be solved for");
  }
  if (own.length > 1) {
    throw new RangeError("the stage is implicit in two directions; give F1 and F2 a stage each");
  }
  const implicit = own[0] && { part: own[0].part as 1 | 2, weight: own[0].weight };
  return { name, terms: all.filter((term) => !own.includes(term)), implicit };
}

/**
 * To first order a stage is c·U + Δt(c0·F0 + c1·F1 + c2·F2). It stands for the solution at the new
 * time if all four are 1. The last stage must, and so must each at which F is taken.
 */
function requireConsistent(rules: StageRule<Formula>[]): void {
  const isOne = (c: Formula): boolean => c.equals(1);
  const expansions = [[1, 0, 0, 0].map((c) => formula(c))];
  /** For each stage that is not the new solution, the stage where that began. */
  const origins: (number | undefined)[] = [undefined];
  rules.forEach(({ terms, implicit }, index) => {
    const c = [0, 0, 0, 0].map((c) => formula(c));
    for (const { of, part, weight } of terms) {
      if (part !== undefined) c[part + 1] = c[part + 1].plus(weight);
      else expansions[of].forEach((share, k) => (c[k] = c[k].plus(share.times(weight))));
    }
    if (implicit) c[implicit.part + 1] = c[implicit.part + 1].plus(implicit.weight);
    const inherited = terms.map(({ of }) => origins[of]).find((origin) => origin !== undefined);
    const isNewSolution = c.every(isOne);
    expansions.push(isNewSolution ? c.map(() => formula(1)) : c);
    origins.push(isNewSolution ? undefined : (inherited ?? index + 1));
  });

  rules.forEach(({ name, place, implicit }, index) => {
    const origin = origins[index + 1];
    const isArgument = rules.some(({ terms }) =>
      terms.some(({ of, part }) => of === index + 1 && part !== undefined),
    );
    if (origin === undefined || !(implicit || isArgument || index === rules.length - 1)) return;
    const first = rules[origin - 1];
    const k = expansions[origin].findIndex((c) => !isOne(c));
    const term = ["U", ...PARTS.map((j) => `Δt·F${j}`)][k];
    const fault = `in ${first.name} the weights of ${term} add up to ${expansions[origin][k]}, not 1`;
    const which = first.place === place ? "it" : `${name}, which inherits that,`;
    const role = implicit || isArgument ? "F is taken there" : "it is the last stage";
    throw new RangeError(
      `${first.place}: the stage is inconsistent: ${fault}. So ${which} does not approximate ` +
        `the solution at the new time, as it must because ${role}`,
    );
  });
}

function inNumbers(rules: StageRule<Formula>[]): Definition["at"] {
  const compiled = rules.map((rule) => withWeights(rule, functionOfTheta));
  let last: { theta: number; rules: StageRule<number>[] } | undefined;
  const ruleAt = (rule: (typeof compiled)[number], theta: number): StageRule<number> => {
    const refuse = (problem: string): never => {
      throw new RangeError(`${rule.place}: ${problem}${isNaN(theta) ? "" : ` at θ = ${theta}`}`);
    };
    const { terms, implicit } = withWeights(rule, (weightAt) => {
      const weight = weightAt(theta);
      return Number.isFinite(weight) ? weight : refuse("a weight is not finite");
    });
    // With a negative weight, the stage's equation is singular for some diffusion problem.
    if (implicit && implicit.weight < 0) refuse("the implicit term has a negative weight");
    return {
      ...rule,
      terms: terms.filter(({ weight }) => weight !== 0),
      implicit: implicit?.weight ? implicit : undefined,
    };
  };
  return (theta) => {
    if (!last || !Object.is(last.theta, theta)) {
      last = { theta, rules: compiled.map((rule) => ruleAt(rule, theta)) };
    }
    return last.rules;
  };
}

function withWeights<A, B>(rule: StageRule<A>, change: (weight: A) => B): StageRule<B> {
  const { terms, implicit } = rule;
  return {
    ...rule,
    terms: terms.map((term) => ({ ...term, weight: change(term.weight) })),
    implicit: implicit && { ...implicit, weight: change(implicit.weight) },
  };
}
