/** The values that a shipped notebook's text computes, with its controls moved. */
import { join } from "node:path";
import { controlsIn } from "../../lib/notebook/cells/controls.js";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { notebooksFolder } from "../../lib/notebook/files/paths.js";
import { afterGivenCell, typeChecker, valueOf, wholeCell } from "./lazy-cells.js";

export const codeOf = (notebook) =>
  readNotebook(join(notebooksFolder, `${notebook}.ipynb`))
    .cells.filter(({ cell_type, metadata }) => cell_type === "code" && !metadata.nbgrader?.grade)
    .map(({ source }) => source);

/** `settings` holds a number or a menu's choice under the name of each control to move. */
export function storyOf(sources, settings = {}) {
  const unused = new Set(Object.keys(settings));
  let scope = new Map();
  for (let source of sources) {
    for (const { name, from, to, min, max, choices } of controlsIn(source).reverse()) {
      if (!unused.delete(name)) continue;
      const value = settings[name];
      const isOffered = choices ? choices.includes(value) : value >= min && value <= max;
      if (!isOffered) throw new Error(`the control ${name} does not reach ${value}`);
      source = source.slice(0, from) + value + source.slice(to);
    }
    scope = afterGivenCell(source, scope);
  }
  if (unused.size > 0) throw new Error(`no control is named ${[...unused]}`);
  return new Proxy({}, { get: (_, name) => valueOf(scope.get(name), name) });
}

export function typeErrorsIn(sources) {
  let cell = { scope: new Map() };
  const modules = sources.map((source) => (cell = wholeCell(source, cell.scope)).module);
  return modules.flatMap(typeChecker(modules));
}
