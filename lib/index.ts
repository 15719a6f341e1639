export { abs, add, complex, div, mul, polar, sub } from "./core/complex.js";
export type { Complex, ComplexLike } from "./core/complex.js";
export { craigSneyd, douglas, hundsdorferVerwer, mcs } from "./schemes/scheme.js";
export type { Scheme, SchemeName } from "./schemes/scheme.js";
