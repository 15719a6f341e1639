/** The compiler as Node needs it set up. Loading this file and the first cell take seconds. */
import { Compiler, type CompilerOptions } from "../cells/compile.js";
import { packageRoot } from "../files/paths.js";
import { skipEditorWork } from "../patches/no-editor.js";
import { allowOtherDrives } from "../patches/other-drive.js";
import { resolveTypes } from "../patches/resolve-types.js";
import { keepSingleTimer } from "../patches/single-timer.js";
import { ts } from "../patches/tslab.js";

export { converters, printQuickInfo, publicModule } from "../patches/tslab.js";

/** Modules whose types the cache's key covers. */
const COVERED = /^(mcs-stability(\/\w+)?|@observablehq\/plot|d3-random|tslab|node:.+)$/;

/** Call once in a process. */
export function startCompiler(hasEditor: boolean, options: CompilerOptions = {}): Compiler {
  resolveTypes();
  allowOtherDrives();
  keepSingleTimer();
  if (!hasEditor) skipEditorWork();
  return new Compiler({ clone: packageRoot, ...options });
}

/** Whether this cell brings in any other file, or is one itself. */
export function involvesFiles(source: string): boolean {
  const { importedFiles } = ts.preProcessFile(source, true, true);
  const hasDirective = /\/\/\/\s*<|@(module|browser|jsx)/.test(source);
  return hasDirective || importedFiles.some(({ fileName }) => !COVERED.test(fileName));
}
