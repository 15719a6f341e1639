import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { controlsIn } from "../../../../lib/notebook/cells/controls.js";
import * as slider from "../../../../lib/publish/live/controls/slider.js";

const { codeOf, nearestStop, readTyped, stepFrom, stopsOf } = slider;
const sliderOf = (comment) => controlsIn(`const theta = 1; // ${comment}`)[0];

test("a slider stops at its ends, at round numbers and at the published value", () => {
  const stops = stopsOf(sliderOf("(1/3 to 2/5)"), 0.37777);
  expect(stops.slice(0, 3)).toEqual([1 / 3, 0.3335, 0.334]);
  expect(stops).toEqual(expect.arrayContaining([0.36, 0.37777, 0.38, 0.4]));
  expect(stopsOf(sliderOf("(2 to 5, whole)"))).toEqual([2, 3, 4, 5]);
  const log = sliderOf("(0.002 to 30, log)");
  expect(stopsOf(log)).toEqual(expect.arrayContaining([0.002, 0.01, 0.1, 1, 10, 30]));
  expect(nearestStop(log, stopsOf(log), -1.001)).toBe(0.1);
});

test("on any range the stops rise through it, and their code gives them exactly", () => {
  const random = randomLcg(19);
  for (let trial = 0; trial < 60; trial++) {
    const [whole, log] = [trial % 3 === 0, trial % 2 === 0];
    const size = () => (whole ? Math.ceil(10 ** (6 * random())) : 10 ** (12 * random() - 6));
    const min = log || random() < 0.5 ? size() : -size();
    const range = { min, max: min + size(), whole, log };
    const stops = stopsOf(range);
    expect([stops[0], stops.at(-1)]).toEqual([range.min, range.max]);
    expect(stops.length).toBeLessThan(260);
    if (whole) expect(stops.every(Number.isInteger)).toBe(true);
    else expect(stops.length, JSON.stringify(range)).toBeGreaterThan(20);
    expect(stops.map((stop) => (0, eval)(codeOf(stop)))).toEqual(stops);
  }
});

test("a key steps to the next stop, from a value between stops or beyond them too", () => {
  const stops = [1, 2, 3, 4];
  const steps = [1, -1, 10, -Infinity].map((count) => stepFrom(stops, 2.5, count));
  expect(steps).toEqual([3, 2, 4, 1]);
  expect([stepFrom(stops, 4, 1), stepFrom(stops, 9, -1), stepFrom(stops, NaN, 1)]).toEqual([
    4, 4, 1,
  ]);
});

test.each([
  [" 1/3 ", "1 / 3"],
  ["2/5", "2 / 5"],
  [".360", "0.36"],
  ["−pi/2", "-Math.PI / 2"],
  ["2^-2", "0.25"],
  ["3.5", "3.5"],
])("typing %j writes %s", (typed, code) => {
  expect(readTyped(sliderOf("--theta (-4 to 4; slider 0 to 1)"), typed)).toEqual({ code });
});

test.each([
  ["", "Type a number."],
  ["a third", "“a third” is not a number."],
  ["0,35", "Use a point for decimals"],
  ["1//3", "is not a number"],
  ["1/0", "is not a number"],
  ["9", "theta must be a whole number from 1 to 8, and 9 is not."],
  ["5/2", "must be a whole number"],
])("typing %j is refused", (typed, problem) => {
  expect(readTyped(sliderOf("(1 to 8, whole)"), typed).problem).toContain(problem);
});
