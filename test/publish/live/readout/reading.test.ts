/** Values read back from drawn figures, against the formulas that were drawn. */

import * as Plot from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { createDocument } from "../../../../lib/display/figures/document.js";
import { toFigure } from "../../../../lib/display/figures/to-figure.js";
import { bands, field, geomspace, linspace, plot, sampleGrid } from "../../../../lib/figures.js";
import { panelsIn } from "../../../../lib/publish/live/readout/panels.js";
import { readingAt } from "../../../../lib/publish/live/readout/reading.js";

/** A reader of the point at given shares of a panel's two axes. */
function draw(chart, look = {}) {
  const { svg } = toFigure(chart, {}, look);
  const panels = panelsIn(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  const along = ({ range: [from, to] }, share) => from + share * (to - from);
  return (index, across, up) => {
    const point = [along(panels[index].x, across), along(panels[index].y, up)];
    const rows = readingAt(panels, point)?.rows;
    return rows && Object.fromEntries(rows.map(({ label, value }) => [label, value]));
  };
}

const numberOf = (text) => Number(text.replace("−", "-"));

test("each panel gives each of its named lines, on linear and logarithmic axes", () => {
  const line = (xs, name, f) => Plot.line(xs, { x: (x) => x, y: f, stroke: () => name });
  const [even, spread] = [linspace(-1, 1, 201), geomspace(0.1, 10, 9)];
  const read = draw(
    plot({
      x: { label: "$t$" },
      panels: [
        { marks: [line(even, "square", (x) => x * x), line(even, "cube", (x) => x ** 3)] },
        {
          x: { type: "log", domain: [0.1, 10] },
          y: { type: "log" },
          marks: [line(spread, "cube", (x) => x ** 3)],
        },
      ],
    }),
  );
  for (const share of [0.1, 0.37, 0.9]) {
    const [left, t] = [read(0, share, 0.5), 2 * share - 1];
    expect(numberOf(left.$t$)).toBeCloseTo(t, 2);
    expect(Math.abs(numberOf(left.square) - t ** 2)).toBeLessThan(0.008);
    expect(Math.abs(numberOf(left.cube) - t ** 3)).toBeLessThan(0.008);
    const [right, s] = [read(1, share, 0.5), 10 ** t];
    expect(Object.keys(right)).toEqual(["$t$", "cube"]);
    expect(numberOf(right.$t$) / s).toBeCloseTo(1, 1);
    expect(Math.abs(numberOf(right.cube) / s ** 3 - 1)).toBeLessThan(0.1);
  }
  expect(read(0, -0.1, 0.5)).toBeUndefined();
});

test("a field gives the band of its value, in a hole too", () => {
  const axis = linspace(-1, 1, 41);
  const rows = sampleGrid(axis, axis, (x, y) => ({ x, y, r: Math.hypot(x, y) }));
  const marks = [field(rows, { x: "x", y: "y", value: "r" })];
  const read = draw(plot({ color: bands([0.3, 0.6], { about: 1, label: "r" }), marks }));
  expect(read(0, 0.75, 0.5)).toEqual({ x: "0.5", y: "0", r: "0.3 to 0.6" });
  const along = [0.5, 0.75, 0.95].map((share) => read(0, share, share).r);
  expect(along).toEqual(["up to 0.3", "0.6 to 1", "above 1"]);
  const [low, high] = draw(plot({ marks }))(0, 0.8, 0.9).r.split(" to ").map(Number);
  expect([low <= 1, high >= 1, high - low < 0.1]).toEqual([true, true, true]);
});

test("the pointer snaps to a dot, in the facets of a scaled Plot.plot too", () => {
  const rows = ["a", "b"].map((group, i) => ({ group, x: 3 + 4 * i, y: 20 + 40 * i }));
  const scales = { x: { domain: [0, 10] }, y: { domain: [0, 100] } };
  const marks = [Plot.dot(rows, { fx: "group", x: "x", y: "y" })];
  const read = draw(Plot.plot({ ...scales, marks, document: createDocument() }), { width: 500 });
  expect(read(0, 0.31, 0.21)).toEqual({ x: "3", y: "20" });
  expect(read(1, 0.71, 0.59)).toEqual({ x: "7", y: "60" });
  expect(read(1, 0.31, 0.21)).toEqual({ x: "3.1", y: "21" });
});
