import { reject, requireChoice, requirePositive } from "../core/validate.js";
import { readDefinition, type Definition, type StageRule } from "./definition.js";
import { STAGES } from "./stages.js";

const NAMES = ["mcs", "craig-sneyd", "douglas", "hundsdorfer-verwer"] as const;

export type SchemeName = (typeof NAMES)[number];

/** An ADI scheme with its parameter θ. Plain data, so it survives JSON. */
export interface Scheme {
  readonly name: SchemeName;
  readonly theta: number;
}

/** A scheme from `defineScheme`, with its θ. It too is plain data. */
export interface DefinedScheme {
  /** The title that it was given. */
  readonly name: string;
  /** NaN if the stages have no θ and none was given. */
  readonly theta: number;
  readonly stages: string;
}

export type AnyScheme = Scheme | DefinedScheme;

/** What `defineScheme` returns. Call it with θ, as you would `mcs`. */
export interface SchemeFamily {
  (theta?: number): DefinedScheme;
  readonly title: string;
  readonly stages: string;
}

/** Anything that tells which stages are meant: "mcs", `mcs`, `mcs(1/3)`, or a defined scheme. */
export type SchemeSource = SchemeName | AnyScheme | SchemeFamily | ((theta: never) => Scheme);

/**
 * The Modified Craig–Sneyd scheme, of order 2 for every θ > 0. With F° = F(tₙ₋₁, Uₙ₋₁):
 *
 *     Y0 = Uₙ₋₁ + Δt F°
 *     Yj = Yj₋₁ + θΔt (Fj(tₙ, Yj) − Fj°)          j = 1, 2
 *     Ŷ0 = Y0 + θΔt (F0(tₙ, Y2) − F0°)
 *     Ỹ0 = Ŷ0 + (1/2 − θ)Δt (F(tₙ, Y2) − F°)
 *     Ỹj = Ỹj₋₁ + θΔt (Fj(tₙ, Ỹj) − Fj°)          j = 1, 2
 *     Uₙ = Ỹ2
 */
export function mcs(theta: number): Scheme {
  return scheme("mcs", theta);
}

/** Craig–Sneyd: θ = 1/2 and Ỹ0 = Y0 + Δt (F0(tₙ, Y2) − F0°)/2. It coincides with `mcs(1/2)`. */
export function craigSneyd(...unexpected: never[]): Scheme {
  if (unexpected.length > 0)
    reject("theta", "left out: Craig–Sneyd fixes it at 1/2", unexpected[0]);
  return scheme("craig-sneyd", 1 / 2);
}

/** Douglas: Uₙ = Y2. Of order 1 when there is a mixed term or θ ≠ 1/2. */
export function douglas(theta: number): Scheme {
  return scheme("douglas", theta);
}

/**
 * Hundsdorfer–Verwer, of order 2 for every θ > 0. After Y2:
 *
 *     Ỹ0 = Y0 + Δt (F(tₙ, Y2) − F°)/2
 *     Ỹj = Ỹj₋₁ + θΔt (Fj(tₙ, Ỹj) − Fj(tₙ, Y2))   j = 1, 2
 */
export function hundsdorferVerwer(theta: number): Scheme {
  return scheme("hundsdorfer-verwer", theta);
}

const TITLES: Record<SchemeName, string> = {
  mcs: "MCS",
  "craig-sneyd": "Craig–Sneyd",
  douglas: "Douglas",
  "hundsdorfer-verwer": "Hundsdorfer–Verwer",
};

/**
 * A scheme from its stages, one to a line. U is the old solution, and the last stage the new one:
 *
 *     const myDouglas = defineScheme("Douglas", `
 *       Y0 = U + dt*F(U)
 *       Y1 = Y0 + theta*dt*(F1(Y1) - F1(U))
 *       Y2 = Y1 + theta*dt*(F2(Y2) - F2(U))`);
 *
 * F is F0 + F1 + F2. It is taken at the old time at U, and at the new time at any stage.
 */
export function defineScheme(title: string, stages: string): SchemeFamily {
  if (typeof title !== "string" || title.trim() === "") reject("title", "some text", title);
  if (typeof stages !== "string") reject("stages", "text, with a stage on each line", stages);
  const { usesTheta } = readDefinition(stages);
  const family = (theta?: number): DefinedScheme => {
    if (usesTheta || theta !== undefined) requirePositive("theta", theta);
    const scheme = Object.freeze({ name: title, theta: theta ?? NaN, stages });
    requireScheme(scheme);
    return scheme;
  };
  return Object.freeze(Object.assign(family, { title, stages }));
}

/** Ask this, and not the name: a defined scheme may be called "mcs" too. */
export function isDefined(scheme: AnyScheme): scheme is DefinedScheme {
  return typeof (scheme as DefinedScheme).stages === "string";
}

/** The scheme's name as a caption prints it, such as "MCS" or "Hundsdorfer–Verwer". */
export function schemeTitle(scheme: AnyScheme): string {
  const checked = requireScheme(scheme);
  return isDefined(checked) ? checked.name : TITLES[checked.name];
}

export function requireScheme(value: unknown): AnyScheme {
  const scheme = (value ?? {}) as AnyScheme;
  const { name, theta } = scheme;
  if (typeof value !== "object" || !(isDefined(scheme) || NAMES.includes(scheme.name))) {
    const makers = "mcs(θ), craigSneyd(), douglas(θ) or hundsdorferVerwer(θ)";
    reject("scheme", `the result of ${makers}, or of calling a defined scheme with θ`, value);
  }
  if (isDefined(scheme)) {
    const definition = readDefinition(scheme.stages);
    definition.at(definition.usesTheta ? requirePositive("theta", theta) : NaN);
    return scheme;
  }
  if (name === "craig-sneyd" && theta !== 1 / 2) reject("theta", "1/2 for Craig–Sneyd", theta);
  requirePositive("theta", theta);
  return scheme;
}

export function definitionOf(source: SchemeSource): Definition {
  if (typeof source === "string")
    return readDefinition(STAGES[requireChoice("scheme", source, NAMES)]);
  if (typeof source === "function") {
    if ("stages" in source) return readDefinition(source.stages);
    return definitionOf(source === craigSneyd ? craigSneyd() : requireScheme(source(1 as never)));
  }
  const scheme = requireScheme(source);
  return readDefinition(isDefined(scheme) ? scheme.stages : STAGES[scheme.name]);
}

/** The stages of a scheme, with the weights that its θ gives them. */
export function stagesOf(scheme: AnyScheme): StageRule<number>[] {
  const definition = definitionOf(scheme);
  return definition.at(definition.usesTheta ? scheme.theta : NaN);
}

function scheme(name: SchemeName, theta: number): Scheme {
  return Object.freeze({ name, theta: requirePositive("theta", theta) });
}
