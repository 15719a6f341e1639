import { formula, type Formula } from "../exact/formula.js";
import { forDrawing } from "./charts.js";
import { prove } from "./prove.js";
import { halfInverse, readQuestion, type CertifyOptions, type Question } from "./question.js";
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

const REFUTED = "The witness satisfies the condition and exceeds the bound, in exact arithmetic.";
const NO_WITNESS = "No witness was found, which is evidence for the statement but no proof.";

/**
 * Decides, in exact arithmetic, whether |S| ≤ bound for every θ given and every triple with
 * Re z1 ≤ 0, Re z2 ≤ 0 and |z0| ≤ 2γ√(Re z1·Re z2).
 *
 *     certify({ theta: ["1/3", Infinity], gamma: "0.963" }).verdict; // "holds"
 */
export function certify(options: CertifyOptions): Certification {
  const question = readQuestion(options);
  const { statement, onBox } = question;
  let boxes = 0;
  let witness = findWitness(question, halfInverse(question.m[1]));
  if (!witness) {
    const attempt = prove(question, onBox && ((part) => onBox(forDrawing(part))));
    const { isProved, reason, stoppedAt } = attempt;
    boxes = attempt.boxes;
    if (isProved) return { verdict: "holds", statement, reason, boxes };
    for (const m of otherValues(question.m, stoppedAt)) {
      witness ??= findWitness(question, halfInverse(m));
    }
    const why = boxes > 0 ? reason : `${reason} ${NO_WITNESS}`;
    if (!witness) return { verdict: "undecided", statement, reason: why, boxes };
  }
  return { verdict: "fails", statement, reason: REFUTED, boxes, witness };
}

/** Most schemes are least stable at the least θ of a range. One of the user's own need not be. */
function otherValues([least, largest]: Question["m"], stoppedAt?: Formula): Formula[] {
  if (least.equals(largest)) return [];
  const shares = ["0", "1/2", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8", "1/32", "1/1000"];
  const spread = shares.map((s) => formula("x + s(y − x)", { x: least, y: largest, s }));
  return [...(stoppedAt ? [stoppedAt] : []), ...spread].filter((m) => m.sign() > 0);
}
