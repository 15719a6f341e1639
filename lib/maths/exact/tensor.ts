/**
 * The coefficients of a polynomial as one array of whole numbers, with the last variable running
 * fastest. Sign checks need no fractions, and so none of their greatest common divisors.
 */
import * as P from "./polynomial.js";
import { Rational } from "./rational.js";

export interface Tensor {
  degrees: readonly number[];
  values: readonly bigint[];
  /** The positive number by which the values exceed the coefficients. */
  scale: bigint;
}

/** An upper end that is left out is ∞. */
export type Interval = readonly [lower: Rational, upper?: Rational];

/** The coefficients of the powers of `names`, which are all of f's variables, padded with zeros. */
export function powerTensor(f: P.Polynomial, names: string[], degrees: number[]): Tensor {
  let parts = [f];
  names.forEach((name, axis) => {
    parts = parts.flatMap((g) => {
      const found = P.coefficients(g, name);
      if (found.length > degrees[axis] + 1) throw new RangeError(`too high a degree in ${name}`);
      return upTo(degrees[axis]).map((k) => found[k] ?? P.ZERO);
    });
  });
  const fractions = parts as Rational[];
  let scale = 1n;
  for (const denominator of new Set(fractions.map((c) => c.denominator))) {
    scale *= new Rational(scale, denominator).denominator;
  }
  return { degrees, scale, values: fractions.map((c) => (c.numerator * scale) / c.denominator) };
}

/** From the coefficients of the powers to the Bernstein coefficients, in each variable with an interval. */
export function toBernstein(powers: Tensor, box: readonly (Interval | undefined)[]): Tensor {
  return box.reduce<Tensor>((tensor, interval, axis) => {
    const n = tensor.degrees[axis];
    if (n === 0 || !interval) return tensor;
    const { rows, scale } = bernsteinMatrix(n, interval);
    const values = new Array<bigint>(tensor.values.length).fill(0n);
    forEachLine(tensor, axis, (start, stride) => {
      for (let j = 0; j <= n; j++) {
        const c = tensor.values[start + j * stride];
        if (c === 0n) continue;
        for (let k = 0; k <= n; k++) {
          if (rows[j][k] !== 0n) values[start + k * stride] += c * rows[j][k];
        }
      }
    });
    return { degrees: tensor.degrees, values, scale: tensor.scale * scale };
  }, powers);
}

/** De Casteljau's rule: the Bernstein coefficients on the two halves of the box. */
export function halve(tensor: Tensor, axis: number): [Tensor, Tensor] {
  const n = tensor.degrees[axis];
  const [lower, upper] = [tensor.values.slice(), tensor.values.slice()];
  const shifts = upTo(n).map(BigInt);
  forEachLine(tensor, axis, (start, stride) => {
    // Sums in place of averages: round k leaves a factor 2ᵏ, which the shifts make up to 2ⁿ.
    for (let k = 0; k <= n; k++) {
      const last = start + (n - k) * stride;
      lower[start + k * stride] = upper[start] << shifts[n - k];
      for (let at = start; at < last; at += stride) upper[at] += upper[at + stride];
      upper[last] <<= shifts[n - k];
    }
  });
  const rest = { degrees: tensor.degrees, scale: tensor.scale << shifts[n] };
  return [
    { ...rest, values: lower },
    { ...rest, values: upper },
  ];
}

/** Where the values at the corners of the box stand among the Bernstein coefficients. */
export function cornerIndices(degrees: readonly number[]): number[] {
  return degrees.reduce((found, n) => found.flatMap((i) => [i * (n + 1), i * (n + 1) + n]), [0]);
}

/**
 * Row j has the Bernstein coefficients of xʲ at degree n. As y runs over (0, ∞),
 * (lower + upper·y)/(1 + y) runs over (lower, upper). Put that for x and multiply by (1 + y)ⁿ: the
 * coefficient of yᵏ is C(n, k) times the k-th Bernstein coefficient. On [lower, ∞), x is lower + y.
 */
function bernsteinMatrix(n: number, [from, to]: Interval): { rows: bigint[][]; scale: bigint } {
  const d = from.denominator * (to?.denominator ?? 1n);
  const whole = (end: Rational): bigint => (end.numerator * d) / end.denominator;
  const top = [whole(from), to ? whole(to) : d];
  const bottom = [d, to ? d : 0n];
  const rows = upTo(n).map((j) => {
    let product = [1n];
    for (let factor = 0; factor < n; factor++) {
      const [constant, slope] = factor < j ? top : bottom;
      product = [...product, 0n].map((c, k, all) => c * constant + (all[k - 1] ?? 0n) * slope);
    }
    return product.map((c, k) => c * factorial(k) * factorial(n - k));
  });
  return { rows, scale: d ** BigInt(n) * factorial(n) };
}

/** Visits each line of coefficients along which only the index of `axis` changes. */
function forEachLine(
  { degrees, values }: Tensor,
  axis: number,
  visit: (start: number, stride: number) => void,
): void {
  const stride = degrees.slice(axis + 1).reduce((size, n) => size * (n + 1), 1);
  for (let block = 0; block < values.length; block += stride * (degrees[axis] + 1)) {
    for (let start = block; start < block + stride; start++) visit(start, stride);
  }
}

const upTo = (n: number): number[] => Array.from({ length: n + 1 }, (_, k) => k);
const factorial = (n: number): bigint => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));
