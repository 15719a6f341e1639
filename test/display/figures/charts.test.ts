import { text } from "@observablehq/plot";
import { randomLcg } from "d3-random";
import { describe, expect, it } from "vitest";
import {
  complexPlane,
  fieldChart,
  geomspace,
  lineChart,
  linspace,
  panels,
  plot,
  sampleGrid,
} from "../../../lib/figures.js";
import { colourInFrame, framesOf, grey, hasCleanBorder, labelsOf } from "../../support/pictures.js";

const BLUE = [0x00, 0x72, 0xb2];
const WHITE = [255, 255, 255];
const x = { field: "x", label: "x" };
const y = { field: "y", label: "y" };
const parabola = linspace(0, 1, 11).map((t) => ({ x: t, y: t * t }));

const field = (xs, ys, f, { value = {}, ...spec } = {}) =>
  fieldChart(
    sampleGrid(xs, ys, (x, y) => ({ x, y, v: f(x, y) })),
    { x, y, value: { field: "v", label: "v", ...value }, ...spec },
  );

describe("line charts", () => {
  it("put a point where linear and log axes say", () => {
    const chart = lineChart([{ x: 100, y: 3 }], {
      x: { ...x, log: true, domain: [10, 1e5] },
      y: { ...y, domain: [0, 4] },
      series: [{ mark: "points" }],
    });
    expect(colourInFrame(plot(chart).svg)(1 / 4, 3 / 4)).toEqual(BLUE);
  });

  it("leave a gap at NaN and at zero on a log axis", () => {
    const rows = [3, 3, NaN, 3, 3, 0, 3, 3].map((y, x) => ({ x, y }));
    const at = colourInFrame(
      plot(lineChart(rows, { x, y: { ...y, log: true, domain: [1, 9], ticks: [] } })).svg,
    );
    const drawn = [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5].map((x) => grey(at(x / 7, 0.5)) < 200);
    expect(drawn).toEqual([true, false, false, true, false, false, true]);
  });

  it("list each label once, and tell series apart without colour", () => {
    const rows = [..."ABCDE"].flatMap((name, k) =>
      parabola.map((row) => ({ ...row, y: row.y + k, name })),
    );
    const chart = lineChart(rows, { x, y, series: [{ by: "name" }] });
    const { svg, data } = plot(panels([chart, chart]));
    expect(labelsOf(svg).filter((label) => /^[A-E]$/.test(label))).toEqual([..."ABCDE"]);
    expect(new Set(svg.match(/stroke-dasharray="\d[^"]*"/g)).size).toBe(4);
    expect(data).toEqual(rows);
  });

  it("tell two kinds of point apart in grey", () => {
    const series = [1, 3].map((at) => ({ x: () => at, y: () => 2, mark: "points" }));
    const axis = { label: "", domain: [0, 4], ticks: [] };
    const at = colourInFrame(plot(lineChart([{}], { x: axis, y: axis, series })).svg);
    expect(grey(at(3 / 4, 1 / 2)) - grey(at(1 / 4, 1 / 2))).toBeGreaterThan(100);
  });

  it("label thresholds as fractions and ticks in π", () => {
    const spec = {
      x: { ...x, ticks: "pi", domain: [-Math.PI, Math.PI] },
      y,
      thresholds: [5 / 12, 9],
    };
    const labels = labelsOf(plot(lineChart(parabola, spec)).svg);
    expect(labels).toEqual(expect.arrayContaining(["5/12", "−π", "π/2"]));
    expect(labels).not.toContain("9");
  });

  it("keep markup in labels as text, also in Plot's own marks", () => {
    const nasty = '</svg> & "<b>" \u0001';
    const marks = [text([[0.5, 0.5]], { text: () => nasty, stroke: "white" })];
    const { svg } = plot(lineChart(parabola, { x, y, title: nasty, marks }), { caption: nasty });
    expect(hasCleanBorder(svg)).toBe(true);
    expect(labelsOf(svg).filter((label) => label.startsWith("&lt;/svg&gt; &amp;"))).toHaveLength(2);
  });

  it("fit any range of values at any size", () => {
    const random = randomLcg(1);
    for (let trial = 0; trial < 40; trial++) {
      const offset = 10 ** (600 * random() - 300);
      const spread = offset * 10 ** (25 * random() - 18);
      const rows = linspace(0, 1, 5).map((t) => ({
        x: offset + spread * t,
        y: offset + spread * random(),
      }));
      const log = trial % 2 === 0;
      const size = {
        width: Math.round(420 + 600 * random()),
        height: Math.round(200 + 400 * random()),
      };
      const { svg } = plot(lineChart(rows, { x: { ...x, log }, y: { ...y, log } }), size);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(hasCleanBorder(svg), `trial ${trial}`).toBe(true);
    }
  });

  it.each([false, true])("draw values that differ by rounding as flat (log: %s)", (log) => {
    const rows = [1, 1 + 2e-16, 1 - 2e-16].map((y, x) => ({ x, y }));
    const { svg } = plot(lineChart(rows, { x: { ...x, ticks: [] }, y: { ...y, log } }));
    expect(labelsOf(svg)).toEqual(expect.arrayContaining(["0.90", "1.00", "1.10"]));
  });

  it("give a unit the same length both ways in the complex plane", () => {
    const spec = { x: { ...x, domain: [-4, 2] }, y: { ...y, domain: [-1, 1] }, unitCircle: true };
    const [{ width, height }] = framesOf(plot(complexPlane(parabola, spec)).svg);
    expect(Math.abs(width / 3 - height)).toBeLessThan(1);
  });
});

describe("fields", () => {
  const grid = linspace(-2, 2, 41);

  it.each([1, 1e-9])(
    "are dark outside a known contour and light inside, at contrast %f",
    (contrast) => {
      const f = (x, y) => 1 + contrast * (Math.hypot(x - 0.5, y + 0.5) - 1);
      const at = colourInFrame(
        plot(field(grid, grid, f, { value: { about: 1 }, equalAspect: true })).svg,
      );
      for (const angle of linspace(0, 6, 13)) {
        const greyAt = (r) =>
          grey(at((2.5 + r * Math.cos(angle)) / 4, (1.5 + r * Math.sin(angle)) / 4));
        expect(greyAt(0.96)).toBeGreaterThan(180);
        expect(greyAt(1.04)).toBeLessThan(140);
      }
    },
  );

  it("do not call rounding error unstable", () => {
    const chart = field(grid, grid, () => 1 + 4e-16, { value: { about: 1, bands: [0.5, 2] } });
    expect(grey(colourInFrame(plot(chart).svg)(0.5, 0.5))).toBeGreaterThan(180);
  });

  it("follow a graded grid on a log axis", () => {
    const chart = field(geomspace(1, 1e4, 30), grid, (x) => x, {
      x: { ...x, log: true },
      value: { about: 10 },
    });
    const at = colourInFrame(plot(chart).svg);
    expect([0.24, 0.26].map((share) => grey(at(share, 0.5)) > 180)).toEqual([true, false]);
  });

  it.each([false, true])("leave NaN blank and paint a pole dark (cells: %s)", (cells) => {
    const f = (x, y) => (x < -1 ? NaN : y > 1 ? Infinity : 0.9);
    const at = colourInFrame(plot(field(grid, grid, f, { cells, value: { about: 1 } })).svg);
    expect(at(0.1, 0.5)).toEqual(WHITE);
    expect(at(0.5, 0.5)).not.toEqual(WHITE);
    expect(grey(at(0.5, 0.9))).toBeLessThan(140);
  });

  it("share one colour bar, and wrap on a narrow page", () => {
    const chart = panels([1, 2, 3].map((k) => field(grid, grid, (x) => k * x)));
    const rowsAt = (width) =>
      new Set(framesOf(plot(chart, { width }).svg).map(({ top }) => top)).size;
    expect(labelsOf(plot(chart).svg).filter((label) => label === "v")).toHaveLength(1);
    expect([rowsAt(720), rowsAt(320)]).toEqual([1, 3]);
  });
});

it.each([
  [() => lineChart([], { x, y }), /rows must be a non-empty array/],
  [
    () => lineChart(parabola, { x, y: { ...y, field: "z" } }),
    /y.field must be .* columns x, y, got "z"/,
  ],
  [() => lineChart(parabola, { x, y, treshold: [] }), /unknown key "treshold".*thresholds/],
  [() => lineChart(parabola, { x, y, levels: [NaN] }), /levels\[0\].at must be a finite/],
  [() => lineChart(parabola, { x, y, curves: [{}] }), /curves\[0\].points must be/],
  [
    () => lineChart(parabola, { x, y, series: [{ label: 3 }] }),
    /series\[0\].label must be a string/,
  ],
  [
    () => lineChart(parabola, { x, y, points: [{ x: 0, y: 0, side: "top" }] }),
    /side must be one of/,
  ],
  [() => lineChart(parabola, { x: { ...x, domain: [1, 0] }, y }), /x.domain must be increasing/],
  [() => lineChart([{ x: 1, y: { re: 1, im: 0 } }], { x, y }), /y.field must give numbers/],
  [
    () => plot(lineChart([{ x: 1, y: -1 }], { x, y: { ...y, log: true } })),
    /"y" has no positive value/,
  ],
  [() => fieldChart(parabola, { x, y, value: y }), /must sample a grid/],
  [() => plot(parabola), /chart must be the result of lineChart/],
  [() => plot(lineChart(parabola, { x, y }), { width: 10 }), /width in pixels must be from 240/],
  [
    () => plot(panels(Array(9).fill(lineChart(parabola, { x, y }))), { height: 160 }),
    /leaves no room/,
  ],
])("names mistake %#", (attempt, message) => {
  expect(attempt).toThrow(message);
});
