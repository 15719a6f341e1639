/**
 * What a claim is and how it is checked. The parts of a statement in braces are read by the
 * machine, so the text that a reader sees is the text that is checked:
 *
 *     {q := p² + pz}       defines a name
 *     {S = q/p²}           must be an identity; it may end in "+ O(a⁴)"
 *     {5/12}               a value, handed to `verify`
 */
import { NOTATION } from "../certify/reduced.js";
import { checkSign, type Box } from "../exact/bernstein.js";
import { abridge, formula, type Definitions, type Formula } from "../exact/formula.js";
import { exactAmplification } from "../schemes/exact-step.js";

export interface Finding {
  holds: boolean;
  computed: string;
}

export interface Claim {
  id: string;
  notebook: string;
  /** Default "exact". */
  method?: "numerical";
  statement: string;
  /** Definitions that the statement takes for granted, besides z, p and S. */
  given?: Definitions;
  /** Further names, computed from the scheme. */
  derive?: (scope: Definitions) => Definitions;
  /** Applies side relations such as sin² = 1 − cos² to the difference of two sides. */
  simplify?: (difference: Formula) => Formula;
  /** Where the left-hand sides of the identities come from. */
  from?: string;
  /** `quotedIn` gives the values of a claim in `uses`, so that no range is written twice. */
  verify?: (values: Formula[], scope: Definitions, quotedIn: (id: string) => Formula[]) => Finding;
  /** The steps that no machine checks. */
  prose?: string;
  /** The claims that this one rests on. */
  uses?: string[];
}

export function explainedIn(notebook: string, claims: Omit<Claim, "notebook">[]): Claim[] {
  return claims.map((claim) => ({ ...claim, notebook }));
}

function quotations({
  statement,
}: Claim): Record<"definitions" | "equations" | "values", string[]> {
  const quoted = [...statement.matchAll(/\{(.*?)\}/g)].map((match) => match[1]);
  return {
    definitions: quoted.filter((text) => text.includes(" := ")),
    equations: quoted.filter((text) => text.includes(" = ")),
    values: quoted.filter((text) => !text.includes("= ")),
  };
}

/** Checks the claim's own part; `checkClaims` adds the verdicts of those that it uses. */
export function examine(claim: Claim, claims: readonly Claim[]): Finding {
  const { definitions, equations, values } = quotations(claim);
  function quotedIn(id: string): Formula[] {
    const used = claims.find((other) => other.id === id && claim.uses?.includes(id));
    if (!used) throw new Error(`${id} is not among the claims that it uses`);
    return quotations(used).values.map((text) => formula(text));
  }
  const scope: Record<string, Definitions[string]> = {
    ...NOTATION,
    ...claim.given,
    ...Object.fromEntries(definitions.map((text) => text.split(" := "))),
  };
  try {
    scope.S ??= exactAmplification("mcs").at(resolve(["z0", "z1", "z2"], scope));
    Object.assign(scope, claim.derive?.(scope));
    const findings: Finding[] = [];
    const from = claim.from ?? "";
    for (const text of equations) {
      const wrong = fault(text, scope, claim.simplify);
      if (wrong) return { holds: false, computed: `${from} ${wrong}`.trim() };
    }
    if (equations.length > 0) {
      findings.push({ holds: true, computed: `${from} Both sides agree identically.` });
    }
    const read = (text: string): Formula => formula(text, scope);
    if (claim.verify) findings.push(claim.verify(values.map(read), scope, quotedIn));
    return {
      holds: findings.length > 0 && findings.every(({ holds }) => holds),
      computed: findings.map(({ computed }) => computed.trim()).join(" "),
    };
  } catch (error) {
    return { holds: false, computed: `The check stopped: ${(error as Error).message}.` };
  }
}

function fault(text: string, scope: Definitions, simplify = (f: Formula) => f): string | undefined {
  const [, equation, remainder, name] = /^(.*?)(?: \+ O\(((.).*)\))?$/.exec(text)!;
  const [left, right] = equation.split(" = ").map((side) => formula(side, scope));
  const difference = simplify(left.minus(right));
  if (remainder === undefined) {
    return difference.equals(0) ? undefined : `${text} is out by ${abridge(difference)}.`;
  }
  const { order } = difference.lowestTerm(name);
  if (order === formula(remainder).lowestTerm(name).order) return undefined;
  return `${text} has a remainder of order ${order}.`;
}

/** The values that the scope gives to these names. */
export function resolve(names: string[], scope: Definitions): Definitions {
  return Object.fromEntries(names.map((name) => [name, formula(name, scope)]));
}

/** Holds if the values are those that the claim `id` states. */
export function sameAs(id: string): NonNullable<Claim["verify"]> {
  return (values, _, quotedIn) => {
    const stated = quotedIn(id);
    return {
      holds: values.length === stated.length && values.every((x, k) => x.equals(stated[k])),
      computed: `The range is that of ${id}, which has ${stated.join(" and ")}.`,
    };
  };
}

/** Whether the sign check shows f ≥ 0 on every one of the boxes, and f > 0 inside each. */
export function isPositive(f: Formula, ...boxes: Box[]): boolean {
  return boxes.every((box) => checkSign(f, box).passes);
}

/** Whether f(θ) < 0 for 0 < θ < threshold and f(θ) ≥ 0 from there on. Cuts at 1/2 on the way. */
export function turnsPositiveAt(f: Formula, threshold: Formula): boolean {
  const above = [{ θ: [threshold, "1/2"] }, { θ: ["1/2", Infinity] }];
  return isPositive(f.times(-1), { θ: [0, threshold] }) && isPositive(f, ...above);
}
