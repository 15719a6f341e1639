/** Whether a scheme's factor is bounded under |z0| ≤ 2γ√(Re z1·Re z2). */
import { abs, complex } from "../core/complex.js";
import { isDefined, type AnyScheme } from "../schemes/scheme.js";
import { uncheckedAmplification } from "./amplification.js";
import type { Triple } from "./condition.js";
import { factorOf } from "./factor.js";

/**
 * In the left half-plane the denominator of S has the size (1 + |z1|)^n1·(1 + |z2|)^n2, and the
 * condition lets z0 grow like √z1 or √z2. So a term z0^a·z1^b·z2^c stays bounded if a/2 + b ≤ n1
 * and a/2 + c ≤ n2. If one does not, the terms that grow fastest with that zj form a polynomial,
 * which cannot vanish at every real triple that the condition allows. Then S is unbounded, for
 * real z0 too, and for every γ > 0 alike. At γ = 0 only the terms without z0 count.
 */
export function isUnbounded(scheme: AnyScheme, gamma: number): boolean {
  if (!isDefined(scheme)) return false; // as the closed forms of our four show
  const { monomials, coefficients, weights } = factorOf(scheme);
  const [n1, n2] = weights.map((list) => list.filter((w) => w > 0).length);
  return monomials.powers.some(
    ([a, b, c], k) =>
      coefficients[k] !== 0 && (gamma > 0 || a === 0) && (a / 2 + b > n1 || a / 2 + c > n2),
  );
}

const LARGE = 1e6;
/** Values for the z that stays fixed. S may happen to be bounded along a few such lines. */
const FIXED = [1, 10, 0.1, Math.E, 1000];

/** A real triple under the condition where an unbounded |S| exceeds LARGE, or else is largest. */
export function largePoint(scheme: AnyScheme, gamma: number): Triple {
  let best = { modulus: 0, at: { z0: complex(0), z1: complex(0), z2: complex(0) } };
  for (let exponent = 0; exponent <= 300 && best.modulus <= LARGE; exponent++) {
    const far = 10 ** exponent;
    const pairs = FIXED.flatMap((x) => [[far, x], [x, far]]); // prettier-ignore
    for (const [x1, x2] of pairs) {
      // A few ulps inside the bound, so that the condition survives rounding.
      const size = 2 * gamma * Math.sqrt(x1 * x2) * (1 - 8 * Number.EPSILON);
      for (const z0 of [size, 0 - size]) {
        const at = { z0: complex(z0), z1: complex(-x1), z2: complex(-x2) };
        const modulus = abs(uncheckedAmplification(scheme, at.z0, at.z1, at.z2));
        if (modulus > best.modulus && modulus < Infinity) best = { modulus, at };
      }
    }
  }
  return best.at;
}
