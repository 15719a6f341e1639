/** The kernel's side of `runForFigures`: it leaves each figure that a cell shows in a folder. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../../display/cell/host.js";
import type { Figure } from "../../display/figures/drawable.js";
import { toCsv } from "../../display/figures/export/csv.js";
import type { Look } from "../../display/figures/look.js";
import { narrowed } from "../cells/narrowed.js";

export const FIGURES_FLAG = "--figures";

export interface FigureRequest {
  folder: string;
  look?: Look;
  /** The width of a second drawing, for a phone. */
  narrowWidth?: number;
}

/** The rows travel as CSV, because they may hold anything at all. */
export interface FigureRecord extends Omit<Figure, "data"> {
  csv?: string;
  narrow?: string;
}

export function figureRecorder(argv: string[]): Pick<Host, "look" | "figure"> {
  if (!argv.includes(FIGURES_FLAG)) return {};
  const request: FigureRequest = JSON.parse(argv[argv.indexOf(FIGURES_FLAG) + 1]);
  let count = 0;
  return {
    look: request.look,
    figure({ name, caption = "", svg, data, options, look }, redraw) {
      const record: FigureRecord = { name, caption, svg, options, look };
      if (data.length > 0) record.csv = toCsv(data);
      if (request.narrowWidth) record.narrow = narrowed(redraw, request.narrowWidth);
      writeFileSync(join(request.folder, String(count++)), JSON.stringify(record));
    },
  };
}
