/** What the cells of one page share while it is written. */

import { Typesetter } from "../../display/tex/formula.js";
import { equationId, type Labels } from "../../display/tex/numbering.js";
import type { MimeBundle } from "../../notebook/format/format.js";
import type { Footnotes } from "./markdown.js";

/** What Node and a browser each do in their own way. */
export interface Platform {
  /** An element with this content, in a document that neither runs nor loads anything. */
  parseHtml(html: string): Element;
  /** An image beside the notebook, as a data URL. */
  imageFile?(path: string): string | undefined;
}

export interface PageOptions {
  platform: Platform;
  warn?(message: string): void;
  /** The address of the page for a linked notebook file, if it has one. */
  pageOf?(file: string): string | undefined;
  /** The \tag of an equation on another page → its address. */
  equations?: ReadonlyMap<string, string>;
  /** What is known of the whole notebook beforehand: see `Outline`. */
  outline?: { number?: string; equations: string[]; notes?: Footnotes["notes"] };
  /** Links to the files of a named figure, as HTML. */
  figureLinks?(name: string, svg: string): string;
  /** The same figure drawn for a phone, as SVG. */
  narrowFigure?(name: string, svg: string): string | undefined;
}

export interface Heading {
  level: number;
  id: string;
  text: string;
  html: string;
}

export interface PageContext extends Required<Omit<PageOptions, "outline">> {
  /** Those of the cell in hand. */
  attachments?: Record<string, MimeBundle>;
  typesetter: Typesetter;
  footnotes: Footnotes;
  ids: Set<string>;
  headings: Heading[];
  /** The next label of its kind, such as "Figure 3.2". */
  number(kind: "Figure" | "Table"): string;
}

/** Like LaTeX, calls `render` a second time if references need it. Only the last pass warns. */
export function renderPage<T>(options: PageOptions, render: (context: PageContext) => T): T {
  function pass(labels?: Labels) {
    const warnings = new Set<string>();
    const context = newContext({ ...options, warn: (message) => warnings.add(message) }, labels);
    return { result: render(context), warnings, typesetter: context.typesetter };
  }
  const first = pass();
  const last = first.typesetter.hasOpenReference ? pass(first.typesetter.labels) : first;
  for (const warning of last.warnings) options.warn?.(warning);
  return last.result;
}

function newContext(
  options: PageOptions & Pick<PageContext, "warn">,
  labels?: Labels,
): PageContext {
  const { platform, warn, outline, equations = [] } = options;
  const counts = { Figure: 0, Table: 0 };
  const chapter = outline?.number === undefined ? "" : `${outline.number}.`;
  const tags = outline?.equations ?? [];
  const own = tags.map((tag) => [tag, `#${equationId(tag)}`] as const);
  return {
    platform,
    warn,
    pageOf: options.pageOf ?? (() => undefined),
    figureLinks: options.figureLinks ?? (() => ""),
    narrowFigure: options.narrowFigure ?? (() => undefined),
    equations: new Map([...equations, ...own]),
    typesetter: new Typesetter(labels, tags),
    footnotes: { count: 0, notes: outline?.notes ?? new Map() },
    ids: new Set(),
    headings: [],
    number: (kind) => `${kind} ${chapter}${++counts[kind]}`,
  };
}
