/** Checks the options of a chart, which is laid out only when it is shown or saved. */
import { reject, requireBetween, requireInteger } from "../../maths/core/validate.js";
import { marksOf } from "./draw/house.js";
import { panelsOf } from "./draw/options.js";
import { type Chart, type ChartOptions, isChart, isPlotElement } from "./drawable.js";
import { requireLook } from "./look.js";

export function makeChart(options: ChartOptions, rows?: readonly object[]): Chart {
  const { panels, marks, columns, aspect } = options ?? {};
  if (!Array.isArray(panels ?? marks) || panels?.length === 0) {
    reject("the options of plot", "an object with a list of marks or of panels", options);
  }
  panels?.forEach((panel, i) => {
    if (
      Object(panel) !== panel ||
      Array.isArray(panel) ||
      isChart(panel) ||
      "render" in panel ||
      isPlotElement(panel)
    ) {
      reject(`panels[${i}]`, "Plot's options, such as { title, marks }", panel);
    }
  });
  if (columns !== undefined) requireInteger("columns", columns, 1);
  if (aspect !== undefined) requireBetween("aspect", aspect, 0.1, 10);
  requireLook(options);
  const drawn = panelsOf(options)
    .flatMap(marksOf)
    .flatMap(({ data }) => (Array.isArray(data) ? data : []));
  const isRow = (row: unknown): boolean =>
    Object.prototype.toString.call(row) === "[object Object]";
  rows ??= [...new Set(drawn)].filter(isRow);
  const count = panels?.length ?? 1;
  const usual = count === 4 ? 2 : Math.min(count, 3);
  return { kind: "chart", options, rows, panels: [], columns: columns ?? usual, aspect };
}
