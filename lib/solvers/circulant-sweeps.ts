/**
 * Runs a periodic recurrence, in place, along every line of an m1 × m2 array indexed i + m1·j.
 * Each sweep first runs up to the start of the line without writing, to learn the state there.
 */
import type { Recurrence } from "./circulant-factors.js";

/** Four rows advance together, because a single recurrence waits on its own last result. */
export function sweepX(recurrence: Recurrence, v: Float64Array, m1: number, m2: number): void {
  for (let j = 0; j < m2; j += 4) sweepFourRows(recurrence, v, m1, j, m2 - 1);
}

function sweepFourRows(
  { direction, gain, a, b, memory, closure }: Recurrence,
  v: Float64Array,
  m1: number,
  j: number,
  lastRow: number,
): void {
  // Past the last row the lanes repeat it. They read before any writes, and write equal values.
  const row0 = m1 * j;
  const row1 = m1 * Math.min(j + 1, lastRow);
  const row2 = m1 * Math.min(j + 2, lastRow);
  const row3 = m1 * Math.min(j + 3, lastRow);
  const start = direction === 1 ? 0 : m1 - 1;
  const end = start + direction * m1;

  // x is the latest value of each lane and w the one before.
  // prettier-ignore
  let x0 = 0, x1 = 0, x2 = 0, x3 = 0, w0 = 0, w1 = 0, w2 = 0, w3 = 0;
  // prettier-ignore
  for (let i = end - direction * memory; i !== end; i += direction) {
    const y0 = gain * v[row0 + i] + b * w0 + a * x0; w0 = x0; x0 = y0;
    const y1 = gain * v[row1 + i] + b * w1 + a * x1; w1 = x1; x1 = y1;
    const y2 = gain * v[row2 + i] + b * w2 + a * x2; w2 = x2; x2 = y2;
    const y3 = gain * v[row3 + i] + b * w3 + a * x3; w3 = x3; x3 = y3;
  }
  // prettier-ignore
  {
    const p = closure[0], q = closure[1], r = closure[2], s = closure[3];
    const y0 = p * x0 + q * w0; w0 = r * x0 + s * w0; x0 = y0;
    const y1 = p * x1 + q * w1; w1 = r * x1 + s * w1; x1 = y1;
    const y2 = p * x2 + q * w2; w2 = r * x2 + s * w2; x2 = y2;
    const y3 = p * x3 + q * w3; w3 = r * x3 + s * w3; x3 = y3;
  }
  // prettier-ignore
  for (let i = start; i !== end; i += direction) {
    const y0 = gain * v[row0 + i] + b * w0 + a * x0; w0 = x0; x0 = y0;
    const y1 = gain * v[row1 + i] + b * w1 + a * x1; w1 = x1; x1 = y1;
    const y2 = gain * v[row2 + i] + b * w2 + a * x2; w2 = x2; x2 = y2;
    const y3 = gain * v[row3 + i] + b * w3 + a * x3; w3 = x3; x3 = y3;
    v[row0 + i] = y0; v[row1 + i] = y1; v[row2 + i] = y2; v[row3 + i] = y3;
  }
}

/** All columns advance together, a row at a time. `state` is scratch space of length 2·m1. */
export function sweepY(
  { direction, gain, a, b, memory, closure }: Recurrence,
  v: Float64Array,
  m1: number,
  m2: number,
  state: Float64Array,
): void {
  const start = direction === 1 ? 0 : m2 - 1;
  const end = start + direction * m2;
  state.fill(0);
  for (let j = end - direction * memory; j !== end; j += direction) {
    for (let i = 0, row = m1 * j; i < m1; i++) {
      const x = state[i];
      state[i] = gain * v[row + i] + b * state[m1 + i] + a * x;
      state[m1 + i] = x;
    }
  }
  for (let i = 0; i < m1; i++) {
    const x = state[i];
    state[i] = closure[0] * x + closure[1] * state[m1 + i];
    state[m1 + i] = closure[2] * x + closure[3] * state[m1 + i];
  }
  for (let j = start; j !== end; j += direction) {
    for (let i = 0, row = m1 * j; i < m1; i++) {
      const x = state[i];
      v[row + i] = state[i] = gain * v[row + i] + b * state[m1 + i] + a * x;
      state[m1 + i] = x;
    }
  }
}
