/** The paper's section 1: the scheme, its order and its amplification factor. */
import { formula, type Formula } from "../exact/formula.js";
import { exactAmplification, exactStep } from "../schemes/exact-step.js";
import type { SchemeName } from "../schemes/scheme.js";
import { explainedIn, type Claim } from "./claim.js";

/** One step from U = 0 for Fj(t, v) = aj + bj·v + cj·t. */
function generalStep(scheme: SchemeName): Formula {
  const part = (j: number) => ({
    rate: `Δt·b${j}`,
    before: `Δt·a${j}`,
    after: `Δt(a${j} + c${j}Δt)`,
  });
  return exactStep(scheme, 0, [0, 1, 2].map(part));
}

/** The first term in which that step leaves the solution's Taylor series, if up to Δt³. */
function localError(scheme: SchemeName): { order: number; coefficient: Formula } {
  const sums = { a: "a0 + a1 + a2", b: "b0 + b1 + b2", c: "c0 + c1 + c2" };
  const solution = formula("aΔt + (ab + c)Δt²/2 + b(ab + c)Δt³/6", sums);
  return generalStep(scheme).minus(solution).lowestTerm("Δt");
}

export const SCHEME_CLAIMS: Claim[] = explainedIn("01-scheme", [
  {
    id: "equation-1.4-order",
    statement: "The MCS scheme (1.4) has order {2} for every θ.",
    verify: ([expected]) => {
      const { order } = localError("mcs");
      return {
        holds: expected.equals(order - 1),
        computed: `For Fj = aj + bj·v + cj·t and symbolic θ, one step errs by O(${formula("Δt").power(order)}).`,
      };
    },
    prose: "up to order 2, a smooth F enters only through its values and first derivatives",
  },
  {
    id: "craig-sneyd",
    statement: "For θ = {1/2} the MCS scheme is the Craig–Sneyd scheme.",
    verify: ([θ]) => ({
      holds: generalStep("mcs").at({ θ }).equals(generalStep("craig-sneyd").at({ θ })),
      computed: "One step of each, from its stages, compared for Fj = aj + bj·v + cj·t.",
    }),
    prose: "for any other F, the stage that tells them apart has the weight 1/2 − θ",
  },
  {
    id: "douglas-order",
    statement: "With a mixed term the Douglas scheme has order {1}, whatever θ is.",
    verify: ([expected]) => {
      const { order, coefficient } = localError("douglas");
      const mixed = coefficient.derivative("a0").derivative("b0");
      return {
        holds: expected.equals(order - 1) && mixed.sign() !== 0,
        computed: `One step errs by O(${formula("Δt").power(order)}), in which F0′F0 has the weight ${mixed}.`,
      };
    },
  },
]);

export const AMPLIFICATION_CLAIMS: Claim[] = explainedIn("02-stability-function", [
  {
    id: "douglas-stability",
    statement:
      "The Douglas scheme with {θ := 1/2} is stable under (1.9), as its factor is {S = a + R} with " +
      "{a := 2θz0/p} and {R := 1 + 2θz/p}.",
    derive: ({ θ }) => ({ S: exactAmplification("douglas").at({ θ }) }),
    from: "S from the stages of the Douglas scheme.",
    prose: "|a| + |R| ≤ 1 is Lemma 2.6",
    uses: ["lemma-2.6"],
  },
  {
    id: "equation-1.7",
    statement:
      "On the test equation (1.5) a step multiplies by " +
      "{S = 1 + (z0 + z)/p + θz0(z0 + z)/p² + (1/2 − θ)(z0 + z)²/p²}, " +
      "where {z := z1 + z2} and {p := (1 − θz1)(1 − θz2)}.",
    from: "S from the seven stages of (1.4), as a rational function of θ, z0, z1 and z2.",
  },
]);
