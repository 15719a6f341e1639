import { requireOptions } from "../../maths/core/validate.js";
import { makeChart } from "./chart.js";
import {
  type Chart,
  type ChartOptions,
  type Figure,
  isChart,
  type PlotElement,
} from "./drawable.js";
import { type Look, LOOK_KEYS } from "./look.js";
import { type FigureInfo, toFigure } from "./to-figure.js";

export type ShowOptions = FigureInfo & Look;

export function requireShowOptions(name: string, options: ShowOptions): ShowOptions {
  requireOptions(name, options, ["name", "caption", "data", ...LOOK_KEYS]);
  return options;
}

/** Turns a chart into a figure, ready to show or save. */
export function plot(chart: Chart | PlotElement, options?: ShowOptions): Figure;
/** `Plot.plot` in the house style, with panels. The chart can be drawn at any width. */
export function plot(options: ChartOptions): Chart;
// `ReturnType` and `Parameters` read only the last signature, and programs use them for both above.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function plot(given: Chart | PlotElement | ChartOptions, options?: ShowOptions): any;
export function plot(
  given: Chart | PlotElement | ChartOptions,
  options?: ShowOptions,
): Figure | Chart {
  const isDrawn = Array.isArray(given) || isChart(given) || "nodeType" in Object(given);
  const chart = isDrawn ? (given as Chart) : makeChart(given as ChartOptions);
  if (!isDrawn && options === undefined) return chart;
  return toFigure(chart, requireShowOptions("the options of plot", options ?? {}), options);
}
