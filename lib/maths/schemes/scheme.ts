import { reject, requirePositive } from "../core/validate.js";

const NAMES = ["mcs", "craig-sneyd", "douglas", "hundsdorfer-verwer"] as const;

export type SchemeName = (typeof NAMES)[number];

/** An ADI scheme with its parameter θ. Plain data, so it survives JSON. */
export interface Scheme {
  readonly name: SchemeName;
  readonly theta: number;
}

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

/** The scheme's name as a caption prints it, such as "MCS" or "Hundsdorfer–Verwer". */
export function schemeTitle(scheme: Scheme): string {
  return TITLES[requireScheme(scheme).name];
}

export function requireScheme(value: unknown): Scheme {
  const { name, theta } = (value ?? {}) as Scheme;
  if (typeof value !== "object" || !NAMES.includes(name)) {
    const makers = "mcs(θ), craigSneyd(), douglas(θ) or hundsdorferVerwer(θ)";
    reject("scheme", `the result of ${makers}`, value);
  }
  if (name === "craig-sneyd" && theta !== 1 / 2) reject("theta", "1/2 for Craig–Sneyd", theta);
  requirePositive("theta", theta);
  return value as Scheme;
}

function scheme(name: SchemeName, theta: number): Scheme {
  return Object.freeze({ name, theta: requirePositive("theta", theta) });
}
