/** The entry of a thread of threads.ts: it exports the figures it is given, or checks the claims. */
import { parentPort, workerData } from "node:worker_threads";
import type { Files } from "../../notebook/files/write-files.js";
import type { FiledFigure } from "../figures/collection.js";

async function exportAll(figures: FiledFigure[]): Promise<Files> {
  const { filesOf } = await import("../figures/files.js");
  const files: Files = new Map();
  for (const figure of figures) for (const file of await filesOf(figure)) files.set(...file);
  return files;
}

parentPort!.postMessage(
  workerData
    ? await exportAll(workerData)
    : await (await import("../../maths/claims/index.js")).checkClaims(),
);
