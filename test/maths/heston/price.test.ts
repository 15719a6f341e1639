import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import {
  douglas,
  hestonFourierPrice,
  hestonPrice,
  hundsdorferVerwer,
  mcs,
} from "../../../dist/index.js";
import { randomOption, referenceCases } from "../../support/heston-options.js";

const atTheMoney = referenceCases[1].option;

function expectAccurate(option, tolerance = 5e-5 * option.strike) {
  const { price, errorEstimate } = hestonPrice(option);
  const error = Math.abs(price - hestonFourierPrice(option));
  expect(error, JSON.stringify(option)).toBeLessThan(Math.min(tolerance, errorEstimate));
}

function greeks(option) {
  const h = 2e-4 * option.spot;
  const [down, here, up] = [-h, 0, h].map((d) =>
    hestonFourierPrice({ ...option, spot: option.spot + d }),
  );
  return { delta: (up - down) / (2 * h), gamma: (up - 2 * here + down) / h ** 2 };
}

describe("at the defaults", () => {
  test.each(referenceCases)("case $number, price $price", ({ option, price }) => {
    const result = hestonPrice(option);
    expect(Math.abs(result.price - price)).toBeLessThan(1e-4);
    expect(Math.abs(result.price - price)).toBeLessThan(result.errorEstimate);
    expect(result.errorEstimate).toBeLessThan(2e-3);
  });

  test("a seeded sweep is within 5e-5 of the strike, and within its own estimate", () => {
    const random = randomLcg(1);
    for (let trial = 0; trial < 30; trial++) expectAccurate(randomOption(random));
  });

  test.each([
    { maturity: 6.5, spot: 60, v0: 0.003, kappa: 0.1, eta: 1, sigma: 1.7, rho: -0.95 },
    { maturity: 15, v0: 1, kappa: 0.1, eta: 1, sigma: 0.85, rho: 0.95 },
    { maturity: 6.6, spot: 153, v0: 0.58, kappa: 6.6, eta: 0.005, sigma: 0.0035 },
    { maturity: 1e-4 },
    { maturity: 50, eta: 2 },
    { sigma: 0 },
    { sigma: 0, kappa: 0 },
    { kappa: 200 },
    { v0: 0 },
    { eta: 0 },
    { v0: 0, eta: 0 },
    { rho: -1 },
    { rho: 1 },
    { spot: 0.01, type: "put" },
    { spot: 1e5 },
    { v0: 1e-10, kappa: 0, sigma: 1, spot: 100, rate: 0 },
  ])("a hard or degenerate case: %j", (change) => expectAccurate({ ...atTheMoney, ...change }));

  test("far outside the sweep's ranges the price is rougher, and the estimate says so", () => {
    const option = { ...atTheMoney, v0: 100, kappa: 1000, eta: 0, sigma: 1e-9, maturity: 30 };
    const { price, errorEstimate } = hestonPrice(option);
    expect(Math.abs(price - hestonFourierPrice(option))).toBeLessThan(errorEstimate);
  });

  test.each([
    { maturity: 1 / 52, sigma: 1 },
    { type: "put", dividend: 0.03, rate: -0.01 },
  ])("delta and gamma follow the true curves through the strike: %j", (change) => {
    for (let k = -4; k <= 4; k++) {
      const option = { ...atTheMoney, ...change, spot: 100 + 0.07 * k };
      const [result, exact] = [hestonPrice(option), greeks(option)];
      expect(Math.abs(result.delta - exact.delta)).toBeLessThan(2e-5);
      expect(Math.abs(result.gamma / exact.gamma - 1)).toBeLessThan(2e-4);
    }
  });
});

describe("with settings", () => {
  test.each([
    { size: [3, 3], steps: 1 },
    { size: [12, 9], steps: 3 },
    { size: [40, 20], steps: 10 },
    { size: [65, 25], steps: 16 },
    { size: [65, 25], steps: 16, scheme: douglas(0.5) },
    { size: [400, 5] },
    { steps: 2, dampingSteps: 0 },
    { size: [130, 50], steps: 35 },
    { size: [129, 49], steps: 32, extrapolate: false },
    { size: [129, 49], steps: 32, scheme: douglas(0.5) },
    { size: [129, 49], steps: 32, scheme: hundsdorferVerwer(0.8) },
  ])("the estimate covers the error: %j", (settings) => {
    for (const { option, price } of [referenceCases[0], referenceCases[10], referenceCases[16]]) {
      const result = hestonPrice(option, settings);
      expect(result.errorEstimate).toBeGreaterThan(Math.abs(result.price - price));
    }
  });

  test("and so it does on small grids in a seeded sweep", () => {
    const random = randomLcg(2);
    const schemes = [mcs(1 / 3), mcs(1 / 2), douglas(0.5), hundsdorferVerwer(0.8)];
    const between = (low, high) => Math.round(low + (high - low) * random());
    for (let trial = 0; trial < 60; trial++) {
      const option = randomOption(random);
      const size = [between(50, 110), between(20, 40)];
      const settings = { size, steps: between(12, 30), scheme: schemes[trial % 4] };
      const { price, errorEstimate } = hestonPrice(option, settings);
      const error = Math.abs(price - hestonFourierPrice(option));
      expect(error, JSON.stringify([option, settings])).toBeLessThan(errorEstimate);
    }
  });

  test("on a poor grid the estimate is close to the error", () => {
    const { price, errorEstimate } = hestonPrice(atTheMoney, {
      size: [16, 8],
      steps: 4,
      extrapolate: false,
    });
    const error = Math.abs(price - referenceCases[1].price);
    expect(error).toBeGreaterThan(0.01);
    expect(errorEstimate).toBeLessThan(1.1 * error);
  });

  test("without extrapolation the order is 2", () => {
    const error = (n) => {
      const settings = { size: [8 * n + 1, 3 * n + 1], steps: 2 * n, extrapolate: false };
      return hestonPrice(atTheMoney, settings).price - referenceCases[1].price;
    };
    expect(Math.abs(Math.log2(error(16) / error(32)) - 2)).toBeLessThan(0.1);
  });

  test("an unstable θ gives a huge estimate or an error, never a quiet price", () => {
    expect(hestonPrice(atTheMoney, { scheme: mcs(0.2) }).errorEstimate).toBeGreaterThan(100);
    expect(() => hestonPrice(atTheMoney, { scheme: mcs(0.01), steps: 200 })).toThrow(
      /0.01 is unstable/,
    );
  });
});

test.each([
  [{ type: "straddle" }, {}, /type must be one of "call", "put"/],
  [{ spot: -1 }, {}, /spot must be greater than 0/],
  [{ maturity: 0 }, {}, /maturity/],
  [{ rate: undefined }, {}, /rate must be a finite number/],
  [{ rate: 2.5 }, {}, /rate must be .*2.5% as 0.025/],
  [{ dividend: 4 }, {}, /dividend must be from -1 to 1/],
  [{ v0: -0.1 }, {}, /v0 must be from 0/],
  [{ rho: 1.01 }, {}, /rho must be from -1 to 1/],
  [{ theta: 0.04 }, {}, /unknown key "theta"/],
  [{}, { steps: 2.5 }, /steps must be a whole number/],
  [{}, { size: [2, 50] }, /size\[0\]/],
  [{}, { size: [1e5, 1e5] }, /size must be at most/],
  [{}, { scheme: "mcs" }, /scheme must be/],
  [{}, { grid: [9, 9] }, /unknown key "grid"/],
])("refuses %j with %j", (change, settings, message) => {
  expect(() => hestonPrice({ ...atTheMoney, ...change }, settings)).toThrow(message);
});
