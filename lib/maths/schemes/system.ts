import { reject, requireInteger } from "../core/validate.js";

/**
 * A system U′ = F0(t, U) + F1(t, U) + F2(t, U). F0 is always treated explicitly, F1 and F2
 * implicitly. The parts may depend on time and need not be linear.
 * Both methods fill every entry of `out` and change nothing else.
 */
export interface SplitSystem {
  /** The number of unknowns. */
  readonly length: number;
  /** out = F_part(t, v). */
  apply(part: 0 | 1 | 2, t: number, v: Float64Array, out: Float64Array): void;
  /** Solves out − weight·F_part(t, out) = rhs. Our four schemes pass weight = θΔt. */
  solve(part: 1 | 2, t: number, weight: number, rhs: Float64Array, out: Float64Array): void;
}

/** Advances u, in place, from time t to time `end`, with `push` as a constant term of F0. */
export type Stepper = (u: Float64Array, t: number, end: number, push?: Float64Array) => void;

/** (I − weight·A1)⁻¹ and (I − weight·A2)⁻¹, applied in place. */
export interface LineSolvers {
  solveX(v: Float64Array): void;
  solveY(v: Float64Array): void;
}

/** What the fast step needs from a system with Fj(t, v) = Aj·v + bj(t). */
export interface LinearParts {
  /** Writes (mixedWeight·A0 + lineWeight·(A1 + A2))·v to `out`, or adds it. */
  combine(
    mixedWeight: number,
    lineWeight: number,
    v: Float64Array,
    adds: boolean,
    out: Float64Array,
  ): void;
  factor(weight: number): LineSolvers;
  /** Left out if every bj is 0 and no value is prescribed. */
  forcing?: Forcing;
}

export interface Forcing {
  /** out += weight·b_part(t). */
  add(part: 0 | 1 | 2, t: number, weight: number, out: Float64Array): void;
  /** The unknowns whose values are prescribed. Their rows of Aj and bj are 0. */
  fixedNodes: Int32Array;
  /** Their values at time t, in an array that a later call may overwrite. */
  fixedValues(t: number): Float64Array;
}

/** Writes the values prescribed at time t into v. */
export function impose(forcing: Forcing, t: number, v: Float64Array): void {
  const values = forcing.fixedValues(t);
  for (let n = 0; n < values.length; n++) v[forcing.fixedNodes[n]] = values[n];
}

/**
 * Kept beside the system, not on it: a user who copies a system to add a term to `apply`
 * must get the general stepper, which sees that term.
 */
export const linearParts = new WeakMap<SplitSystem, LinearParts>();

/** The Dirichlet nodes of a system from `discretize`, under `system.x` so that copies have them too. */
export const prescribedNodes = new WeakMap<object, Int32Array>();

export function requireSystem(value: unknown): SplitSystem {
  const system = (value ?? {}) as SplitSystem;
  if (typeof system.apply !== "function" || typeof system.solve !== "function") {
    reject("system", "the result of discretize or an object with length, apply and solve", value);
  }
  requireInteger("system.length", system.length, 1);
  return system;
}
