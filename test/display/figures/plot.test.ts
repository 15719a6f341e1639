/** Charts made with Plot's own marks, by `plot` and by `Plot.plot`. */
import * as Plot from "@observablehq/plot";
import { expect, it, onTestFinished, vi } from "vitest";
import { createDocument } from "../../../lib/display/figures/document.js";
import { svgSize } from "../../../lib/display/figures/export/svg.js";
import { linspace, plot, sampleGrid } from "../../../lib/figures.js";
import {
  colourInFrame,
  grey,
  hasCleanBorder,
  labelsOf,
  rasterise,
} from "../../support/pictures.js";

const rows = ["one", "two"].flatMap((name, k) =>
  linspace(0, 1, 5).map((x) => ({ name, x, y: x + k })),
);
const lines = () => Plot.line(rows, { x: "x", y: "y", stroke: "name" });
const plain = (options) => plot(Plot.plot({ ...options, document: createDocument() })).svg;

it("Plot.plot gives one SVG with its title, legend, caption and mathematics", () => {
  const words = { title: "Title", subtitle: "Under it", caption: "Below it" };
  const svg = plain({
    ...words,
    x: { label: "$\\theta$" },
    color: { legend: true },
    marks: [lines()],
  });
  expect(svg.match(/<svg/g)).toHaveLength(1);
  expect(svg).not.toMatch(/<text|currentColor/);
  expect(labelsOf(svg)).toEqual(expect.arrayContaining([...Object.values(words), "one", "two"]));
  expect(hasCleanBorder(svg)).toBe(true);
});

it("a continuous legend runs from the scale's first colour to its last", () => {
  const color = { legend: true, type: "linear", range: ["#ff0000", "#0000ff"] };
  const svg = plain({ color, marks: [Plot.dot(rows, { x: "x", y: "y", fill: "y" })] });
  const { width, at } = rasterise(svg);
  const bar = linspace(0, width - 1, width)
    .map((x) => at(x, 30))
    .filter(([, green]) => green < 9);
  expect(bar.length).toBeGreaterThan(220);
  expect(bar[0][0] - bar[0][2]).toBeGreaterThan(240);
  expect(bar.at(-1)[2] - bar.at(-1)[0]).toBeGreaterThan(240);
});

it("a grey figure has no colour, and each legend shows the dashes of its own panel", () => {
  const own = { marks: [Plot.line(rows, { x: "x", y: "y", stroke: () => "three" })] };
  const chart = plot({ panels: [{ marks: [lines()] }, { ...own, color: { range: ["red"] } }] });
  const { svg } = plot(chart, { grey: true, width: 400 });
  const { width, height, at } = rasterise(svg);
  const pixels = sampleGrid([...Array(width).keys()], [...Array(height).keys()], at);
  expect(pixels.filter(([r, , b]) => Math.abs(r - b) > 12)).toEqual([]);
  expect(svg.match(/stroke-dasharray="7 3.5"/g)).toHaveLength(2);
});

it("a pale fill stays pale in grey", () => {
  const marks = [Plot.rect([0], { x1: 0, x2: 1, y1: 0, y2: 1, fill: () => "pale" })];
  const { svg } = plot(plot({ color: { range: ["#eef4fa"] }, marks }), { grey: true });
  expect(grey(colourInFrame(svg)(0.47, 0.47))).toBeGreaterThan(220);
});

it("takes a width in millimetres, and a sans font", () => {
  const chart = plot({ marks: [lines()] });
  const [serif, sans] = ["serif", "sans"].map((font) => plot(chart, { width: "85mm", font }).svg);
  expect(svgSize(sans).width).toBeCloseTo((85 * 96) / 25.4, 1);
  expect(labelsOf(sans)).toEqual(labelsOf(serif));
  expect(sans.split("</defs>")[0]).not.toBe(serif.split("</defs>")[0]);
});

it("warns of each glyph that it lacks, and of no other", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  plot(plot({ title: "θ ≤ z₁, é, $\\mathbb{R}$", marks: [lines()] }), {});
  expect(warn).not.toHaveBeenCalled();
  plot(plot({ title: "安定", marks: [lines()] }), {});
  expect(warn.mock.calls.join()).toMatch(/安 \(U\+5B89\), 定 \(U\+5B9A\)/);
});
