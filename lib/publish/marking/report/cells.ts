/** The HTML of the master's cells, made once, and of a student's, which is never trusted. */
import { dirname } from "node:path";
import { escapeHtml } from "../../../display/cell/escape.js";
import type { Cell } from "../../../notebook/format/format.js";
import { exerciseText } from "../../exercises/exercises.js";
import { backgroundOf, MACRO } from "../../handout/alone.js";
import { renderAnswer } from "../../pages/answer.js";
import { type PageContext, renderPage } from "../../pages/context.js";
import { highlight, plainCode } from "../../pages/highlight.js";
import { nodePlatform, parseHtml } from "../../pages/node.js";
import { renderOutput } from "../../pages/outputs.js";
import { renderMarkdown, renderText } from "../../pages/prose.js";
import { isRemoved } from "../../pages/tags.js";
import type { Master } from "../master.js";

/** Longer text is shown as it was typed, since typesetting it would hold up the class. */
const LONGEST_TYPESET = 20_000;
const LONGEST_SHOWN = 200_000;

export interface Versions {
  student: string;
  worked: string;
}

/** A student's cell with all its outputs, and with its errors alone. */
type Shown = Record<"all" | "errors", string>;

export class CellRenderer {
  /** The passages that the exercises cite, folded away. */
  readonly background: string;
  /** By index, the cells that are part of an exercise. */
  readonly exercises: (Versions | undefined)[];
  private readonly macros: string;
  private readonly rendered = new WeakMap<Cell, Shown>();

  constructor({ path, sheet, outline }: Master) {
    const [student, worked] = (["student", "worked"] as const).map((version) => {
      const cells = sheet.map((entry) => ({ ...entry.cell, source: entry[version] }));
      const { passages } = backgroundOf(cells);
      const options = {
        platform: nodePlatform(dirname(path)),
        outline: { ...outline, equations: [] },
      };
      return renderPage(options, (context) => ({
        passages,
        background: renderMarkdown(passages.join("\n\n"), context),
        html: exerciseText(cells).map((text, i) => {
          const cell = cells[i];
          if (text === undefined || isRemoved(cell)) return undefined;
          if (cell.cell_type === "code") return highlight(text.trimEnd());
          return renderMarkdown(text, { ...context, attachments: cell.attachments });
        }),
      }));
    });
    this.background =
      student.background &&
      `<details class="panel"><summary>From the text</summary>${student.background}</details>`;
    this.macros = student.passages.filter((passage) => MACRO.test(passage)).join("\n\n");
    this.exercises = student.html.map((html, i) =>
      html === undefined ? undefined : { student: html, worked: worked.html[i] ?? html },
    );
  }

  /** With the master's macros, and with no way to the lecturer's files. */
  students(cell: Cell, shown: "all" | "errors" = "all"): string {
    if (!this.rendered.has(cell)) this.rendered.set(cell, this.render(cell));
    return this.rendered.get(cell)![shown];
  }

  /** A marker's comment is plain text, but for its mathematics. */
  comment(text: string): { html: string; faults: string[] } {
    const faults: string[] = [];
    if (!/[$\\]/.test(text)) return { html: escapeHtml(text), faults };
    const html = renderPage(
      { platform: { parseHtml }, warn: (fault) => faults.push(fault) },
      (context) => {
        if (this.macros) renderMarkdown(this.macros, { ...context, warn() {} });
        return renderText(text, context);
      },
    );
    return { html, faults };
  }

  private render(cell: Cell): Shown {
    try {
      return renderPage({ platform: { parseHtml } }, (context) => {
        if (this.macros) renderMarkdown(this.macros, context);
        const source = sourceHtml(cell, context);
        const outputs = cell.cell_type === "code" ? cell.outputs : [];
        const all = outputs.map((output) => renderOutput(output, context));
        const errors = all.filter((_, i) => outputs[i].output_type === "error");
        return { all: source + all.join(""), errors: source + errors.join("") };
      });
    } catch {
      return { all: asTyped(cell.source), errors: asTyped(cell.source) };
    }
  }
}

/** Text is set as the student's page set it. */
function sourceHtml(cell: Cell, context: PageContext): string {
  const { source } = cell;
  const isLong = source.length > LONGEST_TYPESET;
  if (cell.cell_type === "code") return isLong ? asTyped(source) : highlight(source.trimEnd());
  if (cell.cell_type === "raw") return asTyped(source);
  const typeset = (text: string) =>
    renderAnswer(text, { ...context, attachments: cell.attachments });
  if (!isLong) return typeset(source);
  const pictures = new Set(source.match(/\(attachment:[^\s()]+\)/g));
  return asTyped(source) + typeset([...pictures].map((link) => `![picture]${link}`).join("\n"));
}

function asTyped(source: string): string {
  const cut = source.length > LONGEST_SHOWN ? "<p>The rest is too long to show.</p>" : "";
  return plainCode(source.slice(0, LONGEST_SHOWN)) + cut;
}

export function panel(kind: string, label: string, content: string): string {
  return `<div class="panel ${kind}"><p class="panel-label">${escapeHtml(label)}</p>${content}</div>`;
}
