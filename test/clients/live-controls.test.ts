/** A reader explores a notebook with its sliders, and reads values from its figure. */

import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { code, markdown, notebookOf } from "../support/cells.js";
import { folder, issue, mcs, newProfile, open, soon, writeFile } from "./live-support.js";
import { readNotebook } from "../../lib/notebook/files/file.js";

const CONSTANTS = `const slope = 0.5; // --slope (0 to 10; slider 0 to 2): the slope $m$
const shape = "line"; // ("line" | "square"): the curve
const other = 3; // (1 to 9, whole): unrelated`;

const CELLS = [
  markdown("# Slopes"),
  code(`import * as Plot from "@observablehq/plot";
import { linspace, plot } from "mcs-stability/figures";
import { show } from "mcs-stability/notebook";`),
  code(CONSTANTS),
  code('console.log("row\\n".repeat(1 + 8 * slope));'),
  code(`const power = String(shape) === "line" ? 1 : 2;
const rows = linspace(0, 4, 5).map((x) => ({ x, y: slope * x ** power }));
const marks = [Plot.line(rows, { x: "x", y: "y" })];
show(plot({ marks }), { name: "curve", data: rows, caption: \`Slope \${slope}, power \${power}.\` });`),
  code("console.log(other === 3);"),
  markdown("The end.\n\n".repeat(40)),
];

let sheet;
beforeAll(async () => {
  await mcs("run", writeFile("slopes.ipynb", notebookOf(CELLS)), "--in-place");
  sheet = await issue(readNotebook(join(folder, "slopes.ipynb")), { name: "slopes" });
});

async function explore(profile = undefined) {
  const reader = await open(sheet, profile);
  const figure = await reader.cell("const power");
  return {
    reader,
    figure,
    slider: figure.getByRole("slider", { name: "slope" }),
    box: figure.getByRole("textbox", { name: "Exact value of slope" }),
    caption: () => reader.text("figcaption"),
  };
}

test("the keyboard sets a constant, and code, picture, download and saved notebook agree", async () => {
  const { reader, figure, slider, box, caption } = await explore();
  const constants = await reader.cell("const slope");
  expect(await figure.getByRole("slider").count()).toBe(1);
  await slider.press("ArrowRight");
  await soon(caption).toContain("Slope 0.52, power 1.");
  await box.fill("a third");
  await box.press("Enter");
  expect(await figure.getByRole("alert").innerText()).toContain("“a third” is not a number");
  await box.fill("1/4");
  await box.press("Enter");
  await figure.getByRole("combobox").selectOption("square");
  const csv = await reader.download("Download curve as CSV");
  expect(String(csv.bytes)).toContain("\n4,4");
  const edited = CONSTANTS.replace("0.5", "1 / 4").replace('"line";', '"square";');
  expect(await reader.source(constants)).toBe(edited);

  const saved = readNotebook((await reader.download("Save notebook")).path).cells.slice(-5);
  expect(saved[0].source).toBe(edited);
  expect(saved.slice(1, 4).map(({ outputs }) => outputs.at(-1))).toMatchObject([
    { text: "row\nrow\nrow\n\n" },
    { data: { "text/plain": "Slope 0.25, power 2." } },
    { text: "true\n" },
  ]);

  await reader.reload();
  await soon(caption).toContain("Slope 0.25, power 2.");
  await reader.press("Reset slope to 0.5", figure);
  await soon(caption).toContain("Slope 0.5, power 2.");
  expect(await box.inputValue()).toBe("0.5");

  // TypeScript refuses `4 === 3`, so the page must end by saying what the kernel would.
  const last = await reader.cell("other === 3");
  await last.getByRole("slider").press("ArrowRight");
  await soon(() => last.getAttribute("data-state")).toBe("did-not-compile");
});

test("in a drag the slider stays put, a picture is always there, and the last value wins", async () => {
  const { reader, slider, caption } = await explore();
  const { page } = reader;
  await slider.evaluate((node) => {
    node.scrollIntoView({ block: "center" });
    const seen = (window.seen = { tops: new Set(), heights: new Set() });
    // A task queued from a frame runs after its painting.
    const look = () =>
      requestAnimationFrame(() => {
        const sizes = new ResizeObserver(() => {
          seen.tops.add(Math.round(node.getBoundingClientRect().top));
          seen.heights.add(document.querySelector("figure img").height > 100);
          sizes.disconnect();
          look();
        });
        sizes.observe(node);
      });
    look();
  });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 10 });
  await soon(caption).toContain("Slope 1,");
  await page.mouse.move(x + width + 20, y + height / 2, { steps: 10 });
  await page.mouse.up();
  await reader.idle();
  expect(await caption()).toContain("Slope 2,");
  const printed = await reader.cell("repeat");
  await soon(async () => (await reader.output(printed)).split("\n").length).toBe(17);
  const [tops, heights] = await page.evaluate(() =>
    Object.values(window.seen).map((set) => [...set]),
  );
  expect(Math.max(...tops) - Math.min(...tops)).toBeLessThanOrEqual(1);
  expect(heights).toEqual([true]);
  expect(await page.locator(".is-stale").count()).toBe(0);
});

test("a stored figure is read by a finger and by the arrow keys, and paper has no controls", async () => {
  const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
  const { reader, figure } = await explore(await newProfile(phone));
  const { page } = reader;
  const values = async () => (await page.locator(".live-values b").allInnerTexts()).map(Number);
  await figure.locator("img").tap();
  const [x, y] = await values();
  expect(x).toBeGreaterThan(1);
  expect(Math.abs(y - x / 2)).toBeLessThan(0.01);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await figure.getByRole("button", { name: "Reset shape" }).focus();
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  expect(await values()).toEqual([2, 1]);
  await page.keyboard.press("ArrowRight");
  expect((await values())[0]).toBeGreaterThan(2);
  await page.emulateMedia({ media: "print" });
  expect(await page.getByRole("slider").count()).toBe(0);
});
