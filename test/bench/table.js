/**
 * Helpers for the lines of the speed table. A row is a function, async if need be, that returns
 * lines { work, ours, beside?, result? }, all text.
 */
export const rounded = (value) => Number(value.toPrecision(3));
export const duration = (seconds) =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;

/** `theirs` is { cost, text }, or undefined when the competitor is missing. */
export function race(work, ours, theirs) {
  const line = { work, ours: ours.text };
  if (!theirs) return { ...line, beside: "not installed" };
  const ratio = theirs.cost / ours.cost;
  return {
    ...line,
    beside: theirs.text,
    result: `${ratio.toFixed(1)}× faster`,
  };
}
