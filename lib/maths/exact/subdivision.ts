/**
 * Shows that f ≥ 0 wherever g ≥ 0, from their Bernstein coefficients at the same degrees. A box is
 * cleared if one number λ ≥ 0 leaves no coefficient of f − λg negative, for then f ≥ λg on it.
 * Any other box is halved, in each variable in turn.
 */
import { Rational } from "./rational.js";
import { cornerIndices, halve, type Tensor } from "./tensor.js";

/** For each variable, the part of its first interval that is left, as fractions of its length. */
export type Part = readonly (readonly [number, number])[];

export interface Obstacle {
  /** A corner with f < 0 and g ≥ 0, a box that may be halved no more, or no boxes left. */
  kind: "corner" | "depth" | "budget";
  part: Part;
}

export interface Walk {
  /** Called before each box is examined. False ends the attempt. */
  spend(): boolean;
  onCleared?: (box: { part: Part; f: Tensor; g: Tensor; multiplier: Rational }) => void;
}

/** Per variable. A double holds the ends of such a part exactly. */
export const MAX_HALVINGS = 40;

/** The least λ ≥ 0 with f ≥ λg in every entry, if there is one. */
export function multiplier(f: readonly bigint[], g: readonly bigint[]): Rational | undefined {
  let [top, bottom] = [0n, 1n];
  for (let i = 0; i < f.length; i++) {
    if (f[i] >= 0n) continue;
    if (g[i] >= 0n) return undefined;
    if (f[i] * bottom < top * g[i]) [top, bottom] = [-f[i], -g[i]];
  }
  // The proof is these lines alone; the loop above only proposes λ.
  const holds = (value: bigint, i: number): boolean =>
    top === 0n ? value >= 0n : value * bottom >= top * g[i];
  const clears = top >= 0n && bottom > 0n && f.every(holds);
  return clears ? new Rational(top, bottom) : undefined;
}

/** Returns nothing once every box is cleared. Goes depth first, which keeps few boxes in memory. */
export function subdivide(f: Tensor, g: Tensor, walk: Walk): Obstacle | undefined {
  const axes = f.degrees.flatMap((degree, axis) => (degree > 0 ? [axis] : []));
  const corners = cornerIndices(f.degrees);

  function visit(f: Tensor, g: Tensor, part: Part, depth: number): Obstacle | undefined {
    if (!walk.spend()) return { kind: "budget", part };
    const λ = multiplier(f.values, g.values);
    if (λ) {
      walk.onCleared?.({ part, f, g, multiplier: λ.times(new Rational(g.scale, f.scale)) });
      return undefined;
    }
    if (corners.some((i) => f.values[i] < 0n && g.values[i] >= 0n)) return { kind: "corner", part };
    if (depth === MAX_HALVINGS * axes.length) return { kind: "depth", part };

    const axis = axes[depth % axes.length];
    const [fs, gs] = [halve(f, axis), halve(g, axis)];
    const [from, to] = part[axis];
    const cuts = [from, (from + to) / 2, to];
    const half = (side: number): Obstacle | undefined => {
      const smaller = part.map((ends, k) => (k === axis ? [cuts[side], cuts[side + 1]] : ends));
      return visit(fs[side], gs[side], smaller as Part, depth + 1);
    };
    return half(0) ?? half(1);
  }
  return visit(
    f,
    g,
    f.degrees.map(() => [0, 1]),
    0,
  );
}
