/** The proofs of `certify`. They know nothing of witnesses, so the claims can test them alone. */
import { formula, type Formula } from "../exact/formula.js";
import { MAX_HALVINGS } from "../exact/subdivision.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { definitionOf } from "../schemes/scheme.js";
import { complexChecks, realChecks } from "./certificates.js";
import { clearCharts, type ClearedPart } from "./charts.js";
import { atMost, halfInverse, type Question } from "./question.js";
import { reduce, reducedFactor, reducedS } from "./reduced.js";

export interface Attempt {
  isProved: boolean;
  /** How, or why not. */
  reason: string;
  boxes: number;
  /** An m = 1/(2θ) at which the subdivision stopped. */
  stoppedAt?: Formula;
}

/** S as a polynomial in m, a and R, and the range of that m. */
interface Reduction {
  S: Formula;
  m: Question["m"];
}

/** With |a| + |R| ≤ 1 this S is at most |1 − m| + m, which is the larger of the two bounds. */
export const DOUGLAS = { S: "1 − m + m(a + R)", bounds: ["1", "2m − 1"] };

/** The m = 1/(2θ) of the sharp thresholds. Up to there the margin is 0, so halving need not end. */
const SHARP = { complex: "6/5", real: "5/4" };

/** A box has (2n + 1)⁴ coefficients for each power of m, if S has the degree n in a and in R. */
const MAX_DEGREE = 3;

const STOPS = {
  depth:
    `A box was not cleared after ${MAX_HALVINGS} halvings in each variable: ` +
    "the statement has no margin, or too small a one, either way.",
  corner:
    "The subdivision met a pair (a, R) that exceeds the bound, but no triple of fractions " +
    "was found: the statement is probably false, by a tiny margin.",
};

const unproved = (reason: string): Attempt => ({ isProved: false, reason, boxes: 0 });

/** A scheme is known by its S, not by its name: MCS typed in afresh gets the proofs of MCS. */
export function prove(question: Question, onCleared?: (part: ClearedPart) => void): Attempt {
  const reduction = reductionOf(question);
  if (!reduction) {
    return unproved(
      "The proofs need an S that is a polynomial in z0/p and (z1 + z2)/p, with " +
        "p = (1 − θz1)(1 − θz2), and this scheme's is not.",
    );
  }
  const { S, m } = reduction;
  const [least, largest] = m;
  const difference = (other: Formula | string): Formula =>
    least.equals(largest) ? S.minus(other).at({ m: least }) : S.minus(other);
  if (difference(DOUGLAS.S).equals(0)) return byTriangle(largest, question.bound);

  const sharp = formula(SHARP[question.z0]);
  const isSettled =
    difference(reducedS()).equals(0) &&
    atMost(least, sharp) &&
    atMost(1, question.bound) &&
    isCertified(question.z0);
  if (!isSettled) return bySubdivision(question, reduction, "Subdivision", onCleared);
  const known = `The sign checks of the sharp threshold give |S| ≤ 1 for θ ≥ ${halfInverse(sharp)}.`;
  if (atMost(largest, sharp)) return { isProved: true, reason: known, boxes: 0 };
  const rest = { S, m: [sharp, largest] as const };
  return bySubdivision(question, rest, `${known} Below it, subdivision`, onCleared);
}

function reductionOf({ scheme, m }: Question): Reduction | undefined {
  const general = reducedFactor(scheme);
  if (general) return { S: general, m };
  // At a single θ it is enough that S has the form there, with the stages' own implicit weight.
  const implicit = definitionOf(scheme).rules.find((rule) => rule.implicit)?.implicit;
  if (!implicit || !m[0].equals(m[1])) return undefined;
  const θ = halfInverse(m[0]);
  const weight = implicit.weight.at({ θ }).expand();
  const S = weight.sign() > 0 ? reduce(exactAmplification(scheme).at({ θ }), weight) : undefined;
  return S && { S, m: [halfInverse(weight), halfInverse(weight)] };
}

function byTriangle(m: Formula, bound: Formula): Attempt {
  if (!DOUGLAS.bounds.every((text) => atMost(formula(text, { m }), bound))) {
    return unproved("The bound is below that of the Douglas scheme, max(1, 1/θ − 1).");
  }
  const reason =
    `S = ${DOUGLAS.S} with m = 1/(2θ), and |a| + |R| ≤ 1 by Lemma 2.6, ` +
    `so |S| ≤ max(${DOUGLAS.bounds.join(", ")}).`;
  return { isProved: true, reason, boxes: 0 };
}

function isCertified(z0: Question["z0"]): boolean {
  const further = z0 === "real" ? realChecks([SHARP.complex, SHARP.real]) : [];
  return [...complexChecks(SHARP.complex), ...further].every(({ passes }) => passes);
}

function bySubdivision(
  question: Question,
  reduction: Reduction,
  opening: string,
  onCleared?: (part: ClearedPart) => void,
): Attempt {
  const degree = Math.max(...["a", "R"].map((name) => reduction.S.coefficients(name).length - 1));
  if (degree > MAX_DEGREE) {
    return unproved(
      `S has the degree ${degree} in z0/p or (z1 + z2)/p, and the subdivision takes ${MAX_DEGREE} at most.`,
    );
  }
  const { boxes, obstacle } = clearCharts({ ...question, ...reduction, onCleared });
  if (!obstacle) {
    return { isProved: true, reason: `${opening} clears every chart, with ${boxes} boxes.`, boxes };
  }
  const budget = `The budget of ${question.budget} boxes ran out; a larger one may decide it.`;
  const reason = { ...STOPS, budget }[obstacle.kind];
  return { isProved: false, reason, boxes, stoppedAt: obstacle.m };
}
