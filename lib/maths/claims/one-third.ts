/** Ours: the paper's last question, what holds from θ = 1/3. */
import { chartPolynomials, type ClearedPart } from "../certify/charts.js";
import { prove } from "../certify/prove.js";
import { atMost, halfInverse, readQuestion } from "../certify/question.js";
import { reducedS } from "../certify/reduced.js";
import { findWitness } from "../certify/witness.js";
import { formula, type Formula } from "../exact/formula.js";
import { mcs } from "../schemes/scheme.js";
import { largestStableGamma, maxAmplification } from "../stability/maximum.js";
import { gapsIn, inspector } from "./audit.js";
import { explainedIn, resolve, sameAs, type Claim, type Finding } from "./claim.js";
import { excessOnGrids, SYMBOLS } from "./finite-differences.js";

const ONE = formula(1);
const BUDGET = 2000;

interface Limits {
  gamma: Formula;
  bound: Formula;
}

/** Holds if certify's proof ends, its boxes cover θ from `from` to `to`, and `inspect` faults none. */
function proved(
  [from, to]: Formula[],
  limits: Limits,
  inspect?: (part: ClearedPart) => string | undefined,
): Finding {
  const question = readQuestion({ ...limits, theta: [from, to], budget: BUDGET });
  const parts: Pick<ClearedPart, "sign" | "box">[] = [];
  let fault: string | undefined;
  const { isProved, boxes } = prove(question, (part) => {
    parts.push({ sign: part.sign, box: part.box });
    fault ??= inspect?.(part);
  });
  if (!isProved) return { holds: false, computed: `Subdivision stops after ${boxes} boxes.` };
  const holes = fault ? [fault] : gapsIn(parts, [halfInverse(to), halfInverse(from)]);
  const inspected = inspect ? ", and each agrees with f and g at a point inside" : "";
  const outcome =
    holes.length > 0
      ? `But ${holes.join(", and ")}.`
      : `The cleared ones cover the domain${inspected}.`;
  return {
    holds: holes.length === 0,
    computed: `Subdivision clears every chart with ${boxes} boxes. ${outcome}`,
  };
}

/** Holds if a triple of fractions grows, and the subdivision, which is not told of it, stops. */
function refuted(θ: Formula, limits: Limits): Finding {
  const witness = findWitness({ ...limits, scheme: "mcs", z0: "real" }, θ);
  if (!witness) return { holds: false, computed: "No witness was found." };
  const { isProved, boxes } = prove(readQuestion({ ...limits, theta: θ, budget: BUDGET }));
  const [z0, z1, z2] = [witness.z0, witness.z1, witness.z2].map(({ re, im }) =>
    formula(`(${re}) + (${im})i`),
  );
  return {
    holds: !isProved,
    computed:
      `z0 = ${z0}, z1 = ${z1}, z2 = ${z2} has |S| = ${witness.modulus.toFixed(7)}. ` +
      `The control: subdivision ${isProved ? "clears every chart with" : "stops after"} ${boxes} boxes.`,
  };
}

/** One end is proved and the other refuted, and they differ by 1e-4 at most. */
function enclosure(name: keyof Limits, θ: Formula, good: Formula, bad: Formula): Finding {
  const limits = (value: Formula): Limits => ({ gamma: ONE, bound: ONE, [name]: value });
  if (!atMost(good.minus(bad).power(2), "1/10^8")) {
    return { holds: false, computed: "The ends are more than 1e-4 apart." };
  }
  const [inner, outer] = [proved([θ, θ], limits(good)), refuted(θ, limits(bad))];
  return {
    holds: inner.holds && outer.holds,
    computed: `At ${good.toNumber()}: ${inner.computed} At ${bad.toNumber()}: ${outer.computed}`,
  };
}

export const ONE_THIRD_CLAIMS: Claim[] = explainedIn("09-one-third", [
  {
    id: "charts",
    statement:
      "For η = ±1, {R := ηr(1 + it)/(1 − it)}, {u := (1 + ix)/(1 − ix)}, {b := k(1 − r)u}, " +
      "{a := γb} and {D := (1 + t²)²(1 + x²)²}, the subdivision takes the constraint " +
      "{g = D|b|²(Re((1 − R)/b)² − 1)} and runs on {f = D(B² − |S|²)}.",
    derive: (scope) => {
      const S = reducedS().at(resolve(["a", "R"], scope));
      const [η, m, γ, B] = [..."ηmγB"].map((name) => formula(name));
      return { S, ...chartPolynomials(reducedS(), η, { m, γ, B }) };
    },
    from: "S from the stages, and f and g from the subdivision, for symbolic m, γ, B and η.",
    prose:
      "(z0/γ, z1, z2) satisfies (1.9), so |b| + |R| ≤ 1, and g ≥ 0 for real z0; r, t in [0, 1] " +
      "and k, x in [−1, 1] reach every such pair up to conjugation",
    uses: ["change-of-variables", "nothing-lost", "real-constraint"],
  },
  {
    id: "one-third",
    statement:
      "For every θ ≥ {1/3}, |S| ≤ 1 whenever Re z1 ≤ 0, Re z2 ≤ 0 and z0 is real with " +
      "|z0| ≤ 2γ√(Re z1·Re z2), where γ = {0.963}. The paper expects a result of this kind.",
    verify: ([θ, gamma], _, quotedIn) => {
      const [settled] = quotedIn("sharp-real");
      const { holds, computed } = proved(
        [θ, settled],
        { gamma, bound: ONE },
        inspector(gamma, ONE),
      );
      return { holds, computed: `For θ up to ${settled}: ${computed}` };
    },
    prose: "on a cleared box f ≥ λg with λ ≥ 0, so f ≥ 0 where g ≥ 0; a larger θ is sharp-real",
    uses: ["charts", "sharp-real"],
  },
  {
    id: "one-third-control",
    statement: "Just below that range, at θ = {0.333}, the same γ is unstable.",
    verify: ([θ], _, quotedIn) => refuted(θ, { gamma: quotedIn("one-third")[1], bound: ONE }),
    uses: ["one-third"],
  },
  {
    id: "one-third-gamma",
    statement: "At θ = {1/3} the largest stable γ for real z0 has {0.9632} ≤ γ < {0.9633}.",
    verify: ([θ, lower, upper]) => enclosure("gamma", θ, lower, upper),
    uses: ["charts"],
  },
  {
    id: "one-third-supremum",
    statement: "At θ = {1/3}, under (1.9) with real z0, {1.0227} < sup |S| ≤ {1.02274}.",
    verify: ([θ, lower, upper]) => enclosure("bound", θ, upper, lower),
    uses: ["charts"],
  },
  {
    id: "one-third-by-search",
    method: "numerical",
    statement: "A search that uses none of the above lands inside both enclosures.",
    verify: (_values, _scope, quotedIn) => {
      const [gammas, bounds] = ["one-third-gamma", "one-third-supremum"].map((id) =>
        quotedIn(id).map((value) => value.toNumber()),
      );
      const gamma = largestStableGamma(mcs(gammas[0])) ?? NaN;
      const { modulus } = maxAmplification(mcs(bounds[0]));
      const inside = (x: number, [, lower, upper]: number[]): boolean => lower < x && x < upper;
      return {
        holds: inside(gamma, gammas) && inside(modulus, bounds),
        computed: `It finds γ = ${gamma.toFixed(6)} and |S| = ${modulus.toFixed(7)}.`,
      };
    },
    uses: ["one-third-gamma", "one-third-supremum"],
  },
  {
    id: "theorem-3.1-one-third",
    statement:
      "Theorem 3.1 holds for every θ ≥ {1/3} if |d12 + d21| ≤ 2γ√(d11·d22) with γ = {0.963}: " +
      "dividing d12 and d21 by γ leaves D semi-definite, and its symbol is {w = z0/γ}.",
    given: SYMBOLS,
    derive: () => ({ w: formula(SYMBOLS.z0).at({ d12: "d12/γ", d21: "d21/γ" }) }),
    verify: sameAs("one-third"),
    prose: "as for Theorem 3.1, with (1.9) applied to that matrix, which has the same z1 and z2",
    uses: ["one-third", "theorem-3.1-extended"],
  },
  {
    id: "one-third-on-grids",
    method: "numerical",
    statement: "On this library's grids no mode grows at that θ and that correlation.",
    verify: (_values, _scope, quotedIn) => {
      const [theta, gamma] = quotedIn("theorem-3.1-one-third").map((value) => value.toNumber());
      return excessOnGrids([theta], gamma);
    },
    uses: ["theorem-3.1-one-third"],
  },
]);
