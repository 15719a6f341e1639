/** The channel from a cell's `show` to whatever runs the cell. */

import type { Figure } from "../figures/drawable.js";
import type { Look } from "../figures/look.js";

export interface Host {
  /** Adds an output to the running cell: its forms by MIME type, and its metadata. */
  display(data: Record<string, unknown>, metadata: Record<string, unknown>): void;
  /** Overrides the look of every figure that is shown. */
  look?: Look;
  /** Told of each figure just before it is displayed. */
  figure?(figure: Figure, redraw: (look: Look) => Figure): void;
}

/** Of the record in a figure's output, and of its picture's style. Version 1 did not state one. */
export const FIGURE_VERSION = 3;

// A registered symbol, because the host and the cell may load different copies of this package.
const CHANNEL = Symbol.for("mcs-stability.host");
const scope = globalThis as { [CHANNEL]?: Host };

export function connectHost(host: Host | undefined): void {
  scope[CHANNEL] = host;
}

/** Undefined outside a notebook. */
export function currentHost(): Host | undefined {
  return scope[CHANNEL] ?? stockTslab();
}

/** tslab's public calls send neither metadata nor a second format, so this takes its own writer. */
function stockTslab(): Host | undefined {
  const main = globalThis.process?.mainModule;
  if (!main || !/[\\/]bin[\\/]tslab$/.test(main.filename)) return undefined;
  const write = main.require("../dist/jupyter.js").lastWriteDisplayData;
  return write && { display: (data, metadata) => write({ data, metadata, transient: {} }, false) };
}
