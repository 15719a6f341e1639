import { reject, requireInteger } from "../core/validate.js";
import * as P from "./polynomial.js";
import { print } from "./print.js";
import { Rational } from "./rational.js";
import { readExactly, requireName } from "./read.js";

/** Text to be read by `formula`, a whole number, or a formula. */
export type FormulaLike = Formula | string | number;

/** What the names in a text stand for. A definition may use the others. */
export type Definitions = Readonly<Record<string, FormulaLike>>;

const MAX_EXPONENT = 100;

/**
 * Reads a rational function as it is written on paper: `"1 + (z0 + z)/p + θz0(z0 + z)/p²"`.
 * A name is one letter and any digits (also `Δt`, `g′`, `cos φ`). Factors may stand side by side.
 * `i` is the imaginary unit; `Re(…)` and `|…|²` take every other free name to be real.
 */
export function formula(value: FormulaLike, definitions: Definitions = {}): Formula {
  Object.keys(definitions).forEach(requireName);
  const read = (value: FormulaLike, within: string[]): Formula => {
    if (value instanceof Formula) return value;
    if (Number.isSafeInteger(value)) return new Formula(new Rational(BigInt(value)));
    if (typeof value !== "string") {
      reject("a formula", 'a whole number or text (write 1/3 as "1/3", to keep it exact)', value);
    }
    return readExactly(
      value,
      (number) => new Formula(number),
      (name) => {
        if (within.includes(name)) throw new RangeError(`${name} is defined in terms of itself`);
        if (!Object.hasOwn(definitions, name)) return new Formula(P.variable(name));
        return read(definitions[name], [...within, name]);
      },
    );
  };
  return read(value, []);
}

/** A quotient of polynomials with rational coefficients. No method rounds, except `toNumber`. */
export class Formula {
  private readonly top: P.Polynomial;
  private readonly bottom: P.Polynomial;

  /** Use `formula`. Common factors are not cancelled, as no comparison needs it. */
  constructor(top: P.Polynomial, bottom: P.Polynomial = P.ONE) {
    const scale = P.leadingConstant(bottom).inverse();
    this.top = P.multiply(top, scale);
    this.bottom = P.isZero(top) ? P.ONE : P.multiply(bottom, scale);
  }

  plus(other: FormulaLike): Formula {
    const { top, bottom } = formula(other);
    if (P.isZero(P.subtract(bottom, this.bottom))) return new Formula(P.add(this.top, top), bottom);
    const sum = P.add(P.multiply(this.top, bottom), P.multiply(top, this.bottom));
    return new Formula(sum, P.multiply(this.bottom, bottom));
  }

  minus(other: FormulaLike): Formula {
    return this.plus(formula(other).times(-1));
  }

  times(other: FormulaLike): Formula {
    const { top, bottom } = formula(other);
    return new Formula(P.multiply(this.top, top), P.multiply(this.bottom, bottom));
  }

  over(other: FormulaLike): Formula {
    const { top, bottom } = formula(other);
    return this.times(new Formula(bottom, top));
  }

  power(exponent: number): Formula {
    requireInteger("exponent", exponent, 0, MAX_EXPONENT);
    return new Formula(P.power(this.top, exponent), P.power(this.bottom, exponent));
  }

  /** Whether the two are the same function. */
  equals(other: FormulaLike): boolean {
    return P.isZero(this.minus(other).top);
  }

  /** Substitutes the values, one after another in the order given. */
  at(values: Definitions): Formula {
    return Object.entries(values).reduce<Formula>((f, [name, value]) => {
      requireName(name);
      const { top, bottom } = formula(value);
      const [above, below] = [P.coefficients(f.top, name), P.coefficients(f.bottom, name)];
      const longer = above.length > below.length ? above : below;
      const substitute = (parts: readonly P.Polynomial[]): P.Polynomial => {
        const padded = longer.map((_, k) => parts[k] ?? P.ZERO);
        return P.combine(padded, top, bottom);
      };
      return new Formula(substitute(above), substitute(below));
    }, this);
  }

  /** Replaces name² by a polynomial, as in s² → 1 − c². Odd powers keep one factor. */
  replaceSquare(name: string, square: FormulaLike): Formula {
    requireName(name);
    const value = formula(square).polynomial();
    const replace = (f: P.Polynomial): P.Polynomial => {
      const parts = [...P.coefficients(f, name), P.ZERO];
      const half = (parity: number): P.Polynomial[] => parts.filter((_, k) => k % 2 === parity);
      return P.combine([P.combine(half(0), value), P.combine(half(1), value)], P.variable(name));
    };
    return new Formula(replace(this.top), replace(this.bottom));
  }

  conjugate(): Formula {
    return this.at({ i: "−i" });
  }

  derivative(name: string): Formula {
    requireName(name);
    const differentiate = (f: P.Polynomial): P.Polynomial => {
      const parts = P.coefficients(f, name).map((c, k) => P.multiply(c, new Rational(BigInt(k))));
      return P.combine([...parts.slice(1), P.ZERO], P.variable(name));
    };
    const { top, bottom } = this;
    const [left, right] = [differentiate(top), differentiate(bottom)];
    const difference = P.subtract(P.multiply(left, bottom), P.multiply(top, right));
    return new Formula(difference, P.power(bottom, 2));
  }

  /** The coefficients of name⁰, name¹, …; the denominator must not contain that variable. */
  coefficients(name: string): Formula[] {
    requireName(name);
    const f = P.degree(this.bottom, name) === 0 ? this : this.expand();
    return P.coefficients(f.top, name).map((part) => new Formula(part, f.bottom));
  }

  /** The first term, coefficient·name^order, of the series about name = 0. */
  lowestTerm(name: string): { order: number; coefficient: Formula } {
    requireName(name);
    if (P.isZero(this.top)) return { order: Infinity, coefficient: this };
    const [above, below] = [P.coefficients(this.top, name), P.coefficients(this.bottom, name)];
    const [j, k] = [above, below].map((parts) => parts.findIndex((part) => !P.isZero(part)));
    return { order: j - k, coefficient: new Formula(above[j], below[k]) };
  }

  /** The same polynomial with its denominator divided out; an error if it is no polynomial. */
  expand(): Formula {
    return new Formula(this.polynomial());
  }

  /** −1, 0 or 1, for a formula without variables. */
  sign(): number {
    return this.constant().sign();
  }

  toNumber(): number {
    return this.constant().toNumber();
  }

  toString(): string {
    const divided = this.divide();
    return divided ? print(divided) : `(${print(this.top)})/(${print(this.bottom)})`;
  }

  /** @internal The numerator and the denominator, which may have a common factor. */
  fraction(): [Formula, Formula] {
    const divided = this.divide();
    return [new Formula(divided ?? this.top), new Formula(divided ? P.ONE : this.bottom)];
  }

  /** @internal */
  polynomial(): P.Polynomial {
    const divided = this.divide();
    if (!divided) throw new RangeError(`expected a polynomial, got ${abridge(this)}`);
    return divided;
  }

  /** @internal */
  constant(): Rational {
    const divided = this.divide();
    if (divided && P.isConstant(divided)) return divided;
    throw new RangeError(`expected a real number, got ${abridge(this)}`);
  }

  private divide(): P.Polynomial | undefined {
    if (P.degree(this.bottom, "i") === 0) return P.quotient(this.top, this.bottom);
    const factor = new Formula(this.bottom).conjugate().top;
    return P.quotient(P.multiply(this.top, factor), P.multiply(this.bottom, factor));
  }
}

/** The formula as text, cut short to fit in a message. */
export function abridge(f: Formula): string {
  const text = String(f);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
