/** Work for a thread of its own, so that this one keeps answering the kernels and Ctrl-C. */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { checkClaims } from "../../maths/claims/index.js";
import { packageRoot } from "../../notebook/files/paths.js";
import type { Files } from "../../notebook/files/write-files.js";
import type { FiledFigure } from "../figures/collection.js";

export type Claims = Awaited<ReturnType<typeof checkClaims>>;

export const checkClaimsInThread = (signal: AbortSignal): Promise<Claims> =>
  inThread(undefined, signal);

/** The figures in every format. */
export const exportInThread = (figures: FiledFigure[], signal: AbortSignal): Promise<Files> =>
  inThread(figures, signal);

async function inThread<T>(workerData: FiledFigure[] | undefined, signal: AbortSignal): Promise<T> {
  const entry = join(packageRoot, "dist", "publish", "site", "worker.js");
  const worker = new Worker(entry, { workerData });
  try {
    const [result] = await once(worker, "message", { signal });
    return result;
  } finally {
    await worker.terminate();
  }
}
