/** All that the analysis of cells takes on trust. Whatever is not listed may change anything. */

const set = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** They leave their input as it is, though they call its callbacks and drain its iterators. */
export const HARMLESS_MODULE =
  /^(mcs-stability(\/\w+)?|@observablehq\/plot|d3-random|tslab|(node:)?assert(\/strict)?)$/;

/** Globals that change nothing, however they are used. */
export const HARMLESS_VALUES = set(`undefined NaN Infinity Number String Boolean BigInt
  isFinite isNaN parseFloat parseInt structuredClone`);

/** A call of one of these, or of its `from` or `of`, makes a new object. */
export const CONSTRUCTORS = set(`Array Map Set WeakMap WeakSet Date
  Error RangeError SyntaxError TypeError
  Float64Array Float32Array Int32Array Int16Array Int8Array Uint32Array Uint16Array Uint8Array
  Uint8ClampedArray BigInt64Array BigUint64Array`);

/** Globals whose functions change nothing, except as `STATICS` says. */
export const NAMESPACES = set("Math JSON Object console performance Intl RegExp Symbol");

/** The harmless functions of the globals that have others too. */
export const STATICS: Record<string, ReadonlySet<string> | undefined> = {
  Object: set("keys values entries fromEntries is hasOwn"),
  console: set("log info debug warn error table dir assert"),
  performance: set("now"),
};

/** Methods of arrays that call a function at once, and do not keep it. */
export const CALLING_METHODS = set(`forEach map flatMap filter reduce reduceRight some every find
  findIndex findLast findLastIndex sort toSorted from`);

/** Methods whose result is a new array. */
export const COPYING_METHODS = set(`map flatMap filter flat slice concat split toSorted toReversed
  toSpliced with`);

/** Methods whose result is an iterator. */
export const ITERATING_METHODS = set("keys values entries matchAll");

/** Methods that change nothing: JavaScript's, and then those of this package's `Formula`. */
export const READING_METHODS = set(`at get has includes indexOf lastIndexOf join subarray
  toString toFixed toPrecision toExponential toLocaleString toUpperCase toLowerCase trim trimStart
  trimEnd padStart padEnd repeat replace replaceAll startsWith endsWith substring charAt
  charCodeAt codePointAt localeCompare normalize match
  plus minus times over power equals replaceSquare conjugate derivative coefficients lowestTerm
  expand sign toNumber`);

/** Methods that change the object before the dot, and no other. */
export const CHANGING_METHODS = set(`push pop shift unshift splice sort reverse fill copyWithin
  set add delete clear`);

/** The methods of this package's systems, which fill an array that they are given. */
export const FILLING_METHODS = set("apply solve");

/** Names that lead to something that changes as it is used, such as an iterator. */
export const STATEFUL_NAMES = set("RegExp Symbol randomTriples");

/** Properties that lead to objects that other statements have, unseen. */
export const SHARED_PROPERTIES = set("prototype __proto__ constructor buffer callee caller");

/** What a cell has in Node, though the analysis may be running in a browser. */
export const NODE_NAMES = set(`process require module exports global Buffer setImmediate
  clearImmediate __dirname __filename`);
