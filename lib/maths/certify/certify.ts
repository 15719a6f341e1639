import { formula, type Formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { MAX_HALVINGS } from "../exact/subdivision.js";
import { complexChecks, realChecks } from "./certificates.js";
import { clearCharts } from "./charts.js";
import { atMost, halfInverse, readQuestion } from "./question.js";
import type { CertifyOptions, Question } from "./question.js";
import { findWitness, type Witness } from "./witness.js";

export interface Certification {
  verdict: "holds" | "fails" | "undecided";
  /** What was asked, as a sentence. */
  statement: string;
  /** How it was proved or refuted, or what stopped the attempt. */
  reason: string;
  /** How many boxes the subdivision examined; 0 if none was needed. */
  boxes: number;
  /** Present exactly when the verdict is "fails". */
  witness?: Witness;
}

type Answer = Omit<Certification, "statement">;

/**
 * Decides, in exact arithmetic, whether |S| ≤ bound for every θ given and every triple with
 * Re z1 ≤ 0, Re z2 ≤ 0 and |z0| ≤ 2γ√(Re z1·Re z2).
 *
 *     certify({ theta: ["1/3", Infinity], gamma: "0.963" }).verdict; // "holds"
 */
export function certify(options: CertifyOptions): Certification {
  const question = readQuestion(options);
  const { verdict, ...rest } =
    refute(question, question.m[1]) ??
    (question.scheme === "douglas" ? proveDouglas(question) : proveMcs(question));
  return { verdict, statement: question.statement, ...rest };
}

function refute(question: Question, m: Formula, boxes = 0): Answer | undefined {
  const witness = findWitness(question, halfInverse(m));
  const reason = "The witness satisfies the condition and exceeds the bound, in exact arithmetic.";
  return witness && { verdict: "fails", reason, boxes, witness };
}

/** The bound of this proof is attained, at the origin or at z0 = 0 and z1 = z2 = i/θ. */
function proveDouglas({ m, bound }: Question): Answer {
  const names = { m: "1/(2θ)", p: "(1 − θz1)(1 − θz2)", a: "2θz0/p", R: "1 + 2θ(z1 + z2)/p" };
  const proved =
    exactAmplification("douglas").equals(formula("1 − m + m(a + R)", names)) &&
    [formula(1), m[1].times(2).minus(1)].every((largest) => atMost(largest, bound));
  if (!proved) return { verdict: "undecided", reason: "Douglas's bound does not apply.", boxes: 0 };
  const reason =
    "S = 1 − m + m(a + R) with m = 1/(2θ), and |a| + |R| ≤ 1 by Lemma 2.6, so |S| ≤ max(1, 2m − 1).";
  return { verdict: "holds", reason, boxes: 0 };
}

/** The m = 1/(2θ) of the sharp thresholds. Up to there the margin is 0, so halving need not end. */
const SHARP = { complex: "6/5", real: "5/4" };
const passed: Partial<Record<Question["z0"], boolean>> = {};

function isCertified(z0: Question["z0"]): boolean {
  passed[z0] ??=
    z0 === "complex"
      ? complexChecks(SHARP.complex).every(({ passes }) => passes)
      : isCertified("complex") && realChecks([SHARP.complex, SHARP.real]).every((c) => c.passes);
  return passed[z0];
}

/** Craig–Sneyd is the case θ = 1/2. */
function proveMcs(question: Question): Answer {
  const [least, largest] = question.m;
  const sharp = formula(SHARP[question.z0]);
  const isSettled = atMost(least, sharp) && atMost(1, question.bound) && isCertified(question.z0);
  const known = `The sign checks of the sharp threshold give |S| ≤ 1 for θ ≥ ${halfInverse(sharp)}.`;
  if (isSettled && atMost(largest, sharp)) return { verdict: "holds", reason: known, boxes: 0 };

  const { boxes, obstacle } = clearCharts({ ...question, m: [isSettled ? sharp : least, largest] });
  if (!obstacle) {
    const cleared = `clears every chart, with ${boxes} boxes.`;
    const reason = isSettled
      ? `${known} Below it, subdivision ${cleared}`
      : `Subdivision ${cleared}`;
    return { verdict: "holds", reason, boxes };
  }
  const reason = {
    budget: `The budget of ${question.budget} boxes ran out; a larger one may decide it.`,
    depth:
      `A box was not cleared after ${MAX_HALVINGS} halvings in each variable: ` +
      "the statement has no margin, or too small a one, either way.",
    corner:
      "The subdivision met a pair (a, R) that exceeds the bound, but no triple of fractions " +
      "was found: the statement is probably false, by a tiny margin.",
  }[obstacle.kind];
  const elsewhere = obstacle.m.sign() > 0 && !obstacle.m.equals(largest);
  return (
    (elsewhere && refute(question, obstacle.m, boxes)) || { verdict: "undecided", reason, boxes }
  );
}
