import { availableParallelism } from "node:os";
import { basename } from "node:path";
import type { Source } from "../handout/versions.js";
import { PHONE_WIDTH } from "../pages/phone.js";
import type { Report } from "../../notebook/run/report.js";
import { compileAhead } from "../../notebook/run/compile-ahead.js";
import { runForFigures, type ShownFigure } from "../../notebook/run/figures.js";

// Each kernel may hold a TypeScript compiler, a few hundred megabytes.
const MOST_KERNELS = 4;

export type Ran = Source & { figures: ShownFigure[] };

export interface RunAllOptions {
  timeout?: number;
  signal: AbortSignal;
  progress: Report;
  /** Told of a failure at once, so that it can stop the other kernels through the signal. */
  onFailure(error: unknown): void;
}

/** Runs the notebooks, one to a core. Resolves once every kernel has ended. */
export async function runAll(sources: Source[], options: RunAllOptions): Promise<Ran[]> {
  const { timeout, signal, progress, onFailure } = options;
  const results: Ran[] = [];
  const status = new Map<string, string>();
  const waiting = sources.entries();
  const compiled = compileAhead(sources, signal);
  let finished = 0;

  function tell(name: string, state: string): void {
    status.set(name, `${name}: ${state}`);
    progress.update([...status.values()].join("; "));
  }

  async function work(): Promise<void> {
    for (const [index, { path, notebook: stored }] of waiting) {
      signal.throwIfAborted();
      const name = basename(path);
      tell(name, "compiling");
      await compiled[index];
      const started = performance.now();
      const ran = await runForFigures(path, stored, {
        narrowWidth: PHONE_WIDTH,
        timeout,
        signal,
        onCell: (cell, cells) => tell(name, `cell ${cell} of ${cells}`),
      });
      results[index] = { path, ...ran };
      status.delete(name);
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      progress.done(`[${++finished}/${sources.length}] ran ${name} (${seconds} s)`);
    }
  }

  const length = Math.min(availableParallelism(), MOST_KERNELS);
  await Promise.all(Array.from({ length }, () => work().catch(onFailure)));
  return results;
}
