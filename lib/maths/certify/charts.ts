/**
 * The proof by subdivision, for an S in m, a and R. Notebook 9 has the argument. Up to conjugation, every triple
 * with |z0| ≤ 2γ√(Re z1·Re z2) has
 *
 *     R = ±r(1 + it)/(1 − it),    a = γk(1 − r)u,    u = (1 + ix)/(1 − ix)
 *
 * for some r, t in [0, 1] and k, x in [−1, 1]; and it has g ≥ 0 if z0 is real.
 */
import { formula, Formula, type FormulaLike } from "../exact/formula.js";
import { Rational } from "../exact/rational.js";
import { MAX_HALVINGS, subdivide, type Obstacle, type Part } from "../exact/subdivision.js";
import { powerTensor, toBernstein, type Interval, type Tensor } from "../exact/tensor.js";

type Ends = [number, number];

/** A box on which f ≥ λg, in floating point for drawing. */
export interface ClearedBox {
  /** The sign in R = ±r(1 + it)/(1 − it). */
  sign: number;
  r: Ends;
  k: Ends;
  t: Ends;
  x: Ends;
  m: Ends;
  /** λ, which is 0 where the constraint of real z0 is not needed. */
  multiplier: number;
}

const NAMES = ["r", "k", "t", "x", "m"] as const;
type ExactBox = Record<(typeof NAMES)[number], [Formula, Formula]>;

/** The same in exact arithmetic, with the Bernstein coefficients of f and g on the box. */
export interface ClearedPart {
  sign: number;
  box: ExactBox;
  f: Tensor;
  g: Tensor;
  multiplier: Rational;
}

export interface Task {
  S: Formula;
  m: readonly [Formula, Formula];
  gamma: Formula;
  bound: Formula;
  z0: "real" | "complex";
  budget: number;
  onCleared?: (part: ClearedPart) => void;
}

export interface Outcome {
  boxes: number;
  /** Left out if every box was cleared. `m` is a value in the box that was not. */
  obstacle?: { kind: Obstacle["kind"]; m: Formula };
}

const HALVES = [[0, 1], [-1, 0]]; // prettier-ignore

/**
 * f = B² − |S|² and g = Re(ū(1 − R))² − k²(1 − r)², each times the least powers of 1 + t² and 1 + x²
 * that make both polynomials. For MCS that is (1 + t²)²(1 + x²)².
 */
export function chartPolynomials(
  reduced: Formula,
  sign: FormulaLike,
  { m, γ, B }: Record<"m" | "γ" | "B", FormulaLike>,
): { f: Formula; g: Formula } {
  const chart = { η: sign, γ, B, R: "ηr(1 + it)/(1 − it)", u: "(1 + ix)/(1 − ix)" };
  const S = reduced.at({ m, a: formula("γk(1 − r)u", chart), R: formula("R", chart) });
  const [inR, inA] = ["R", "a"].map((name) => Math.max(2, reduced.coefficients(name).length - 1));
  const T = formula(`S(1 − it)^${inR}·(1 − ix)^${inA}`, { S }).expand();
  const [v, w = 0] = T.coefficients("i");
  const scope = { ...chart, v, w, D: `(1 + t²)^${inR}·(1 + x²)^${inA}` };
  return {
    f: formula("B²D − v² − w²", scope),
    g: formula("D(Re((1 − R)/u)² − k²(1 − r)²)", scope).expand(),
  };
}

/** Tries to clear the eight charts: two signs of R, two halves of k and two of x. */
export function clearCharts({ S, m, gamma, bound, z0, budget, onCleared }: Task): Outcome {
  const isPoint = m[0].equals(m[1]);
  let boxes = 0;
  const spend = (): boolean => boxes < budget && ++boxes > 0;

  for (const sign of [1, -1]) {
    const { f, g } = chartPolynomials(S, sign, { m: isPoint ? m[0] : "m", γ: gamma, B: bound });
    const degrees = NAMES.map((name) =>
      Math.max(name === "m" ? 0 : 4, ...[f, g].map((h) => h.coefficients(name).length - 1)),
    );
    const powers = [f, z0 === "real" ? g : formula(0)].map((h) =>
      powerTensor(h.polynomial(), [...NAMES], degrees),
    );
    for (const { chart, tensors } of chartsOf(powers, m)) {
      const [F, G] = tensors;
      const obstacle = subdivide(F, G, {
        spend,
        onCleared: ({ part, ...rest }) => onCleared?.({ sign, box: locate(part, chart), ...rest }),
      });
      if (!obstacle) continue;
      return { boxes, obstacle: { kind: obstacle.kind, m: locate(obstacle.part, chart).m[0] } };
    }
  }
  return { boxes };
}

/** The four charts of one sign, with Bernstein coefficients. Shared sides are converted once. */
function* chartsOf(
  powers: Tensor[],
  m: Task["m"],
): Iterable<{ chart: Formula[][]; tensors: Tensor[] }> {
  const convert = (tensors: Tensor[], sides: Partial<Record<string, readonly Formula[]>>) => {
    const box = NAMES.map(
      (name) => sides[name]?.map((end) => end.constant()) as Interval | undefined,
    );
    return tensors.map((tensor) => toBernstein(tensor, box));
  };
  const [r, t, ...halves] = [[0, 1], [0, 1], ...HALVES].map((ends) =>
    ends.map((end) => formula(end)),
  );
  const shared = convert(powers, { r, t, m });
  for (const k of halves) {
    const withK = convert(shared, { k });
    for (const x of halves) yield { chart: [r, k, t, x, [...m]], tensors: convert(withK, { x }) };
  }
}

function locate(part: Part, chart: Formula[][]): ExactBox {
  const finest = 2 ** MAX_HALVINGS;
  const exact = (share: number) =>
    new Formula(new Rational(BigInt(share * finest), BigInt(finest)));
  const [r, k, t, x, m] = chart.map(([from, to], axis) =>
    part[axis].map((share) => to.minus(from).times(exact(share)).plus(from)),
  );
  return { r, k, t, x, m } as ExactBox;
}

export function forDrawing({ sign, box, multiplier }: ClearedPart): ClearedBox {
  const [r, k, t, x, m] = NAMES.map((name) => box[name].map((end) => end.toNumber()) as Ends);
  return { sign, r, k, t, x, m, multiplier: multiplier.toNumber() };
}
