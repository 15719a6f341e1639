import { expect, it } from "vitest";
import { hestonFourierPrice } from "../../lib/index.js";
import { referenceCases } from "../support/heston-options.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("08-heston");

it("the surface agrees with the Fourier price", () => {
  const sample = sharedFigure("heston-surface").data.filter((_, k) => k % 97 === 0);
  for (const { s, v, price } of sample) {
    const exact = hestonFourierPrice({ ...referenceCases[1].option, spot: s, v0: v });
    expect(Math.abs(price - exact)).toBeLessThan(0.05);
  }
});

it("Douglas has order 1 and the other schemes order 2", () => {
  const { data } = sharedFigure("heston-time-error");
  const finest = data.flatMap((row, k) => (row.dt === 1 / 160 ? [[data[k - 1], row]] : []));
  expect(finest).toHaveLength(8);
  for (const [coarse, fine] of finest) {
    const order = fine.scheme === "Douglas" ? 1 : 2;
    expect(Math.abs(Math.log2(coarse.error / fine.error) - order)).toBeLessThan(0.2);
  }
});

it("damping leaves a positive gamma with a single peak, and Craig–Sneyd needs it", () => {
  const curve = sharedFigure("heston-damping").data.filter(({ theta }) => theta === 1 / 2);
  const peaks = (key) =>
    curve.filter((row, k) => row[key] > curve[k - 1]?.[key] && row[key] > curve[k + 1]?.[key]);
  expect(peaks("damped")).toHaveLength(1);
  expect(curve.every(({ damped }) => damped > 0)).toBe(true);
  expect(peaks("plain").length).toBeGreaterThan(1);
});

it("errors grow only where the correlation exceeds the largest stable γ", () => {
  const growing = sharedFigure("heston-stability").data.filter(({ growth }) => !(growth <= 1));
  expect(growing.length).toBeGreaterThan(0);
  for (const { correlation, gamma } of growing) expect(correlation).toBeGreaterThan(gamma);
});

it("a positive correlation raises the price of a call that is far from paying", () => {
  const [low, high] = [-1, 1].map((rho) => storyOf(code, { rho }).priceAt(70, 0.1));
  expect(high).toBeGreaterThan(2 * low);
});

it("the notch of θ = 1/3 is gone by 12 steps, and the spike of Craig–Sneyd by 40", () => {
  const faults = (settings) =>
    storyOf(code, settings).gammas.map((curve) =>
      Math.max(
        ...curve
          .filter(({ s }) => Math.abs(s - 100) < 5)
          .map(({ plain, damped }) => Math.abs(plain - damped)),
      ),
    );
  const [spike, notch] = faults({ fewSteps: 12 });
  expect(notch).toBeLessThan(5e-4);
  expect(spike).toBeGreaterThan(0.05);
  expect(faults({ fewSteps: 40 })[0]).toBeLessThan(5e-4);
  for (const leftTheta of [0.4, 0.7])
    expect(faults({ fewSteps: 12, leftTheta })[0]).toBeLessThan(spike / 2);
});

it("the exercise boundary sinks with the interest rate, and there is none without interest", () => {
  const [none, low, high] = [0, 0.001, 0.2].map((rate) => storyOf(code, { rate }).boundaries);
  expect(none).toEqual([]);
  expect(low.filter(({ s }, k) => !(s > 0 && s < high[k].s && high[k].s < 10))).toEqual([]);
  expect(low.length).toBeGreaterThan(100);
});
