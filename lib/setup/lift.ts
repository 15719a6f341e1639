/** Turns each named figure of the notebooks into a function, which `figure(name)` calls. */
import type * as TS from "typescript";
import type { Option } from "../display/figures/options.js";
import { controlsIn } from "../notebook/cells/controls.js";
import { type CellCode, Dependencies, type Position } from "../notebook/cells/dependencies.js";
import { statementsOf } from "../notebook/cells/parse.js";
import { codeDigest } from "../notebook/files/digest.js";
import { isRun, type Notebook } from "../notebook/format/format.js";
import { ts } from "../notebook/patches/tslab.js";
import { transpile } from "./transpile.js";

/** What the package itself can import, wherever it is installed. */
const MODULES = [
  ...["", "/exact", "/figures", "/notebook"].map((entry) => `mcs-stability${entry}`),
  ...["@observablehq/plot", "d3-random"],
];

/** As on the kernel, an import becomes a plain variable that a later cell may overwrite. */
const RUNNER = `function runCells(cells, $options, replacements, console) {
  const exports = {};
  const require = (name) => ({ ...MODULES[name], ...replacements });
  const define = (_, name, { get }) => get && (exports[name] = get());
  for (const cell of cells) cell(exports, require, define, $options, console);
}`;

/** The text of an ES module that exports FIGURES, a list of `FigureDefinition`. The first of a name wins. */
export function liftFigures(notebooks: Map<string, Notebook>): string {
  const taken = new Set<string>();
  const figures = [...notebooks].flatMap(([notebook, content]) => {
    const cells = storyOf(content);
    const dependencies = new Dependencies(cells);
    return namedFigures(cells).flatMap(({ name, cell, index }) => {
      if (taken.has(name)) return [];
      taken.add(name);
      const options: Record<string, Option> = {};
      let body: string;
      try {
        const code = codeOf(cells, dependencies.needs(cell, index), options);
        body = `runCells([${code.join(",\n")}], ...all);`;
      } catch (error) {
        // A reader's edit to one notebook must not stop the package from compiling.
        const advice = `use "mcs-stability figure notebooks/${notebook}.ipynb" instead`;
        const message = `${name} cannot run by itself: ${(error as Error).message}; ${advice}`;
        body = `throw new Error(${JSON.stringify(message)});`;
      }
      const facts = JSON.stringify({ name, notebook, digest: codeDigest(content), options });
      return `{ ...${facts}, run(...all) {\n${body}\n} },\n`;
    });
  });
  const used = MODULES.filter((path) =>
    figures.some((text) => text.includes(`require("${path}")`)),
  );
  return [
    ...used.map((path, i) => `import * as module${i} from "${path}";`),
    `const MODULES = { ${used.map((path, i) => `get "${path}"() { return module${i}; }`)} };`,
    RUNNER,
    `export const FIGURES = [\n${figures.join("")}];\n`,
  ].join("\n");
}

/** Exercises are left out, so that no solution can reach the compiled package. */
function storyOf({ cells }: Notebook): CellCode[] {
  return cells.flatMap((cell) => {
    const { source, metadata } = cell;
    const { solution, grade } = (metadata.nbgrader ?? {}) as Record<string, unknown>;
    const exercise = solution || grade || /BEGIN (SOLUTION|HIDDEN TESTS)/.test(source);
    if (!isRun(cell) || exercise) return [];
    return { source, statements: statementsOf(source) };
  });
}

/** Each top-level `show(chart, { name: "…" })`. */
function namedFigures(cells: CellCode[]): (Position & { name: string })[] {
  return cells.flatMap(({ source, statements }, cell) => {
    const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
    return statements.flatMap((_, index) => {
      const call = (file.statements[index] as TS.ExpressionStatement | undefined)?.expression;
      const isShow = call && ts.isCallExpression(call) && call.expression.getText() === "show";
      const options = isShow ? call.arguments[1] : undefined;
      if (!options || !ts.isObjectLiteralExpression(options)) return [];
      const name = options.properties.find((property) => property.name?.getText() === "name");
      const value = name && ts.isPropertyAssignment(name) ? name.initializer : undefined;
      return value && ts.isStringLiteralLike(value) ? { name: value.text, cell, index } : [];
    });
  });
}

/** A function for each cell, with only the needed statements. It fills in the figure's options. */
function codeOf(cells: CellCode[], needed: Position[], options: Record<string, Option>): string[] {
  const earlier = new Set<string>();
  return [...new Set(needed.map(({ cell }) => cell))].map((cell) => {
    const { source, statements } = cells[cell];
    const kept = needed.flatMap((one) => (one.cell === cell ? statements[one.index] : []));
    const texts = kept.map(({ start, end }) => withOption(source, start, end, options));
    const code = transpile(texts.join(";\n"), earlier);
    for (const name of kept.flatMap(({ declares }) => declares)) earlier.add(name);
    const [, path] =
      [...code.matchAll(/\brequire\("(.*?)"\)/g)].find(([, one]) => !MODULES.includes(one)) ?? [];
    if (path) throw new Error(`it imports "${path}"`);
    const body = code.replace(/^Object\.defineProperty\(exports,/gm, "$$define(exports,");
    // Only compiled, to refuse what a plain function cannot hold, such as a top-level await.
    try {
      new Function(body);
    } catch (cause) {
      const reason = `its cells do not fit in a plain function (${(cause as Error).message})`;
      throw new Error(reason, { cause });
    }
    return `(exports, require, $define, $options, console) => {\n${body}}`;
  });
}

/** The statement's text, in which the value of a flag's constant is that of the option. */
function withOption(
  source: string,
  start: number,
  end: number,
  options: Record<string, Option>,
): string {
  const control = controlsIn(source).find(({ from, to }) => start <= from && to <= end);
  if (control?.kind !== "slider" || !control.flag) return source.slice(start, end);
  const {
    flag: { name, min, max, whole },
    value,
    help,
    from,
    to,
  } = control;
  const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (key in options) throw new Error(`two of its variables are the option --${name}`);
  if (Number.isNaN(value)) {
    throw new Error(`--${name} needs a plain number, not ${source.slice(from, to)}`);
  }
  options[key] = { default: value, min, max, whole, help };
  return `${source.slice(start, from)}$options.${key}${source.slice(to, end)}`;
}
