export { abs, add, complex, div, mul, polar, sub } from "./maths/core/complex.js";
export type { Complex, ComplexLike } from "./maths/core/complex.js";
export { evaluate } from "./maths/core/evaluate.js";
export {
  craigSneyd,
  defineScheme,
  douglas,
  hundsdorferVerwer,
  mcs,
  schemeTitle,
} from "./maths/schemes/scheme.js";
export type {
  AnyScheme,
  DefinedScheme,
  Scheme,
  SchemeFamily,
  SchemeName,
} from "./maths/schemes/scheme.js";
export { classicalOrder } from "./maths/schemes/order.js";
export { integrate, stepStages } from "./maths/schemes/integrate.js";
export type { IntegrateOptions, StepOptions, StepReport } from "./maths/schemes/integrate.js";
export type { Stage } from "./maths/schemes/general-step.js";
export type { SplitSystem } from "./maths/schemes/system.js";
export { exactSolution } from "./maths/fourier/exact-solution.js";
export type { ExactSolutionOptions } from "./maths/fourier/exact-solution.js";
export { fourierSymbols } from "./maths/fourier/symbols.js";
export { unstableExample } from "./maths/fourier/unstable-example.js";
export type { GrowingRun, UnstableExample } from "./maths/fourier/unstable-example.js";
export { worstMode } from "./maths/fourier/worst-mode.js";
export type { WorstMode } from "./maths/fourier/worst-mode.js";
export * from "./maths/grids/index.js";
export * from "./maths/stability/index.js";
export * from "./maths/heston/index.js";
