/** A check is only as good as `Math.abs` and `forEach`, so no cell may replace them. */

const GLOBALS =
  `Array ArrayBuffer BigInt Boolean Error Float32Array Float64Array Function Int32Array
  JSON Map Math Number Object Promise Proxy Reflect RegExp Set String Symbol Uint8Array
  isFinite isNaN parseFloat parseInt`.split(/\s+/);

/** Ordinary code assigns these to objects of its own, which a read-only prototype would prevent. */
const OVERRIDDEN = ["constructor", "name", "message", "toString", "toLocaleString", "valueOf"];
const SETTINGS = ["random", "stackTraceLimit", "prepareStackTrace"];

/** Unlike Node's --frozen-intrinsics, this still lets a cell add a method to arrays or to Math. */
export function lockBuiltins(...others: object[]): void {
  const { getPrototypeOf } = Object;
  const owners = [
    ...GLOBALS.map((name) => Reflect.get(globalThis, name)),
    getPrototypeOf(Float64Array),
    ...[[], new Map(), new Set()].map((list) => getPrototypeOf(list.values())),
    ...others,
  ];
  for (const owner of owners.flatMap((one) => (one.prototype ? [one, one.prototype] : [one]))) {
    for (const key of Reflect.ownKeys(owner)) {
      if (![...OVERRIDDEN, ...SETTINGS].includes(key as string)) lock(owner, key);
    }
  }
  for (const name of GLOBALS) lock(globalThis, name);
  // Every object would inherit a new property, so one named `tolerance` would loosen all checks.
  Object.preventExtensions(Object.prototype);
}

function lock(owner: object, key: string | symbol): void {
  const isData = "value" in Object.getOwnPropertyDescriptor(owner, key)!;
  Object.defineProperty(owner, key, { configurable: false, ...(isData && { writable: false }) });
}
