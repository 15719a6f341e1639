import { expect, test } from "vitest";
import { figure } from "../../lib/figures.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("03-real-z0");

test("the imaginary axes follow (3b)", () => {
  const { data } = sharedFigure("imaginary-axes");
  const misses = data.map(({ theta, b1, b2, modulus }) => {
    const p2 = (1 + (theta * b1) ** 2) * (1 + (theta * b2) ** 2);
    const excess = ((1 - 4 * theta) * (theta - 1 / 2) ** 2 * (b1 + b2) ** 4) / p2 ** 2;
    return Math.abs(modulus ** 2 - 1 - excess);
  });
  expect(Math.max(...misses)).toBeLessThan(1e-13);
  expect(data.filter(({ theta, modulus }) => modulus > 1 !== theta < 1 / 4)).toEqual([]);
});

test("their caption describes the values of θ that were asked for", () => {
  const { caption } = figure("imaginary-axes", { below: 0.3, above: 0.5 });
  expect(caption).toMatch(/from 0\.\d+ to 1 for θ = 3\/10, and stays at 1 for θ = 1\/2/);
  expect(caption).not.toContain("1/4");
});

test("the diagonal follows (3c), and rises above 1 only for θ < 1/3", () => {
  const { data } = figure("real-diagonal", { theta: 0.32 });
  for (const { theta, x, S } of data) {
    const bracket = (1 - theta * x) ** 2 + 2 * (3 * theta - 1) * x;
    expect(S).toBeCloseTo(1 - (4 * x * bracket) / (1 + theta * x) ** 4, 12);
  }
  expect(new Set(data.filter(({ S }) => S > 1).map(({ theta }) => theta))).toEqual(new Set([0.32]));
});

test("near the origin the scaled excess is the cubic term of (3e), up to O(a)", () => {
  const near = sharedFigure("cubic-term").data.filter(({ size }) => size < 0.01);
  expect(new Set(near.map(({ panel }) => panel))).toEqual(new Set(["ray", "limit"]));
  for (const { theta, size, excess } of near) {
    expect(Math.abs(excess - (16 * theta - 40 * theta ** 2))).toBeLessThan(4 * size);
  }
});

test("below 2/5 the unstable stretch of the ray grows outwards from the origin", () => {
  const unstable = [0.401, 0.395, 0.37, 0.3].map((probe) => {
    const signs = storyOf(code, { probe })
      .rays.slice(-100)
      .map(({ excess }) => excess > 0);
    const count = signs.filter(Boolean).length;
    expect(signs.slice(0, count)).not.toContain(false);
    return count;
  });
  expect(unstable[0]).toBe(0);
  unstable.slice(1).forEach((count, i) => expect(count).toBeGreaterThan(unstable[i]));
});

test("the menu changes the scheme: Douglas has S = 1 − 1/θ at the marker", () => {
  const { onDiagonal, schemeName } = storyOf(code, { scheme: "douglas" });
  expect(schemeName).toBe("Douglas");
  expect(onDiagonal(0.4, 1 / 0.4).S).toBeCloseTo(1 - 1 / 0.4, 12);
});
