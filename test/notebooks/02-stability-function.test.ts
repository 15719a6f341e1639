import { expect, test } from "vitest";
import { figure } from "../../lib/figures.js";
import { abs, amplification, complex, mcs } from "../../lib/index.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf, typeErrorsIn } from "../support/story.js";

const code = codeOf("02-stability-function");

const largest = (values) => values.reduce((a, b) => Math.max(a, b));

test("the longest diagonal wave comes nearest to the bound, at |ρ|·cos²(φ/2)", () => {
  const { data } = figure("condition-sharpness", { rho: -0.7 });
  for (const rho of [-0.7, 1]) {
    const modes = data.filter((row) => row.rho === rho && row.bound > 0);
    expect(largest(modes.map(({ z0, bound }) => Math.abs(z0) / bound))).toBeCloseTo(
      Math.abs(rho) * Math.cos(Math.PI / 48) ** 2,
      12,
    );
  }
});

test("the regions hold the library's |S|, and the island shrinks until θ = 2/5", () => {
  const [wide, narrow, gone] = [0.36, 0.38, 0.4].map((middle) => {
    const { data } = figure("stability-regions", { theta: middle });
    for (const { gamma, theta, re, im, modulus } of data.filter((_, i) => i % 499 === 0)) {
      const triple = { z0: -2 * gamma * re, z1: complex(re, im), z2: complex(re, im) };
      expect(modulus).toBeCloseTo(abs(amplification(mcs(theta), triple)), 12);
    }
    const unstable = data.filter(({ theta, modulus }) => theta > 1 / 5 && modulus > 1);
    expect(unstable.filter(({ gamma, theta }) => gamma === 0 || theta === 1 / 2)).toEqual([]);
    return unstable.length;
  });
  expect(wide).toBeGreaterThan(narrow);
  expect(narrow).toBeGreaterThan(0);
  expect(gone).toBe(0);
});

test("the six regions fit on a page in one column of a journal", () => {
  const { svg } = figure("stability-regions", { width: "85mm" });
  expect((Number(/ height="([\d.]+)"/.exec(svg)[1]) * 25.4) / 96).toBeLessThan(200);
});

test("a mode in x alone has its closed form, with the limit (2a)", () => {
  const { data } = sharedFigure("damping-at-infinity");
  expect(new Set(data.map(({ panel }) => panel))).toEqual(new Set(["curve", "limit"]));
  for (const { panel, theta, x, S } of data) {
    const top = 1 - (1 - 2 * theta) * x + (theta ** 2 - 2 * theta + 1 / 2) * x ** 2;
    const limit = 1 - 2 / theta + 1 / (2 * theta ** 2);
    expect(S).toBeCloseTo(panel === "curve" ? top / (1 + theta * x) ** 2 : limit, 12);
  }
});

test.each([-1, 1])("β = %d takes the shortest waves to the edge, and none beyond", (beta) => {
  const { clouds, share } = storyOf(code, { beta });
  const modes = clouds[1].filter(({ bound }) => bound > 1e-9);
  expect(largest(modes.map(share))).toBeLessThan(1 + 1e-12);
  expect(share(modes.find(({ bound }) => bound > 8 - 1e-9))).toBeCloseTo(1, 12);
});

test.each([
  [{ gamma: 0.96 }, [false, false]],
  [{ gamma: 0.97 }, [false, true]],
  [{ middle: 0.25 }, [false, true]],
  [{ middle: 0.249 }, [true, true]],
])("with %j the middle column is unstable in %j", (settings, unstable) => {
  const { slices } = storyOf(code, settings);
  expect([1, 4].map((i) => slices[i].some(({ modulus }) => modulus > 1))).toEqual(unstable);
});

test.each([
  ["douglasFactor", "douglas", (theta) => 1 - 1 / theta],
  ["hvFactor", "hundsdorferVerwer", (theta) => 1 - 2 / theta + 1 / (2 * theta ** 2)],
])("%s can take the place of S, as the text suggests", (name, method, limit) => {
  const answer = code.find((source) => source.startsWith(`function ${name}(`));
  const swapped = code.map((source) =>
    source.startsWith("function S(") ? answer.replace(name, "S") : source,
  );
  expect(typeErrorsIn(swapped)).toEqual([]);
  const story = storyOf(swapped, { method });
  expect(story.compareMode([2, -3]).difference).toBeLessThan(1e-14);
  for (const { theta, S } of story.limits) expect(S).toBeCloseTo(limit(theta), 12);
});
