/** The live pages in Chromium, each opened from its file in a new profile. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { packageRoot, shippedNotebooks } from "../../dist/notebook/files/paths.js";
import { findChromium } from "../../dist/publish/handout/browser.js";
import { interaction } from "./live-interaction.js";
import { duration, rounded } from "./table.js";

/* global document, performance, requestAnimationFrame, setTimeout, MutationObserver */

const READING_MS = 3000;
const nameOf = (path) => basename(path, ".ipynb");

/** Seconds by the clock. */
function timeCommand(...args) {
  const before = performance.now();
  execFileSync(process.execPath, [join(packageRoot, "dist/cli/main.js"), ...args], {
    stdio: "pipe",
  });
  return (performance.now() - before) / 1000;
}

/** Gives `measure` the handouts of every shipped notebook, and a way to visit one. */
const withHandouts = (measure) => async () => {
  const out = mkdtempSync(join(tmpdir(), "mcs-stability-bench-"));
  const browser = await chromium.launch({ executablePath: findChromium() });
  const fileOf = (audience, path) => join(out, audience, `${nameOf(path)}.html`);
  async function visit(file, act) {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    await page.getByRole("button", { name: "Run all" }).waitFor();
    return act(page).finally(() => page.close());
  }
  try {
    timeCommand("handout", ...shippedNotebooks(), "--out", out);
    return await measure({ out, fileOf, visit });
  } finally {
    await browser.close();
    rmSync(out, { recursive: true, force: true });
  }
};

/** In the page: the seconds from a click until all its cells have run and been painted. */
async function timeClick(button) {
  const before = performance.now();
  button.click();
  await new Promise((resolve) => {
    const meter = document.querySelector(".live-bar progress");
    new MutationObserver(() => meter.hidden && resolve()).observe(meter, { attributes: true });
  });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const seconds = (performance.now() - before) / 1000;
  const failed = document.querySelector('[data-state="threw"], [data-state="did-not-compile"]');
  if (failed) throw new Error(`a cell failed: ${failed.textContent}`);
  return seconds;
}

/** The line for the notebook on which `measure` is greatest. */
async function worst(work, measure, format = duration) {
  const found = [];
  for (const path of shippedNotebooks()) found.push({ path, value: await measure(path) });
  const { path, value } = found.reduce((a, b) => (b.value > a.value ? b : a));
  return { work, ours: format(value), result: `the worst, ${nameOf(path)}` };
}

async function opening({ fileOf, visit }) {
  // By then the whole article, with the runtime after it, has been read.
  const visible = (page) =>
    page.evaluate(() => {
      const [paint] = performance.getEntriesByName("first-contentful-paint");
      const [{ domInteractive }] = performance.getEntriesByType("navigation");
      return Math.max(paint.startTime, domInteractive) / 1000;
    });
  const firstRun = (wait) => async (page) => {
    await page.waitForTimeout(wait);
    return page.locator(".live-code:has(.outputs > *) .live-run").first().evaluate(timeClick);
  };
  const on = (act) => (path) => visit(fileOf("student", path), act);
  const size = (path) => statSync(fileOf("student", path)).size / 1e6;
  const run = "Live sheet: first Run to the first output";
  // One visit serves for both.
  const atOnce = new Map();
  for (const path of shippedNotebooks()) {
    atOnce.set(
      path,
      await on(async (page) => [await firstRun(0)(page), await visible(page)])(path),
    );
  }
  return [
    await worst("Live sheet: text and stored outputs visible", (path) => atOnce.get(path)[1]),
    await worst(`${run}, after ${READING_MS / 1000} s of reading`, on(firstRun(READING_MS))),
    await worst(`${run}, the moment it opens`, (path) => atOnce.get(path)[0]),
    await worst("Live sheet: size of the one file", size, (value) => `${rounded(value)} MB`),
  ];
}

/** One notebook that mostly draws, and the one that computes most. */
async function runAll({ out, fileOf, visit }) {
  const lines = [];
  for (const path of shippedNotebooks().filter((one) => /^0[28]/.test(nameOf(one)))) {
    const kernel = timeCommand("run", path, "--out", join(out, "ran"));
    const live = await visit(fileOf("solutions", path), (page) =>
      page.getByRole("button", { name: "Run all" }).evaluate(timeClick),
    );
    lines.push({
      work: `Live page: Run all as it opens, ${nameOf(path)}`,
      ours: duration(live),
      beside: `\`run\`: ${duration(kernel)}`,
      result: `${(live / kernel).toFixed(2)}× the time`,
    });
  }
  return lines;
}

function interact({ fileOf, visit }) {
  const sheets = shippedNotebooks().map((path) => ({
    name: nameOf(path),
    student: fileOf("student", path),
    solutions: fileOf("solutions", path).replace(/html$/, "ipynb"),
  }));
  return interaction(sheets, visit);
}

export const ROWS = {
  "live-opening": withHandouts(opening),
  "live-run-all": withHandouts(runAll),
  "live-interaction": withHandouts(interact),
};
