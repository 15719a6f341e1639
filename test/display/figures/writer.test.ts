/** The writer keeps what Plot drew, or warns by name. The client tests compare it with Chromium. */
import * as Plot from "@observablehq/plot";
import { randomLcg } from "d3-random";
import { describe, expect, it } from "vitest";
import { contourRings } from "../../../lib/display/figures/contours.js";
import { createDocument } from "../../../lib/display/figures/document.js";
import { exportFigure } from "../../../lib/display/figures/export/index.js";
import { bands, field, linspace, plot, sampleGrid } from "../../../lib/figures.js";
import { colourInFrame, grey, labelsOf, rasterise, warningsFrom } from "../../support/pictures.js";

const SMALL = { width: 300, height: 200 };
const plain = (options) => plot(Plot.plot({ ...SMALL, ...options, document: createDocument() }));
const house = (options, look = {}) => plot(plot(options), { ...SMALL, ...look });
const count = (svg, pattern) => svg.split(pattern).length - 1;
const element =
  (name, attributes) =>
  (_index, _scales, _values, _size, { document }) => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    return made;
  };

it.each([
  ["rgb(255 0 0 / 50%)", "rgba(255,0,0,0.5)"],
  ["hsl(120 100% 25%)", "#008000"],
  ["light-dark(#ccc, #555)", "#cccccc"],
  ["color-mix(in srgb, currentColor, blue)", "#800080"],
  ["var(--unset, var(--plot-background))", "#ffffff"],
])("writes %s as %s", (fill, expected) => {
  const { svg } = plain({ style: "color: red", marks: [Plot.barY([1], { fill })] });
  expect(svg).toContain(`fill="${expected}"`);
});

it.each([
  ["<foreignObject>", { marks: [element("foreignObject", {})] }],
  ["<style>", { marks: [element("style", {})] }],
  [
    "vector-effect",
    { marks: [element("circle", { r: 9, "vector-effect": "non-scaling-stroke" })] },
  ],
  ["no finite number", { marks: [element("path", { d: "M0,0L9,9LNaN,3" })] }],
  ["letter-spacing", { style: { letterSpacing: "2px" }, marks: [Plot.lineY([1, 2])] }],
  ['font-family "Georgia"', { marks: [Plot.text(["word"], { fontFamily: "Georgia" })] }],
  ['"var(--unset)"', { marks: [Plot.barY([1], { fill: "var(--unset)" })] }],
  ["#elsewhere", { marks: [Plot.barY([1], { fill: "url(#elsewhere)" })] }],
  ["no data: URL", { marks: [Plot.image([[0, 0]], { src: "./photo.png" })] }],
  ["\\nosuch", { x: { label: "$\\nosuch$" }, marks: [Plot.lineY([1, 2])] }],
])("warns once of %s, by either route", async (name, options) => {
  for (const route of [plain, house]) {
    expect(await warningsFrom(() => route(options))).toEqual([expect.stringContaining(name)]);
  }
});

it("passes on a warning of Plot's once, though it draws a panel many times", async () => {
  const marks = [
    Plot.dot([
      ["1", 1],
      ["2", 2],
    ]),
  ];
  expect(await warningsFrom(() => house({ marks }))).toEqual([
    expect.stringContaining("appear to be numbers"),
  ]);
});

it("names the effects that a PDF is without, and draws a dotted line", async () => {
  const effects = { mixBlendMode: "multiply", imageFilter: "blur(1px)", strokeDasharray: "0 4" };
  const figure = plain({ marks: [Plot.lineY([1, 2], effects)] });
  const warnings = await warningsFrom(() => exportFigure(figure, "pdf"));
  expect(warnings.join()).toMatch(/without filter="blur\(1px\)".*without mix-blend-mode:multiply/);
});

it("keeps a marker at each point of a straight line, and a faint opacity", () => {
  const { svg } = plain({
    marks: [Plot.lineY([1, 2, 3, 4, 5], { marker: true, strokeOpacity: 0.004 })],
  });
  expect(count(svg, /<use href="#d/)).toBe(5);
  expect(svg).toContain('stroke-opacity="0.004"');
});

it("draws a line from far outside where it crosses the frame", () => {
  const random = randomLcg(3);
  for (let trial = 0; trial < 8; trial++) {
    const [slope, far] = [2 * random() - 1, 10 ** (1 + 9 * random())];
    const ends = [-far, 3 * far].map((x) => [x, slope * x]);
    const axis = { domain: [-1, 1], ticks: [] };
    const marks = [
      Plot.line(ends, { stroke: "black", strokeWidth: 4, curve: trial % 2 ? "natural" : "linear" }),
    ];
    const { svg } = house({ x: axis, y: axis, marks });
    const at = colourInFrame(svg);
    expect(
      [0, 0.1].map((up) => grey(at(0.9, 0.5 + 0.4 * slope - Math.sign(slope) * up)) < 99),
    ).toEqual([true, false]);
    expect(svg).not.toMatch(/ d="M[^"]*\d{5}/);
  }
});

it("makes a PNG of what lies far off the page, and outlives a failure of resvg", async () => {
  const marks = [
    Plot.line(
      [
        [0, -20],
        [1, -21],
      ],
      { opacity: 0.5, marker: true },
    ),
  ];
  const figure = house({ y: { domain: [0, 1] }, marks });
  expect((await exportFigure(figure, "png", { dpi: 24 })).toString("latin1", 1, 4)).toBe("PNG");
  const far =
    '<g opacity="0.5"><rect y="9000" width="9" height="9"/><rect y="9020" width="9" height="9"/></g>';
  const svg = figure.svg.replace("</svg>", `${far}</svg>`);
  await expect(exportFigure({ ...figure, svg }, "png", { dpi: 24 })).rejects.toThrow(
    /resvg cannot draw/,
  );
});

describe("an iterator", () => {
  const points = [
    [1, 1],
    [2, 3],
    [3, 2],
  ];
  const xs = () => points.map(([x]) => x).values();

  it("is read once, as data or as a domain", () => {
    const chart = (data, domain) => plot({ x: { domain }, marks: [Plot.dot(data)] });
    const lazy = chart(points.values(), [0, 4].values());
    const expected = plot(chart(points, [0, 4])).svg;
    expect([plot(lazy).svg, plot(lazy).svg]).toEqual([expected, expected]);
    expect(count(expected, "<circle")).toBe(3);
  });

  it("is warned of where a transform hides it", async () => {
    const marks = [Plot.barY(points, Plot.groupX({ y: "count" }, { x: xs() }))];
    expect((await warningsFrom(() => house({ marks }))).join()).toMatch(
      /differs each time.*iterators/,
    );
  });
});

it("warns of marks that the house style's panel has no room for", async () => {
  const marks = [Plot.dotX(Array(80).fill(1), Plot.dodgeY())];
  expect(await warningsFrom(() => house({ x: { domain: [0, 2] }, marks }))).toEqual([
    expect.stringMatching(/\d+ shapes lie outside/),
  ]);
});

it("keeps the one bar of a histogram of equal values", () => {
  const { svg } = house({ marks: [Plot.rectY([2, 2, 2], { ...Plot.binX(), fill: "red" })] });
  expect(colourInFrame(svg)(0.3, 0.4)).toEqual([255, 0, 0]);
});

it("paints a raster pixel by pixel, in grey too", () => {
  const marks = [Plot.raster([0, 1], { width: 2, height: 1, imageRendering: "optimizeSpeed" })];
  const halves = (look) => {
    const at = colourInFrame(house({ color: { range: ["red", "blue"] }, marks }, look).svg);
    return [at(0.25, 0.5), at(0.75, 0.5)];
  };
  expect(halves({})).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
  expect(halves({ grey: true })).toEqual([
    [76, 76, 76],
    [29, 29, 29],
  ]);
});

describe("a colour bar", () => {
  const rows = sampleGrid(linspace(0, 1, 3), linspace(0, 1, 3), (x, y) => ({ x, y, u: x + y }));
  const drawn = (color) =>
    house({ axis: null, color, marks: [field(rows, { x: "x", y: "y", value: "u" })] }).svg;

  it("has numbers at its ticks", () => {
    expect(labelsOf(drawn({ domain: [0, 2] }))).toEqual(["u", "0", "0.5", "1.0", "1.5", "2.0"]);
  });

  it("has an outline, and one heavy mark at its level", () => {
    const { width, at } = rasterise(drawn(bands([0.5, 1, 1.5], { about: 1 })));
    const shades = linspace(30, width - 1, width - 30).map((x) => grey(at(x, 13)));
    const dark = shades.flatMap((shade, x) => (shade < 45 ? [x] : []));
    const [from, to] = [
      shades.findIndex((shade) => shade < 230),
      shades.findLastIndex((shade) => shade < 230),
    ];
    expect(Math.max(...dark.map((x) => Math.abs(x - (from + to) / 2)))).toBeLessThan(2);
    expect(dark).not.toEqual([]);
  });
});

describe("contours", () => {
  const grid = (f) => sampleGrid(linspace(0, 7, 8), linspace(0, 7, 8), f);
  const area = (rings) =>
    Math.abs(
      rings
        .flatMap((ring) => ring.slice(1).map(([x, y], i) => ring[i][0] * y - x * ring[i][1]))
        .reduce((a, b) => a + b) / 2,
    );

  it.each([(x, y) => x - y, (x, y) => x + y - 7])("keep a thin ridge or valley whole", (across) => {
    expect(
      contourRings(
        grid((x, y) => -(across(x, y) ** 2)),
        8,
        -0.01,
      ),
    ).toHaveLength(1);
    const sides = contourRings(
      grid((x, y) => across(x, y) ** 2),
      8,
      0.01,
    );
    expect(sides).toHaveLength(2);
  });

  it("part the plane into what is above and what is below", () => {
    const random = randomLcg(5);
    for (let trial = 0; trial < 50; trial++) {
      const values = grid(random);
      const below = contourRings(
        values.map((value) => -value),
        8,
        -0.5,
      );
      expect(area(contourRings(values, 8, 0.5)) + area(below)).toBeCloseTo(49, 9);
    }
  });
});

it("records each facet's scales, which put a point where it was drawn", () => {
  const rows = [
    { f: "a", t: 1, u: 1 },
    { f: "b", t: 100, u: 5 },
  ];
  const { svg } = house({
    x: { type: "log" },
    marks: [Plot.dot(rows, { x: "t", y: "u", fx: "f" })],
  });
  const frames = [...svg.matchAll(/data-frame="([^"]*)"/g)].map(([, json]) =>
    JSON.parse(json.replaceAll("&quot;", '"')),
  );
  expect(frames.map(({ x, y }) => [x.type, x.label, x.domain, y.label])).toEqual(
    Array(2).fill(["log", "t", [1, 100], "u"]),
  );
  const [, shift, cx] = [...svg.matchAll(/translate\(([\d.]+),0\)"><circle cx="([\d.]+)"/g)].at(-1);
  expect(+shift + +cx).toBeCloseTo(frames[1].x.range[1], 1);
});
