export { discretize } from "./discretize.js";
export { gradedNodes } from "./graded-nodes.js";
export { gridValues, rms } from "./grid-values.js";
export { interpolate } from "./interpolate.js";
export type { GridSystem } from "./periodic.js";
export type { BoundaryCondition, GridOptions, Problem } from "./problem.js";
export type { ConvectionStencil } from "./stencils.js";
export { worstGrowth } from "./worst-growth.js";
export type { WorstGrowth, WorstGrowthOptions } from "./worst-growth.js";
