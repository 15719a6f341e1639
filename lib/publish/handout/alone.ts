/** A notebook cut down to its title, its exercises and what they need. */

import { Dependencies } from "../../notebook/cells/dependencies.js";
import { statementsOf } from "../../notebook/cells/parse.js";
import { type Cell, isRun, type Notebook } from "../../notebook/format/format.js";
import { exerciseText } from "../exercises/exercises.js";
import { completed } from "../exercises/sheet.js";

/** A quoted statement with a bold name, such as a theorem, or a formula. */
const PASSAGE =
  /^> *\*\*.*(?:\n>.*)*|\$\$[^]+?\$\$|\\begin\{(\w+\*?)\}[^]+?\\end\{\1\}|\$[^$]+\$/gm;
const NAME = /^> *\*\*([^*(]+?)[. ]*(?:\*\*|\()|\\tag\{(.+?)\}|\\label(\{.+?\})/g;
export const MACRO = /\\((re)?newcommand|def|DeclareMathOperator)\b/;

export function exercisesAlone(whole: Notebook, file: string): Notebook {
  const notebook = completed(whole, file);
  const texts = exerciseText(notebook.cells);
  const first = texts.findIndex((text) => text !== undefined);
  if (first < 0) throw new Error(`${file}: it has no exercises`);
  const code = notebook.cells.map((cell) => {
    // A student's answer may fail where the solution does not.
    return { ...cell, statements: isRun(cell) ? statementsOf(cell.source) : [], mayFail: true };
  });
  const wanted = texts.flatMap((text, index) => (text === undefined ? [] : index));
  const needed = new Dependencies(code).cellsNeededBy(...wanted);
  const { title, passages } = backgroundOf(notebook.cells);
  const opening = [...title, ...(passages.length > 0 ? ["## From the text", ...passages] : [])];
  const hasOpening = opening.length > 0;

  const cells = notebook.cells.flatMap((cell, i): Cell[] => {
    const source = texts[i] ?? cell.source;
    const heading =
      i === first && hasOpening && source.startsWith("### ") ? "## Exercises\n\n" : "";
    return needed.includes(i) ? [{ ...cell, source: heading + source }] : [];
  });
  if (hasOpening) {
    const id = notebook.nbformat_minor >= 5 ? { id: "from-the-text" } : {};
    cells.unshift({ cell_type: "markdown", ...id, metadata: {}, source: opening.join("\n\n") });
  }
  return { ...notebook, cells };
}

/** What the exercises need of the text around them: its first heading, if any, and passages. */
export function backgroundOf(cells: Cell[]): { title: string[]; passages: string[] } {
  const texts = exerciseText(cells);
  const prose = (pick: (cell: Cell, index: number) => string) =>
    cells.map((cell, i) => (cell.cell_type === "markdown" ? pick(cell, i) : "")).join("\n\n");
  const dropped = prose(({ source }, i) => source.replace(texts[i] ?? "", ""));
  const exercises = prose((_, i) => texts[i] ?? "");
  return { title: /^# .*/m.exec(dropped) ?? [], passages: citedPassages(dropped, exercises) };
}

/** Those that the exercises cite, those that these cite in turn, and definitions of macros. */
function citedPassages(text: string, exercises: string): string[] {
  const passages = text.match(PASSAGE) ?? [];
  const kept = new Set([exercises, ...passages.filter((passage) => MACRO.test(passage))]);
  for (const citing of kept) {
    for (const passage of passages) {
      const names = [...passage.matchAll(NAME)].map(
        ([, name, tag, label]) => name ?? label ?? `(${tag})`,
      );
      const cites = (name: string) =>
        citing
          .split(name)
          .slice(1)
          .some((rest) => !/^\.?\d/.test(rest));
      if (names.some(cites)) kept.add(passage);
    }
  }
  return passages.filter((passage) => kept.has(passage));
}
