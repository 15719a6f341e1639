/** Eigenvalues and eigenvectors of a small real matrix that is zero below its subdiagonal. */
import { abs, complex, div, mul, sub, type Complex } from "../core/complex.js";

/** The rows of a matrix. */
export type Matrix = Float64Array[];

/** A QR sweep usually frees an eigenvalue within three or four tries. */
const MAX_SWEEPS = 300;

/**
 * One sweep of Francis's QR algorithm on the rows and columns `first` to `last`, with the two
 * shifts that have this sum and product. H becomes PᵀHP for an orthogonal P, and Q becomes QP.
 */
export function sweep(
  H: Matrix,
  [first, last]: readonly [number, number],
  { sum, product }: { sum: number; product: number },
  Q?: Matrix,
): void {
  const [corner, below] = [H[first][first], H[first + 1][first]];
  // The first column of H² − sum·H + product. Later it is the bulge below the subdiagonal.
  let x = corner * (corner - sum) + H[first][first + 1] * below + product;
  let y = below * (corner + H[first + 1][first + 1] - sum);
  let z = first + 2 <= last ? below * H[first + 2][first + 1] : 0;
  for (let k = first; k < last; k++) {
    const third = Math.min(k + 2, last);
    if (k > first) [x, y, z] = [H[k][k - 1], H[k + 1][k - 1], k + 2 > last ? 0 : H[third][k - 1]];
    const length = (x < 0 ? -1 : 1) * Math.hypot(x, y, z);
    if (length === 0) continue;
    // The reflection I − weight·vvᵀ with v = (1, a, b) turns (x, y, z) into (−length, 0, 0).
    const weight = (x + length) / length;
    const a = y / (x + length);
    const b = z / (x + length);
    const [top, middle, bottom] = [H[k], H[k + 1], H[third]];
    for (let j = Math.max(first, k - 1); j <= last; j++) {
      const s = weight * (top[j] + a * middle[j] + b * bottom[j]);
      top[j] -= s;
      middle[j] -= s * a;
      bottom[j] -= s * b;
    }
    if (k > first) middle[k - 1] = bottom[k - 1] = 0;
    const reflect = (row: Float64Array): void => {
      const s = weight * (row[k] + a * row[k + 1] + b * row[third]);
      row[k] -= s;
      row[k + 1] -= s * a;
      row[third] -= s * b;
    };
    for (let i = first; i <= Math.min(k + 3, last); i++) reflect(H[i]);
    Q?.forEach(reflect);
  }
}

/** The eigenvalues of the leading n × n block, largest first. Conjugates stand side by side. */
export function eigenvalues(matrix: Matrix, n: number): Complex[] {
  const H = matrix.slice(0, n).map((row) => row.slice(0, n));
  const negligible = Number.EPSILON * largestEntry(H);
  const found: Complex[] = [];
  for (let last = n - 1, sweeps = 0; last >= 0;) {
    let first = last;
    while (first > 0 && Math.abs(H[first][first - 1]) > negligible) first--;
    if (first === last) {
      found.push(complex(H[last][last]));
      [last, sweeps] = [last - 1, 0];
      continue;
    }
    const [a, b] = H[last - 1].subarray(last - 1);
    const [c, d] = H[last].subarray(last - 1);
    if (first === last - 1 || sweeps === MAX_SWEEPS) {
      // After so many sweeps the block is a cluster that rounding cannot tell apart.
      const [mean, square] = [(a + d) / 2, ((a - d) / 2) ** 2 + b * c];
      const root = Math.sqrt(Math.abs(square));
      for (const r of [root, -root]) found.push(square < 0 ? complex(mean, r) : complex(mean + r));
      [last, sweeps] = [last - 2, 0];
    } else if (++sweeps % 10 === 0) {
      // The usual shifts can cycle, as they do on a permutation.
      const shift = d + Math.abs(c) + Math.abs(H[last - 1][last - 2]);
      sweep(H, [first, last], { sum: 2 * shift, product: shift * shift });
    } else sweep(H, [first, last], { sum: a + d, product: a * d - b * c });
  }
  return found.sort((x, y) => abs(y) - abs(x));
}

/** A unit eigenvector of the leading n × n block for this eigenvalue, by inverse iteration. */
export function eigenvector(H: Matrix, n: number, eigenvalue: Complex): Complex[] {
  const tiny = Number.EPSILON * largestEntry(H) || 1;
  const U = H.slice(0, n).map((row, i) =>
    Array.from(row.subarray(0, n), (entry, j) => sub(entry, i === j ? eigenvalue : 0)),
  );
  for (let k = 0; k < n; k++) {
    if (k + 1 < n && abs(U[k + 1][k]) > abs(U[k][k])) [U[k], U[k + 1]] = [U[k + 1], U[k]];
    if (abs(U[k][k]) < tiny) U[k][k] = complex(tiny);
    if (k + 1 === n) break;
    const factor = div(U[k + 1][k], U[k][k]);
    for (let j = k; j < n; j++) U[k + 1][j] = sub(U[k + 1][j], mul(factor, U[k][j]));
  }
  // Wilkinson's start: solving U·y = (1, …, 1) is one step from a vector that is rarely poor.
  const y = new Array<Complex>(n);
  for (let i = n - 1; i >= 0; i--) {
    let rest = complex(tiny);
    for (let j = i + 1; j < n; j++) rest = sub(rest, mul(U[i][j], y[j]));
    y[i] = div(rest, U[i][i]);
  }
  const length = Math.hypot(...y.map(abs));
  return y.map((entry) => div(entry, length));
}

function largestEntry(H: Matrix): number {
  return Math.max(...H.map((row) => row.reduce((most, x) => Math.max(most, Math.abs(x)), 0)));
}
