import { expect, test } from "vitest";
import * as lib from "../../lib/index.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const THRESHOLD = 1 / 2 + Math.sqrt(3) / 6;

test("the typed scheme has the suprema of Hundsdorfer–Verwer, and the sample stays below", () => {
  for (const { theta, sampled, supremum } of sharedFigure("own-max-amplification").data) {
    expect(supremum).toBeCloseTo(lib.maxAmplification(lib.hundsdorferVerwer(theta)).modulus, 11);
    expect(supremum > 1).toBe(theta < THRESHOLD);
    expect(sampled).toBeLessThan(supremum);
  }
});

test("Modified Douglas seems stable from 3/4 on with 100 triples, and nowhere with 1000", () => {
  const seemsStable = (samples) =>
    storyOf(codeOf("10-your-own-scheme"), { mine: "modifiedDouglas", samples })
      .maxima.filter(({ sampled }) => sampled <= 1)
      .map(({ theta }) => theta);
  expect(seemsStable(100)[0]).toBeCloseTo(3 / 4, 12);
  expect(seemsStable(1000)).toEqual([]);
});

test.each([0.001, 0.03, 1])("the walls do what the text says at d = %f", (d) => {
  const growth = (boundary, theta, dt = 0.5) => {
    const problem = { diffusion: [[d, 0.9 * d], [0.9 * d, d]], convection: [1, 1], boundary }; // prettier-ignore
    const system = lib.discretize(problem, { size: [11, 11] });
    return lib.worstGrowth(system, { scheme: lib.hundsdorferVerwer(theta), dt });
  };
  for (const theta of [THRESHOLD, 1]) {
    expect(growth({ dirichlet: 0 }, theta).modulus).toBeLessThan(1);
    expect(growth({ neumann: 0 }, theta).modulus).toBeCloseTo(1, 7);
  }
  // The rate of growth does not vanish with Δt, so it is the system's own.
  const [long, short] = [0.01, 0.005].map((dt) => Math.log(growth("outflow", 1, dt).modulus) / dt);
  expect(short).toBeGreaterThan(0.5);
  expect(long / short).toBeCloseTo(1, 2);
  expect(growth("outflow", 1).mode.at(-1)).toBe(1);
});

test("the answer to Exercise 10.1 is right", () => {
  const S = (z0, z1, z2) =>
    lib.evaluate("1 + (1 + z0/2)(z0 + z1 + z2)/((1 - θz1)(1 - θz2))", { z0, z1, z2, θ: 0.7 }).re;
  expect(S(-6, -3, -3)).toBeCloseTo(1 + (4 * 3 * 2) / (1 + 0.7 * 3) ** 2, 12);
  expect(S(-6, -9, -1)).toBeCloseTo(1 + (2 * 4 ** 2) / ((1 + 0.7 * 9) * 1.7), 12);
});
