import { reject, requireInteger, requireOptions } from "../../maths/core/validate.js";
import {
  type Chart,
  type Figure,
  isDrawable,
  isFigure,
  type PlotElement,
} from "../figures/drawable.js";
import { overrideLook } from "../figures/look.js";
import { requireShowOptions, type ShowOptions } from "../figures/plot.js";
import type { Row } from "../figures/row.js";
import { redraw, toFigure } from "../figures/to-figure.js";
import { escapeHtml } from "./escape.js";
import { currentHost, FIGURE_VERSION } from "./host.js";
import { tableAsHtml, tableAsText, tabulate } from "./table.js";

export interface TableOptions {
  caption?: string;
  /** Significant digits, 5 by default. */
  digits?: number;
}

type Shown = Chart | PlotElement | { name?: string; caption?: string; svg: string };

/** For `figures.forEach(show)`. */
export function show(chart: Shown, index: number, all: readonly unknown[]): void;
/** Shows a chart or figure, with its caption below it. Outside a notebook it prints the caption. */
export function show(chart: Shown, options?: ShowOptions): void;
export function show(chart: Shown, given: ShowOptions | number = {}, all?: unknown): void {
  const options = Array.isArray(all) ? {} : (given as ShowOptions);
  const host = currentHost();
  const look = overrideLook(requireShowOptions("the options of show", options), host?.look);
  if (!isFigure(chart) && !isDrawable(chart)) {
    reject("figure", "the result of plot, Plot.plot or figure(name)", chart);
  }
  const drawn = isFigure(chart) ? chart : toFigure(chart as Chart, options, look);
  const describe = (one: Figure): Figure => {
    const { name = one.name ?? "figure", caption = one.caption, data = one.data ?? [] } = options;
    return { ...one, name, caption, data: drawn === chart ? (data as Row[]) : one.data };
  };
  const figure = describe(drawn === chart ? redraw(drawn, look) : drawn);
  const { name, caption, svg } = figure;
  if (!host) return console.log(caption || name);
  host.figure?.(figure, (other) => describe(redraw(drawn, overrideLook(look, other))));
  // Jupyter falls back on the text in a notebook that it does not trust yet.
  display(
    { "image/svg+xml": svg, "text/plain": `[Figure ${name}: run the cell to see it]` },
    { "mcs-stability": { version: FIGURE_VERSION, figure: name, caption } },
  );
  if (!caption) return;
  // Jupyter shows one format of each output, so the caption needs an output of its own.
  display(
    { "text/html": `<p><em>${escapeHtml(caption)}</em></p>`, "text/plain": caption },
    { "mcs-stability": { captionOf: name } },
  );
}

/** Shows one row for each object; the keys are the headings. Outside a notebook it prints text. */
export function showTable(rows: readonly object[], options: TableOptions = {}): void {
  requireOptions("options", options, ["caption", "digits"]);
  const { caption, digits = 5 } = options;
  if (caption !== undefined && typeof caption !== "string") reject("caption", "a string", caption);
  const columns = tabulate(rows, requireInteger("digits", digits, 1, 17));
  display({
    "text/html": tableAsHtml(columns, caption),
    "text/plain": tableAsText(columns, caption),
  });
}

function display(data: Record<string, string>, metadata: Record<string, unknown> = {}): void {
  const host = currentHost();
  if (host) host.display(data, metadata);
  else console.log(data["text/plain"]);
}
