/** A second look at a proof by subdivision for MCS and real z0, which trusts none of its bookkeeping. */
import { chartPolynomials, type ClearedPart, type Task } from "../certify/charts.js";
import { reducedS } from "../certify/reduced.js";
import type { Box } from "../exact/bernstein.js";
import type { Formula } from "../exact/formula.js";
import { Rational } from "../exact/rational.js";
import { powerTensor, type Tensor } from "../exact/tensor.js";
import { covers } from "./coverage.js";

const NAMES = ["r", "k", "t", "x", "m"] as const;
const DOMAIN: Box = { r: [0, 1], k: [-1, 1], t: [0, 1], x: [-1, 1] };

/** A box is probed at 1/3 of its side in r, 1/5 in k, and so on: no symmetry maps that to itself. */
const PROBE = [3n, 5n, 7n, 11n, 13n].map((parts) => new Rational(1n, parts));

/** Where the cleared parts leave the domain of the charts uncovered, for this range of m. */
export function gapsIn(parts: Pick<ClearedPart, "sign" | "box">[], m: Task["m"]): string[] {
  const boxesFor = (η: number): Box[] =>
    parts.filter(({ sign }) => sign === η).map(({ box }) => box);
  const open = [1, -1].filter((η) => !covers(boxesFor(η), { ...DOMAIN, m }));
  return open.map((η) => `the boxes leave a gap for η = ${η}`);
}

/** Gives a function that says what is wrong with a cleared part, if anything. */
export function inspector(γ: Formula, B: Formula): (part: ClearedPart) => string | undefined {
  const [plus, minus] = [1, -1].map((sign) => {
    const [f, g] = Object.values(chartPolynomials(reducedS(), sign, { m: "m", γ, B })).map((h) =>
      powerTensor(h.polynomial(), [...NAMES], [4, 4, 4, 4, 4]),
    );
    return { f, g };
  });
  return (part) => {
    if (!isCleared(part)) return "a box has a coefficient with f < λg";
    if (hasOwnCoefficients(part, part.sign === 1 ? plus : minus)) return undefined;
    return "a box has another's coefficients";
  };
}

function isCleared({ f, g, multiplier: λ }: ClearedPart): boolean {
  if (λ.sign() === 0) return f.values.every((c) => c >= 0n);
  const { numerator, denominator } = λ.times(new Rational(f.scale, g.scale));
  return numerator > 0n && f.values.every((c, k) => c * denominator >= numerator * g.values[k]);
}

/** At the probe, the box's Bernstein coefficients must give the values that the powers do. */
function hasOwnCoefficients(part: ClearedPart, powers: Record<"f" | "g", Tensor>): boolean {
  const point = NAMES.map((name, axis) => {
    const [from, to] = part.box[name];
    return to.minus(from).constant().times(PROBE[axis]).plus(from.constant());
  });
  const agrees = (name: "f" | "g"): boolean => {
    const [a, b] = [valueAt(part[name], PROBE, bernstein), valueAt(powers[name], point, power)];
    return a.top * b.bottom === b.top * a.bottom;
  };
  return agrees("f") && (part.multiplier.sign() === 0 || agrees("g"));
}

/** qⁿ times the k-th function of a basis of degree n, at p/q. */
type Basis = (n: bigint, k: bigint, p: bigint, q: bigint) => bigint;
const power: Basis = (n, k, p, q) => p ** k * q ** (n - k);
const bernstein: Basis = (n, k, p, q) => choose(n, k) * power(n, k, p, q - p);
const choose = (n: bigint, k: bigint): bigint => (k === 0n ? 1n : (choose(n - 1n, k - 1n) * n) / k);

/** Sums over the last variable first. */
function valueAt(tensor: Tensor, point: Rational[], basis: Basis): { top: bigint; bottom: bigint } {
  let { values, scale } = tensor;
  for (let axis = point.length - 1; axis >= 0; axis--) {
    const [size, n] = [tensor.degrees[axis] + 1, BigInt(tensor.degrees[axis])];
    const { numerator: p, denominator: q } = point[axis];
    const weights = Array.from({ length: size }, (_, k) => basis(n, BigInt(k), p, q));
    const sums = new Array<bigint>(values.length / size).fill(0n);
    for (let at = 0; at < values.length; at++) {
      if (values[at] !== 0n) sums[Math.floor(at / size)] += weights[at % size] * values[at];
    }
    [values, scale] = [sums, scale * q ** n];
  }
  return { top: values[0], bottom: scale };
}
