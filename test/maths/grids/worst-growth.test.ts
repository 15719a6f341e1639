import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import {
  defineScheme,
  discretize,
  douglas,
  gridValues,
  hundsdorferVerwer,
  integrate,
  mcs,
  rms,
  worstGrowth,
  worstMode,
} from "../../../lib/index.js";
import { maxDifference, spectralRadius } from "../../support/dense.js";
import { graded, moving, varying, waveSystem } from "../../support/general-problems.js";
import { randomScheme } from "../../support/random-schemes.js";

const random = randomLcg(1);
const pick = (...choices) => choices[Math.floor(random() * choices.length)];
const randomRun = () => ({
  scheme: pick(mcs, mcs, douglas, hundsdorferVerwer)(0.15 + 0.3 * random()),
  dt: 10 ** (3 * random() - 2),
});
const correlated = (rho, d = 1) => [
  [d, rho * d],
  [rho * d, d],
];

/** U′ = Σ rates[j]·U for each entry on its own, with F0 replaced if one is given. */
const ownSystem = (length, rate, mixed = (v, k) => rate(0, k) * v[k]) => ({
  length,
  apply: (part, t, v, out) =>
    out.forEach((_, k) => (out[k] = part === 0 ? mixed(v, k) : rate(part, k) * v[k])),
  solve: (part, t, weight, rhs, out) =>
    out.forEach((_, k) => (out[k] = rhs[k] / (1 - weight * rate(part, k)))),
});

test("agrees with Fourier analysis on random periodic problems", () => {
  const moduli = Array.from({ length: 24 }, () => {
    const diffusion = correlated(pick(0, 0.5, 1, -0.9), pick(1, 0.1, 0.01));
    const convection = [pick(0, 1, 5) * random(), pick(0, -2) * random()];
    const grid = { size: [pick(9, 12), pick(8, 13)], beta: pick(0, 1) };
    const [system, run] = [discretize({ diffusion, convection }, grid), randomRun()];
    const { modulus, converged } = worstGrowth(system, run);
    expect(converged).toBe(true);
    expect(modulus).toBeCloseTo(worstMode(system, run).modulus, 8);
    return modulus;
  });
  expect(moduli.filter((modulus) => modulus > 1.01).length).toBeGreaterThan(4);
});

test("and so it does for random schemes of the user's own", () => {
  const draw = randomLcg(2);
  const system = discretize({ diffusion: correlated(0.9), convection: [3, -1] }, { size: [9, 8] });
  for (let trial = 0; trial < 6; trial++) {
    const run = { scheme: defineScheme("Random", randomScheme(draw).text)(0.3), dt: 0.1 };
    expect(worstGrowth(system, run).modulus).toBeCloseTo(worstMode(system, run).modulus, 7);
  }
});

test.each(["DDDD", "NNNN", "RNDO", "PPDM", "OODR", "MNRD"])(
  "agrees with the dense matrix of a step, for sides %s with sources and data",
  (letters) => {
    for (const coefficients of [varying, moving]) {
      const grid = letters[0] === "P" ? { size: [7, 7] } : { nodes: graded(8, 6) };
      const { system } = waveSystem(letters, grid, undefined, coefficients);
      const run = { ...randomRun(), t0: 0.3, dt: 10 ** (-2 * random()) };
      const step = (u) => integrate(system, u, { ...run, steps: 1 });
      const zero = new Float64Array(system.length);
      const forced = step(zero);
      const columns = Array.from(zero, (_, k) =>
        step(zero.with(k, 1)).map((x, i) => x - forced[i]),
      );
      const { modulus, converged } = worstGrowth(system, run);
      expect(converged).toBe(true);
      expect(modulus).toBeCloseTo(spectralRadius(columns), 8);
    }
  },
);

test("finds the slowest sine between cold walls, however large the data and the source", () => {
  const [n, dt] = [20, 0.001];
  const problem = { diffusion: correlated(0), source: 1e12, boundary: { dirichlet: 1e9 } };
  const system = discretize(problem, { size: [n + 1, n + 1] });
  const { modulus, mode, eigenvalue } = worstGrowth(system, { scheme: douglas(1 / 2), dt });
  const z = -4 * dt * (n * Math.sin(Math.PI / (2 * n))) ** 2;
  expect(modulus).toBeCloseTo(((1 + z / 2) / (1 - z / 2)) ** 2, 10);
  expect(eigenvalue).toEqual({ re: modulus, im: 0 });
  const sine = gridValues(system, (x, y) => Math.sin(Math.PI * x) * Math.sin(Math.PI * y));
  expect(maxDifference(mode, sine)).toBeLessThan(1e-7);
});

test("the mode of a complex pair grows by the modulus as it turns", () => {
  const system = discretize(
    { diffusion: correlated(1, 0.001), convection: [2, -1] },
    { size: [12, 12] },
  );
  const run = { scheme: mcs(0.2), dt: 0.5 };
  const { modulus, mode, eigenvalue } = worstGrowth(system, run);
  expect(eigenvalue.im).toBeGreaterThan(0.01);
  const [once, twice] = [1, 2].map((steps) => integrate(system, mode, { ...run, steps }));
  const expected = once.map((x, k) => 2 * eigenvalue.re * x - modulus ** 2 * mode[k]);
  expect(maxDifference(twice, expected)).toBeLessThan(1e-7);
  expect(rms(twice) / rms(once)).toBeCloseTo(modulus, 7);
});

test("picks the one growing entry out of a crowd at 1, and says when it was cut short", () => {
  const system = ownSystem(400, (part, k) =>
    part > 0 ? 0 : 1e-6 - (Math.abs(k - 123) / 400) ** 2,
  );
  const run = { scheme: douglas(1), dt: 1 };
  const { modulus, mode, converged } = worstGrowth(system, run);
  expect([converged, mode[123]]).toEqual([true, 1]);
  expect(modulus).toBeCloseTo(1 + 1e-6, 11);
  const hurried = worstGrowth(system, { ...run, maxSteps: 300 });
  expect(hurried.converged).toBe(false);
  expect(hurried.modulus).toBeCloseTo(1, 2);
});

test.each([-3, -1, -2, 0, 1e20])("takes a single unknown with rate %f", (rate) => {
  const system = ownSystem(1, (part) => (part === 0 ? rate : 0));
  const { eigenvalue, mode, converged } = worstGrowth(system, { scheme: douglas(1), dt: 1 });
  expect([converged, ...mode]).toEqual([true, 1]);
  expect(Math.abs(eigenvalue.re - (1 + rate))).toBeLessThanOrEqual(1e-12 * Math.abs(1 + rate));
});

test("does not see transient growth", () => {
  const system = ownSystem(2, () => 0, (v, k) => (k === 0 ? -0.5 * v[0] + 1000 * v[1] : -0.6 * v[1])); // prettier-ignore
  const run = { scheme: douglas(1), dt: 1 };
  expect(worstGrowth(system, run).modulus).toBeCloseTo(0.5, 9);
  expect(integrate(system, [0, 1], { ...run, steps: 1 })[0]).toBe(1000);
});

const decay = ownSystem(3, () => -1);
test.each([
  [ownSystem(9, () => -1, (v, k) => v[k] ** 2), {}, /system must be linear/], // prettier-ignore
  [ownSystem(9, () => -1, (v, k) => -(v[k] ** 3)), {}, /system must be linear/], // prettier-ignore
  [ownSystem(3, (part) => (part === 0 ? 1e100 : 0)), {}, /dt must be small enough/],
  [{}, {}, /system must be the result of discretize/],
  [decay, { dt: 0 }, /dt must be greater than 0/],
  [decay, { scheme: "mcs" }, /scheme must be/],
  [decay, { steps: 5 }, /unknown key "steps"/],
  [decay, { maxSteps: 5 }, /maxSteps must be a whole number, at least 100/],
])("refuses bad input %#", (system, change, message) => {
  expect(() => worstGrowth(system, { scheme: mcs(0.5), dt: 0.1, ...change })).toThrow(message);
});
