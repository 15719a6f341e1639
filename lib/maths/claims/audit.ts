/** A second look at a proof by subdivision for MCS and real z0, which trusts none of its bookkeeping. */
import type { ClearedPart, Task } from "../certify/charts.js";
import { reducedS } from "../certify/reduced.js";
import type { Box } from "../exact/bernstein.js";
import { formula, Formula } from "../exact/formula.js";
import { Rational } from "../exact/rational.js";
import type { Tensor } from "../exact/tensor.js";
import { covers } from "./coverage.js";

/** The definitions of the claim `charts`. */
export const CHART = {
  R: "ηr(1 + it)/(1 − it)",
  u: "(1 + ix)/(1 − ix)",
  b: "k(1 − r)u",
  a: "γb",
  D: "(1 + t²)²(1 + x²)²",
  f: "D(B² − |S|²)",
  g: "D|b|²(Re((1 − R)/b)² − 1)",
};

const DOMAIN: Box = { r: [0, 1], k: [-1, 1], t: [0, 1], x: [-1, 1] };

/** A box is probed at 1/3 of its side in r, 1/5 in k, and so on: no symmetry maps that to itself. */
const PROBE = { r: 3n, k: 5n, t: 7n, x: 11n, m: 13n };

/** Inspects each part as it is cleared. At the end, `holes` says what is wrong with the proof. */
export function startAudit({ m, gamma, bound }: Pick<Task, "m" | "gamma" | "bound">): {
  inspect(part: ClearedPart): void;
  holes(): string[];
} {
  const faults = new Set<string>();
  const boxes = new Map<number, Box[]>([[1, []], [-1, []]]); // prettier-ignore
  return {
    inspect(part) {
      boxes.get(part.sign)?.push(part.box);
      if (faults.size > 0) return;
      if (!isCleared(part)) faults.add("a box has a coefficient with f < λg");
      if (!hasOwnCoefficients(part, gamma, bound)) faults.add("a box has another's coefficients");
    },
    holes() {
      const open = [...boxes].filter(([, cleared]) => !covers(cleared, { ...DOMAIN, m }));
      return [...faults, ...open.map(([sign]) => `the boxes leave a gap for η = ${sign}`)];
    },
  };
}

function isCleared({ f, g, multiplier: λ }: ClearedPart): boolean {
  const { numerator, denominator } = λ.times(new Rational(f.scale, g.scale));
  return numerator >= 0n && f.values.every((c, k) => c * denominator >= numerator * g.values[k]);
}

/** At the probe, the box's coefficients must give the values that the definitions of f and g do. */
function hasOwnCoefficients({ sign, box, f, g }: ClearedPart, γ: Formula, B: Formula): boolean {
  const scope: Record<string, Formula> = { η: formula(sign), γ, B };
  for (const [name, parts] of Object.entries(PROBE)) {
    const [from, to] = box[name as keyof typeof PROBE];
    scope[name] = to.minus(from).over(Number(parts)).plus(from);
  }
  for (const [name, text] of Object.entries(CHART)) {
    if (name === "f") scope.S = reducedS().at({ m: scope.m, a: scope.a, R: scope.R });
    scope[name] = formula(text, scope).expand();
  }
  return scope.f.equals(valueAtProbe(f)) && scope.g.equals(valueAtProbe(g));
}

/** Sums the Bernstein basis, last variable first. At 1/q, C(n, k)(q − 1)ⁿ⁻ᵏ/qⁿ is the k-th weight. */
function valueAtProbe({ degrees, values, scale }: Tensor): Formula {
  const denominators = Object.values(PROBE);
  for (let axis = degrees.length - 1; axis >= 0; axis--) {
    const [n, q, lines] = [degrees[axis], denominators[axis], values];
    const weights = [(q - 1n) ** BigInt(n)];
    for (let k = 1; k <= n; k++) {
      weights.push((weights[k - 1] * BigInt(n - k + 1)) / (BigInt(k) * (q - 1n)));
    }
    const sums = new Array<bigint>(lines.length / (n + 1)).fill(0n);
    for (let at = 0; at < lines.length; at++) {
      sums[Math.floor(at / (n + 1))] += weights[at % (n + 1)] * lines[at];
    }
    values = sums;
    scale *= q ** BigInt(n);
  }
  return new Formula(new Rational(values[0], scale));
}
