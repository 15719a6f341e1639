import { CERTIFY_CLAIMS } from "./certify.js";
import { examine, type Claim } from "./claim.js";
import { COMPLEX_Z0_CLAIMS } from "./complex-z0.js";
import { EXPERIMENT_CLAIMS } from "./experiment.js";
import { FINITE_DIFFERENCE_CLAIMS } from "./finite-differences.js";
import { LIBRARY_CLAIMS } from "./library.js";
import { ONE_THIRD_CLAIMS } from "./one-third.js";
import { REAL_Z0_CLAIMS } from "./real-z0.js";
import { REDUCTION_CLAIMS } from "./reduction.js";
import { AMPLIFICATION_CLAIMS, SCHEME_CLAIMS } from "./scheme.js";
import { THRESHOLD_CLAIMS } from "./thresholds.js";

export interface ClaimResult {
  id: string;
  statement: string;
  /** What the machine did and found, then the steps that stay in prose. */
  computed: string;
  /** "exact" means that no step of the machine's part rounds. */
  method: "exact" | "numerical";
  /** False also when a claim in `uses` fails. */
  holds: boolean;
  /** "ours" is not in the paper and is not peer reviewed. */
  source: "paper" | "ours";
  /** The notebook that explains it, without ".ipynb". */
  notebook: string;
  /** The ids of the claims that it rests on. */
  uses: string[];
}

const OURS = [...REDUCTION_CLAIMS, ...THRESHOLD_CLAIMS, ...ONE_THIRD_CLAIMS, ...CERTIFY_CLAIMS];

export const CLAIMS: readonly Claim[] = [
  ...SCHEME_CLAIMS,
  ...AMPLIFICATION_CLAIMS,
  ...REAL_Z0_CLAIMS,
  ...COMPLEX_Z0_CLAIMS,
  ...FINITE_DIFFERENCE_CLAIMS,
  ...EXPERIMENT_CLAIMS,
  ...LIBRARY_CLAIMS,
  ...OURS,
];

/** Rechecks the paper, in its own order, and then our answers to its open questions. */
export function checkClaims(): ClaimResult[] {
  const results = new Map<string, ClaimResult>();
  function resultOf(id: string): ClaimResult {
    if (results.has(id)) return results.get(id)!;
    const claim = CLAIMS.find((claim) => claim.id === id)!;
    const { method = "exact", notebook, prose, uses = [] } = claim;
    const { holds, computed } = examine(claim, CLAIMS);
    const failed = uses.filter((used) => !resultOf(used).holds);
    const notes = [
      computed,
      prose && `In prose: ${prose}.`,
      failed.length > 0 && `It rests on what fails: ${failed.join(", ")}.`,
    ];
    results.set(id, {
      id,
      statement: claim.statement.replace(/[{}]/g, "").replaceAll(" := ", " = "),
      computed: notes.filter(Boolean).join(" "),
      method,
      holds: holds && failed.length === 0,
      source: OURS.includes(claim) ? "ours" : "paper",
      notebook,
      uses: [...uses],
    });
    return results.get(id)!;
  }
  return CLAIMS.map(({ id }) => resultOf(id));
}
