/** Upstream fault: tslab refuses what Node 20 added to JavaScript, since its types stop at ES2022. */
import { adjustCompiler } from "./compiler-host.js";

const TYPED_ARRAYS = {
  number: [
    "Int8",
    "Uint8",
    "Uint8Clamped",
    "Int16",
    "Uint16",
    "Int32",
    "Uint32",
    "Float32",
    "Float64",
  ],
  bigint: ["BigInt64", "BigUint64"],
};

const copying = (array: string, item: string): string => `
  toReversed(): ${array};
  toSorted(compare?: (a: ${item}, b: ${item}) => number): ${array};
  with(index: number, value: ${item}): ${array};`;

/** What Node 20 has, and neither TypeScript 5.0 nor tslab's types for Node 18 know. */
const NEWER = [
  ...["Array", "ReadonlyArray"].map(
    (name) => `interface ${name}<T> { ${copying("T[]", "T")}
      toSpliced(start: number, skipCount?: number, ...items: T[]): T[]; }`,
  ),
  ...Object.entries(TYPED_ARRAYS).flatMap(([item, kinds]) =>
    kinds.map((kind) => `interface ${kind}Array { ${copying(`${kind}Array`, item)} }`),
  ),
  `interface String { isWellFormed(): boolean; toWellFormed(): string; }
  interface RegExp { readonly unicodeSets: boolean; }
  interface ArrayBuffer {
    readonly maxByteLength: number; readonly resizable: boolean; resize(byteLength: number): void;
  }
  interface SharedArrayBuffer {
    readonly maxByteLength: number; readonly growable: boolean; grow(byteLength: number): void;
  }
  interface ArrayBufferConstructor {
    new (byteLength: number, options: { maxByteLength?: number }): ArrayBuffer;
  }
  interface SharedArrayBufferConstructor {
    new (byteLength: number, options: { maxByteLength?: number }): SharedArrayBuffer;
  }
  interface Atomics {
    waitAsync(array: Int32Array | BigInt64Array, index: number, value: number | bigint, timeout?: number):
      { async: boolean; value: string | Promise<string> };
  }`,
].join("\n");

export function declareNewerBuiltins(): void {
  adjustCompiler((host) => {
    host.options.lib?.push("lib.es2023.array.d.ts");
    const { readFile } = host;
    host.readFile = (path, encoding) => {
      const text = readFile(path, encoding);
      return text && path.endsWith("/lib.es2023.array.d.ts") ? text + NEWER : text;
    };
  });
}
