/** How soon a warm sheet answers: from an answer to its verdict, and from a slider to its picture. */
import { readNotebook } from "../../dist/notebook/files/file.js";
import { duration } from "./table.js";

/* global performance, requestAnimationFrame, setTimeout, MutationObserver, KeyboardEvent */

const TIMED_MOVES = 3;

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** In the page: the seconds from a click on Run until the exercise's verdict has been painted. */
async function timeAnswer(cell) {
  const verdict = cell.closest("article > *").nextElementSibling;
  const before = performance.now();
  cell.querySelector(".live-run").click();
  await new Promise((resolve) => {
    const hasCome = () => verdict.dataset.status !== "not tried" && resolve();
    new MutationObserver(hasCome).observe(verdict, { attributes: true });
  });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (verdict.dataset.status !== "passed") throw new Error(verdict.textContent);
  return (performance.now() - before) / 1000;
}

/** In the page: the seconds from a key on the slider until the new figure has been painted. */
async function timeMove(slider, key) {
  const cell = slider.closest(".cell");
  const [before, value] = [performance.now(), slider.value];
  slider.dispatchEvent(new KeyboardEvent("keydown", { key }));
  // The page follows the key in a microtask.
  await Promise.resolve();
  if (slider.value === value) return undefined;
  await new Promise((resolve, reject) => {
    cell.addEventListener("rendered", () => cell.matches(".is-stale") || resolve());
    setTimeout(() => reject(new Error(`no picture came: ${cell.textContent}`)), 120_000);
  });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (!cell.querySelector("figure img")) throw new Error(`a cell failed: ${cell.textContent}`);
  return (performance.now() - before) / 1000;
}

/** Each answer is pasted in and run at once, and no cell of the chapter has been run. */
async function verdictTimes(page, solutions) {
  const answers = readNotebook(solutions).cells.filter(
    ({ cell_type, metadata }) => cell_type === "code" && metadata.nbgrader?.solution,
  );
  const cells = page.locator(".panel.answer:not(.written) > .cell");
  const times = [];
  for (const [index, { source }] of answers.entries()) {
    const cell = cells.nth(index);
    await cell.locator(".cm-content").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
    times.push(await cell.evaluate(timeAnswer));
    await page.getByRole("progressbar").waitFor({ state: "hidden", timeout: 120_000 });
  }
  return times;
}

/** By figure: the first slider beside it goes to and fro, and the first move is not timed. */
async function moveTimes(page) {
  const found = [];
  for (const cell of await page.locator(".cell:has(figure[id]):has([type=range])").all()) {
    const slider = cell.getByRole("slider").first();
    await slider.evaluate((node) => node.scrollIntoView());
    const keys = ["ArrowRight", "ArrowLeft"];
    if ((await slider.evaluate(timeMove, keys[0])) === undefined) {
      await slider.evaluate(timeMove, keys.reverse()[0]);
    }
    const times = [];
    while (times.length < (times[0] > 1 ? 1 : TIMED_MOVES)) {
      times.push(await slider.evaluate(timeMove, keys.reverse()[0]));
    }
    const id = await cell.locator("figure[id]").first().getAttribute("id");
    found.push({ name: id.replace("figure-", ""), time: median(times) });
  }
  return found;
}

/** `sheets` are { name, student, solutions }: a page, and the notebook that has its answers. */
export async function interaction(sheets, visit) {
  const [verdicts, moves] = [[], []];
  for (const { name, student, solutions } of sheets) {
    await visit(student, async (page) => {
      const isWarm = () => performance.getEntriesByName("cells-compiled").length > 0;
      while (!(await page.evaluate(isWarm))) await page.waitForTimeout(100);
      for (const time of await verdictTimes(page, solutions)) verdicts.push({ name, time });
      moves.push(...(await moveTimes(page)));
    });
  }
  const slowest = (all) => all.reduce((a, b) => (b.time > a.time ? b : a));
  const middle = (all) => median(all.map(({ time }) => time));
  const slow = moves.filter(({ time }) => time >= 0.2).length;
  return [
    {
      work: `Live sheet: a slider's move to the new picture, median of ${moves.length} figures`,
      ours: duration(middle(moves)),
      result: `${slow} take over 200 ms; the worst, ${slowest(moves).name}, ${duration(slowest(moves).time)}`,
    },
    {
      work: `Live sheet: an answer to its verdict, slowest of ${verdicts.length} exercises`,
      ours: duration(slowest(verdicts).time),
      result: `on ${slowest(verdicts).name}; the median is ${duration(middle(verdicts))}`,
    },
  ];
}
