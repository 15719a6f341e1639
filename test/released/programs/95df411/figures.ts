import * as Plot from "@observablehq/plot";
import {
  bands,
  type Chart,
  type ChartOptions,
  field,
  type Figure,
  figure,
  type FigureOptions,
  formatFraction,
  formatNumber,
  linspace,
  type Look,
  piTicks,
  plot,
  sampleGrid,
  saveFigure,
  slopeGuide,
  thresholds,
} from "mcs-stability/figures";
import { check, show } from "mcs-stability/notebook";

const rows = [1, 2, 4].map((n) => ({ n, error: n ** -2 }));
const look: Look = { width: "85mm", font: "sans", grey: true };
const font: "serif" | "sans" | undefined = look.font;
const options: ChartOptions = {
  font,
  x: { type: "log", label: "$\\Delta t$" },
  y: { type: "log", tickFormat: (at: number) => formatNumber(at) },
  marks: [
    Plot.line(rows, { x: "n", y: "error" }),
    slopeGuide(-2, { from: [1, 0.5], to: 2 }),
    thresholds([2]),
  ],
};
const chart: Chart = plot(options);
const same: ReturnType<typeof plot> = chart;
const given: Parameters<typeof plot>[0] = options;
check(
  same.kind === "chart" && chart.options === given && chart.rows.length === 3,
  "a chart tells its parts",
);

const titled: Chart = { ...chart, options: { ...chart.options, title: formatFraction(5 / 12) } };
const made: Figure = plot(titled, { ...look, name: "order", data: rows });
check(
  made.svg.includes("5/12") && made.look?.grey === true,
  "a copy with other options is drawn with them",
);
const words: Parameters<typeof show>[1] = { caption: "Second order.", width: "9cm" };
show(chart, words);

const grid = sampleGrid(linspace(0, Math.PI, 5), [0, 1], (x, y) => ({ x, y, u: x * y }));
const marks = [field(grid, { x: "x", y: "y", value: "u" })];
show(
  plot({
    x: piTicks,
    y: { label: "height" },
    color: bands([1, 2], { about: 1 }),
    columns: 2,
    panels: [{ marks }, { marks }],
  }),
);

interface Settings extends FigureOptions {
  samples: number;
}
const settings: Settings = { width: "85mm", samples: 100 };
settings.height = "14cm";
await saveFigure(figure("max-amplification", settings), "first.svg");
await saveFigure(chart, "order.csv", look);
