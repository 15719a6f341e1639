/** What a change did to a text. */

/** Replacing `before` from `from` to `to` by `insert` gives `after`, and no shorter span would. */
export function changedSpan(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

const WORD = /[\p{L}\p{N}]+|\S/gu;

/** The total length of the words and signs of `text` that are no longer in `remaining`. */
export function amountLost(text: string, remaining: string): number {
  const counts = new Map<string, number>();
  for (const word of remaining.match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  let lost = 0;
  for (const word of text.match(WORD) ?? []) {
    const count = counts.get(word) ?? 0;
    if (count > 0) counts.set(word, count - 1);
    else lost += word.length;
  }
  return lost;
}
