/** The entry of a thread of threads.ts: it exports the figures it is given, or checks the claims. */
import { parentPort, workerData } from "node:worker_threads";
import type { Files } from "../../notebook/files/write-files.js";
import type { FiledFigure } from "../figures/collection.js";

async function exportAll(figures: FiledFigure[]): Promise<Files> {
  const { filesOf } = await import("../figures/files.js");
  const made: Files[] = [];
  const waiting = figures.entries();
  // A PNG is drawn by another process, and meanwhile this thread can write a PDF.
  const lane = async () => {
    for (const [i, figure] of waiting) made[i] = await filesOf(figure);
  };
  await Promise.all([lane(), lane(), lane()]);
  return new Map(made.flatMap((files) => [...files]));
}

parentPort!.postMessage(
  workerData
    ? await exportAll(workerData)
    : await (await import("../../maths/claims/index.js")).checkClaims(),
);
