/** The work of the `run` command. */
import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { constants } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { compareOutputs } from "../notebook/compare.js";
import { readNotebook, writeNotebook } from "../notebook/file.js";
import type { Notebook } from "../notebook/format.js";
import { STOP_SIGNALS } from "../notebook/kernel/process.js";
import { describeFailure, nameCell, runNotebook } from "../notebook/run.js";
import { scoreSheet } from "../notebook/score.js";
import { systemReason } from "../notebook/system-reason.js";
import { createProgress } from "./progress.js";

export interface RunFilesOptions {
  out?: string;
  inPlace?: boolean;
  check?: boolean;
  keepGoing?: boolean;
  timeout?: number;
}

export async function runFiles(paths: string[], options: RunFilesOptions): Promise<void> {
  const files = [...new Map(paths.flatMap(notebooksAt).map((f) => [resolve(f), f])).values()];
  // Whatever can be refused is refused before the first notebook is run.
  const notebooks = files.map((file) => readNotebook(file));
  if (options.out) prepareFolder(options.out, files);

  const controller = new AbortController();
  const stop = (signal: (typeof STOP_SIGNALS)[number]): void => {
    process.exitCode = 128 + constants.signals[signal];
    controller.abort(new Error("interrupted; the notebook that was running is unchanged"));
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const bad: string[] = [];
    for (const [i, file] of files.entries()) {
      if (!(await runFile(file, notebooks[i], options, controller.signal))) bad.push(file);
    }
    const fault = options.check ? "failing cells or changed outputs" : "failing cells";
    if (bad.length > 0) throw new Error(`${fault} in ${bad.join(", ")}`);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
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

  const notes = [`${((performance.now() - started) / 1000).toFixed(1)} s`];
  const target = out ? join(out, basename(file)) : inPlace ? file : undefined;
  if (!finished) notes.push("stopped early, nothing written");
  else if (check) notes.push(changes.length === 0 ? "outputs match" : "outputs changed");
  else if (target) {
    if (inPlace) requireUnedited(file, stored);
    writeNotebook(target, notebook);
    notes.push(inPlace ? "saved" : `wrote ${target}`);
  }
  progress.done(`ran ${file} (${notes.join(", ")})`);
  if (keepGoing) for (const line of scoreSheet(notebook, failures)) console.log(line);
  return failures.length === 0 && changes.length === 0;
}

/** A folder stands for its notebooks, since not every shell expands `*.ipynb`. */
function notebooksAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /^[^.].*\.ipynb$/.test(name));
  if (names.length === 0) throw new Error(`${path}: the folder holds no .ipynb file`);
  return names.sort().map((name) => join(path, name));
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
