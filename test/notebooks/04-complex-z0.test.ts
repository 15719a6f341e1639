import { expect, test } from "vitest";
import { figure } from "../../lib/figures.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("04-complex-z0");

test("at θ = 1/3 the rim maps to (9ζ² − 1)/8", () => {
  const path = sharedFigure("circle-images").data.filter(({ theta }) => theta === 1 / 3);
  expect(path).toHaveLength(181);
  for (const { phi, re, im } of path) {
    expect(re).toBeCloseTo((9 * Math.cos(2 * phi) - 1) / 8, 12);
    expect(im).toBeCloseTo((9 * Math.sin(2 * phi)) / 8, 12);
  }
});

test("the path leaves the unit disc at θ = 0.416, but not at 5/12 or 1/2", () => {
  const { data } = figure("circle-images", { theta: 0.416 });
  const outside = data.filter(({ re, im }) => Math.hypot(re, im) > 1 + 1e-12);
  expect(new Set(outside.map(({ theta }) => theta))).toEqual(new Set([0.416]));
});

test("the lower bound is t²(2 + t)/(1 + t), and peaks at 5/12", () => {
  const { data } = sharedFigure("five-twelfths");
  for (const { x, bound } of data) {
    const t = (4 * x) / (2 + x) ** 2;
    expect(bound).toBeCloseTo((t ** 2 * (2 + t)) / (1 + t), 14);
  }
  expect(Math.max(...data.map(({ bound }) => bound))).toBeCloseTo(5 / 12, 14);
});

test.each([
  [0.5, []],
  [0.1, [0.42]],
])(
  "at r = %d, f₁ and f₂ have their closed forms, and the bound passes 1 for θ in %j",
  (r, over) => {
    const { data } = figure("upper-bound", { r });
    for (const { theta, phi, f1, f2 } of data) {
      const distance = (a, b) => Math.sqrt(a ** 2 + 2 * a * b * r * Math.cos(phi) + (b * r) ** 2);
      expect(f1).toBeCloseTo(distance(3 * theta - 1, 1 - theta), 12);
      // With R = s + 1, the quadratic in f₂ has the coefficients a, b and c.
      const [a, b, c] = [1 - 2 * theta, 8 * theta - 2, (2 * theta - 1) * (4 * theta - 1)];
      const part = (wave) => a * r ** 2 * wave(2 * phi) + b * r * wave(phi) + c * wave(0);
      expect(f2).toBeCloseTo(Math.hypot(part(Math.cos), part(Math.sin)), 12);
    }
    const above = data.filter(({ bound }) => bound > 1 + 1e-12);
    expect([...new Set(above.map(({ theta }) => theta))]).toEqual(over);
  },
);

test.each([0, 0.1, 0.7, 1])("at θ = 1/2 and r = %d, f₂ is flat and the bound holds", (radius) => {
  const rows = storyOf(code, { lowTheta: 0.5, radius }).estimates.slice(0, 91);
  for (const { f2, bound } of rows) {
    expect(f2).toBeCloseTo(2 * radius, 12);
    expect(bound).toBeLessThan(1 + 1e-12);
  }
});
