/** One compiler fills the cache for several notebooks, which is quicker than one in each kernel. */
import { fork } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { packageRoot } from "../files/paths.js";
import { isRun, type Notebook } from "../format/format.js";

const PROGRAM = join(packageRoot, "dist", "notebook", "kernel", "fill-cache.js");
/** A cell may hang the compiler. Its kernel will then say so, within its own time limit. */
const LIMIT_MS = 60_000;

/** A promise for each notebook, which resolves when there is no more to be gained by waiting. */
export function compileAhead(
  sources: { path: string; notebook: Notebook }[],
  signal: AbortSignal,
): Promise<void>[] {
  const ready: (() => void)[] = [];
  const promises = sources.map((_, i) => new Promise<void>((done) => (ready[i] = done)));
  const folders = sources.map(({ path }) => dirname(resolve(path)));
  for (const cwd of new Set(folders)) {
    const waiting = folders.flatMap((folder, i) => (folder === cwd ? i : []));
    const release = (count = Infinity) => waiting.splice(0, count).forEach((i) => ready[i]());
    if (waiting.length < 2) {
      release();
      continue;
    }
    const child = fork(PROGRAM, {
      cwd,
      signal,
      execArgv: [],
      stdio: "ignore",
      killSignal: "SIGKILL",
    });
    const timer = setTimeout(() => child.kill("SIGKILL"), LIMIT_MS).unref();
    child.on("message", () => void [release(1), timer.refresh()]);
    child.on("error", () => release()).on("close", () => release());
    const codeOf = (i: number) =>
      sources[i].notebook.cells.filter(isRun).map(({ source }) => source);
    child.send(waiting.map(codeOf));
  }
  return promises;
}
