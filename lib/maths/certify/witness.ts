/** Refutation. Floating point may propose a triple, but only fractions can accept it. */
import { abs, type Complex } from "../core/complex.js";
import { formula, type Definitions, type Formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";
import { maxAmplification } from "../stability/maximum.js";
import type { Triple } from "../stability/condition.js";
import { atMost, type Question } from "./question.js";

/** Fractions as plain text, such as "-3/5", which `formula` and other programs read. */
export interface Witness {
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
    theta: plain(θ),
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
  yield { z0: 0, z1: 0, z2: 0 };
  yield { z0: 0, z1: "i/θ", z2: "z1" };
  yield { z0: "−2γ/θ", z1: "−1/θ", z2: "z1" };

  const theta = θ.toNumber();
  if (theta > 1e-50 && theta < 1e50) {
    const options = { z0: statement.z0, gamma: statement.gamma.toNumber() };
    const { modulus, at } = maxAmplification({ name: statement.scheme, theta }, options);
    if (modulus > 1 && modulus * (1 + 1e-12) > statement.bound.toNumber()) {
      for (let digits = 1; digits <= 14; digits++) yield rounded(at, 10 ** -digits);
    }
  }

  // The families of Theorems 2.3 and 2.5 grow however near θ is to 2/5 or 5/12, far below rounding
  // error. That distance is at least about one over θ's denominator.
  for (let zeros = 1; zeros <= 2 * String(θ).length + 2; zeros *= 2) {
    const h = `0.${"0".repeat(zeros)}1`;
    yield { h, z0: "2γh", z1: "h(i − 1)", z2: "z1" };
    yield { h, z0: "(2γ/θ)(1 + ih)/(1 − ih)", z1: "−1/θ", z2: "z1" };
  }
}

/** Fractions near the triple that keep |z0| = 2γ√(Re z1·Re z2) exactly, as the maximum does. */
function rounded({ z0, z1, z2 }: Triple, tolerance: number): Definitions {
  if (z2.re < z1.re) [z1, z2] = [z2, z1];
  const near = (x: number): string => nearbyFraction(x, tolerance * Math.min(1, abs(z1) + abs(z2)));
  return {
    X: near(-z1.re),
    w: nearbyFraction(z1.re < 0 ? Math.sqrt(z2.re / z1.re) : 1, tolerance),
    u: direction(z0, tolerance),
    z0: "2γX·w·u",
    z1: `−X + i(${near(z1.im)})`,
    z2: `−Xw² + i(${near(z2.im)})`,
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
