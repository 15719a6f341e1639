/** What `certify` is asked, read into exact numbers. */
import {
  describe,
  reject,
  requireChoice,
  requireInteger,
  requireOptions,
  requirePair,
} from "../core/validate.js";
import { formula, type Formula, type FormulaLike } from "../exact/formula.js";
import { craigSneyd, definitionOf, schemeTitle } from "../schemes/scheme.js";
import type { AnyScheme, Scheme, SchemeFamily, SchemeName } from "../schemes/scheme.js";
import type { ClearedBox } from "./charts.js";

const DEFAULT_BUDGET = 5000;

/** Numbers are exact texts, such as "1/3" or "0.963", or whole numbers. */
export interface CertifyOptions {
  /** A name, or a function such as `douglas` or the result of `defineScheme`. Default "mcs". */
  scheme?: SchemeName | SchemeFamily | ((theta: never) => Scheme);
  /** One θ, or [from, to], where `to` may be Infinity. Craig–Sneyd and stages without θ need none. */
  theta?: FormulaLike | readonly FormulaLike[];
  /** The γ of |z0| ≤ 2γ√(Re z1·Re z2), from 0 to 1. Default 1, the paper's condition. */
  gamma?: FormulaLike;
  /** The B of |S| ≤ B. Default 1, which is stability. */
  bound?: FormulaLike;
  /** Default "real". */
  z0?: "real" | "complex";
  /** The most boxes that the subdivision may examine. Default 5000. */
  budget?: number;
  /** Called with each box that the subdivision clears. */
  onBox?: (box: ClearedBox) => void;
}

export interface Question {
  scheme: SchemeName | SchemeFamily;
  /** The least and the largest m = 1/(2θ). */
  m: readonly [Formula, Formula];
  gamma: Formula;
  bound: Formula;
  z0: "real" | "complex";
  budget: number;
  onBox?: (box: ClearedBox) => void;
  /** The question as a sentence, with its numbers as they were written. */
  statement: string;
}

/** m = 1/(2θ), and likewise θ = 1/(2m). */
export const halfInverse = (x: FormulaLike): Formula => formula("1/(2x)", { x });

export const atMost = (x: FormulaLike, y: FormulaLike): boolean => formula(x).minus(y).sign() <= 0;

export function readQuestion(options: CertifyOptions): Question {
  requireOptions("options", options, [
    "scheme",
    "theta",
    "gamma",
    "bound",
    "z0",
    "budget",
    "onBox",
  ]);
  const { gamma = "1", bound = "1", z0 = "real" } = options;
  const { budget = DEFAULT_BUDGET, onBox } = options;
  const scheme = readScheme(options.scheme === undefined ? "mcs" : options.scheme);
  requireChoice("z0", z0, ["real", "complex"]);
  requireInteger("budget", budget, 1);
  if (onBox !== undefined && typeof onBox !== "function") reject("onBox", "a function", onBox);

  const { usesTheta } = definitionOf(scheme);
  const { theta = scheme === "craig-sneyd" || !usesTheta ? "1/2" : undefined } = options;
  const { m, text } = readTheta(theta);
  if (scheme === "craig-sneyd" && !m.every((end) => end.equals(1))) {
    reject("theta", "1/2 for Craig–Sneyd", theta);
  }
  const γ = exact("gamma", gamma);
  if (!atMost(0, γ) || !atMost(γ, 1)) reject("gamma", "from 0 to 1", gamma);
  const title = typeof scheme === "string" ? schemeTitle(schemeAt(scheme, 1 / 2)) : scheme.title;
  const subject = usesTheta ? `${title} with ${text}` : title;
  const statement =
    `${subject} has |S| ≤ ${written(bound)} whenever Re z1 ≤ 0, Re z2 ≤ 0 and ` +
    `z0 is ${z0} with |z0| ≤ 2γ√(Re z1·Re z2), where γ = ${written(gamma)}.`;
  return { scheme, m, gamma: γ, bound: positive("bound", bound), z0, budget, onBox, statement };
}

export function schemeAt(scheme: Question["scheme"], theta: number): AnyScheme {
  return typeof scheme === "string" ? { name: scheme, theta } : scheme(theta);
}

function readScheme(value: NonNullable<CertifyOptions["scheme"]>): Question["scheme"] {
  if (typeof value !== "string" && typeof value !== "function") {
    const rule = 'a name such as "mcs", or a scheme not yet called with θ, which goes in `theta`';
    reject("scheme", rule, value);
  }
  definitionOf(value);
  if (typeof value === "string" || "stages" in value) return value;
  return value === craigSneyd ? "craig-sneyd" : value(1 as never).name;
}

function readTheta(theta: unknown): { m: [Formula, Formula]; text: string } {
  if (!Array.isArray(theta)) {
    const m = halfInverse(positive("theta", theta));
    return { m: [m, m], text: `θ = ${written(theta)}` };
  }
  const [from, to] = requirePair("theta", theta, (_, end) => end);
  const largest = halfInverse(positive("the lower end of theta", from));
  if (to === Infinity || /^(?:inf(?:inity)?|∞)$/i.test(written(to))) {
    return { m: [formula(0), largest], text: `θ ≥ ${written(from)}` };
  }
  const least = halfInverse(positive("the upper end of theta", to));
  if (!atMost(least, largest)) reject("theta", "a range with its lower end first", theta);
  return { m: [least, largest], text: `${written(from)} ≤ θ ≤ ${written(to)}` };
}

function positive(name: string, value: unknown): Formula {
  const number = exact(name, value);
  return number.sign() > 0 ? number : reject(name, "greater than 0", value);
}

function exact(name: string, value: unknown): Formula {
  try {
    const number = formula(value as FormulaLike).expand();
    number.sign();
    return number;
  } catch (error) {
    const rounded = typeof value === "number" && Number.isFinite(value);
    const cause = rounded ? " (a floating-point number is already rounded: put it in quotes)" : "";
    const rule = 'an exact fraction or decimal, such as "1/3" or "0.963"';
    throw new RangeError(`${name} must be ${rule}, got ${describe(value)}${cause}`, {
      cause: error,
    });
  }
}

const written = (value: unknown): string => String(value).trim();
