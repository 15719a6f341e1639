import { expect, test } from "vitest";
import { check, checkClose, checkOver } from "../../../lib/notebook.js";

function inputsOf(ranges, options?) {
  const inputs = [];
  checkOver(ranges, (input) => inputs.push(input), options);
  return inputs;
}

test("draws within the ranges, and ends with every corner", () => {
  const inputs = inputsOf({ x: [0.25, 1 / 3], n: [-1, 2, "whole"] });
  expect(inputs).toHaveLength(204);
  expect(inputs.filter(({ x }) => x < 0.25 || x > 1 / 3)).toEqual([]);
  expect(new Set(inputs.slice(0, 200).map(({ n }) => n))).toEqual(new Set([-1, 0, 1, 2]));
  expect(inputs.slice(200).map(Object.values)).toEqual([
    [0.25, -1],
    [1 / 3, -1],
    [0.25, 2],
    [1 / 3, 2],
  ]);
});

test.each([1, -1])("a logarithmic range of sign %d reaches every decade", (sign) => {
  const ends = [sign * 1e-8, sign * 100].sort((a, b) => a - b);
  const inputs = inputsOf({ x: [...ends, "log"] }).slice(0, 200);
  expect(new Set(inputs.map(({ x }) => Math.floor(Math.log10(sign * x)))).size).toBe(10);
});

test("a narrow range is not rounded to one value", () => {
  expect(new Set(inputsOf({ x: [1, 1 + 1e-9] }).map(({ x }) => x)).size).toBeGreaterThan(190);
});

test("the seed alone decides the inputs", () => {
  const drawn = (seed) => inputsOf({ x: [0, 1] }, { seed, samples: 5 });
  expect(drawn(7)).toEqual(drawn(7));
  expect(drawn(7)).not.toEqual(drawn(8));
});

test("a failure gives the very input, in its message and in its stack", () => {
  let [last, error] = [];
  try {
    checkOver({ x: [0, 1], y: [2, 2] }, ({ x }) => check((last = x) < 0.9, "too large: $&"));
  } catch (thrown) {
    error = thrown;
  }
  expect(String(last)).toMatch(/^0\.9\d{0,4}$/);
  expect(String(error)).toBe(`CheckFailed: too large: $&\nInput: x = ${last}, y = 2`);
  expect(error.stack.startsWith(`${error}\n    at `)).toBe(true);
});

test.each([
  ["a fault at one end", ({ x }) => checkClose(x / x, 1), /got NaN\nInput: x = 0$/],
  ["a crash", ({ x }) => x.re.im, /undefined.*\nInput: x = /],
  ["a test that returns false", ({ x }) => x < 1, /does not hold\nInput: x = 1$/],
  ["an async test", async () => check(false, "late"), /cannot wait/],
  ["a stub", () => [0].forEach(notAnswered), /^Not answered yet$/],
])("reports %s", (_, body, message) => {
  expect(() => checkOver({ x: [0, 1] }, body)).toThrow(message);
});

function notAnswered() {
  throw new Error("Not answered yet");
}

test.each([
  [{}, "ranges must be an object with 1 to 12"],
  [[[0, 1]], "ranges must be an object"],
  [{ x: [1, 0] }, "range of x must be [from, to], with from ≤ to, got [1, 0]"],
  [{ x: 3 }, "range of x must be [from, to]"],
  [{ x: [0, 1, 2] }, '[from, to, "log"]'],
  [{ x: [0, 1, "log"] }, "on one side of 0"],
  [{ x: [0, 1.5, "whole"] }, "two whole numbers"],
])("refuses the ranges %j", (ranges, message) => {
  expect(() => inputsOf(ranges)).toThrow(message);
});
