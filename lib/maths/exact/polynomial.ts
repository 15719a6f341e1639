/**
 * Polynomials in any number of variables, with rational coefficients. A polynomial is a constant,
 * or a polynomial in its alphabetically first variable whose coefficients are polynomials in the
 * others. That form is unique, so a polynomial vanishes identically only if it is the constant 0.
 * The variable `i` is the imaginary unit.
 */
import { Rational } from "./rational.js";

export type Polynomial = Rational | Sum;

/** Σ parts[k]·name^k, of degree at least 1. */
interface Sum {
  readonly name: string;
  readonly parts: readonly Polynomial[];
}

export const ZERO = new Rational(0n);
export const ONE = new Rational(1n);
const MINUS_ONE = new Rational(-1n);

export const isConstant = (f: Polynomial): f is Rational => f instanceof Rational;
export const isZero = (f: Polynomial): boolean => isConstant(f) && f.numerator === 0n;
const isOne = (f: Polynomial): boolean => isConstant(f) && f.numerator === f.denominator;
export const variable = (name: string): Polynomial => sum(name, [ZERO, ONE]);
export const subtract = (f: Polynomial, g: Polynomial): Polynomial =>
  add(f, multiply(g, MINUS_ONE));

function sum(name: string, parts: Polynomial[]): Polynomial {
  if (name === "i" && parts.length === 3) parts = [subtract(parts[0], parts[2]), parts[1]];
  while (parts.length > 1 && isZero(parts[parts.length - 1])) parts.pop();
  return parts.length === 1 ? parts[0] : { name, parts };
}

/** f and g must not both be constant. */
function firstVariable(f: Polynomial, g: Polynomial): string {
  return ((isConstant(f) || (!isConstant(g) && g.name < f.name) ? g : f) as Sum).name;
}

export function add(f: Polynomial, g: Polynomial): Polynomial {
  if (isZero(f)) return g;
  if (isZero(g)) return f;
  if (isConstant(f) && isConstant(g)) return f.plus(g);
  const name = firstVariable(f, g);
  const a = coefficients(f, name);
  const b = coefficients(g, name);
  const parts = (a.length > b.length ? a : b).map((_, k) => add(a[k] ?? ZERO, b[k] ?? ZERO));
  return sum(name, parts);
}

export function multiply(f: Polynomial, g: Polynomial): Polynomial {
  if (isZero(f) || isZero(g)) return ZERO;
  if (isOne(f)) return g;
  if (isOne(g)) return f;
  if (isConstant(f) && isConstant(g)) return f.times(g);
  const name = firstVariable(f, g);
  const a = coefficients(f, name);
  const b = coefficients(g, name);
  const parts = new Array<Polynomial>(a.length + b.length - 1).fill(ZERO);
  for (let j = 0; j < a.length; j++) {
    for (let k = 0; k < b.length; k++) parts[j + k] = add(parts[j + k], multiply(a[j], b[k]));
  }
  return sum(name, parts);
}

export function power(f: Polynomial, exponent: number): Polynomial {
  return new Array<Polynomial>(exponent).fill(f).reduce(multiply, ONE);
}

/** The coefficients of name⁰, name¹, …, up to the degree of f in that variable. */
export function coefficients(f: Polynomial, name: string): readonly Polynomial[] {
  if (isConstant(f) || name < f.name) return [f];
  if (name === f.name) return f.parts;
  const table = f.parts.map((part) => coefficients(part, name));
  const longest = table.reduce((a, b) => (b.length > a.length ? b : a));
  const column = (k: number): Polynomial[] => table.map((row) => row[k] ?? ZERO);
  return longest.map((_, k) => sum(f.name, column(k)));
}

export const degree = (f: Polynomial, name: string): number => coefficients(f, name).length - 1;

export function variables(f: Polynomial): string[] {
  return isConstant(f) ? [] : [...new Set([f.name, ...f.parts.flatMap(variables)])].sort();
}

/** Σ parts[k]·top^k·bottom^(n − k), where n is the last index: Horner's rule, without fractions. */
export function combine(
  parts: readonly Polynomial[],
  top: Polynomial,
  bottom: Polynomial = ONE,
): Polynomial {
  let scale: Polynomial = ONE;
  return parts.reduceRight((total, part) => {
    scale = multiply(scale, bottom);
    return add(multiply(total, top), multiply(part, scale));
  });
}

export function leadingConstant(f: Polynomial): Rational {
  return isConstant(f) ? f : leadingConstant(f.parts[f.parts.length - 1]);
}

/** f / g by long division, or undefined if that leaves a remainder. g must not contain i. */
export function quotient(f: Polynomial, g: Polynomial): Polynomial | undefined {
  if (isConstant(g)) return multiply(f, g.inverse());
  let result: Polynomial = ZERO;
  while (!isZero(f)) {
    const parts = coefficients(f, g.name);
    const gap = parts.length - g.parts.length;
    const factor = gap >= 0 && quotient(parts[parts.length - 1], g.parts[g.parts.length - 1]);
    if (!factor) return undefined;
    const term = multiply(factor, power(variable(g.name), gap));
    [result, f] = [add(result, term), subtract(f, multiply(term, g))];
  }
  return result;
}
