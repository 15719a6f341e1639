/** Ours: the identities that reduce the paper's two conjectures to sign checks. */
import { C, CIRCLE, circlePieces, EDGE_P, edgePieces } from "../certify/certificates.js";
import { minorsOf, onUnitCircle, quartic } from "../certify/certificates.js";
import { reducedS, VARIABLES } from "../certify/reduced.js";
import { formula, type Formula } from "../exact/formula.js";
import { explainedIn, resolve, type Claim } from "./claim.js";
import { covers } from "./coverage.js";

export const ALL_REAL_BRACKET = "2 + a + (m − 1)σ";

export const REDUCTION_CLAIMS: Claim[] = explainedIn("07-sharp-thresholds", [
  {
    id: "change-of-variables",
    statement:
      `With {m := ${VARIABLES.m}}, {a := ${VARIABLES.a}}, {R := ${VARIABLES.R}} and ` +
      "{σ := a + R − 1}: {S = 1 + mσ + (m/2)aσ + (m(m − 1)/2)σ²}.",
    from: "S from the stages.",
    verify: (_, scope) => ({
      holds: formula("S", scope).equals(reducedS().at(resolve(["m", "a", "R"], scope))),
      computed: "So does the polynomial on which the sign checks run.",
    }),
  },
  {
    id: "nothing-lost",
    statement:
      "Under (1.9), |a| + |R| ≤ 1, and complex z0 reaches every such pair with |R| < 1: " +
      "{z1 := (ρ − 1)/(θ(ρ + 1))} and {z2 := z1} give {R = ρ²} and " +
      "{|4θRe(z1)/p|² = (1 − |ρ|²)²}.",
    given: { ...VARIABLES, ρ: "x + iy" },
    prose: "the inequality is Lemma 2.6 times 2θ/|p|",
    uses: ["lemma-2.6"],
  },
  {
    id: "all-real",
    statement:
      "{2(1 + S) = (2 + mσ)² + m(−σ)(1 + R)} and " + `{2(1 − S) = m(−σ)(${ALL_REAL_BRACKET})}.`,
    given: { σ: "a + R − 1" },
    derive: () => ({ S: reducedS() }),
    from: "S from the stages, in m, a and R.",
    uses: ["change-of-variables"],
  },
  {
    id: "quadratic-form",
    statement:
      `For {u := ${CIRCLE.u}}, {a := ${CIRCLE.a}}, {R := ${CIRCLE.R}} and c² + s² = 1: ` +
      "{|u|² = 1}, {|R|² = r²}, {|a|² = (1 − r)²}, and the sign checks on the circle start from " +
      "{N = (1 + x²)²(1 − |S|² − k(1 − r)C)}, which has degree {4} in x.",
    given: { ...CIRCLE, C },
    derive: (scope) => ({ S: reducedS().at(resolve(["a", "R"], scope)), N: quartic(formula("k")) }),
    simplify: onUnitCircle,
    from: "S from the stages and N from the sign checks, for symbolic k.",
    verify: ([degree], scope) => ({
      holds: degree.equals(formula("N", scope).coefficients("x").length - 1),
      computed: "The powers of x are counted.",
    }),
    uses: ["change-of-variables"],
  },
  {
    id: "sum-of-squares",
    statement:
      "For {N := n0 + n1x + n2x² + n3x³ + n4x⁴} and {t := n0/4}, the sign checks run on {M1 = n0}, " +
      "{M2 = n4 − n0/16} and the determinant {M3 = (n2 + 2t)D − (n0n3² + n4n1² + 2tn1n3)/4}, " +
      "where {D := M1M2}, for {0} ≤ r ≤ {1} and {−1} ≤ c ≤ {1}. Where they are positive, so is N: " +
      "{M1·D·N = D(n0 + n1x/2 − tx²)² + (Dx² + (n0n3 + tn1)x/2)² + M1M3x²}.",
    derive: (scope) => {
      const [M1, M2, M3] = Object.values(minorsOf(formula("N", scope)));
      return { M1, M2, M3 };
    },
    from: "M1, M2 and M3 from the code of the sign checks, for symbolic coefficients.",
    verify: ([r0, r1, c0, c1]) => {
      const [pieces, stated] = [circlePieces(0), { r: [r0, r1], c: [c0, c1] }];
      return {
        holds:
          pieces.length === 3 &&
          pieces.every(({ box }) => covers([box], stated) && covers([stated], box)),
        computed: "Each of the three has that box.",
      };
    },
  },
  {
    id: "real-constraint",
    statement:
      "For real z0, (1.9) also gives |Re((1 − R)/a)| ≥ 1, because {Re((1 − R)/a) = −Re(z)/z0} " +
      "and {Re(z)² − 4Re(z1)Re(z2) = Re(z1 − z2)²}.",
    given: { ...VARIABLES, z1: "x1 + iy1", z2: "x2 + iy2" },
  },
  {
    id: "circle-constraint",
    statement:
      "On the circle |a| = 1 − r that constraint is C ≥ 0, for the C of the sign checks: " +
      "{C = (1 − r)²(Re((1 − R)/a)² − 1)}.",
    given: { ...CIRCLE, C },
    uses: ["real-constraint"],
  },
  {
    id: "edge-inequalities",
    statement:
      "On the edge (1 − R)/a = ε(1 − iτ), ε = ±1, τ ≠ 0, put {ω := α − iτ(1 + X)/2} for ε/a, " +
      "{V := 2Xτ} and {E := 4Xα − (1 + X)² + V²/4}. Then |a| + |R| ≤ 1 forces X > 0 and E ≥ 0, " +
      "because with {ν := ω − 1 + iτ} and {H := τ²X/2 + α − 1}: " +
      "{|ω|² − |ν|² − 1 = 2H} and {H² − |ν|² = τ²E/4}.",
    prose: "1 + |ν| ≤ |ω| is |ν| ≤ H; and |ν| ≥ α − 1; and X = 0 gives E = −1",
  },
  {
    id: "edge-coordinates",
    statement:
      `On that edge, with {P := ${EDGE_P}}: {a = 4εX/P} and {R = 1 + 2(−2X + iV)/P}. P is the p of ` +
      "θz1, θz2 = −X + i(V/2 ± e) with e² = E: {P = (1 + X − iV/2)² + E}.",
    given: {
      ω: "α − iτ(1 + X)/2",
      V: "2Xτ",
      E: "4Xα − (1 + X)² + V²/4",
      a: "ε/ω",
      R: "1 − aε(1 − iτ)",
    },
    simplify: (f) => f.replaceSquare("ε", 1),
  },
  {
    id: "edge-polynomial",
    statement:
      "The triple {z0 := 2εX/θ}, {z1 := (−X + i(V/2 + e))/θ}, {z2 := (−X + i(V/2 − e))/θ} has " +
      "{2θz0 = 4εX}, {θz = −2X + iV} and {p = P}. For each ε = ±1 and all X ≥ 0, the sign checks " +
      "on the edge run on its |p|⁴(1 − |S|²), with (V², e²) = ({A}, {A/4 + B}) and " +
      "({4A + 4B}, {A}). For A, B ≥ 0 these two wedges fill the quadrant.",
    given: { P: EDGE_P, E: "e²" },
    verify: ([W1, E1, W2, E2], scope) => {
      const inM = (text: string): Formula => formula(text, scope).at({ θ: "1/(2m)" }).expand();
      const G = formula("|p|⁴ − |T|²", { p: inM("p"), T: inM("S·p²") })
        .replaceSquare("V", "W")
        .replaceSquare("e", "E");
      const wedges = [{ W: W1, E: E1 }, { W: W2, E: E2 }]; // prettier-ignore
      const pieces = edgePieces();
      const isChecked = (expected: Formula): boolean => {
        const boxes = pieces.filter(({ f }) => f.equals(expected)).map(({ box }) => box);
        return covers(boxes, { A: [0, Infinity], B: [0, Infinity], X: [0, Infinity] });
      };
      const fill = [W1.minus("A"), E1.minus(W1.over(4)).minus("B")]
        .concat([E2.minus("A"), W2.over(4).minus(E2).minus("B")])
        .every((difference) => difference.equals(0));
      return {
        holds: fill && [1, -1].every((ε) => wedges.every((w) => isChecked(G.at({ ε, ...w })))),
        computed:
          "S from the stages at that triple, against the polynomial and the box of each check. " +
          "In each wedge, A is V² or e², and B is |e² − V²/4|.",
      };
    },
    uses: ["edge-coordinates"],
  },
]);
