export { discretize } from "./discretize.js";
export type { GridOptions, Problem } from "./discretize.js";
export { gridValues, rms } from "./grid-values.js";
export type { GridSystem } from "./periodic.js";
export type { ConvectionStencil } from "./stencils.js";
