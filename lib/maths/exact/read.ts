/** The meaning of a formula in exact arithmetic. */
import { parse, syntaxError, type Expression } from "../core/parse.js";
import { isShortName } from "../core/tokens.js";
import { Rational } from "./rational.js";

/** What `readExactly` needs of a formula. */
interface Arithmetic<T> {
  plus(other: T): T;
  minus(other: T): T;
  times(other: T | number): T;
  over(other: T | number | string): T;
  power(exponent: number): T;
  conjugate(): T;
}

/** Refuses a name that no text can contain, such as "theta", which would silently match nothing. */
export function requireName(name: string): string {
  if (isShortName(name)) return name;
  throw new RangeError(`"${name}" is not a name: use one letter and any digits, such as θ or z0`);
}

/** The exact value of digits such as 12, 0.25 or 1e-3. */
export function decimal(digits: string): Rational {
  const [mantissa, exponent = "0"] = digits.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = BigInt(exponent) - BigInt(decimals.length);
  const integer = BigInt(whole + decimals);
  return shift < 0n ? new Rational(integer, 10n ** -shift) : new Rational(integer * 10n ** shift);
}

export function readExactly<T extends Arithmetic<T>>(
  text: string,
  constant: (number: Rational) => T,
  lookUp: (name: string) => T,
): T {
  function fail({ at }: Expression, problem: string): never {
    throw syntaxError(text, at, problem);
  }

  function power(base: Expression, exponent: Expression): T {
    if (exponent.kind !== "number" || /\D/.test(exponent.digits)) {
      fail(exponent, "expected a whole exponent");
    }
    const n = Number(exponent.digits);
    if (base.kind !== "modulus" || n % 2 !== 0) return visit(base).power(n);
    const inner = visit(base.of);
    return inner.times(inner.conjugate()).power(n / 2);
  }

  function visit(node: Expression): T {
    switch (node.kind) {
      case "number":
        if (node.digits.includes("e")) fail(node, "write floating-point notation as a fraction");
        return constant(decimal(node.digits));
      case "name": {
        if (isShortName(node.name)) return lookUp(node.name);
        // Read as a product, "theta" or "sqrt" would give a wrong answer without a word of warning.
        const advice = "write θ for theta and a·b·c for abc; Re and Im are the functions";
        return fail(node, `expected one-letter names (${advice}), found "${node.name}"`);
      }
      case "sum":
        return node.terms.map(visit).reduce((total, term) => total.plus(term));
      case "negative":
        return visit(node.of).times(-1);
      case "product":
        return visit(node.left).times(visit(node.right));
      case "quotient":
        return visit(node.left).over(visit(node.right));
      case "power":
        return power(node.left, node.right);
      case "modulus":
        return fail(node, "expected an even power after |…|");
      case "call": {
        const z = visit(node.of);
        const conjugate = z.conjugate();
        return node.name === "Re" ? z.plus(conjugate).over(2) : z.minus(conjugate).over("2i");
      }
    }
  }
  return visit(parse(text, { functions: ["Re", "Im"], knows: isShortName }));
}
