/**
 * The eigenvalue of largest modulus of a real linear map, by Arnoldi's method with implicit
 * restarts. It keeps an orthonormal basis V and a Hessenberg matrix H with map(V[j]) = Σ H[i][j]·V[i],
 * and the eigenvalues of H approach the outermost ones of the map.
 */
import { abs, type Complex } from "../core/complex.js";
import { addScaled } from "../core/vectors.js";
import { eigenvalues, eigenvector, sweep, type Matrix } from "./hessenberg.js";

/** Returns a new array. */
export type LinearMap = (v: Float64Array) => Float64Array;

export interface Eigenpair {
  value: Complex;
  /** The real and the imaginary part of an eigenvector of length 1. */
  vector: [Float64Array, Float64Array];
  /** False if the calls ran out first. */
  isSettled: boolean;
}

export interface Effort {
  /** How many vectors the basis holds before a restart. */
  basisSize: number;
  /** The search ends when |map(v) − value·v| ≤ tolerance·|value|, */
  tolerance: number;
  /** or after this many calls of the map. */
  maxCalls: number;
}

export function largestEigenpair(map: LinearMap, start: Float64Array, effort: Effort): Eigenpair {
  const size = Math.min(effort.basisSize, start.length);
  const H: Matrix = Array.from({ length: size + 1 }, () => new Float64Array(size));
  let V: Float64Array[] = [scaled(start, 1 / norm(start))];
  for (let calls = 0; ;) {
    let n = V.length - 1;
    do {
      extend(H, V, map(V[n]));
      [n, calls] = [n + 1, calls + 1];
    } while (n < size && H[n][n - 1] > 0 && calls < effort.maxCalls);
    const values = eigenvalues(H, n);
    const isSettled = settled(H, values, effort.tolerance);
    if (isSettled || calls >= effort.maxCalls) {
      const y = eigenvector(H, n, values[0]);
      const [re, im] = [y.map(({ re }) => re), y.map(({ im }) => im)];
      return { value: values[0], vector: [combine(V, re), combine(V, im)], isSettled };
    }
    V = restart(H, V, values);
  }
}

/**
 * Whether no estimate, give or take its residual, exceeds the largest. To ask only that the largest
 * be accurate is not enough: a lone eigenvalue converges long before a slightly larger one in a crowd.
 */
function settled(H: Matrix, values: Complex[], tolerance: number): boolean {
  const n = values.length;
  const residual = (value: Complex): number => H[n][n - 1] * abs(eigenvector(H, n, value)[n - 1]);
  const limit = (1 + tolerance) * abs(values[0]);
  return values
    .slice(0, Math.ceil(n / 3))
    .every((value) => value.im < 0 || abs(value) + residual(value) <= limit);
}

/** Makes w, the image of the last vector, into the next one, and fills its column of H. */
function extend(H: Matrix, V: Float64Array[], w: Float64Array): void {
  const j = V.length - 1;
  for (const row of H) row[j] = 0;
  let length = norm(w);
  // Cancellation spoils the right angles, and then a second pass restores them.
  for (let pass = 0; pass < 3; pass++) {
    for (let i = 0; i <= j; i++) {
      const share = dot(V[i], w);
      H[i][j] += share;
      addScaled(w, -share, V[i]);
    }
    const before = length;
    length = norm(w);
    if (length > before / 2) {
      H[j + 1][j] = length;
      return void V.push(scaled(w, 1 / length));
    }
  }
  // Only rounding is left of w: the map keeps the span of V, and H has its eigenvalues there.
}

/** Shrinks the basis to the half that belongs to the larger eigenvalues of H. */
function restart(H: Matrix, V: Float64Array[], values: Complex[]): Float64Array[] {
  const n = values.length;
  const unwanted = values.slice(n >> 1);
  const shifts = unwanted
    .filter(({ im }) => im > 0)
    .map(({ re, im }) => ({ sum: 2 * re, product: re * re + im * im }));
  const reals = unwanted.filter(({ im }) => im === 0).map(({ re }) => re);
  for (let k = reals.length - 1; k > 0; k -= 2) {
    shifts.push({ sum: reals[k] + reals[k - 1], product: reals[k] * reals[k - 1] });
  }
  const Q: Matrix = values.map((_, i) => Float64Array.from(values, (_, j) => +(i === j)));
  for (const pair of shifts) sweep(H, [0, n - 1], pair, Q);

  const kept = n - 2 * shifts.length;
  const column = (j: number): number[] => Q.map((row) => row[j]);
  const basis = Array.from({ length: kept }, (_, j) => combine(V, column(j)));
  const weights = H.slice(0, kept + 1).map((row) => row[kept - 1]);
  const image = combine([...basis, combine(V, column(kept))], weights);
  addScaled(image, H[n][n - 1] * Q[n - 1][kept - 1], V[n]);
  extend(H, basis, image);
  return basis;
}

function combine(V: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const sum = new Float64Array(V[0].length);
  weights.forEach((weight, i) => weight !== 0 && addScaled(sum, weight, V[i]));
  return sum;
}

export function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < u.length; k++) sum += u[k] * v[k];
  return sum;
}

export const norm = (v: Float64Array): number => Math.sqrt(dot(v, v));

export function scaled(v: Float64Array, factor: number): Float64Array {
  const result = new Float64Array(v.length);
  addScaled(result, factor, v);
  return result;
}
