/**
 * The form of S that the proofs need: a polynomial in a = 2θz0/p and R = 1 + 2θ(z1 + z2)/p, where
 * p = (1 − θz1)(1 − θz2). By Lemma 2.6, the paper's condition gives |a| + |R| ≤ 1.
 */
import { formula, type Formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";
import type { SchemeSource } from "../schemes/scheme.js";

export const VARIABLES = { m: "1/(2θ)", a: "2θz0/p", R: "1 + 2θz/p" };
export const NOTATION = { z: "z1 + z2", p: "(1 − θz1)(1 − θz2)" };

/** S in m, a and R, if it has that form. The θ in them is the given one, a number or the letter. */
export function reduce(S: Formula, θ: Formula): Formula | undefined {
  // The candidate comes from z1 = z2, where R = ρ². It is then compared with S everywhere.
  const [z0, z1] = ["a(1 − θz1)²/(2θ)", "(ρ − 1)/(θ(ρ + 1))"].map((text) => formula(text, { θ }));
  const [top, bottom] = S.at({ z0, z2: "z1", z1, θ: "1/(2m)" }).fraction();
  if (!bottom.equals(1)) return undefined;
  const reduced = top.replaceSquare("ρ", "R");
  const [m, a, R] = Object.values(VARIABLES).map((text) => formula(text, { ...NOTATION, θ }));
  return reduced.at({ m, a, R }).equals(S) ? reduced : undefined;
}

const known = new WeakMap<Formula, Formula | undefined>();

/** The scheme's S in m, a and R, if it has that form for every θ. */
export function reducedFactor(scheme: SchemeSource): Formula | undefined {
  const S = exactAmplification(scheme);
  if (!known.has(S)) known.set(S, reduce(S, formula("θ")));
  return known.get(S);
}

/** That of MCS. */
export function reducedS(): Formula {
  const S = reducedFactor("mcs");
  if (!S) throw new RangeError("the S of MCS is no polynomial in m, a and R");
  return S;
}
