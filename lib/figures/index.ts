export { figureNames } from "./catalogue.js";
export { panels } from "./charts/chart.js";
export type { Chart } from "./charts/chart.js";
export { fieldChart } from "./charts/field.js";
export { complexPlane, lineChart } from "./charts/lines.js";
export { saveFigure } from "./export/index.js";
export { figure, plot } from "./figure.js";
export type { Figure, FigureOptions } from "./figure.js";
export { geomspace, linspace, sampleGrid } from "./sampling.js";
