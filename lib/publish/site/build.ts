import { basename, join } from "node:path";
import { readNotebook } from "../../notebook/files/file.js";
import { requireDistinctNames } from "../handout/versions.js";
import { type Report, warner } from "../../notebook/run/report.js";
import type { Files } from "../../notebook/files/write-files.js";
import { fileFigures } from "../figures/collection.js";
import { warningsOf } from "../figures/warnings.js";
import { checkClaimsInThread, exportInThread } from "./threads.js";
import { notebookFile } from "./chapter-page.js";
import { chapterOf } from "./chapter.js";
import { FIXED_PAGES } from "./layout.js";
import { siteFiles } from "./pages.js";
import { publish, requireReplaceable } from "./publish.js";
import { runAll } from "./run-all.js";

export interface BuildOptions {
  out: string;
  /** Seconds allowed for each cell. */
  timeout?: number;
  signal?: AbortSignal;
  progress: Report;
}

/** Runs the notebooks and writes the site. Nothing is written until all of it is ready. */
export async function buildSite(paths: string[], options: BuildOptions): Promise<void> {
  const { out, timeout, progress } = options;
  // Whatever can be refused is refused before the first notebook is run.
  const stored = paths.map((path) => chapterOf({ path, notebook: readNotebook(path) }));
  requireDistinctNames(stored);
  const clash = stored.find(({ page }) => page.toLowerCase() in FIXED_PAGES);
  if (clash)
    throw new Error(`${clash.path}: the site has its own ${clash.page}; rename the notebook`);
  const targets = stored.flatMap(({ name, page }) => [page, notebookFile(name)]);
  requireReplaceable(out, [...Object.keys(FIXED_PAGES), ...targets], paths);

  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  const onFailure = (error: unknown) => failed.abort(error);
  const checking = checkClaimsInThread(signal).catch(onFailure);
  const ran = await runAll(stored, { timeout, signal, progress, onFailure });
  const claims = await checking;
  if (!claims || signal.aborted) throw signal.reason;

  progress.update("writing pages and figures");
  const warn = warner(progress);
  for (const { path, notebook } of ran) {
    for (const text of warningsOf(notebook)) warn(`${basename(path)}: ${text}`);
  }
  const shown = ran.flatMap(({ figures }) => figures);
  const figures = fileFigures(shown, warn);
  const exporting = exportInThread(figures, signal).catch(onFailure);
  let files: Files;
  try {
    files = siteFiles(ran.map(chapterOf), { claims, figures }, warn);
  } catch (error) {
    onFailure(error);
    throw error;
  }
  for (const [name, content] of (await exporting) ?? []) files.set(`figures/${name}`, content);
  signal.throwIfAborted();
  publish(out, files, paths);

  const broken = claims.filter(({ holds }) => !holds).map(({ id }) => id);
  if (broken.length > 0) {
    const page = join(out, "claims.html");
    throw new Error(`these claims do not hold: ${broken.join(", ")}; see ${page}`);
  }
}
