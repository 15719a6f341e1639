import { randomInt, randomLcg } from "d3-random";
import { expect, it } from "vitest";
import { covers } from "../../../dist/maths/claims/coverage.js";

it("agrees with trying every point of a fine grid, on random boxes", () => {
  const draw = randomInt.source(randomLcg(1))(0, 4);
  const interval = () => [draw(), draw()].sort();
  const box = () => ({ x: interval(), y: interval() });
  const halves = [0, 0.5, 1, 1.5, 2, 2.5, 3];
  const points = halves.flatMap((x) => halves.map((y) => ({ x, y })));
  const has = (b, p) => ["x", "y"].every((v) => b[v][0] <= p[v] && p[v] <= b[v][1]);
  const answers = Array.from({ length: 200 }, () => {
    const [domain, ...boxes] = Array.from({ length: 8 }, box);
    const expected = points.every((p) => !has(domain, p) || boxes.some((b) => has(b, p)));
    expect(covers(boxes, domain)).toBe(expected);
    return expected;
  });
  expect(new Set(answers).size).toBe(2);
});

it("sees a gap of any width, and knows ∞", () => {
  const upTo = (end, last) => covers([{ x: [0, end] }, { x: ["1/3", last] }], { x: [0, Infinity] });
  expect(upTo("2/6", Infinity)).toBe(true);
  expect(upTo("1/3 − 1/10^40", Infinity)).toBe(false);
  expect(upTo("1/3", "10^99")).toBe(false);
});
