/** Chromium draws each chart of the gallery with Plot alone. Our files must show the same. */
import { execFileSync } from "node:child_process";
import * as Plot from "@observablehq/plot";
import { build } from "esbuild";
import { decode } from "fast-png";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { createDocument } from "../../lib/display/figures/document.js";
import { exportFigure } from "../../lib/display/figures/export/index.js";
import { plot } from "../../lib/figures.js";
import { findChromium } from "../../lib/publish/handout/browser.js";
import { labelsOf } from "../support/pictures.js";
import { gallery } from "./gallery.js";

const SIZE = { width: 300, height: 180 };
/** Round a figure, in pixels. */
const PADDING = 6;
/** Pictures are drawn at twice their size, and compared by the mean colour of squares of this side. */
const [ZOOM, SQUARE] = [2, 8];
let browser, page;

beforeAll(async () => {
  const contents = `import * as Plot from "@observablehq/plot"; import { gallery } from "./gallery.js";
    window.draw = (name, size) => Plot.plot({ ...gallery(Plot)[name], ...size });`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  browser = await chromium.launch({ executablePath: findChromium() });
  page = await browser.newPage({ deviceScaleFactor: ZOOM, viewport: { width: 400, height: 400 } });
  await page.setContent('<body style="margin: 0; color: #1b1f24">');
  await page.addScriptTag({ content: outputFiles[0].text });
});

afterAll(() => browser?.close());

/** The mean red, green and blue of each square of a PNG, leaving out a border. */
function squares(bytes, { width, height }, border = 0) {
  const { data, channels, width: across } = decode(bytes);
  const columns = Math.ceil((ZOOM * width) / SQUARE);
  const means = new Float64Array(3 * columns * Math.ceil((ZOOM * height) / SQUARE));
  for (let y = 0; y < ZOOM * height; y++) {
    for (let x = 0; x < ZOOM * width; x++) {
      const from = channels * (x + ZOOM * border + across * (y + ZOOM * border));
      const to = 3 * (Math.floor(x / SQUARE) + columns * Math.floor(y / SQUARE));
      for (let k = 0; k < 3; k++) means[to + k] += data[from + k] / SQUARE ** 2;
    }
  }
  return means;
}

const largestDifference = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

async function photograph(html, { width, height }) {
  await page.evaluate((markup) => void (document.body.innerHTML = markup), html);
  return page.screenshot({ clip: { x: 0, y: 0, width, height } });
}

/** The middle of each such element of the page. */
const middlesOf = (selector) =>
  page.$$eval(selector, (elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }),
  );

describe.each(Object.keys(gallery(Plot)))("%s", (name) => {
  const options = () => ({ ...gallery(Plot)[name], ...SIZE, document: createDocument() });

  test("has Chromium's shapes in SVG, PNG and PDF, and its words in their places", async () => {
    const warn = vi.spyOn(console, "warn").mockClear();
    // The picture and each legend's own svg, as Chromium has them.
    const drawn = await page.evaluate(
      async ([chart, size]) => {
        document.body.replaceChildren(window.draw(chart, size));
        await new Promise(requestAnimationFrame);
        for (const tooltip of document.querySelectorAll("svg title")) tooltip.remove();
        const words = [...document.querySelectorAll("text, h2, h3, figcaption, span")].map(
          (one) => one.textContent,
        );
        return {
          words,
          parts: [...document.querySelectorAll("body > svg, figure > svg")].map(
            (svg) => svg.outerHTML,
          ),
        };
      },
      [name, SIZE],
    );
    const ours = Plot.plot(options());
    const written = labelsOf(plot(ours).svg).join("").replace(/\s/g, "");
    expect(
      drawn.words.filter((text) => !written.includes(text.replace(/[\s\u200b]/g, ""))),
    ).toEqual([]);

    const parts =
      ours.localName === "svg"
        ? [ours]
        : [...ours.children].filter((part) => part.localName === "svg");
    expect(parts).toHaveLength(drawn.parts.length);
    for (const [i, part] of parts.entries()) {
      // The letters differ, being TeX's, so the pictures are compared without them.
      for (const text of part.querySelectorAll("text")) text.remove();
      const size = { width: +part.getAttribute("width"), height: +part.getAttribute("height") };
      const hidden = "<style>text { display: none }</style>";
      const expected = squares(await photograph(hidden + drawn.parts[i], size), size);
      const figure = plot(Object.assign(part, { scale: ours.scale, legend: ours.legend }));
      const padded = { width: size.width + 2 * PADDING, height: size.height + 2 * PADDING };
      const pdf = await exportFigure(figure, "pdf");
      const pictures = {
        svg: await photograph(figure.svg, padded),
        png: await exportFigure(figure, "png", { dpi: 96 * ZOOM }),
        pdf: execFileSync("pdftoppm", ["-r", String(96 * ZOOM), "-png"], { input: pdf }),
      };
      for (const [format, limit] of Object.entries({ svg: 12, png: 24, pdf: 40 })) {
        const difference = largestDifference(expected, squares(pictures[format], size, PADDING));
        expect.soft(difference, `${format} of part ${i}`).toBeLessThan(limit);
      }
    }
    expect(warn.mock.calls).toEqual([]);
  });

  test("is drawn in the house style with the same marks", () => {
    const warn = vi.spyOn(console, "warn").mockClear();
    const kinds = (svg) =>
      new Set(svg.match(/(?<=aria-label=")[a-z -]+(?="(?! transform="[^"]*scale))/g));
    const expected = kinds(plot(Plot.plot(options())).svg);
    const { svg } = plot(plot(gallery(Plot)[name]));
    expect([...kinds(svg)]).toEqual(expect.arrayContaining([...expected]));
    expect(svg.replace(/base64,[^"]*/g, "")).not.toMatch(/NaN|undefined|\[object|&lt;/);
    expect(warn.mock.calls).toEqual([]);
  });
});

test("each label stands where Chromium sets it", async () => {
  const name = "text and axes";
  const bare = { ...SIZE, title: null, subtitle: null, caption: null };
  await page.evaluate(
    ([chart, size]) => document.body.replaceChildren(window.draw(chart, size)),
    [name, bare],
  );
  const lines = "text:not(:has(tspan)), tspan";
  const [expected, [origin]] = [await middlesOf(lines), await middlesOf("[aria-label=y-grid]")];
  const { svg } = plot(Plot.plot({ ...gallery(Plot)[name], ...bare, document: createDocument() }));
  await photograph(svg, SIZE);
  const [found, [shifted]] = [
    await middlesOf("[data-text]"),
    await middlesOf("[aria-label=y-grid]"),
  ];
  expect(found).toHaveLength(expected.length);
  const moves = found.map(([x, y], i) =>
    Math.hypot(
      x - shifted[0] - expected[i][0] + origin[0],
      y - shifted[1] - expected[i][1] + origin[1],
    ),
  );
  // The two fonts differ in width, and ours is measured by its ink.
  expect(Math.max(...moves)).toBeLessThan(4);
});

test("the labels of a PDF can be searched, and the author's font is embedded", async () => {
  const chart = plot({
    x: { label: "Péclet number $P_1$" },
    y: { label: "error ≤ 10⁻³" },
    marks: [Plot.lineY([1, 3, 2])],
  });
  const fontFile = "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf";
  for (const look of [{}, { fontFile, fontSize: 7 }]) {
    const input = await exportFigure(plot(chart, look), "pdf");
    const text = execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" });
    expect(text).toMatch(/Péclet number P1/);
    expect(text).toMatch(/error ≤ 10−3/);
    expect(
      execFileSync("pdffonts", ["-"], { input, encoding: "utf8" }).includes("DejaVuSerif"),
    ).toBe("fontFile" in look);
  }
});
