import { div, type Complex } from "../core/complex.js";
import { reject } from "../core/validate.js";
import {
  isDefined,
  requireScheme,
  stagesOf,
  type AnyScheme,
  type Scheme,
} from "../schemes/scheme.js";
import { requireTriple, type TripleLike } from "./condition.js";
import { factorOf } from "./factor.js";

/**
 * The factor S by which one step multiplies the solution of U′ = (λ0 + λ1 + λ2)U, for zj = Δt·λj.
 * With p = (1 − θz1)(1 − θz2) and w = (z0 + z1 + z2)/p:
 *
 *     Douglas              1 + w
 *     MCS, Craig–Sneyd     1 + w + θ·w·z0/p + (1/2 − θ)·w²
 *     Hundsdorfer–Verwer   1 + 2w − w/p + w²/2
 *
 * A defined scheme has the factor that follows from its stages. A factor that is bounded under
 * the paper's condition does not overflow there for |zj| up to 1e100.
 */
export function amplification(scheme: AnyScheme, triple: TripleLike): Complex {
  const { theta } = requireScheme(scheme);
  const { z0, z1, z2 } = requireTriple(triple);
  if (z1.re > 0 || z2.re > 0) requireNoPole(scheme, z1, z2);
  const factor = uncheckedAmplification(scheme, z0, z1, z2);
  if (Number.isFinite(factor.re) && Number.isFinite(factor.im)) return factor;
  const largest = Math.max(...[z0, z1, z2].map((z) => Math.hypot(z.re, z.im)));
  throw new RangeError(`S overflows at θ = ${theta}: one of z0, z1, z2 has modulus ${largest}`);
}

function requireNoPole(scheme: AnyScheme, z1: Complex, z2: Complex): void {
  for (const { implicit } of stagesOf(scheme)) {
    const z = implicit?.part === 1 ? z1 : z2;
    if (!implicit || implicit.weight * z.re !== 1 || z.im !== 0) continue;
    const pole =
      implicit.weight === scheme.theta ? "1/θ, the pole" : `1/${implicit.weight}, a pole`;
    reject(`z${implicit.part}`, `other than ${pole} of S`, z.re);
  }
}

/** `amplification` for inner loops whose arguments are known to be good. */
export function uncheckedAmplification(
  scheme: AnyScheme,
  z0: Complex,
  z1: Complex,
  z2: Complex,
): Complex {
  if (!isDefined(scheme)) return closedForm(scheme, z0, z1, z2);
  const factor = factorOf(scheme);
  factor.monomials.moveTo(z0, z1, z2);
  const { re, im } = factor.change();
  return { re: 1 + re, im: im + 0 };
}

/** p is never squared, which would overflow. */
function closedForm({ name, theta }: Scheme, z0: Complex, z1: Complex, z2: Complex): Complex {
  const q1 = { re: 1 - theta * z1.re, im: -theta * z1.im };
  const q2 = { re: 1 - theta * z2.re, im: -theta * z2.im };
  const inverse = div(1, times(q1, q2));
  const w = times({ re: z0.re + z1.re + z2.re, im: z0.im + z1.im + z2.im }, inverse);

  // In every scheme S = 1 + w·slope.
  let slope = { re: 1, im: 0 };
  if (name === "hundsdorfer-verwer") {
    slope = { re: 2 - inverse.re + w.re / 2, im: w.im / 2 - inverse.im };
  } else if (name !== "douglas") {
    const mixed = times(z0, inverse);
    const rest = 1 / 2 - theta;
    slope = { re: 1 + theta * mixed.re + rest * w.re, im: theta * mixed.im + rest * w.im };
  }
  const change = times(w, slope);
  return { re: 1 + change.re, im: change.im };
}

// The variadic `mul` allocates, and searches call this millions of times.
function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}
