import { readFileSync } from "node:fs";
import { URL } from "node:url";

const { cases } = JSON.parse(readFileSync(new URL("../../data/heston.json", import.meta.url)));

export const referenceCases = cases.map(({ case: number, price, ...option }) => ({
  number,
  option,
  price,
}));

/** The ranges of the accuracy sweep. Those marked "log" are drawn uniformly in the logarithm. */
export const RANGES = {
  maturity: [1 / 52, 15, "log"],
  rate: [-0.03, 0.1],
  dividend: [0, 0.06],
  v0: [0.0025, 1, "log"],
  kappa: [0.1, 10, "log"],
  eta: [0.005, 1, "log"],
  sigma: [0, 2],
  rho: [-0.95, 0.95],
};

/** Each parameter sits at one of its ends three times in ten, since the corners are hardest. */
export function randomOption(random) {
  const draw = ([low, high, scale]) => {
    const share = Math.min(Math.max((random() - 0.15) / 0.7, 0), 1);
    return scale === "log" ? low * (high / low) ** share : low + (high - low) * share;
  };
  const model = Object.fromEntries(Object.entries(RANGES).map(([key, r]) => [key, draw(r)]));
  if (model.sigma === 0) model.sigma = 10 ** (-2 - 6 * random());
  const strike = random() < 0.5 ? 1 : 100;
  // Half the spots lie within two standard deviations of the strike, where the payoff matters.
  const deviation = Math.sqrt(model.v0 * model.maturity);
  const reach = random() < 0.5 ? Math.min(2 * deviation, Math.LN2) : Math.LN2;
  const spot = strike * Math.exp(reach * (2 * random() - 1));
  return { type: random() < 0.5 ? "call" : "put", spot, strike, ...model };
}
