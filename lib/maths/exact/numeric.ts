/** From exact formulas in θ to floating point. */
import type { Formula } from "./formula.js";
import { Rational } from "./rational.js";

/** A sum that is smaller than this share of its terms is worked out again, exactly. */
const CANCELLATION = 1e-2;

/**
 * A rational function of θ, for quick evaluation. It is exactly 0 where the formula vanishes, with
 * θ read as the fraction that was meant: 1 − 3θ is 0 at the floating-point number 1/3.
 */
export function functionOfTheta(f: Formula): (theta: number) => number {
  const [top, bottom] = f.fraction().map(polynomialOfTheta);
  return (theta) => top(theta) / bottom(theta);
}

function polynomialOfTheta(f: Formula): (theta: number) => number {
  const exact = f.coefficients("θ").map((c) => c.constant());
  const rounded = exact.map((c) => c.toNumber());
  const sizes = rounded.map(Math.abs);
  return (theta) => {
    const horner = (sum: number, c: number): number => sum * theta + c;
    const value = rounded.reduceRight(horner);
    if (!(Math.abs(value) < CANCELLATION * sizes.reduceRight(horner))) return value;
    const fraction = simplestFraction(theta);
    return exact.reduceRight((sum, c) => sum.times(fraction).plus(c)).toNumber();
  };
}

/** The first convergent of the continued fraction of x > 0 that equals x but for its last bits. */
function simplestFraction(x: number): Rational {
  let [scaled, below] = [x, 1n];
  while (!Number.isInteger(scaled)) [scaled, below] = [2 * scaled, 2n * below];
  let above = BigInt(scaled);
  let [n, d, lastN, lastD] = [1n, 0n, 0n, 1n];
  do {
    const whole = above / below;
    [n, d, lastN, lastD] = [whole * n + lastN, whole * d + lastD, n, d];
    [above, below] = [below, above % below];
  } while (below !== 0n && Math.abs(Number(n) / Number(d) - x) > 2 * Number.EPSILON * x);
  return new Rational(n, d);
}
