/** The operations of `evaluate`. Each writes into `out`, which is neither `a` nor `b`. */
import { div, mul, polar, type Complex } from "./complex.js";

export type Operation = (out: Complex, a: Complex, b: Complex) => void;

function set(out: Complex, re: number, im: number): void {
  out.re = re;
  out.im = im;
}

const modulus: Operation = (out, a) => set(out, Math.hypot(a.re, a.im), 0);

export const OPERATORS = {
  sum: (out, a, b) => set(out, a.re + b.re, a.im + b.im),
  negative: (out, a) => set(out, -a.re, -a.im),
  product: (out, a, b) => set(out, a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re),
  quotient(out, a, b) {
    const { re, im } = div(a, b);
    set(out, re, im);
  },
  power(out, a, b) {
    if (b.re === 2 && b.im === 0) return set(out, a.re * a.re - a.im * a.im, 2 * a.re * a.im);
    const { re, im } = power(a, b);
    set(out, re, im);
  },
  modulus,
} satisfies Record<string, Operation>;

export const FUNCTIONS: Record<string, Operation> = {
  exp(out, a) {
    const size = Math.exp(a.re);
    set(out, size * Math.cos(a.im), a.im === 0 ? 0 : size * Math.sin(a.im));
  },
  /** The principal root. The smaller part comes from a division, which does not cancel. */
  sqrt(out, a) {
    const larger = Math.sqrt(Math.hypot(a.re, a.im) / 2 + Math.abs(a.re) / 2);
    const smaller = larger === 0 ? 0 : a.im / (2 * larger);
    if (a.re >= 0) set(out, larger, smaller);
    else set(out, Math.abs(smaller), a.im < 0 ? -larger : larger);
  },
  conj: (out, a) => set(out, a.re, -a.im),
  abs: modulus,
  Re: (out, a) => set(out, a.re, 0),
  Im: (out, a) => set(out, a.im, 0),
};

/** The principal value. Whole powers are products, so that i⁴ is exactly 1. */
function power(a: Complex, b: Complex): Complex {
  const isWhole = b.im === 0 && Number.isInteger(b.re);
  if (a.re === 0 && a.im === 0 && b.re > 0) return a;
  if (a.im === 0 && b.im === 0 && (a.re > 0 || (isWhole && a.re < 0))) {
    return { re: a.re ** b.re, im: 0 };
  }
  if (isWhole) {
    let result = { re: 1, im: 0 };
    let square = b.re < 0 ? div(1, a) : a;
    for (let n = Math.abs(b.re); n > 0; n = Math.floor(n / 2)) {
      if (n % 2 === 1) result = mul(result, square);
      square = mul(square, square);
    }
    return result;
  }
  // Adding 0 turns −0 into 0, so that a negative number has the angle π however it was made.
  const [log, angle] = [Math.log(Math.hypot(a.re, a.im)), Math.atan2(a.im + 0, a.re)];
  return polar(Math.exp(b.re * log - b.im * angle), b.im * log + b.re * angle);
}
