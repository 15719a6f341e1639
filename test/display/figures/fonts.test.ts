/** The size of the text, and the author's own font. */
import * as Plot from "@observablehq/plot";
import { expect, it } from "vitest";
import { createDocument } from "../../../lib/display/figures/document.js";
import { FONT_FILES } from "../../../lib/display/figures/export/fonts.js";
import { exportFigure } from "../../../lib/display/figures/export/index.js";
import { svgSize } from "../../../lib/display/figures/export/svg.js";
import { figure, plot } from "../../../lib/figures.js";
import { hasCleanBorder, warningsFrom } from "../../support/pictures.js";

const fontFile = FONT_FILES.regular.replace("Sans", "Serif");
const options = () => ({
  x: { label: "ошибка & $\\theta$" },
  y: { label: "error in z₁", type: "log" },
  marks: [Plot.lineY([1e-3, 1, 10])],
});

it.each([
  ["plot", () => plot(options())],
  ["Plot.plot", () => Plot.plot({ ...options(), document: createDocument() })],
])("a chart of %s has text of the size asked for, at the width asked for", (_, chart) => {
  for (const fontSize of [7, 11]) {
    const { svg } = plot(chart(), { width: "85mm", fontSize, fontFile });
    const [page, ...labels] = [...svg.matchAll(/scale\(([\d.]+)\)/g)].map(([, scale]) => +scale);
    for (const scale of labels) expect((page * scale * 1000 * 72) / 96).toBeCloseTo(fontSize, 1);
    expect(svgSize(svg).width).toBeCloseTo((85 * 96) / 25.4, 1);
  }
});

it("sets words as text in the author's font, which has letters that TeX's lack", async () => {
  expect((await warningsFrom(() => plot(plot(options())))).join()).toMatch(/no glyph for о/);
  let made;
  expect(await warningsFrom(() => (made = plot(plot(options()), { fontFile })))).toEqual([]);
  const words = [...made.svg.matchAll(/<text [^>]*font-family="'DejaVu Serif'"[^>]*>([^<]*)/g)];
  expect(words.map(([, text]) => text)).toEqual(
    expect.arrayContaining(["ошибка &amp;", "error in", "z", "1", "10", "−3"]),
  );
  expect(made.svg).toContain('data-text="θ"');
  expect((await exportFigure(made, "pdf")).toString("latin1")).toMatch(
    /BaseFont \/\w+\+DejaVuSerif/,
  );
  expect(hasCleanBorder(made.svg)).toBe(true);
});

it("records both in the command that remakes a figure", async () => {
  const made = figure("max-amplification", { samples: 10, font: fontFile, fontSize: 8 });
  expect(String(await exportFigure(made, "svg"))).toContain("--font DejaVuSerif.ttf --font-size 8");
});

it.each([
  [{ font: "arial" }, /font must be serif, sans, or a .ttf.* got "arial"/],
  [{ fontFile: "nowhere.ttf" }, /"nowhere.ttf": there is no such file/],
  [{ fontFile: "package.json" }, /font must be .* got "package.json"/],
  [{ fontSize: 1 }, /fontSize must be from 4 to 36/],
])("refuses %j", (look, message) => {
  expect(() => plot(plot(options()), look)).toThrow(message);
});
