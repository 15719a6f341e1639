import { basename } from "node:path";
import { describe, expect, it } from "vitest";
import { exportFigure } from "../../../lib/display/figures/export/index.js";
import { svgSize } from "../../../lib/display/figures/export/svg.js";
import { redraw } from "../../../lib/display/figures/to-figure.js";
import { figure, figureNames } from "../../../lib/figures.js";
import { compareSvg } from "../../../lib/notebook/compare/compare-svg.js";
import { readNotebook } from "../../../lib/notebook/files/file.js";
import { shippedNotebooks } from "../../../lib/notebook/files/paths.js";
import { sharedFigure } from "../../support/figures.js";
import { hasCleanBorder } from "../../support/pictures.js";

const cells = shippedNotebooks().flatMap((path) =>
  readNotebook(path).cells.map((cell) => ({ ...cell, file: basename(path) })),
);

/** What the notebooks show. Another test runs them, and holds them to these stored outputs. */
const shown = cells
  .flatMap((cell) => cell.outputs ?? [])
  .filter((output) => output.metadata?.["mcs-stability"]?.figure)
  .map(({ data, metadata }) => ({ ...metadata["mcs-stability"], svg: data["image/svg+xml"] }));

it("holds what the notebooks show, under distinct names that can serve as file names", () => {
  const names = figureNames();
  expect(names).toEqual(shown.map((output) => output.figure));
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(name))).toEqual([]);
});

it("is not called by any notebook", () => {
  const canned = /\b(figure|lineChart|complexPlane|fieldChart|panels)\(/;
  const callers = cells.filter((cell) => cell.cell_type === "code" && canned.test(cell.source));
  expect(callers.map(({ file, id }) => `${file}, ${id}`)).toEqual([]);
});

describe("every figure", () => {
  it.each(figureNames())("%s is the notebook's picture, whole and exportable", async (name) => {
    const made = sharedFigure(name);
    const { svg, caption, data } = made;
    const stored = shown.find((output) => output.figure === name);
    expect(compareSvg(stored.svg, svg)).toBeUndefined();
    expect(caption).toBe(stored.caption);

    expect(svg.length).toBeLessThan(200_000);
    expect(svg).not.toMatch(/NaN|Infinity|undefined|\[object/);
    expect(caption).toMatch(/^[^\\$]{20,}\.$/);
    expect(hasCleanBorder(svg), "a label runs off the page").toBe(true);
    const column = redraw(made, { width: "85mm" }).svg;
    expect(hasCleanBorder(column), "a label runs off a narrow page").toBe(true);
    const { width, height } = svgSize(column);
    expect((85 * height) / width, "the height in mm").toBeLessThan(210);

    const lines = (await exportFigure(made, "csv")).toString().trimEnd().split("\n");
    expect(lines).toHaveLength(data.length + 1);
    expect(lines[0]).toMatch(/^\w+(,\w+)+$/);
    const columns = lines[0].split(",").length;
    expect(
      lines.filter((line) => line.split(",").length !== columns || /[^ -~]/.test(line)),
    ).toEqual([]);
  });
});

it.each([
  ["figure-1", {}, /unknown figure "figure-1"; valid names: .*max-amplification/],
  ["max-amplification", { sample: 5 }, /unknown key "sample".*samples, seed, thetaMin/],
  ["max-amplification", { samples: 0.5 }, /samples must be a whole number/],
  ["max-amplification", { thetaMin: 0.6 }, /smallest θ must be below the largest, got 0.6 and 0.5/],
  ["max-amplification", { onProgress: true }, /onProgress must be a function/],
])("refuses %s with %j", (name, options, message) => {
  expect(() => figure(name, options)).toThrow(message);
});
