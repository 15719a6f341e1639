/**
 * The factor of a defined scheme in floating point, as
 *
 *     S − 1 = Σ c·z0^a·z1^b·z2^c / Π (1 − w·zj).
 *
 * The stages are multiplied out exactly. Running them on numbers would lose digits at large z,
 * where their terms cancel, and would not show which powers of z are really there.
 */
import type { Complex } from "../core/complex.js";
import type { Formula } from "../exact/formula.js";
import { functionOfTheta } from "../exact/numeric.js";
import type { Definition } from "../schemes/definition.js";
import { factoredStep, product, TEST_EQUATION } from "../schemes/exact-step.js";
import { definitionOf, type DefinedScheme } from "../schemes/scheme.js";
import { Monomials, type Powers } from "./monomials.js";

type OfTheta = (theta: number) => number;

/** All that holds for every θ. */
interface Expansion {
  monomials: Monomials;
  coefficients: OfTheta[];
  /** The weights w of the divisors in z1, and of those in z2. */
  weights: OfTheta[][];
  /** The factor at the θ that was last asked for. */
  latest?: { theta: number; factor: Factor };
}

export class Factor {
  private readonly result: Complex = { re: NaN, im: NaN };

  constructor(
    /** Shared by the factors of one scheme at every θ. */
    readonly monomials: Monomials,
    readonly coefficients: Float64Array,
    /** The weights w of the divisors in z1, and of those in z2. */
    readonly weights: Float64Array[],
  ) {}

  /** S − 1 at the point to which the monomials were moved, in an object that the next call reuses. */
  change(): Complex {
    const { coefficients, monomials, result } = this;
    const { re, im, units, shrink } = monomials;
    let topRe = 0;
    let topIm = 0;
    for (let k = 0; k < coefficients.length; k++) {
      topRe += coefficients[k] * re[k];
      topIm += coefficients[k] * im[k];
    }
    let bottomRe = 1;
    let bottomIm = 0;
    for (let j = 0; j < 2; j++) {
      const weights = this.weights[j];
      for (let k = 0; k < weights.length; k++) {
        const x = shrink[j] - weights[k] * units[j].re;
        const y = -weights[k] * units[j].im;
        const next = bottomRe * x - bottomIm * y;
        bottomIm = bottomRe * y + bottomIm * x;
        bottomRe = next;
      }
    }
    const scale = 1 / (Math.abs(bottomRe) + Math.abs(bottomIm));
    const x = bottomRe * scale;
    const y = bottomIm * scale;
    const size = bottomRe * x + bottomIm * y;
    result.re = (topRe * x + topIm * y) / size;
    result.im = (topIm * x - topRe * y) / size;
    return result;
  }

  /** The sum of the moduli of the terms of S − 1 at that point, which its rounding error follows. */
  sizeOfTerms(): number {
    const { re, im, units, shrink } = this.monomials;
    let size = this.coefficients.reduce(
      (sum, c, k) => sum + Math.abs(c) * (Math.abs(re[k]) + Math.abs(im[k])),
      0,
    );
    this.weights.forEach((weights, j) => {
      for (const w of weights) size /= Math.hypot(shrink[j] - w * units[j].re, w * units[j].im);
    });
    return size;
  }
}

const expansions = new WeakMap<Definition, Expansion>();
const frozenFactors = new WeakMap<DefinedScheme, Factor>();

export function factorOf(scheme: DefinedScheme): Factor {
  const known = frozenFactors.get(scheme);
  if (known) return known;
  const definition = definitionOf(scheme);
  const expansion = expansions.get(definition) ?? expand(definition);
  expansions.set(definition, expansion);
  const { theta } = scheme;
  if (!expansion.latest || !Object.is(expansion.latest.theta, theta)) {
    const at = (list: OfTheta[]): Float64Array => Float64Array.from(list, (f) => f(theta));
    const { monomials, coefficients, weights } = expansion;
    expansion.latest = { theta, factor: new Factor(monomials, at(coefficients), weights.map(at)) };
  }
  if (Object.isFrozen(scheme)) frozenFactors.set(scheme, expansion.latest.factor);
  return expansion.latest.factor;
}

function expand(definition: Definition): Expansion {
  const { top, divisors } = factoredStep(definition, 1, TEST_EQUATION);
  // A divisor is q·(1 − w·zj), where q is free of z.
  const scales = divisors.map((divisor) => divisor.at({ z1: 0, z2: 0 }));
  const weights = ["z1", "z2"].map((z) =>
    divisors.flatMap((divisor, k) => {
      const slope: Formula | undefined = divisor.coefficients(z)[1];
      return slope ? [functionOfTheta(slope.over(scales[k]).times(-1))] : [];
    }),
  );
  const scale = functionOfTheta(product(scales));
  const powers: Powers[] = [];
  const coefficients: OfTheta[] = [];
  const change = top.minus(product(divisors));
  for (const [a, inZ0] of change.coefficients("z0").entries()) {
    for (const [b, inZ1] of inZ0.coefficients("z1").entries()) {
      for (const [c, coefficient] of inZ1.coefficients("z2").entries()) {
        if (coefficient.equals(0)) continue;
        const unscaled = functionOfTheta(coefficient);
        powers.push([a, b, c]);
        coefficients.push((theta) => unscaled(theta) / scale(theta));
      }
    }
  }
  const monomials = new Monomials(powers, [weights[0].length, weights[1].length]);
  return { monomials, coefficients, weights };
}
