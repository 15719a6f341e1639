import type { SchemeName } from "../schemes/scheme.js";

/**
 * With s = z0 + z, each of our four schemes has S·p² = p(p + a·s) + b·s²/2 − c·θ·z·s − d·s.
 * The sampler and the search use this for speed, and the claims hold both to the stages.
 */
export type ClosedForm = Readonly<Record<"a" | "b" | "c" | "d", number>>;

export const MCS: ClosedForm = { a: 1, b: 1, c: 1, d: 0 };

export const CLOSED_FORMS: Record<SchemeName, ClosedForm> = {
  mcs: MCS,
  "craig-sneyd": MCS,
  douglas: { a: 1, b: 0, c: 0, d: 0 },
  "hundsdorfer-verwer": { a: 2, b: 1, c: 0, d: 1 },
};
