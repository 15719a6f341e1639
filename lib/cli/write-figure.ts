/** The work of the figure command. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  definitions,
  type FigureDefinition,
  figureNames,
  findDefinition,
} from "../display/figures/catalogue.js";
import { toCsv } from "../display/figures/export/csv.js";
import { FORMATS } from "../display/figures/export/index.js";
import { figure } from "../display/figures/figure.js";
import type { Look } from "../display/figures/look.js";
import { flagOf, optionText } from "../display/figures/options.js";
import { codeDigest } from "../notebook/files/digest.js";
import { readNotebook } from "../notebook/files/file.js";
import { packageRoot } from "../notebook/files/paths.js";
import { type Files, requireWritable, writeFiles } from "../notebook/files/write-files.js";
import type { ShownFigure } from "../notebook/run/figures.js";
import { warner } from "../notebook/run/report.js";
import { fileFigures } from "../publish/figures/collection.js";
import { filesOf, obstacle } from "../publish/figures/files.js";
import { warningsOf } from "../publish/figures/warnings.js";
import {
  type FigureFlags,
  parseLook,
  parseOptions,
  parseOutput,
  splitWords,
} from "./figure-arguments.js";
import { interruptible } from "./interruptible.js";
import { createProgress, type Progress } from "./progress.js";

const isNotebook = (word: string): boolean => /\.ipynb$/i.test(word);

export async function runFigureCommand(
  words: readonly string[],
  flags: FigureFlags,
): Promise<void> {
  const { names, own } = splitWords(words);
  const paths = names.filter(isNotebook);
  const named = names.filter((word) => !isNotebook(word)).map(findDefinition);
  if (flags.list || flags.help) {
    return console.log(named.length > 0 ? `\n${named.map(entry).join("\n")}` : listing());
  }
  if (names.length === 0 && !flags.all) {
    const valid = figureNames().join(", ");
    throw new Error(`figure needs a name, a notebook or --all; valid names: ${valid}`);
  }
  const chosen = flags.all ? [...definitions()] : named;
  const values = parseOptions(chosen, own);
  const { formats = paths.length > 0 ? FORMATS : (["svg"] as const), dpi } = parseOutput(flags);
  const look = parseLook(flags);
  requireWritable(flags.out, ["figure"], []);

  const progress = createProgress();
  const warn = warner(progress);
  const shown = await shownBy(paths, look, progress);
  for (const [i, definition] of chosen.entries()) {
    warnIfEdited(definition, warn);
    shown.push(draw(definition.name, { ...values[i], ...look }, progress));
  }

  // Every file is made before any is written, so that a refusal leaves no mixed set.
  const files: Files = new Map();
  for (const filed of fileFigures(shown, warn)) {
    progress.update(`writing ${filed.stem}`);
    for (const format of formats) {
      const reason = obstacle(filed, format);
      if (reason) warn(`no ${filed.stem}.${format}: ${reason}`);
    }
    for (const file of await filesOf(filed, formats, dpi)) files.set(...file);
  }
  progress.done();
  requireWritable(flags.out, files.keys(), paths);
  writeFiles(flags.out, files);
  for (const name of files.keys()) console.log(join(flags.out, name));
}

function draw(name: string, options: object, progress: Progress): ShownFigure {
  progress.update(name);
  const onProgress = (share: number): void =>
    progress.update(`${name}: ${Math.floor(100 * share)}%`);
  const { data, ...made } = figure(name, { ...options, onProgress });
  return { ...made, csv: toCsv(data) };
}

async function shownBy(paths: string[], look: Look, progress: Progress): Promise<ShownFigure[]> {
  if (paths.length === 0) return [];
  const notebooks = paths.map((path) => readNotebook(path));
  const { runForFigures } = await import("../notebook/run/figures.js");
  const shown: ShownFigure[] = [];
  await interruptible(async (signal) => {
    for (const [i, path] of paths.entries()) {
      const onCell = (cell: number, cells: number): void =>
        progress.update(`${path}: cell ${cell} of ${cells}`);
      const run = runForFigures(path, notebooks[i], { look, signal, onCell });
      const { notebook, figures } = await run.finally(() => progress.done());
      for (const text of warningsOf(notebook)) progress.done(`warning: ${path}: ${text}`);
      if (fileFigures(figures, () => {}).length === 0) {
        throw new Error(`${path} shows no named figure; write show(chart, { name: "…", data })`);
      }
      shown.push(...figures);
    }
  });
  return shown;
}

function warnIfEdited({ notebook, digest }: FigureDefinition, warn: (text: string) => void): void {
  const path = join(packageRoot, "notebooks", `${notebook}.ipynb`);
  let current: string | undefined;
  try {
    current = existsSync(path) ? codeDigest(readNotebook(path)) : digest;
  } catch {
    // A notebook that no longer reads has been edited too.
  }
  if (current === digest) return;
  warn(
    `${path} has been edited since the package was compiled. To draw from the new cells, ` +
      `give that file in place of the figure's name, or run "npm run compile"`,
  );
}

function listing(): string {
  const notebooks = [...new Set(definitions().map(({ notebook }) => notebook))];
  const lists = notebooks.map((notebook) => {
    const own = definitions().filter((definition) => definition.notebook === notebook);
    return [`Notebook ${notebook}`, ...own.map(entry)].join("\n");
  });
  return lists.join("\n\n");
}

function entry({ name, options }: FigureDefinition): string {
  const lines = Object.entries(options).map(
    ([key, option]) =>
      `      ${`${flagOf(key)} ${optionText(option.default)}`.padEnd(22)}  ${option.help}`,
  );
  return [`  ${name}`, ...lines].join("\n");
}
