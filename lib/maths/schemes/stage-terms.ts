/** Reads the right-hand side of one stage as a weighted sum of stages and of Δt·Fj(stage). */
import { parse, type Expression } from "../core/parse.js";
import { formula, Formula } from "../exact/formula.js";
import { decimal } from "../exact/read.js";

export type Part = 0 | 1 | 2;
export const PARTS = [0, 1, 2] as const;

/** weight·Y, or weight·Δt·Fj(Y) if j = part is there. Y is U for `of` = 0, and else stage `of`. */
export interface Term<Weight> {
  of: number;
  part?: Part;
  weight: Weight;
}

const FUNCTIONS = ["F", "F0", "F1", "F2"];
const SCALARS = new Map(Object.entries({ theta: "θ", θ: "θ", dt: "Δt", Δt: "Δt" }));
export const RESERVED = ["U", ...FUNCTIONS, ...SCALARS.keys()];

/** scalar + Σ terms, where the weights still hold their Δt. */
interface Sum {
  scalar: Formula;
  terms: Term<Formula>[];
}

/** `names` are U, the earlier stages and this one. Each term comes once, with a weight in θ alone. */
export function readTerms(text: string, names: string[]): Term<Formula>[] {
  const scalar = (value: Formula): Sum => ({ scalar: value, terms: [] });
  const vector = (terms: Term<Formula>[]): Sum => ({ scalar: formula(0), terms });
  const scale = (sum: Sum, by: Formula | number): Sum => ({
    scalar: sum.scalar.times(by),
    terms: sum.terms.map((term) => ({ ...term, weight: term.weight.times(by) })),
  });
  const nameOf = ({ of, part }: Term<Formula>): string =>
    part === undefined ? names[of] : `F${part}(${names[of]})`;

  function requireScalar({ scalar, terms }: Sum, use: string): Formula {
    if (terms.length > 0) refuse(`the stage is nonlinear: it ${use} ${nameOf(terms[0])}`);
    return scalar;
  }

  function indexOf(name: string): number {
    if (names.includes(name)) return names.indexOf(name);
    const known = [...names, ...FUNCTIONS, "theta (or θ)", "dt (or Δt)"].join(", ");
    return refuse(`unknown name "${name}"; this line can use ${known}`);
  }

  function visit(node: Expression): Sum {
    switch (node.kind) {
      case "number":
        return scalar(new Formula(decimal(node.digits)));
      case "name":
        if (SCALARS.has(node.name)) return scalar(formula(SCALARS.get(node.name)!));
        return vector([{ of: indexOf(node.name), weight: formula(1) }]);
      case "call": {
        if (node.of.kind !== "name" || SCALARS.has(node.of.name)) {
          refuse(`${node.name}(…) takes just U or a stage's name, as F need not be linear`);
        }
        const of = indexOf(node.of.name);
        const parts = PARTS.filter((part) => node.name === "F" || node.name === `F${part}`);
        return vector(parts.map((part) => ({ of, part, weight: formula(1) })));
      }
      case "sum":
        return node.terms.map(visit).reduce((a, b) => ({
          scalar: a.scalar.plus(b.scalar),
          terms: [...a.terms, ...b.terms],
        }));
      case "negative":
        return scale(visit(node.of), -1);
      case "product": {
        const [left, right] = [visit(node.left), visit(node.right)];
        if (left.terms.length === 0) return scale(right, left.scalar);
        return scale(left, requireScalar(right, `multiplies ${nameOf(left.terms[0])} by`));
      }
      case "quotient": {
        const left = visit(node.left);
        return scale(left, formula(1).over(requireScalar(visit(node.right), "divides by")));
      }
      case "power": {
        const base = requireScalar(visit(node.left), "takes a power of");
        const exponent = String(requireScalar(visit(node.right), "has in an exponent"));
        if (!/^−?\d+$/.test(exponent)) refuse(`an exponent must be whole, not ${exponent}`);
        const power = base.power(Number(exponent.replace("−", "")));
        return scalar(exponent[0] === "−" ? formula(1).over(power) : power);
      }
      case "modulus":
        requireScalar(visit(node.of), "takes the modulus of");
        return refuse("a weight must be a rational function of θ, without |…|");
    }
  }

  const knows = (name: string): boolean => names.includes(name) || SCALARS.has(name);
  const sum = visit(parse(text, { functions: FUNCTIONS, knows }));
  if (!sum.scalar.equals(0)) {
    refuse(`the stage is inconsistent: the term ${sum.scalar} multiplies no stage and no F`);
  }
  const merged = new Map<string, Term<Formula>>();
  for (const term of sum.terms) {
    const weight = term.weight.plus(merged.get(nameOf(term))?.weight ?? 0);
    merged.set(nameOf(term), { ...term, weight });
  }
  return [...merged]
    .filter(([, { weight }]) => !weight.equals(0))
    .map(([name, term]) => {
      const weight = term.part === undefined ? term.weight : term.weight.over("Δt");
      if (!weight.derivative("Δt").equals(0)) {
        const wanted = term.part === undefined ? "be free of Δt" : "have exactly one factor Δt";
        refuse(
          `the stage is inconsistent: the weight of ${name} must ${wanted}, but is ${term.weight}`,
        );
      }
      return { ...term, weight: weight.at({ Δt: 1 }) };
    });
}

function refuse(problem: string): never {
  throw new RangeError(problem);
}
