/** The pages' own rendering of Markdown and outputs, in a browser. */

import { escapeHtml } from "../../display/cell/escape.js";
import type { ShownFigure } from "../../notebook/engine/types.js";
import type { Cell, Output, TextCell } from "../../notebook/format/format.js";
import { gradingOrNone } from "../exercises/grading.js";
import { splitAtMarkers } from "../exercises/markers.js";
import { renderAnswer } from "../pages/answer.js";
import { type PageContext, type Platform, renderPage } from "../pages/context.js";
import { definedNotes } from "../pages/markdown.js";
import { glyphSheet } from "../pages/maths.js";
import { renderOutput } from "../pages/outputs.js";
import { renderMarkdown, renderText } from "../pages/prose.js";
import type { Issue } from "./issue.js";
import { withoutLineNumbers } from "./line-numbers.js";

/** All give HTML that has been through the allow-list. */
export interface Renderer {
  /** `cells` are all the page's, for the macros, labels and footnotes that they define. */
  prose(cell: Cell, cells: Cell[]): string;
  /** A student's text as the marker will see it, and what is wrong with its formulas or images. */
  answer(cell: TextCell): { html: string; problems: string[] };
  /** `figures` are those among the outputs that were drawn on this page. */
  outputs(outputs: Output[], figures: ShownFigure[]): string;
  /** Plain text, but for its formulas. */
  text(text: string): string;
}

const DEFINES = /\\(\w*(def|command|environment)|let|Declare|label)|\[\^/;

const platform: Platform = {
  parseHtml(html) {
    // A document without a window runs no script and fetches no image.
    const root = document.implementation.createHTMLDocument().createElement("div");
    root.innerHTML = html;
    return root;
  },
};

export function createRenderer({ view, chapter, equations, notebook }: Issue): Renderer {
  function render(
    cells: Cell[],
    write: (context: PageContext) => string,
    warn?: (problem: string) => void,
  ): string {
    const notes = new Map(cells.flatMap(({ source }) => [...definedNotes(source)]));
    const html = renderPage(
      {
        platform,
        warn,
        equations: new Map(equations),
        outline: { number: chapter, equations: [], notes },
        pageOf: (file) =>
          view === "site" && /^(\.\/)?[^/:\\]+\.ipynb$/.test(file)
            ? `${encodeURIComponent(file.replace(/^\.\/|\.ipynb$/g, ""))}.html`
            : undefined,
      },
      write,
    );
    return html + glyphSheet(html);
  }
  return {
    prose(cell, cells) {
      if (cell.cell_type === "raw") {
        return `<pre class="raw"><samp>${escapeHtml(cell.source)}</samp></pre>`;
      }
      const others = cells.filter((other) => other === cell || definesAnything(other));
      return render(others, (context) => {
        const html = others.map((other) => {
          const attachments = "attachments" in other ? other.attachments : undefined;
          return renderMarkdown(withoutMarkers(other), { ...context, attachments });
        });
        return html[others.indexOf(cell)] ?? "";
      });
    },
    answer({ source, attachments }) {
      const problems: string[] = [];
      const write = (context: PageContext) => {
        // The marker has the sheet's macros and labels, but not those of the student's other cells.
        for (const cell of notebook.cells.filter(definesAnything)) {
          renderMarkdown(withoutMarkers(cell), { ...context, warn() {} });
        }
        return renderAnswer(source, { ...context, attachments });
      };
      return { html: render([], write, (problem) => problems.push(problem)), problems };
    },
    outputs(outputs, figures) {
      const narrowFigure = (_: string, svg: string) =>
        figures.find((one) => one.svg === svg)?.narrow;
      return render([], (context) =>
        outputs
          .map((output) => renderOutput(forEditors(output), { ...context, narrowFigure }))
          .join(""),
      );
    },
    text: (text) => render([], (context) => renderText(text, context)),
  };
}

function forEditors(output: Output): Output {
  if (output.output_type !== "error" || output.traceback.length === 0) return output;
  return { ...output, traceback: [withoutLineNumbers(output.traceback.join("\n"))] };
}

function definesAnything({ cell_type, source }: Cell): boolean {
  return cell_type === "markdown" && DEFINES.test(source);
}

function withoutMarkers(cell: Cell): string {
  try {
    return splitAtMarkers(cell, gradingOrNone(cell)).worked;
  } catch {
    return cell.source;
  }
}
