/** Ours: the paper's two conjectures, with controls just past each threshold. */
import { checkCertificate, circlePieces, complexChecks } from "../certify/certificates.js";
import { edgePieces, realChecks, WEIGHT } from "../certify/certificates.js";
import type { Piece, PieceCheck } from "../certify/certificates.js";
import { atMost, halfInverse } from "../certify/question.js";
import { asWitness } from "../certify/witness.js";
import type { SignCheck } from "../exact/bernstein.js";
import { formula, type Formula } from "../exact/formula.js";
import { mcs } from "../schemes/scheme.js";
import { maxAmplification } from "../stability/maximum.js";
import { explainedIn, sameAs, type Claim, type Finding } from "./claim.js";
import { covers } from "./coverage.js";
import { excessOnGrids, SYMBOLS } from "./finite-differences.js";

function tally(checks: SignCheck[]): Finding {
  const total = (key: "positive" | "zero" | "negative"): number =>
    checks.reduce((sum, check) => sum + check[key], 0);
  return {
    holds: checks.every(({ passes }) => passes),
    computed:
      `${checks.length} sign checks, with ${total("positive")} positive, ${total("zero")} zero ` +
      `and ${total("negative")} negative Bernstein coefficients.`,
  };
}

/** Sufficient by checks that cover each piece for every m in the range; necessary by the paper. */
function sharp(checks: PieceCheck[], pieces: Piece[], m: Formula[], necessary: Finding): Finding {
  const { holds, computed } = tally(checks);
  const gaps = pieces.filter(({ name, f, box }) => {
    const boxes = checks.filter((check) => check.name === name && check.f.equals(f));
    return !covers(
      boxes.map((check) => check.box),
      { ...box, m },
    );
  });
  const coverage =
    gaps.length === 0
      ? `Their boxes cover each polynomial's domain for ${m[0]} ≤ m ≤ ${m[1]}.`
      : `They leave a gap for ${gaps.map(({ name }) => name).join("; ")}.`;
  return {
    holds: holds && gaps.length === 0 && necessary.holds,
    computed: `${computed} ${coverage} ${necessary.computed}`,
  };
}

/**
 * Holds if the quoted m is just past the threshold of the claim `id`, the checks up to that m fail,
 * and the statement's triple obeys (1.9) and grows.
 */
function control(
  id: string,
  z0: "real" | "complex",
  checksUpTo: (m: Formula, limit: Formula) => SignCheck[],
): Claim["verify"] {
  return ([m], scope, quotedIn) => {
    const limit = halfInverse(quotedIn(id)[0]);
    const { holds, computed } = tally(checksUpTo(m, limit));
    const [θ, one] = [halfInverse(m), formula(1)];
    const witness = asWitness({ scheme: "mcs", gamma: one, bound: one, z0 }, θ, { ...scope, θ });
    const excess = witness && formula(witness.modulusSquared).minus(1).toNumber().toExponential(1);
    return {
      holds: !holds && witness !== undefined && atMost(m, limit.plus("1/100")),
      computed: `${computed} That point ${witness ? `has |S|² − 1 = ${excess}` : "is no witness"}.`,
    };
  };
}

export const THRESHOLD_CLAIMS: Claim[] = explainedIn("07-sharp-thresholds", [
  {
    id: "sharp-complex",
    statement:
      "For complex z0, z1 and z2, (1.9) implies |S| ≤ 1 for every θ ≥ {5/12}. The paper " +
      "conjectures this, also for real z1 and z2; Theorem 2.5 makes it sharp.",
    verify: (θ, ...rest) => {
      const m = [formula(0), halfInverse(θ[0])];
      return sharp(complexChecks(m[1]), circlePieces(0), m, sameAs("theorem-2.5")(θ, ...rest));
    },
    prose: "the maximum principle moves a to |a| = 1 − r, and continuity closes the boxes",
    uses: ["nothing-lost", "quadratic-form", "sum-of-squares", "theorem-2.5"],
  },
  {
    id: "sharp-complex-control",
    statement:
      "Just past that threshold, at m = {1.201}, the checks fail, and rightly: {z1 := −1/θ}, " +
      "{z2 := z1} with {z0 := (2/θ)(40 + i)/(40 − i)} is unstable.",
    verify: control("sharp-complex", "complex", (m) => checkCertificate("complex", { m: [1, m] })),
    uses: ["sharp-complex"],
  },
  {
    id: "sharp-real",
    statement:
      "For real z0 and complex z1 and z2, (1.9) implies |S| ≤ 1 for every θ ≥ {2/5}. The paper " +
      "conjectures this; Theorem 2.3 makes it sharp.",
    verify: (θ, scope, quotedIn) => {
      const m = [quotedIn("sharp-complex")[0], θ[0]].map(halfInverse);
      const pieces = [...circlePieces(WEIGHT), ...edgePieces()];
      const necessary = sameAs("theorem-2.3")(θ, scope, quotedIn);
      const { holds, computed } = sharp(realChecks(m), pieces, m, necessary);
      return {
        holds: holds && atMost(0, WEIGHT),
        computed: `With the weight k = ${WEIGHT} ≥ 0: ${computed}`,
      };
    },
    prose:
      "the maximum principle moves a to the circle |a| = 1 − r, to the edge " +
      "|Re((1 − R)/a)| = 1 or to a = 0, which is Theorem 2.1; a smaller m is sharp-complex",
    uses: [
      ...["sharp-complex", "circle-constraint", "edge-inequalities", "edge-polynomial"],
      ...["theorem-2.1", "theorem-2.3"],
    ],
  },
  {
    id: "sharp-real-control",
    statement:
      "Just past that threshold, at m = {1.251}, the checks on the edge fail, and rightly: " +
      "{z1 := −0.005 + 0.008i}, {z2 := z1} with {z0 := 0.01} is unstable.",
    verify: control("sharp-real", "real", (m, limit) =>
      checkCertificate("real-edge", { m: [limit, m] }),
    ),
    uses: ["sharp-real"],
  },
  {
    id: "sharp-by-search",
    method: "numerical",
    statement: "A search that uses none of the above finds the thresholds {2/5} and {5/12} too.",
    verify: (thresholds) => {
      const found = (["real", "complex"] as const).map((z0) => {
        let [unstable, stable] = [1 / 4, 1 / 2];
        while (stable - unstable > 2e-5) {
          const theta = (unstable + stable) / 2;
          if (maxAmplification(mcs(theta), { z0 }).modulus > 1) unstable = theta;
          else stable = theta;
        }
        return stable;
      });
      return {
        holds: found.every((theta, k) => Math.abs(theta - thresholds[k].toNumber()) < 1e-4),
        computed: `Bisection on maxAmplification gives ${found.map((x) => x.toFixed(4)).join(" and ")}.`,
      };
    },
  },
  {
    id: "theorem-3.1-extended",
    statement:
      "Theorem 3.1 holds for every θ ≥ {2/5}, as the paper expects, because the symbol z0 is real: " +
      "{Re(z0) = z0}.",
    given: SYMBOLS,
    verify: sameAs("sharp-real"),
    prose: "as for Theorem 3.1, with sharp-real in place of Theorem 2.7",
    uses: ["sharp-real", "theorem-3.1"],
  },
  {
    id: "extended-on-grids",
    method: "numerical",
    statement:
      "On this library's grids no mode grows at that threshold, just above it, or far above.",
    verify: (_values, _scope, quotedIn) => {
      const threshold = quotedIn("theorem-3.1-extended")[0].toNumber();
      return excessOnGrids([threshold, threshold + 0.01, 2, 10]);
    },
    uses: ["theorem-3.1-extended"],
  },
]);
