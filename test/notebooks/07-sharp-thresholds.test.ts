import { join } from "node:path";
import { expect, it } from "vitest";
import { checkCertificate } from "../../lib/exact.js";
import { maxAmplification, mcs } from "../../lib/index.js";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { notebooksFolder } from "../../lib/notebook/files/paths.js";
import { sharedFigure } from "../support/figures.js";
import { codeOf, storyOf } from "../support/story.js";

const code = codeOf("07-sharp-thresholds");

const highest = (rows, column) => Math.max(...rows.map((row) => row[column]));

it.each([
  ["worst-over-circle", "complex", 7],
  ["edge-island", "real", 3],
])("%s peaks at the supremum for %s z0", (name, z0, digits) => {
  const { data } = sharedFigure(name);
  for (const theta of new Set(data.map((row) => row.theta))) {
    const panel = data.filter((row) => row.theta === theta);
    const { modulus } = maxAmplification(mcs(theta), { z0 });
    expect(highest(panel, "modulus")).toBeCloseTo(modulus, digits);
  }
});

it("allowed-regions shows growth for complex z0 only", () => {
  const { data } = sharedFigure("allowed-regions");
  expect(highest(data, "complexZ0")).toBeGreaterThan(1.005);
  expect(highest(data, "realZ0")).toBeLessThan(1);
});

it("allowed-regions shows growth for real z0 where the text says to look", () => {
  const { boundary } = storyOf(code, { theta: 1 / 3, r: 0.6, phi: 1.2 });
  expect(highest(boundary, "realZ0")).toBeGreaterThan(1.01);
});

it("passes a cubic that touches 0 at 1/2 on an even number of pieces only", () => {
  const { polygon } = storyOf(code, { minimum: '"0"' });
  for (let pieces = 2; pieces <= 9; pieces++) {
    const passes = polygon(pieces).every(({ coefficient }) => coefficient >= 0);
    expect(passes, `${pieces} pieces`).toBe(pieces % 2 === 0);
  }
});

/** The rows of a stored table, which `run --check` holds to the cell's code. */
function storedRows(id) {
  const { cells } = readNotebook(join(notebooksFolder, "07-sharp-thresholds.ipynb"));
  const [{ data }] = cells.find((cell) => cell.id === id).outputs;
  const rows = data["text/html"].split("<tbody>")[1].match(/<tr>.*<\/tr>/g);
  return rows.map((row) => [...row.matchAll(/>([^<]*)<\/td>/g)].map(([, text]) => text));
}

it("shows every identity of the edge to hold", () => {
  const verdicts = ["edge-triples", "7ff3a1dd", "edge-signs"]
    .flatMap(storedRows)
    .map((row) => row[1]);
  expect(verdicts).toEqual(Array(7).fill("yes"));
});

it("shows the same sign checks on the edge as the library runs", () => {
  const counts = checkCertificate("real-edge", { m: ["6/5", "5/4"] }).map(({ positive, zero }) => [
    positive,
    zero,
    0,
  ]);
  expect(storedRows("324702f4").map((row) => row.slice(3, 6).map(Number))).toEqual(counts);
});
