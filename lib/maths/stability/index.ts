export { amplification } from "./amplification.js";
export { satisfiesCondition } from "./condition.js";
export type { Triple, TripleLike } from "./condition.js";
export { randomTriples, sampleMaxAmplification } from "./sample.js";
export type { SampleMaxOptions, SampleOptions } from "./sample.js";
export { largestStableGamma, maxAmplification } from "./maximum.js";
export type { MaxAmplification } from "./maximum.js";
export { thetaGrid } from "./theta-grid.js";
