import { requireInteger, requirePositive } from "../core/validate.js";

const MAX_POINTS = 1e6;
/** Closer ends leave nothing to see between them. */
const NARROWEST = 1e-9;

/** Equally spaced values of θ, both ends included, as for `sampleMaxAmplification`. */
export function thetaGrid(from: number, to: number, points: number): number[] {
  requirePositive("the smallest θ", from);
  requirePositive("the largest θ", to);
  const last = requireInteger("points", points, 2, MAX_POINTS) - 1;
  if (to - from < NARROWEST) {
    throw new RangeError(`the smallest θ must be below the largest, got ${from} and ${to}`);
  }
  // Rounding turns 0.28750000000000003 into the 0.2875 that a table or a CSV should show.
  const between = (k: number): number => Number((from + ((to - from) * k) / last).toPrecision(15));
  return Array.from({ length: points }, (_, k) => (k === 0 ? from : k === last ? to : between(k)));
}
