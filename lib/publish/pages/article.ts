/** The cells of a notebook as HTML. */

import { dirname } from "node:path";
import type { Cell } from "../../notebook/format/format.js";
import type { SheetCell } from "../exercises/sheet.js";
import { escapeHtml } from "../../display/cell/escape.js";
import { isInstructions } from "../exercises/instructions.js";
import { contentsOf, partId } from "./contents.js";
import { type Heading, type PageContext, type PageOptions, renderPage } from "./context.js";
import { highlight } from "./highlight.js";
import { nodePlatform } from "./node.js";
import type { Outline } from "./outline.js";
import { renderOutput } from "./outputs.js";
import { renderMarkdown } from "./prose.js";
import { hasTag, isRemoved } from "./tags.js";

export interface ArticleOptions extends Omit<PageOptions, "platform"> {
  warn(message: string): void;
  /** The notebook's file. */
  path: string;
  outline: Outline;
  /** Solutions folded away, solutions in sight, or a student's sheet with room to write. */
  view: "site" | "solutions" | "student";
}

export interface Article {
  html: string;
  headings: Heading[];
}

export function renderArticle(sheet: SheetCell[], options: ArticleOptions): Article {
  const { path, outline, view } = options;
  return renderPage({ ...options, platform: nodePlatform(dirname(path)) }, (shared) => {
    /** How many cells stand above the contents: those to the title, unless more is in its cell. */
    let opening = 0;
    const cells = sheet.map((entry, index) => {
      if (isRemoved(entry.cell)) return "";
      const html = renderEntry(entry, index, view, {
        ...shared,
        attachments: entry.cell.cell_type === "code" ? undefined : entry.cell.attachments,
        warn: (message) => shared.warn(`${path}: cell ${index + 1}: ${message}`),
      });
      const isTitle = shared.headings.length === 1 && shared.headings[0].level === 1;
      if (isInstructions(entry.cell) || (isTitle && html.includes("<h1"))) opening = index + 1;
      return html;
    });
    // A site has the sections in its margin.
    if (view !== "site") cells.splice(opening, 0, contentsOf(sheet, shared.headings));
    const hasTitle = shared.headings.some(({ level }) => level === 1);
    const title = hasTitle ? "" : `<h1>${escapeHtml(outline.title)}</h1>`;
    return {
      html: `<article>${title}\n${cells.filter(Boolean).join("\n")}</article>`,
      headings: shared.headings,
    };
  });
}

function renderEntry(
  entry: SheetCell,
  index: number,
  view: ArticleOptions["view"],
  context: PageContext,
): string {
  const { cell, grading, student, worked } = entry;
  const id = view !== "site" && grading.id ? ` id="${partId(grading.id)}"` : "";
  const kind = isInstructions(cell) ? "cell instructions" : "cell";
  const element = (content: string, flag = "") =>
    `<div class="${kind}" data-cell="${index}"${id}${flag}>${content}</div>`;
  const stub = () => element(renderInput(cell, student, context), " data-stub");
  const whole = () => element(renderInput(cell, worked, context) + renderOutputs(cell, context));
  const isCode = cell.cell_type === "code";

  if (grading.solution) {
    if (view === "student") return panel(isCode ? "answer" : "answer written", "", whole());
    if (view === "solutions") return panel("solution", "Solution", whole());
    return (isCode ? stub() : "") + fold("solution", "Solution", whole());
  }
  if (grading.grade && isCode) {
    const label = `Checks (${grading.points} point${grading.points === 1 ? "" : "s"})`;
    if (view !== "site") return panel("checks", label, whole());
    return fold("checks", label, whole());
  }
  return view === "site" && student !== worked ? stub() : whole();
}

function panel(kind: string, label: string, content: string): string {
  const heading = label && `<p class="panel-label">${label}</p>`;
  return `<div class="panel ${kind}">${heading}${content}</div>`;
}

function fold(kind: string, label: string, content: string): string {
  return `<details class="panel ${kind}"><summary>${label}</summary>${content}</details>`;
}

function renderInput(cell: Cell, source: string, context: PageContext): string {
  if (hasTag(cell, "remove-input")) return "";
  const html = `<div class="source">${renderSource(cell, source, context)}</div>`;
  if (cell.cell_type !== "code" || !hasTag(cell, "hide-input")) return html;
  const label = hasTag(cell, "drawing") ? "Drawing code" : "Code";
  return `<details class="input"><summary>${label}</summary>${html}</details>`;
}

function renderSource(cell: Cell, source: string, context: PageContext): string {
  if (source.trim() === "") return "";
  if (cell.cell_type === "code") return highlight(source.trimEnd());
  if (cell.cell_type === "raw") return `<pre class="raw"><samp>${escapeHtml(source)}</samp></pre>`;
  return renderMarkdown(source, context);
}

function renderOutputs(cell: Cell, context: PageContext): string {
  if (cell.cell_type !== "code" || hasTag(cell, "remove-output")) return "";
  const outputs = cell.outputs.map((output) => renderOutput(output, context));
  return `<div class="outputs">${outputs.join("")}</div>`;
}
