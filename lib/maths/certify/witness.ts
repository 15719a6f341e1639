/** Refutation. Floating point may propose a triple, but only fractions can accept it. */
import { abs, type Complex } from "../core/complex.js";
import { formula, type Definitions, type Formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { definitionOf } from "../schemes/scheme.js";
import { maxAmplification } from "../stability/maximum.js";
import type { Triple } from "../stability/condition.js";
import { atMost, schemeAt, type Question } from "./question.js";

/** Fractions as plain text, such as "-3/5", which `formula` and other programs read. */
export interface Witness {
  /** "any" for a scheme whose stages have no θ. */
  theta: string;
  z0: { re: string; im: string };
  z1: { re: string; im: string };
  z2: { re: string; im: string };
  /** |S|², which exceeds the square of the bound. */
  modulusSquared: string;
  /** |S| in floating point, for reading. */
  modulus: number;
}

type Statement = Pick<Question, "scheme" | "gamma" | "bound" | "z0">;

/** A triple that satisfies the statement's condition at this θ and breaks its bound. */
export function findWitness(statement: Statement, θ: Formula): Witness | undefined {
  for (const candidate of candidates(statement, θ)) {
    const witness = asWitness(statement, θ, { ...candidate, θ, γ: statement.gamma });
    if (witness) return witness;
  }
  return undefined;
}

/** The triple that `scope` defines, if it is a witness. */
export function asWitness(
  { scheme, gamma, bound, z0: kind }: Statement,
  θ: Formula,
  scope: Definitions,
): Witness | undefined {
  const [z0, z1, z2] = ["z0", "z1", "z2"].map((name) => formula(name, scope).expand());
  const read = (text: string): Formula => formula(text, { z0, z1, z2, γ: gamma });
  const admissible =
    ["Re(z1)", "Re(z2)", "|z0|² − 4γ²Re(z1)Re(z2)"].every((text) => atMost(read(text), 0)) &&
    (kind === "complex" || read("Im(z0)").equals(0));
  if (!admissible) return undefined;
  const squared = formula("|S|²", { S: exactAmplification(scheme).at({ θ, z0, z1, z2 }) });
  if (atMost(squared, bound.power(2))) return undefined;
  const parts = (z: string) => ({ re: plain(read(`Re(${z})`)), im: plain(read(`Im(${z})`)) });
  return {
    theta: definitionOf(scheme).usesTheta ? plain(θ) : "any",
    z0: parts("z0"),
    z1: parts("z1"),
    z2: parts("z2"),
    modulusSquared: plain(squared),
    modulus: Math.sqrt(squared.toNumber()),
  };
}

const plain = (number: Formula): string => String(number).replace("−", "-");

/** The simplest come first. */
function* candidates(statement: Statement, θ: Formula): Iterable<Definitions> {
  const [theta, range] = [θ.toNumber(), typeof statement.scheme === "string" ? 1e50 : 1e6];
  // Made first, because it refuses a θ at which a stage makes no sense.
  const scheme = theta > 1 / range && theta < range && schemeAt(statement.scheme, theta);
  yield { z0: 0, z1: 0, z2: 0 };
  yield { z0: 0, z1: "i/θ", z2: "z1" };
  yield { z0: "−2γ/θ", z1: "−1/θ", z2: "z1" };

  if (scheme) {
    const options = { z0: statement.z0, gamma: statement.gamma.toNumber() };
    const { modulus, at } = maxAmplification(scheme, options);
    if (modulus === Infinity) yield* farOut(statement.bound);
    if (modulus > 1 && modulus * (1 + 1e-12) > statement.bound.toNumber()) {
      for (let digits = 1; digits <= 14; digits++) yield rounded(at, 10 ** -digits);
    }
  }

  // These grow however near θ is to a threshold, far below rounding error: the families of Theorems
  // 2.3 and 2.5, then pure convection and the stiff limit in one direction, for other schemes.
  for (const h of powersOfTenth(2 * String(θ).length + 2)) {
    yield { h, z0: "2γh", z1: "h(i − 1)", z2: "z1" };
    yield { h, z0: "(2γ/θ)(1 + ih)/(1 − ih)", z1: "−1/θ", z2: "z1" };
    if (statement.scheme === "mcs") continue;
    yield { h, z0: 0, z1: "ih", z2: "z1" };
    yield { h, z0: 0, z1: "−1/h", z2: 0 };
    yield { h, z0: 0, z1: 0, z2: "−1/h" };
  }
}

/** An unbounded S passes any bound as z1 or z2 goes to −∞, for almost every value of the other. */
function* farOut(bound: Formula): Iterable<Definitions> {
  for (const h of powersOfTenth(2 * String(bound).length + 16)) {
    for (const x of ["1", "−1", "7/3", "−7/3"]) {
      yield { h, x, z0: "2γx/h", z1: "−1/h²", z2: "−x²" };
      yield { h, x, z0: "2γx/h", z1: "−x²", z2: "−1/h²" };
    }
  }
}

/** 0.01, 0.001, 0.00001, …, with twice the zeros each time. */
function* powersOfTenth(mostZeros: number): Iterable<string> {
  for (let zeros = 1; zeros <= mostZeros; zeros *= 2) yield `0.${"0".repeat(zeros)}1`;
}

/** Fractions near the triple that keep |z0| = 2γ√(Re z1·Re z2) exactly, as the maximum does. */
function rounded(at: Triple, tolerance: number): Definitions {
  const [first, second] = at.z2.re < at.z1.re ? (["z2", "z1"] as const) : (["z1", "z2"] as const);
  const [far, close] = [at[first], at[second]];
  const near = (x: number): string =>
    nearbyFraction(x, tolerance * Math.min(1, abs(far) + abs(close)));
  return {
    X: near(-far.re),
    w: nearbyFraction(far.re < 0 ? Math.sqrt(close.re / far.re) : 1, tolerance),
    u: direction(at.z0, tolerance),
    z0: "2γX·w·u",
    [first]: `−X + i(${near(far.im)})`,
    [second]: `−Xw² + i(${near(close.im)})`,
  };
}

/** A point of the unit circle with rational parts, near z/|z|. */
function direction(z: Complex, tolerance: number): Formula {
  const sign = z.re < 0 ? -1 : 1;
  const tangent = z.im === 0 ? 0 : (sign * z.im) / (abs(z) + sign * z.re);
  return formula("η(1 + ix)/(1 − ix)", { η: sign, x: nearbyFraction(tangent, tolerance) });
}

/** The first convergent of x's continued fraction that is within the tolerance. */
function nearbyFraction(x: number, tolerance: number): string {
  let [p, q, lastP, lastQ] = [1, 0, 0, 1];
  for (let rest = Math.abs(x); ; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    if (Math.abs(p / q - Math.abs(x)) <= tolerance || rest % 1 < 1e-15 || q > 1e15) break;
  }
  return `${x < 0 ? "−" : ""}${BigInt(p)}/${BigInt(q)}`;
}
