import { expect, test } from "vitest";
import {
  abs,
  amplification,
  mcs,
  randomTriples,
  sampleMaxAmplification,
  satisfiesCondition,
} from "../../lib/index.js";

const sampling = { samples: 20_000, seed: 1 };
const triples = [...randomTriples(sampling)];

test("the sampled maximum is the largest |S| over the same triples", () => {
  const thetas = [0.25, 1 / 3, 0.4, 3];
  for (const { theta, modulus } of sampleMaxAmplification({ thetas, ...sampling })) {
    const moduli = triples.map((triple) => abs(amplification(mcs(theta), triple)));
    expect(modulus).toBeCloseTo(Math.max(...moduli), 12);
  }
});

test("the triples follow the paper's distribution", () => {
  expect(triples.every((triple) => satisfiesCondition(triple) && triple.z0.im === 0)).toBe(true);
  const exponent = (value) => (1 - Math.log10(Math.abs(value))) / 5;
  const uniforms = [
    ({ z0, z1, z2 }) => (z0.re / (2 * Math.sqrt(z1.re * z2.re)) + 1) / 2,
    ({ z1 }) => exponent(z1.re),
    ({ z2 }) => exponent(z2.re),
    ({ z1 }) => (1 + Math.sign(z1.im) * exponent(z1.im)) / 2,
    ({ z1, z2 }) => (1 + Math.sign(z1.im * z2.im) * exponent(z2.im)) / 2,
  ];
  for (const uniform of uniforms) {
    const sorted = triples.map(uniform).sort((a, b) => a - b);
    const distance = Math.max(...sorted.map((r, k) => Math.abs(r - k / sorted.length)));
    // Kolmogorov–Smirnov at the 0.1% level.
    expect(distance * Math.sqrt(sorted.length)).toBeLessThan(1.95);
  }
});

test("the seed decides the result, and progress ends at the total", () => {
  const reports = [];
  const run = (seed, onProgress) =>
    sampleMaxAmplification({ thetas: [0.3], ...sampling, seed, onProgress });
  expect(run(1, (done, total) => reports.push([done, total]))).toEqual(run(1));
  expect(run(2)).not.toEqual(run(1));
  expect(reports.at(-1)).toEqual([20_000, 20_000]);
});
