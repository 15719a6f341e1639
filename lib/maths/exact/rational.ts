/** A fraction of two BigInts, in lowest terms and with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("division by zero");
    const common = denominator === 1n ? 1n : gcd(numerator, denominator);
    const divisor = denominator < 0n ? -common : common;
    this.numerator = divisor === 1n ? numerator : numerator / divisor;
    this.denominator = divisor === 1n ? denominator : denominator / divisor;
  }

  plus({ numerator, denominator }: Rational): Rational {
    if (denominator === this.denominator) {
      return new Rational(this.numerator + numerator, denominator);
    }
    const sum = this.numerator * denominator + numerator * this.denominator;
    return new Rational(sum, this.denominator * denominator);
  }

  times({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  inverse(): Rational {
    return new Rational(this.denominator, this.numerator);
  }

  sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  toNumber(): number {
    // Through a decimal, because either part alone may be past the range of a double.
    const shift = 25 + String(this.denominator).length;
    return Number(`${(this.numerator * 10n ** BigInt(shift)) / this.denominator}e-${shift}`);
  }

  toString(): string {
    const numerator = String(this.numerator).replace("-", "−");
    return this.denominator === 1n ? numerator : `${numerator}/${this.denominator}`;
  }
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}
