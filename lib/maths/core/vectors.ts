/** target += weight·v. The engine checks both arrays anew in each turn of a loop, so a turn does four. */
export function addScaled(target: Float64Array, weight: number, v: Float64Array): void {
  const length = target.length;
  let i = 0;
  for (; i < length % 4; i++) target[i] += weight * v[i];
  for (; i < length; i += 4) {
    target[i] += weight * v[i];
    target[i + 1] += weight * v[i + 1];
    target[i + 2] += weight * v[i + 2];
    target[i + 3] += weight * v[i + 3];
  }
}

/** target += a·u + b·v, in one pass. */
export function addTwoScaled(
  target: Float64Array,
  a: number,
  u: Float64Array,
  b: number,
  v: Float64Array,
): void {
  const length = target.length;
  let i = length % 2;
  if (i === 1) target[0] += a * u[0] + b * v[0];
  for (; i < length; i += 2) {
    target[i] += a * u[i] + b * v[i];
    target[i + 1] += a * u[i + 1] + b * v[i + 1];
  }
}
