import type { Complex } from "../core/complex.js";

/** [a, b, c] of z0^a·z1^b·z2^c. */
export type Powers = readonly [number, number, number];

/** Smaller z are not scaled, which spares them a rounding. */
const LARGE = 1e4;

/**
 * The values of a list of monomials at one point, all divided by r1^n1·r2^n2. Here rj is the size
 * of zj if that is large, or else 1, and nj is the degree in zj of the denominator that they will get.
 * No power of a large z is ever formed, so nothing overflows while the quotient is bounded.
 */
export class Monomials {
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** z1/r1 and z2/r2. */
  readonly units: Complex[] = [0, 1].map(() => ({ re: NaN, im: NaN }));
  /** 1/r1 and 1/r2. */
  readonly shrink = new Float64Array(2);

  /** The powers of z0/√(r1·r2), z1/r1 and z2/r2, as pairs of a real and an imaginary part. */
  private readonly unitPowers: Float64Array[];
  /** The powers of √r1 and √r2. Entry k has the exponent k − 2nj. */
  private readonly rootPowers: Float64Array[];
  private readonly flatPowers: Int32Array;

  constructor(
    readonly powers: Powers[],
    private readonly degrees: readonly [number, number],
  ) {
    const table = (length: (powers: Powers) => number, least = 0): Float64Array =>
      new Float64Array(Math.max(least, ...powers.map(length)));
    this.re = new Float64Array(powers.length);
    this.im = new Float64Array(powers.length);
    this.unitPowers = [0, 1, 2].map((j) => table((p) => 2 * p[j] + 2));
    this.rootPowers = [0, 1].map((j) => table((p) => p[0] + 2 * p[j + 1] + 1, 2 * degrees[j] + 1));
    this.flatPowers = Int32Array.from(powers.flat());
  }

  moveTo(z0: Complex, z1: Complex, z2: Complex): void {
    const roots = this.scale(0, z1) * this.scale(1, z2);
    const { re, im, flatPowers, unitPowers, rootPowers } = this;
    const p0 = unitPowers[0], p1 = unitPowers[1], p2 = unitPowers[2]; // prettier-ignore
    const r1 = rootPowers[0], r2 = rootPowers[1]; // prettier-ignore
    fillPowers(p0, z0.re / roots, z0.im / roots);
    for (let k = 0; k < re.length; k++) {
      const a = flatPowers[3 * k];
      const b = 2 * flatPowers[3 * k + 1];
      const c = 2 * flatPowers[3 * k + 2];
      const size = r1[a + b] * r2[a + c];
      const x = size * (p1[b] * p2[c] - p1[b + 1] * p2[c + 1]);
      const y = size * (p1[b] * p2[c + 1] + p1[b + 1] * p2[c]);
      re[k] = x * p0[2 * a] - y * p0[2 * a + 1];
      im[k] = x * p0[2 * a + 1] + y * p0[2 * a];
    }
  }

  /** Fills the tables of direction j + 1, and returns √r. */
  private scale(j: number, z: Complex): number {
    const size = Math.max(Math.abs(z.re), Math.abs(z.im));
    const r = size > LARGE ? size : 1;
    const unit = this.units[j];
    this.shrink[j] = 1 / r;
    unit.re = z.re / r;
    unit.im = z.im / r;
    fillPowers(this.unitPowers[j + 1], unit.re, unit.im);
    const root = Math.sqrt(r);
    const inverse = 1 / root;
    const table = this.rootPowers[j];
    const middle = 2 * this.degrees[j];
    table[middle] = 1;
    for (let k = middle; k > 0; k--) table[k - 1] = table[k] * inverse;
    for (let k = middle + 1; k < table.length; k++) table[k] = table[k - 1] * root;
    return root;
  }
}

function fillPowers(table: Float64Array, re: number, im: number): void {
  table[0] = 1;
  for (let k = 2; k < table.length; k += 2) {
    table[k] = table[k - 2] * re - table[k - 1] * im;
    table[k + 1] = table[k - 2] * im + table[k - 1] * re;
  }
}
