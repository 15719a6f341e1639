/** The paper's Lemma 2.4 to Theorem 2.7. */
import { formula, type Definitions, type Formula } from "../exact/formula.js";
import { reducedS } from "../certify/reduced.js";
import { explainedIn, isPositive, turnsPositiveAt, type Claim } from "./claim.js";

const [q, w] = ["p² + pz + (1/2 − θ)z²", "p + (1 − θ)z"];
const DIAGONAL = { q, w, z0: "yζ", z1: "−y/2", z2: "−y/2" };
const POLAR = "r(cos φ + i sin φ)";

const pythagoras = (f: Formula): Formula => f.replaceSquare("sin φ", "1 − cos φ²");
const byAngle = (f: Formula): Formula =>
  f.derivative("sin φ").times("cos φ").minus(f.derivative("cos φ").times("sin φ"));

/** What Lemma 2.4 makes of the coefficients of S·p² in ζ. */
function lemmaQuantity(scope: Definitions): Formula {
  const [c, b, a] = formula("S·p²", scope).coefficients("ζ");
  return formula("ab + bc + 4ac", { a, b, c });
}

/** F1 and F2 of 8θ²S = a² + 2a·F1 + F2 at this R, read off from the scheme. */
function boundTerms(R: string): { F1: Formula; F2: Formula } {
  const [F2, twiceF1] = reducedS().at({ m: "1/(2θ)", R }).times("8θ²").expand().coefficients("a");
  return { F1: twiceF1.over(2), F2 };
}

function slopes(): { "g1′": Formula; "g2′": Formula } {
  const slope = (text: string): Formula => pythagoras(byAngle(formula(text, boundTerms(POLAR))));
  return { "g1′": slope("|F1|²"), "g2′": slope("|F2|²") };
}

export const COMPLEX_Z0_CLAIMS: Claim[] = explainedIn("04-complex-z0", [
  {
    id: "lemma-2.4-expansion",
    statement:
      "For real a, b, c and {ζ := cos φ + i sin φ}, f(φ) = |aζ² + bζ + c|² has the forms " +
      "{f = (a cos 2φ + b cos φ + c)² + (a sin 2φ + b sin φ)²} and " +
      "{f = a² + b² + c² + 2ab cos φ + 2bc cos φ + 2ac cos 2φ}.",
    given: { f: "|aζ² + bζ + c|²", "cos 2φ": "Re(ζ²)", "sin 2φ": "Re(−iζ²)" },
    simplify: pythagoras,
  },
  {
    id: "lemma-2.4",
    statement:
      "If a, b, c are real, |a + b + c| = 1 and |aζ² + bζ + c| ≤ 1 on |ζ| = 1, then " +
      "{ab + bc + 4ac} ≥ 0.",
    given: { f: "|aζ² + bζ + c|²", ζ: "cos φ + i sin φ" },
    verify: ([quantity], scope) => {
      const f = formula("f", scope);
      const atZero = (g: Formula): Formula => g.at({ "cos φ": 1, "sin φ": 0 });
      const [value, slope, curvature] = [f, byAngle(f), byAngle(byAngle(f))].map(atZero);
      return {
        holds:
          value.equals("(a + b + c)²") && slope.equals(0) && curvature.over(-2).equals(quantity),
        computed: `f(0) = ${value}, f′(0) = ${slope} and f″(0) = ${curvature}.`,
      };
    },
    prose: "f″ ≤ 0 at a maximum",
  },
  {
    id: "equation-2.1",
    statement: `{S = (z0²/2 + wz0 + q)/p²}, where {q := ${q}} and {w := ${w}}.`,
    from: "S from the stages.",
  },
  {
    id: "equation-2.2",
    statement:
      "For z1 = z2 = −y/2 and z0 = yζ, {y²/2 + wy + q = p²}, so Lemma 2.4 applies to S and " +
      "requires L ≥ 0, where {L = y(wy²/2 + qw + 2qy)}.",
    given: DIAGONAL,
    derive: (scope) => ({ L: lemmaQuantity(scope) }),
    from: "L is ab + bc + 4ac for the coefficients of S·p² in ζ, with S from the stages.",
    uses: ["equation-2.1", "lemma-2.4"],
  },
  {
    id: "theorem-2.5-function",
    statement: "With {y := x/θ}: {p = 1 + x + x²/4} and {L/y = p³ + p²x − (x³ + 2px²)/θ}.",
    given: DIAGONAL,
    derive: (scope) => ({ L: lemmaQuantity(scope) }),
    from: "L from the stages, as above.",
  },
  {
    id: "theorem-2.5-maximum",
    statement: "On x ≥ 0, {(x³ + 2px²)/(p³ + p²x)} has its maximum {5/12} at x = {2}.",
    given: { ...DIAGONAL, y: "x/θ" },
    verify: ([quoted, maximum, x], scope) => {
      const linear = formula("θL/y", { ...scope, L: lemmaQuantity(scope) });
      const [constant, slope] = linear.coefficients("θ");
      const bound = constant.over(slope).times(-1);
      const gap = slope.times(maximum).plus(constant);
      const sides = [{ x: [0, x] }, { x: [x, Infinity] }];
      return {
        holds:
          bound.equals(quoted) &&
          bound.at({ x }).equals(maximum) &&
          [slope, gap].every((f) => isPositive(f, ...sides)),
        computed:
          `The θ at which L vanishes, from the stages; its value ${bound.at({ x })} at x = ${x}; ` +
          `the sign of its distance from ${maximum} on each side of x = ${x}.`,
      };
    },
  },
  {
    id: "theorem-2.5",
    statement: "If (1.9) implies |S| ≤ 1 for complex z0 and real z1, z2, then θ ≥ {5/12}.",
    given: { ...DIAGONAL, y: "2/θ" },
    verify: ([threshold], scope) => {
      const margin = lemmaQuantity(scope).times("θ²").expand();
      return {
        holds: turnsPositiveAt(margin, threshold),
        computed: `At x = 2, θ²L = ${margin}. Its sign on each side of ${threshold}.`,
      };
    },
    prose: "stability needs L ≥ 0, by (2.2)",
    uses: ["equation-2.2"],
  },
  {
    id: "lemma-2.6",
    statement:
      "If Re z1 ≤ 0 and Re z2 ≤ 0, then 2√(Re z1·Re z2) ≤ |p/(2θ)| − |p/(2θ) + z|. The vectors " +
      "of the proof have the norms and the inner product given by " +
      "{−2Re(z1) + |1 + θz1|²/(2θ) = |1 − θz1|²/(2θ)} and " +
      "{(1 + θz1)(1 + θz2)/(2θ) = p/(2θ) + z}.",
    given: { z1: "x1 + iy1", z2: "x2 + iy2" },
    prose: "the Cauchy–Schwarz inequality",
  },
  {
    id: "equation-2.3",
    statement:
      "With {a := 2θz0/p}, {R := 1 + 2θz/p}, {F1 := 2θ + (1 − θ)(R − 1)} and " +
      "{F2 := 8θ² + 4θ(R − 1) + (1 − 2θ)(R − 1)²}: {S = (a² + 2aF1 + F2)/(8θ²)}. So under (1.9), " +
      "|S| ≤ ((1 − r)² + 2(1 − r)f1 + f2)/(8θ²) with fj = |Fj| and R = r·exp(iφ).",
    from: "S from the stages.",
    prose: "the triangle inequality, with |a| ≤ 1 − r by Lemma 2.6",
    uses: ["lemma-2.6"],
  },
  {
    id: "theorem-2.7-slopes",
    statement:
      "As functions of φ, gj = fj² have {g1′ = −2(3θ − 1)(1 − θ)r sin φ} and " +
      "{g2′ = 4(2θ − 1)(4θ − 1)(2(2θ − 1)r cos φ + r² − (4θ − 1))r sin φ}; at r = 1 and φ = 0 " +
      "the long factor is {2(2θ − 1) + 1 − (4θ − 1) = 0}.",
    derive: slopes,
    from: "F1 and F2 read off from the stages' S, then differentiated.",
    uses: ["change-of-variables"],
  },
  {
    id: "theorem-2.7-values",
    statement:
      "At φ = 0 and r = 1 + s: {F1 = 2θ + (1 − θ)s}, {F2 = 8θ² + 4θs + (1 − 2θ)s²}, and the " +
      "bound (2.3) is {(s² − 2sF1 + F2)/(8θ²) = 1}.",
    derive: () => boundTerms("1 + s"),
    from: "F1 and F2 read off from the stages' S.",
    uses: ["change-of-variables"],
  },
  {
    id: "theorem-2.7",
    statement: "If {1/2} ≤ θ ≤ {1}, then (1.9) implies |S| ≤ 1 for complex z0, z1 and z2.",
    verify: (θ) => {
      const box = { θ, r: [0, 1], "cos φ": [-1, 1] };
      const descents = Object.values(slopes()).map((slope) => slope.over("−sin φ"));
      return {
        holds: [...descents, ...Object.values(boundTerms("r"))].every((f) => isPositive(f, box)),
        computed: "The signs of g1′/sin φ and g2′/sin φ, and of F1 and F2 at φ = 0, for those θ.",
      };
    },
    prose: "f1 and f2 are even in φ, so the bound (2.3) is largest at φ = 0",
    uses: ["equation-2.3", "theorem-2.7-values"],
  },
]);
