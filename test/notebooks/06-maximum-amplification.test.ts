import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { exportFigure } from "../../lib/display/figures/export/index.js";
import { figure } from "../../lib/figures.js";
import { sampleMaxAmplification } from "../../lib/index.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("06-maximum-amplification");

const stored = (name) => readFileSync(new URL(`../../data/${name}`, import.meta.url), "utf8");
const numbers = (csv) => csv.trim().split(/[,\n]/).slice(2).map(Number);

it("has the paper's θ grid, and the copy in data/ is current", async () => {
  const made = sharedFigure("max-amplification");
  expect(made.data.map(({ theta }) => theta)).toEqual(
    [...Array(101).keys()].map((k) => (100 + k) / 400),
  );

  const hint = "regenerate it with the command in data/README.md";
  expect(stored("max-amplification.svg"), hint).toBe(String(await exportFigure(made, "svg")));
  // The last digit of exp may differ between versions of Node.
  const fresh = numbers(String(await exportFigure(made, "csv")));
  expect(numbers(stored("max-amplification.csv")), hint).toEqual(
    fresh.map((v) => expect.closeTo(v, 12)),
  );
});

it("follows the seed and the θ range, and magnifies only when that helps", () => {
  const options = { samples: 1e4, thetaMin: 1 / 3, thetaMax: 2 / 5, points: 5 };
  const { data, svg } = figure("max-amplification", options);
  expect([data[0].theta, data[4].theta]).toEqual([1 / 3, 2 / 5]);
  expect(figure("max-amplification", { ...options, seed: 2 }).data).not.toEqual(data);
  expect(svg).not.toContain("magnified");
  expect(figure("max-amplification", { samples: 1e4 }).svg).toContain("magnified");
});

it("keeps the sampled curve under the true ones, which match the reference values", () => {
  const shares = [];
  const onProgress = (share) => shares.push(share);
  const { data } = figure("true-max-amplification", { samples: 1e5, onProgress });
  expect(data.filter((row) => row.sampled > row.real || row.real > row.complex + 1e-12)).toEqual(
    [],
  );
  const reference = JSON.parse(stored("stability.json")).supremum.find(
    ({ theta }) => theta === "1/3",
  );
  expect(data.find(({ theta }) => theta === 1 / 3)).toMatchObject({
    real: expect.closeTo(reference.realZ0, 7),
    complex: expect.closeTo(reference.complexZ0, 7),
  });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

it("loses the growth at θ = 1/3 for most seeds, with ten thousand samples", () => {
  const seeds = [...Array(20).keys()].map((k) => k + 1);
  const { sample } = storyOf(code, { samples: 1e4, seed: 20 });
  const at = (seed) => sampleMaxAmplification({ thetas: [1 / 3], samples: 1e4, seed });
  expect(sample([1 / 3])).toEqual(at(20));
  expect(seeds.filter((seed) => at(seed)[0].modulus <= 1).length).toBeGreaterThan(10);
});

it("follows the menu: Douglas comes down to 1 at θ = 1/2", () => {
  const { maxima } = storyOf(code, { scheme: "douglas", samples: 1e4, thetaMax: 1, points: 16 });
  expect(maxima.find(({ modulus }) => modulus <= 1).theta).toBe(1 / 2);
});

it("sinks the island at the largest stable γ, and sooner for a larger θ", () => {
  const peak = (settings) => Math.max(...storyOf(code, settings).island.map((row) => row.modulus));
  expect(peak({})).toBeCloseTo(1.0227, 4);
  expect(peak({ correlation: 0.964 })).toBeGreaterThan(1);
  expect(peak({ correlation: 0.963 })).toBeLessThan(1);
  expect(peak({ correlation: 0.98, islandTheta: 0.35 })).toBeLessThan(1);
});
