// The paper's formulas with dense matrices, sharing no code with the library.

export const axpy = (y, a, x) => y.map((value, i) => value + a * x[i]);
export const matvec = (matrix, v) => matrix.map((row) => row.reduce((s, a, k) => s + a * v[k], 0));
export const maxDifference = (u, v) => Math.max(...Array.from(u, (x, i) => Math.abs(x - v[i])));

/** Solves (I − weight·matrix)·x = rhs by elimination with partial pivoting. */
export function solveShifted(matrix, weight, rhs) {
  const n = rhs.length;
  const rows = matrix.map((row, i) => [...row.map((a, k) => +(i === k) - weight * a), rhs[i]]);
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = k + 1; i < n; i++) {
      if (rows[i][k] !== 0) rows[i] = axpy(rows[i], -rows[i][k] / rows[k][k], rows[k]);
    }
  }
  const x = Array(n).fill(0);
  for (let i = n - 1; i >= 0; i--) {
    x[i] = (rows[i][n] - x.reduce((s, value, k) => s + rows[i][k] * value, 0)) / rows[i][i];
  }
  return x;
}

// prettier-ignore
const FIRST_DERIVATIVE = {
  central: [[1, 1 / 2], [-1, -1 / 2]],
  upwind1: [[1, 1], [0, -1]],
  upwind3: [[2, -1 / 6], [1, 1], [0, -1 / 2], [-1, -1 / 3]],
};

/** [A0, A1, A2] from (3.1). */
export function denseParts({ diffusion: d, convection: c }, { size: [m1, m2], beta, stencil }) {
  const assemble = (entries) =>
    Array.from({ length: m1 * m2 }, (_, p) => {
      const row = Array(m1 * m2).fill(0);
      for (const [di, dj, weight] of entries) {
        row[((p + m1 + di) % m1) + m1 * ((Math.floor(p / m1) + m2 + dj) % m2)] += weight;
      }
      return row;
    });
  const line = (dd, cc, m) => [
    ...[1, -2, 1].map((weight, k) => [k - 1, dd * m * m * weight]),
    ...FIRST_DERIVATIVE[stencil].map(([k, weight]) => [cc < 0 ? -k : k, Math.abs(cc) * m * weight]),
  ];
  // prettier-ignore
  const cross = [
    [1, 1, 1 + beta], [-1, -1, 1 + beta], [-1, 1, beta - 1], [1, -1, beta - 1], [0, 0, 4 * beta],
    [1, 0, -2 * beta], [0, 1, -2 * beta], [-1, 0, -2 * beta], [0, -1, -2 * beta],
  ];
  return [
    assemble(cross.map(([i, j, weight]) => [i, j, (weight * (d[0][1] + d[1][0]) * m1 * m2) / 4])),
    assemble(line(d[0][0], c[0], m1).map(([k, weight]) => [k, 0, weight])),
    assemble(line(d[1][1], c[1], m2).map(([k, weight]) => [0, k, weight])),
  ];
}

/** The stages of one step, in order. */
export function denseStages(A, { name, theta }, dt, u) {
  const F = (v) => A.map((part) => matvec(part, v)).reduce((sum, part) => axpy(sum, 1, part));
  const implicit = (j, from, about) =>
    solveShifted(A[j], theta * dt, axpy(from, -theta * dt, matvec(A[j], about)));
  const y0 = axpy(u, dt, F(u));
  const y1 = implicit(1, y0, u);
  const y2 = implicit(2, y1, u);
  const stages = [y0, y1, y2];
  if (name === "douglas") return stages;

  const change = axpy(y2, -1, u);
  if (name === "hundsdorfer-verwer") stages.push(axpy(y0, dt / 2, F(change)));
  else stages.push(axpy(y0, theta * dt, matvec(A[0], change)));
  if (name === "mcs") stages.push(axpy(stages.at(-1), (1 / 2 - theta) * dt, F(change)));
  const about = name === "hundsdorfer-verwer" ? y2 : u;
  for (const j of [1, 2]) stages.push(implicit(j, stages.at(-1), about));
  return stages;
}

/** The largest modulus of an eigenvalue, as ‖Mⁿ‖^(1/n) for n = 2⁴⁰. */
export function spectralRadius(matrix) {
  let logarithm = 0;
  for (let k = 0; k <= 40; k++) {
    const size = Math.max(...matrix.map((row) => Math.hypot(...row)));
    logarithm += Math.log(size) / 2 ** k;
    matrix = matrix.map((row, _, rows) => {
      const product = new Float64Array(row.length);
      row.forEach((a, j) => {
        const [weight, other] = [a / size ** 2, rows[j]];
        for (let i = 0; i < other.length; i++) product[i] += weight * other[i];
      });
      return product;
    });
  }
  return Math.exp(logarithm);
}
