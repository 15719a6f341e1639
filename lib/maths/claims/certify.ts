/** Ours: that `certify` applies its proofs only where they hold. */
import { DOUGLAS, prove } from "../certify/prove.js";
import { halfInverse, readQuestion, type CertifyOptions } from "../certify/question.js";
import { VARIABLES } from "../certify/reduced.js";
import { findWitness } from "../certify/witness.js";
import { formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { defineScheme } from "../schemes/scheme.js";
import { STAGES } from "../schemes/stages.js";
import { explainedIn, type Claim } from "./claim.js";

/** A single box cannot clear eight charts, so only the sign checks can accept such a statement. */
const NO_SUBDIVISION = { budget: 1 };
const less = (x: string): string => `${x} − 1/10^9`;

/** A true statement, and the change that makes it false at its least θ. */
function pairs(): [CertifyOptions, CertifyOptions][] {
  const anyTheta = defineScheme("Craig–Sneyd", STAGES["craig-sneyd"]);
  const [half, from] = ["1/2", (θ: string) => ({ theta: [θ, Infinity] })];
  return [
    [{ ...from("2/5"), ...NO_SUBDIVISION }, from(less("2/5"))],
    [{ ...from("5/12"), z0: "complex", ...NO_SUBDIVISION }, from(less("5/12"))],
    [{ theta: 1, ...NO_SUBDIVISION }, { bound: less("1") }],
    [{ theta: half, ...NO_SUBDIVISION }, { scheme: "hundsdorfer-verwer" }],
    [{ theta: "0.45", ...NO_SUBDIVISION }, { scheme: anyTheta }],
    [{ scheme: "douglas", ...from(half) }, from(less(half))],
    [{ scheme: "douglas", theta: 1 }, { bound: less("1") }],
    [{ scheme: "douglas", theta: ["2/5", 3], bound: "3/2" }, { bound: less("3/2") }],
    [{ theta: "1/3", bound: "1.24" }, { z0: "complex" }],
    [{ theta: "0.39", bound: 2 }, { theta: ["1/4", "0.39"] }],
  ];
}

export const CERTIFY_CLAIMS: Claim[] = explainedIn("09-one-third", [
  {
    id: "douglas-bound",
    statement:
      `With {m := ${VARIABLES.m}}, {a := ${VARIABLES.a}} and {R := ${VARIABLES.R}}, the Douglas ` +
      "scheme has {S = 1 − m + m(a + R)}. So under (1.9), sup |S| is the larger of {1} and {2m − 1}.",
    derive: () => ({ S: exactAmplification("douglas") }),
    from: "S from the stages of the Douglas scheme.",
    verify: (bounds, scope) => {
      const read = (text: string) => formula(text, scope);
      const S = read("S").at({ z0: 0, z2: "z1" });
      const sources = [
        ["(1 − m) + m", "(m − 1) + m"].map(read),
        [S.at({ z1: 0 }), S.at({ z1: "i/θ" }).times(-1)],
        DOUGLAS.bounds.map(read),
      ];
      return {
        holds: sources.every((two) => bounds.every((bound, k) => bound.equals(two[k]))),
        computed:
          "They are the two cases of |1 − m| + m, are attained at the origin and at z0 = 0, " +
          "z1 = z2 = i/θ, and are the bounds that certify applies.",
      };
    },
    prose: "|S| ≤ |1 − m| + m is the triangle inequality with Lemma 2.6",
    uses: ["lemma-2.6"],
  },
  {
    id: "certify-control",
    statement:
      "Without its search for a witness, certify proves true statements and none of their false " +
      "neighbours: past each threshold, with a lower bound, a wider range of θ, complex z0 or " +
      "another scheme.",
    verify: () => {
      const faults = pairs().flatMap(([options, change]) => {
        const [right, wrong] = [options, { ...options, ...change }].map(readQuestion);
        return [
          !prove(right).isProved && `Not proved: ${right.statement}`,
          !findWitness(wrong, halfInverse(wrong.m[1])) && `No witness against: ${wrong.statement}`,
          prove(wrong).isProved && `Proved, though false: ${wrong.statement}`,
        ].filter(Boolean);
      });
      // No false statement can show this, as these schemes are least stable at the least θ.
      const [reach] = readQuestion({ theta: [1, Infinity] }).m;
      if (!reach.equals(0)) faults.push(`A range of θ without end stops at m = ${reach}.`);
      const tally = `${pairs().length} pairs, and an exact witness against the false one of each.`;
      return { holds: faults.length === 0, computed: faults.join(" ") || tally };
    },
    uses: ["sharp-real", "charts", "douglas-bound"],
  },
]);
