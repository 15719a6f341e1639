/** Whether boxes leave no gap in a domain. All intervals are closed, and every comparison is exact. */
import type { Box } from "../exact/bernstein.js";
import { formula, type FormulaLike } from "../exact/formula.js";

/**
 * The ends along an axis are numbered 0, 2, 4, … in order, and the open gaps between them get the
 * odd numbers. A block is a range of such numbers on each axis.
 */
type Block = [first: number, last: number][];

export function covers(boxes: readonly Box[], domain: Box): boolean {
  const all = [domain, ...boxes];
  const axes = Object.keys(domain).map((name) => numbered(all.flatMap((box) => box[name])));
  const [whole, ...blocks] = all.map((_, k): Block =>
    axes.map((ends) => [ends[2 * k], ends[2 * k + 1]]),
  );
  const gaps = blocks.reduce((left, cut) => left.flatMap((part) => without(part, cut)), [whole]);
  return gaps.length === 0;
}

function numbered(ends: FormulaLike[]): number[] {
  const texts = ends.map((end) => (end === Infinity ? "∞" : String(formula(end))));
  const finite = [...new Set(texts)].filter((text) => text !== "∞");
  const order = [...finite.sort((x, y) => formula(x).minus(y).sign()), "∞"];
  return texts.map((text) => 2 * order.indexOf(text));
}

function without(block: Block, cut: Block): Block[] {
  const common = block.map(([first, last], axis): Block[number] => [
    Math.max(first, cut[axis][0]),
    Math.min(last, cut[axis][1]),
  ]);
  if (common.some(([first, last]) => first > last)) return [block];
  return block.flatMap(([first, last], axis) => {
    const outside: Block = [
      [first, common[axis][0] - 1],
      [common[axis][1] + 1, last],
    ];
    return outside
      .filter(([from, to]) => from <= to)
      .map((range) => [...common.slice(0, axis), range, ...block.slice(axis + 1)]);
  });
}
