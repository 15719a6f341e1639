/** The work of the `run` command. */
import { mkdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { compareOutputs } from "../notebook/compare/compare.js";
import { isEarlierFigure } from "../notebook/compare/earlier-forms.js";
import { readNotebook, writeNotebook } from "../notebook/files/file.js";
import { notebooksAt } from "../notebook/files/find.js";
import type { Notebook } from "../notebook/format/format.js";
import { compileAhead } from "../notebook/run/compile-ahead.js";
import { describeFailure, nameCell, runNotebook } from "../notebook/run/run.js";
import { reportScore, scoreSheet } from "../publish/exercises/score.js";
import { systemReason } from "../notebook/files/system-reason.js";
import { interruptible } from "./interruptible.js";
import { createProgress } from "./progress.js";

export interface RunFilesOptions {
  out?: string;
  inPlace?: boolean;
  check?: boolean;
  keepGoing?: boolean;
  timeout?: number;
}

export async function runFiles(paths: string[], options: RunFilesOptions): Promise<void> {
  const files = notebooksAt(paths, (text) => console.error(`warning: ${text}`));
  // Whatever can be refused is refused before the first notebook is run.
  const notebooks = files.map((file) => readNotebook(file));
  if (options.out) prepareFolder(options.out, files);

  const bad: string[] = [];
  await interruptible(async (signal) => {
    const compiled = compileAhead(
      files.map((path, i) => ({ path, notebook: notebooks[i] })),
      signal,
    );
    for (const [i, file] of files.entries()) {
      await compiled[i];
      const ok = await runFile(file, notebooks[i], options, signal).catch((error) => {
        throw signal.aborted ? new Error(`interrupted; ${file} is unchanged`) : error;
      });
      if (!ok) bad.push(file);
    }
  });
  const fault = options.check ? "failing cells or changed outputs" : "failing cells";
  if (bad.length > 0) throw new Error(`${fault} in ${bad.join(", ")}`);
}

/** Runs one notebook, reports on it, and tells whether all was well. */
async function runFile(
  file: string,
  stored: Notebook,
  { out, inPlace, check, keepGoing, timeout }: RunFilesOptions,
  signal: AbortSignal,
): Promise<boolean> {
  const progress = createProgress();
  const started = performance.now();
  progress.update(`${basename(file)}: starting the kernel`);
  const { notebook, failures } = await runNotebook(stored, {
    name: file,
    cwd: dirname(resolve(file)),
    timeout,
    keepGoing,
    signal,
    onCell: (cell, cells) => progress.update(`${basename(file)}: cell ${cell} of ${cells}`),
  }).finally(() => progress.done());

  for (const failure of failures) console.error(describeFailure(file, notebook, failure));
  const finished = !failures.some((failure) => failure.fatal);
  const changes = check && finished ? compareOutputs(stored, notebook) : [];
  for (const { cell, message } of changes) {
    console.error(`${file}, ${nameCell(stored, cell)}:\n${message.replace(/^/gm, "  ")}`);
  }
  const outputs = stored.cells.flatMap((cell) => (cell.cell_type === "code" ? cell.outputs : []));
  if (check && outputs.some(isEarlierFigure)) {
    console.error(
      `warning: ${file}: its figures are in the style of an earlier release, so their pictures were ` +
        "not compared; store them anew with --in-place",
    );
  }

  const notes = [`${((performance.now() - started) / 1000).toFixed(1)} s`];
  const target = out ? join(out, basename(file)) : inPlace ? file : undefined;
  if (!finished) notes.push("stopped early, nothing written");
  else if (check) notes.push(changes.length === 0 ? "outputs match" : "outputs changed");
  else if (target) {
    if (inPlace) requireUnedited(file, stored);
    writeNotebook(target, notebook);
    notes.push(inPlace ? "saved" : `wrote ${target}`);
  } else if (!keepGoing) notes.push("nothing written: --out DIR or --in-place keeps the outputs");
  progress.done(`ran ${file} (${notes.join(", ")})`);
  if (keepGoing) for (const line of reportScore(scoreSheet(notebook))) console.log(line);
  return failures.length === 0 && changes.length === 0;
}

function prepareFolder(out: string, files: string[]): void {
  for (const file of files) {
    const first = files.find((other) => basename(other) === basename(file));
    if (first !== file) {
      throw new Error(`${first} and ${file} would both be written to ${join(out, basename(file))}`);
    }
  }
  try {
    mkdirSync(out, { recursive: true });
  } catch (cause) {
    throw new Error(`${out}: cannot make the folder: ${systemReason(cause)}`, { cause });
  }
}

function requireUnedited(file: string, stored: Notebook): void {
  if (JSON.stringify(readNotebook(file)) !== JSON.stringify(stored)) {
    throw new Error(`${file}: it was edited while it ran, so the new outputs were not saved`);
  }
}
