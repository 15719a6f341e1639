import { expect, it } from "vitest";
import { thetaGrid } from "../../../lib/index.js";

it("gives the decimals that are meant, between ends that it leaves alone", () => {
  expect(thetaGrid(0.3, 0.45, 16)).toEqual([...Array(16).keys()].map((k) => (30 + k) / 100));
  expect(thetaGrid(1 / 3, 5 / 12, 3)).toEqual([1 / 3, 0.375, 5 / 12]);
});

it.each([
  [[0.6, 0.5, 3], "the smallest θ must be below the largest, got 0.6 and 0.5"],
  [[0.5, 0.5, 3], "the smallest θ must be below the largest"],
  [[0, 0.5, 3], "the smallest θ must be"],
  [[0.25, NaN, 3], "the largest θ must be"],
  [[0.25, 0.5, 1], "points must be a whole number"],
])("refuses %j", (given, message) => {
  expect(() => thetaGrid(...given)).toThrow(message);
});
