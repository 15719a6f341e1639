import { expect, it } from "vitest";
import { controlsIn } from "../../lib/notebook/cells/controls.js";
import { Dependencies } from "../../lib/notebook/cells/dependencies.js";
import { statementsOf } from "../../lib/notebook/cells/parse.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("05-finite-differences");

it("the blow-up grows at the predicted rate, and θ = 2/5 decays", () => {
  const { data } = sharedFigure("blow-up");
  const at = (theta, step) => data.find((row) => row.theta === theta && row.step === step);
  expect(at(1 / 3, 250).size / at(1 / 3, 250).predicted).toBeCloseTo(1, 6);
  expect(at(1 / 3, 500).size).toBeGreaterThan(100 * at(1 / 3, 0).size);
  expect(at(2 / 5, 500).size).toBeLessThan(1e-6);
});

it("each mixed stencil is exact for 1, x², y² and xy", () => {
  const { data } = sharedFigure("mixed-stencils");
  for (const beta of [-1, 0, 1]) {
    const moment = (p, q) =>
      data
        .filter((row) => row.beta === beta)
        .reduce((sum, { di, dj, weight }) => sum + weight * di ** p * dj ** q, 0);
    expect([moment(0, 0), moment(2, 0), moment(0, 2), moment(1, 1), moment(2, 2)]).toEqual(
      [0, 0, 0, 1, beta].map((value) => expect.closeTo(value, 12)),
    );
  }
});

it.each([{ theta: 0.36 }, { rho: -0.96 }, { dt: 0.5 }])("%j stops the growth", (settings) => {
  const [{ modulus, sizes }] = storyOf(code, settings).runs;
  expect(modulus).toBeCloseTo(1, 12);
  expect(sizes[500]).toBeLessThan(sizes[0]);
});

it("a longer step leaves an island, but ρ = −0.96 leaves none", () => {
  const hasIsland = (settings) => {
    const { overAngles, views } = storyOf(code, settings);
    return overAngles(1 / 3, views.long).some(({ modulus }) => modulus > 1);
  };
  expect([{ dt: 0.5 }, { rho: -0.96 }].map(hasIsland)).toEqual([true, false]);
});

it("a violent run ends within one step of a growth by e¹⁰⁰", () => {
  const [{ steps, modulus, sizes }] = storyOf(code, { scheme: "douglas" }).runs;
  expect(steps).toBe(Math.floor(100 / Math.log(modulus)));
  expect(sizes.filter(Number.isFinite)).toHaveLength(steps + 1);
});

it.each([
  { beta: -1, k1: 0, k2: 31 },
  { beta: 1, k1: 16, k2: 9, rho: -0.9, dt: 0.1 },
])("(3.2) gives the measured eigenvalues at %j", (settings) => {
  const { symbols, eigenvalue, tilted, phi1, phi2, dt } = storyOf(code, settings);
  symbols.forEach(({ re, im }, j) => {
    const measured = eigenvalue(tilted, j, phi1, phi2);
    expect([dt * measured.re, dt * measured.im]).toEqual(
      [re, im].map((x) => expect.closeTo(x, 10)),
    );
  });
});

it("a finer grid does not lower the wiggles of central differences", () => {
  const [central] = storyOf(code, { cells: 300 }).pulses;
  expect(Math.max(...central.map(({ u }) => u))).toBeGreaterThan(1.25);
});

it("the slow tables and the later figures rest on no slider of the blow-up", () => {
  const cells = code.map((source) => ({ source, statements: statementsOf(source) }));
  const dependencies = new Dependencies(cells);
  const controlsBehind = (text) =>
    dependencies
      .cellsNeededBy(code.findIndex((source) => source.includes(text)))
      .flatMap((cell) => controlsIn(code[cell]).map(({ name }) => name));
  expect(
    ["function largestFactor", "[32, 128, 256, 512]", '"operator-spectra"', '"upwinding"'].map(
      controlsBehind,
    ),
  ).toEqual([["scheme"], ["scheme"], ["weak"], ["scheme", "cells"]]);
});
