/** Where the search of wide-search.ts starts. Conjugation makes negative y1 redundant. */
import type { Vertex } from "./nelder-mead.js";
import type { Z0Kind } from "./peak.js";

/** A part of the surface, with coordinates of its own. */
export interface Region {
  /** The grid: for each coordinate, its values. */
  axes: number[][];
  /** The same point in the coordinates of the surface. */
  place(at: number[]): number[];
  /** The first steps of a climb within the region. */
  steps: number[];
  /** Picks the summits of the grid to climb from. They come sorted, highest first. */
  starts(summits: Vertex[]): Vertex[];
  /** The length of those climbs. */
  maxMoves: number;
}

export const scaled = (list: number[], factor: number): number[] => list.map((x) => x * factor);
const withNegatives = (list: number[]): number[] => [...scaled(list, -1).reverse(), ...list];
const multiples = (step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => (k + 1) * step);

/** `span` is the logarithm of the ratio of the largest and smallest scale of z in the scheme. */
export function regionsFor(kind: Z0Kind, span: number): { edge: Region; others: Region[] } {
  const ofS = (list: number[]): number[] => scaled(list, 1 + span / 12);
  const ofY = (list: number[]): number[] => scaled(list, 1 + span / 6);
  const s = ofS([0.3, 1, 1.7, 2.3, 2.9, 3.6, 4.5, 7]);
  const y = ofY([0.4, 1.2, 2, 2.8, 3.6, 4.6, 6.5]);
  const fineY = ofY(multiples(0.25, 32));
  const isReal = kind === "real";

  // z1 and z2 are imaginary, and so z0 = 0.
  const edge: Region = {
    axes: [fineY, withNegatives(fineY)],
    place: (at) => [0, at[0], 0, at[1], 0],
    steps: [0.1, 0.1],
    starts: (summits) => summits.slice(0, 8),
    maxMoves: 60,
  };
  // Re z1 = Re z2, where z0 can cancel both. This ridge is too narrow for climbs from outside.
  const ridge: Region = {
    axes: [
      ofS(multiples(0.25, 20)),
      ofY([0, 1, 2, 3, 4]),
      withNegatives([0.02, 0.2, 1, 2]),
      isReal ? [0] : withNegatives([0.01, 0.06, 0.25]),
    ],
    place: (at) => [at[0], at[2] + at[1], at[0], at[2] - at[1], at[3]],
    steps: [0.1, 0.1, 0.05, isReal ? 0 : 0.02],
    starts: (summits) => summits.slice(0, 6),
    maxMoves: 300,
  };
  // z1 = z2 and z0 < 0. The peak that decides Theorem 2.2 lies here, and fits between coarse points.
  const diagonal: Region = {
    axes: [ofS(multiples(0.15, 32)), ofY([0, ...multiples(0.5, 8)])],
    place: (at) => [at[0], at[1], at[0], at[1], Math.PI],
    steps: [0.1, 0.1],
    starts: (summits) => summits.slice(0, 6),
    maxMoves: 60,
  };
  // |S| is often close to 1 on the ridge and far out, and summits there would take all the starts.
  // So each sign of Re z0 has its own, and some are kept for the near part of the grid.
  const isNear = ({ point: [s1, y1, s2, y2] }: Vertex): boolean =>
    Math.max(s1, s2) < s.at(-2)! && Math.max(y1, Math.abs(y2)) < y.at(-3)!;
  const halves = [0, Math.PI].map((angle): Region => ({
    axes: [s, y, s, withNegatives(y), isReal ? [angle] : [angle - 1, angle, angle + 1]],
    place: (at) => at,
    steps: [0.3, 0.3, 0.3, 0.3, isReal ? 0 : 0.3],
    starts: (summits) => [
      ...new Set([...summits.slice(0, 6), ...summits.filter(isNear).slice(0, 6)]),
    ],
    maxMoves: 150,
  }));
  return { edge, others: [ridge, diagonal, ...halves] };
}
