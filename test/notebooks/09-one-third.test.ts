import { expect, it } from "vitest";
import { maxAmplification, mcs } from "../../lib/index.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("09-one-third");

it("the boxes of each slice tile the square, and are finest near the worst mode", () => {
  const { data } = sharedFigure("subdivision");
  const area = ({ r0, r1, t0, t1 }) => (r1 - r0) * (t1 - t0);
  const slices = [0.95, 0.9632].map((gamma) => data.filter((box) => box.gamma === gamma));
  expect(slices.map((boxes) => boxes.reduce((sum, box) => sum + area(box), 0))).toEqual([1, 1]);

  // R = ρ² with ρ = (1 + θz)/(1 − θz), at θz = −0.1 + 0.273i.
  const r = (0.9 ** 2 + 0.273 ** 2) / (1.1 ** 2 + 0.273 ** 2);
  const t = Math.tan(Math.atan2(0.273, 0.9) + Math.atan2(0.273, 1.1));
  const least = Math.min(...slices[1].map(area));
  for (const box of slices[1].filter((box) => area(box) === least)) {
    expect(Math.hypot(box.r0 - r, box.t0 - t)).toBeLessThan(0.1);
  }
});

it("every question of the certified region is decided, as the numerical search decides it", () => {
  const { data } = sharedFigure("certified-region");
  expect(new Set(data.map(({ verdict }) => verdict))).toEqual(new Set(["holds", "fails"]));
  for (const { theta, gamma, verdict } of data) {
    const { modulus } = maxAmplification(mcs(theta), { gamma });
    expect(modulus > 1 ? "fails" : "holds", `θ = ${theta}, γ = ${gamma}`).toBe(verdict);
  }
});

it("the small example is cleared for 1/2 ≤ λ ≤ 1", () => {
  const cleared = [0, 0.49, 0.5, 1, 1.01, 1.5].filter(
    (weight) => storyOf(code, { weight }).isCleared,
  );
  expect(cleared).toEqual([0.5, 1]);
});
