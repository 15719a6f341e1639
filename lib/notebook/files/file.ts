import { readFileSync, statSync } from "node:fs";
import { decodeJson } from "../format/decode.js";
import type { Notebook } from "../format/format.js";
import { normaliseNotebook } from "../format/normalise.js";
import { serialiseNotebook } from "../format/serialise.js";
import { systemReason } from "./system-reason.js";
import { writeAtomic } from "./write-files.js";

export const MAX_FILE_BYTES = 50e6;

/** The limit on the outputs of one cell together. */
export const MAX_OUTPUT_BYTES = 10e6;

/** Reads a TypeScript notebook however it was saved. An error names the file and the cause. */
export function readNotebook(path: string): Notebook {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder, not a notebook");
    if (!stats.isFile()) throw new Error("it is not an ordinary file");
    requireWithin("the file", stats.size, MAX_FILE_BYTES);
    const notebook = normaliseNotebook(decodeJson(readFileSync(path)));
    requireSmallOutputs(notebook);
    return notebook;
  } catch (cause) {
    throw new Error(`${path}: ${systemReason(cause)}`, { cause });
  }
}

/** Saves a notebook as Jupyter does, whole or not at all, and only if it can be read back. */
export function writeNotebook(path: string, notebook: Notebook): void {
  let text: string;
  try {
    requireSmallOutputs(notebook);
    text = serialiseNotebook(notebook);
    requireWithin("the file", Buffer.byteLength(text), MAX_FILE_BYTES);
  } catch (cause) {
    throw new Error(`${path}: not written: ${(cause as Error).message}`, { cause });
  }
  writeAtomic(path, text);
}

function requireSmallOutputs({ cells }: Notebook): void {
  cells.forEach((cell, index) => {
    if (cell.cell_type !== "code") return;
    const bytes = Buffer.byteLength(JSON.stringify(cell.outputs));
    requireWithin(`the output of cell ${index + 1}`, bytes, MAX_OUTPUT_BYTES);
  });
}

function requireWithin(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const megabytes = Math.ceil(bytes / 1e5) / 10;
  throw new Error(`${what} is ${megabytes} MB, past the limit of ${limit / 1e6} MB`);
}
