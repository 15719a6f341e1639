/** The pages' own rendering of Markdown and outputs, in a browser. */

import { escapeHtml } from "../../display/cell/escape.js";
import type { ShownFigure } from "../../notebook/engine/types.js";
import type { Cell, Output } from "../../notebook/format/format.js";
import { gradingOrNone } from "../exercises/grading.js";
import { splitAtMarkers } from "../exercises/markers.js";
import { type PageContext, type Platform, renderPage } from "../pages/context.js";
import { definedNotes } from "../pages/markdown.js";
import { glyphSheet } from "../pages/maths.js";
import { renderOutput } from "../pages/outputs.js";
import { renderMarkdown, renderText } from "../pages/prose.js";
import type { Issue } from "./issue.js";

/** All give HTML that has been through the allow-list. */
export interface Renderer {
  /** `cells` are all the page's, for the macros, labels and footnotes that they define. */
  prose(cell: Cell, cells: Cell[]): string;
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

export function createRenderer({ view, chapter, equations }: Issue): Renderer {
  function render(cells: Cell[], write: (context: PageContext) => string): string {
    const notes = new Map(cells.flatMap(({ source }) => [...definedNotes(source)]));
    const html = renderPage(
      {
        platform,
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
      const others = cells.filter(
        (other) => other === cell || (other.cell_type === "markdown" && DEFINES.test(other.source)),
      );
      return render(others, (context) => {
        const html = others.map((other) => {
          const attachments = "attachments" in other ? other.attachments : undefined;
          return renderMarkdown(withoutMarkers(other), { ...context, attachments });
        });
        return html[others.indexOf(cell)] ?? "";
      });
    },
    outputs(outputs, figures) {
      const narrowFigure = (_: string, svg: string) =>
        figures.find((one) => one.svg === svg)?.narrow;
      return render([], (context) =>
        outputs.map((output) => renderOutput(output, { ...context, narrowFigure })).join(""),
      );
    },
    text: (text) => render([], (context) => renderText(text, context)),
  };
}

function withoutMarkers(cell: Cell): string {
  try {
    return splitAtMarkers(cell, gradingOrNone(cell)).worked;
  } catch {
    return cell.source;
  }
}
