import { expect, test } from "vitest";
import { figure } from "../../lib/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("01-scheme");

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** A Fourier coefficient of a snapshot, without the row and column that close the square. */
function coefficient(rows, time, k1, k2) {
  const inner = rows.filter(({ t, x, y }) => t === time && x < 1 && y < 1);
  const [re, im] = [Math.cos, Math.sin].map((part) =>
    sum(inner.map(({ x, y, u }) => u * part(2 * Math.PI * (k1 * x + k2 * y)))),
  );
  return { size: Math.hypot(re, im), centre: (Math.atan2(im, re) / (2 * Math.PI) + 1) % 1 };
}

test.each([0.8, -0.5])("the bump drifts and spreads as the equation says, at ρ = %d", (rho) => {
  const { data } = figure("evolving-solution", { rho });
  expect(coefficient(data, 1, 0, 0).size).toBeCloseTo(coefficient(data, 0, 0, 0).size, 9);
  // Central differences on 40 points slow the longest wave by the factor sin(φ)/φ.
  const slowing = Math.sin(Math.PI / 20) / (Math.PI / 20);
  expect(coefficient(data, 1, 1, 0).centre).toBeCloseTo(0.3 + 0.4 * slowing, 3);
  expect(coefficient(data, 1, 0, 1).centre).toBeCloseTo(0.6 - 0.2 * slowing, 3);
  const decay = Math.log(coefficient(data, 0, 1, 1).size / coefficient(data, 1, 1, 1).size);
  expect(decay / (4 * Math.PI ** 2 * 0.01 * (2 + 2 * rho))).toBeCloseTo(1, 1);
});

test("the x-solves in the picture satisfy their equation in (1.4)", () => {
  const [theta, dt] = [0.4, 0.1];
  const { data } = figure("step-stages", { theta, dt });
  expect(Object.keys(data[0]).join()).toBe("x,start,y0,y1,y2,tilde0,tilde1,tilde2,exact");
  for (const stage of ["y", "tilde"]) {
    const change = (i) => data.at(i % 40)[`${stage}1`] - data.at(i % 40).start;
    data.forEach((row, i) => {
      const [left, here, right] = [i - 1, i, i + 1].map(change);
      const F1 = 0.01 * 40 ** 2 * (left - 2 * here + right) - 0.4 * 20 * (right - left);
      expect(row[`${stage}1`] - row[`${stage}0`]).toBeCloseTo(theta * dt * F1, 12);
    });
  }
});

test.each([
  [0.8, [2, 2, 2, 1]],
  [0, [2, 2, 2, 2]],
])("at ρ = %d the slopes are %j: only a mixed term costs Douglas an order", (rho, orders) => {
  const { data } = figure("temporal-order", { rho });
  const [coarse, fine] = [256, 512].map((steps) => data.filter(({ dt }) => dt === 1 / steps));
  expect(fine.map(({ scheme }) => scheme)).toEqual(["MCS", "MCS", "Hundsdorfer–Verwer", "Douglas"]);
  orders.forEach((order, i) =>
    expect(Math.log2(coarse[i].error / fine[i].error)).toBeCloseTo(order, 1),
  );
});

test("the stages close in as the step shrinks, and θ = 1 flattens the peak", () => {
  const miss = (dt) => {
    const { cut, exactCut } = storyOf(code, { dt });
    return Math.max(...cut.Y0.map((y, i) => Math.abs(y - exactCut[i])));
  };
  expect(miss(0.02)).toBeLessThan(miss(0.2) / 20);
  const isTooLow = (theta) => {
    const { cut, exactCut } = storyOf(code, { theta });
    return Math.max(...cut.Ỹ2) < Math.max(...exactCut);
  };
  expect([1 / 3, 1].map(isTooLow)).toEqual([false, true]);
});

test.each([
  ["douglas", 1],
  ["hundsdorferVerwer", 2],
])("the stages of %s fill %d panels", (method, count) => {
  expect(storyOf(code, { method }).halves).toHaveLength(count);
});

test.each([1 / 4, 1])("the first line keeps its slope at θ = %d", (firstTheta) => {
  const [coarse, fine] = storyOf(code, { firstTheta }).results[0].slice(-2);
  expect(fine.theta).toBe(firstTheta);
  expect(Math.log2(coarse.error / fine.error)).toBeCloseTo(2, 1);
});
