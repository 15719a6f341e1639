/** The three things that can be shown. This file loads nothing, so a kernel can ask cheaply. */
import type { PlotOptions, Plot } from "@observablehq/plot";
import type { Source } from "./charts/checks.js";
import type { Look } from "./look.js";
import type { Row } from "./row.js";

/** Plot's options and a few for the page. With `panels`, the rest hold for every panel. */
export interface ChartOptions extends Omit<PlotOptions, "width" | "height">, Look {
  panels?: readonly PlotOptions[];
  /** The panels in a row, where the page is wide enough. */
  columns?: number;
  /** The height of each frame over its width. */
  aspect?: number;
}

/** What `plot` returns. It is not laid out yet, so it can be drawn at any look. */
export interface Chart {
  readonly kind: "chart";
  readonly options: ChartOptions;
  /** The rows that it draws. */
  readonly rows: readonly object[];
  /** Of a chart that was made from column names. One of Plot's marks has its own in `options`. */
  readonly panels: readonly Source[];
  readonly columns: number;
  readonly aspect?: number;
}

/** What `Plot.plot` returns. */
export type PlotElement = (SVGSVGElement | HTMLElement) & Plot;

export interface Figure {
  name: string;
  /** Plain Unicode text, which may hold `$…$`. */
  caption: string;
  /** A standalone SVG document. */
  svg: string;
  /** The numbers behind the picture. */
  data: Row[];
  /** For a figure of the catalogue, the options that made it, defaults included. */
  options?: Record<string, number | string>;
  /** What it was drawn with, where that was not the default. */
  look?: Look;
}

/** Also `{ panels, columns }` put together from the panels of other charts. */
export const isChart = (value: unknown): value is Chart =>
  ((value as Chart)?.kind === "chart" && Array.isArray((value as Chart).rows)) ||
  Array.isArray((value as Chart)?.panels?.[0]?.traces);

/** Also what `Plot.legend` returns. */
export const isPlotElement = (value: unknown): value is PlotElement =>
  (value as Element)?.nodeType === 1 &&
  (typeof (value as Plot).scale === "function" ||
    /-(ramp|swatches)\b/.test((value as Element).getAttribute("class") ?? ""));

export const isFigure = (value: unknown): value is Figure =>
  typeof (value as Figure)?.svg === "string";

export const isDrawable = (value: unknown): value is Chart | PlotElement | Figure =>
  isChart(value) || isPlotElement(value) || (isFigure(value) && Array.isArray(value.data));
