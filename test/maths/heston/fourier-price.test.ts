import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { add, complex, mul, sub, abs } from "../../../dist/maths/core/complex.js";
import { hestonFourierPrice, logTransform } from "../../../dist/maths/heston/fourier-price.js";
import { referenceCases, randomOption } from "../../support/heston-options.js";

const base = { ...referenceCases[1].option, rate: 0.05, maturity: 1 };

describe("hestonFourierPrice", () => {
  test.each(referenceCases)("matches QuantLib's $price", ({ option, price }) => {
    expect(Math.abs(hestonFourierPrice(option) - price)).toBeLessThan(1e-10);
  });

  test.each([
    { sigma: 0, kappa: 0 },
    { sigma: 0, kappa: 2 },
    { sigma: 1e-11, kappa: 0 },
    { sigma: 1e-11, kappa: 2 },
  ])("is Black–Scholes with constant variance, %o", (limit) => {
    // S = K = 100, r = 5%, volatility 20%, one year: the textbook values.
    expect(hestonFourierPrice({ ...base, ...limit })).toBeCloseTo(10.450583572186, 8);
    expect(hestonFourierPrice({ ...base, ...limit, type: "put" })).toBeCloseTo(5.573526022257, 8);
  });

  test("is the discounted payoff without variance", () => {
    const price = hestonFourierPrice({ ...base, v0: 0, eta: 0 });
    expect(price).toBeCloseTo(100 - 100 * Math.exp(-0.05), 12);
  });

  test("the transform solves its Riccati equations, so no branch is jumped", () => {
    const random = randomLcg(1);
    for (let trial = 0; trial < 60; trial++) {
      const model = randomOption(random);
      if (trial % 3 === 0) Object.assign(model, { kappa: 0.05, sigma: 2, rho: 0.95 });
      const { kappa, eta, sigma, rho, v0, maturity } = model;
      const u = 30 * random() ** 2;
      const b = complex(kappa - (rho * sigma) / 2, -rho * sigma * u);
      const slope = (B) => sub(mul(sigma ** 2 / 2, B, B), add(mul(b, B), (u * u + 1 / 4) / 2));
      const steps = 3000;
      const h = maturity / steps;
      let [A, B] = [complex(0), complex(0)];
      for (let n = 0; n < steps; n++) {
        const B2 = add(B, mul(h / 2, slope(B)));
        const B3 = add(B, mul(h / 2, slope(B2)));
        const B4 = add(B, mul(h, slope(B3)));
        const rungeKutta = (f) => mul(h / 6, add(f(B), mul(2, f(B2)), mul(2, f(B3)), f(B4)));
        const [growthOfA, growthOfB] = [rungeKutta((z) => mul(kappa * eta, z)), rungeKutta(slope)];
        [A, B] = [add(A, growthOfA), add(B, growthOfB)];
      }
      expect(abs(sub(logTransform(model, u), add(A, mul(v0, B))))).toBeLessThan(1e-5);
    }
  });
});
