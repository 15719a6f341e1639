/**
 * Neumann and Robin sides, on which the outward derivative is q = data − α·u. The mirrored node
 * beyond the side is its inner twin plus 2hq. That leaves (2d/h ± c)·q in the normal terms, and
 * the mixed derivative is ± that of q along the side.
 */
import { BANDS } from "../solvers/banded.js";
import { sideAt, slope, type Axes, type Stencil } from "./axis.js";
import { evaluate, type Field } from "./fields.js";

export interface FluxSide {
  data: Field;
  alpha: Field;
  /** The direction across the side, and the sign of the way out. */
  direction: 0 | 1;
  outward: number;
  /** The distance to the next line of nodes, in space and in memory. */
  h: number;
  inward: number;
  /** `slope` is this side's share of the derivative along it. */
  points: { k: number; x: number; y: number; slope: Stencil }[];
}

/** A weight in the matrix of one part. */
export interface Entry {
  part: 0 | 1 | 2;
  row: number;
  column: number;
  weight: number;
}

export interface FluxTerms {
  /** The weights of the data, whose columns count along the side. */
  ofData: Entry[];
  /** The weights of the unknowns. */
  ofUnknowns: Entry[];
}

export function fluxSides(axes: Axes): FluxSide[] {
  const m1 = axes[0].nodes.length;
  return ([0, 1] as const).flatMap((direction) => {
    const [across, along] = [axes[direction], axes[1 - direction]];
    return [0, across.nodes.length - 1].flatMap((end) => {
      const side = sideAt(across, end);
      if (side?.kind !== "flux") return [];
      const { data, alpha, outward } = side;
      const points = Array.from(along.nodes, (_, n) => {
        const [i, j] = direction === 0 ? [end, n] : [n, end];
        // Where two flux sides meet, each supplies half of the mixed derivative; outflow drops it.
        const corner = sideAt(along, n)?.kind;
        const share = corner === undefined ? 1 : corner === "flux" ? 1 / 2 : 0;
        const weights = slope(along, n).map((weight) => share * weight);
        return { k: i + m1 * j, x: axes[0].nodes[i], y: axes[1].nodes[j], slope: weights };
      });
      const h = Math.abs(across.nodes[end - outward] - across.nodes[end]);
      const inward = -outward * (direction === 0 ? 1 : m1);
      return [{ data, alpha, direction, outward, h, inward, points }];
    });
  });
}

export function sampleSide(
  field: Field,
  { points }: FluxSide,
  t: number | undefined,
  out: Float64Array,
): void {
  for (let n = 0; n < points.length; n++) out[n] = evaluate(field, points[n].x, points[n].y, t);
}

/** What the side adds to the equation, given α along it and the coefficients at every node. */
export function fluxTerms(
  { direction, outward, h, inward, points }: FluxSide,
  alpha: Float64Array,
  coefficients: { diffusion: Float64Array[]; convection: Float64Array[]; mixed: Float64Array },
): FluxTerms {
  const { diffusion, convection, mixed } = coefficients;
  const terms: FluxTerms = { ofData: [], ofUnknowns: [] };
  function addFlux(part: Entry["part"], row: number, n: number, weight: number): void {
    if (weight === 0) return;
    terms.ofData.push({ part, row, column: n, weight });
    if (alpha[n] === 0) return;
    terms.ofUnknowns.push({ part, row, column: points[n].k, weight: -alpha[n] * weight });
  }
  const part = direction === 0 ? 1 : 2;
  points.forEach(({ k: row, slope }, n) => {
    const normal = (2 * diffusion[direction][row]) / h + outward * convection[direction][row];
    if (normal >= 0) addFlux(part, row, n, normal);
    else {
      // The flow leaves, and the condition bends u only in a layer thinner than half a cell. The
      // grid sees the slope outside that layer, so an upwind difference stands in for q. With q
      // itself the side would hear nothing of what arrives, and −α·u would feed growth.
      terms.ofUnknowns.push({ part, row, column: row, weight: normal / h });
      terms.ofUnknowns.push({ part, row, column: row + inward, weight: -normal / h });
    }
    for (let band = 0; band < BANDS; band++) {
      const other = (n + band - 2 + points.length) % points.length;
      // Past αh = 1 the side is all but Dirichlet, and in full this explicit term would be unstable.
      const limiter = 1 / Math.max(1, Math.abs(alpha[other]) * h) ** 2;
      addFlux(0, row, other, outward * mixed[row] * slope[band] * limiter);
    }
  });
  return terms;
}
