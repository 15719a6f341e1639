import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import {
  reject,
  requireBetween,
  requireChoice,
  requireOptions,
} from "../../../maths/core/validate.js";
import { type Chart, type Figure, isFigure, type PlotElement } from "../drawable.js";
import { type Look, LOOK_KEYS, requireLook } from "../look.js";
import { openFont } from "../svg/font.js";
import { redraw, toFigure } from "../to-figure.js";
import { toCsv } from "./csv.js";
import { provenanceOf } from "./provenance.js";
import { toSvg } from "./svg.js";

export const FORMATS = ["svg", "png", "pdf", "csv"] as const;

export type Format = (typeof FORMATS)[number];

export interface ExportOptions {
  /** The resolution of a PNG, 300 by default. */
  dpi?: number;
}

export function requireDpi(name: string, value: unknown = 300): number {
  return requireBetween(name, value, 24, 2400);
}

/** The contents of a figure's file. Equal figures give equal bytes. */
export async function exportFigure(
  figure: Figure,
  format: Format,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  if (typeof figure?.svg !== "string") reject("figure", "the result of figure or plot", figure);
  requireOptions("options", options, ["dpi"]);
  const dpi = requireDpi("dpi", options.dpi);
  const font = figure.look?.fontFile ? openFont(figure.look.fontFile) : undefined;
  const warn = (message: string): void =>
    console.warn(`Warning: figure "${figure.name}": ${message}`);
  // The PNG and PDF libraries are slow to load, and a notebook seldom needs them.
  switch (requireChoice("format", format, FORMATS)) {
    case "svg":
      return Buffer.from(toSvg(figure.svg, provenanceOf(figure, { format })));
    case "png":
      return (await import("./png.js")).toPng(
        figure.svg,
        dpi,
        provenanceOf(figure, { format, dpi }),
        font,
      );
    case "pdf":
      return (await import("./pdf.js")).toPdf(figure, provenanceOf(figure, { format }), warn, font);
    case "csv":
      return Buffer.from(toCsv(figure.data));
  }
}

/** Writes a chart or figure as SVG, PNG, PDF or CSV, as the path's extension says. */
export async function saveFigure(
  chart: Figure | Chart | PlotElement,
  path: string,
  options: ExportOptions & Look = {},
): Promise<void> {
  const extension = typeof path === "string" ? extname(path).slice(1).toLowerCase() : "";
  const format = FORMATS.find((known) => known === extension);
  if (!format) reject("path", `a file name ending in .${FORMATS.join(", .")}`, path);
  requireOptions("options", options, ["dpi", ...LOOK_KEYS]);
  const look = requireLook(options);
  const figure = isFigure(chart) ? redraw(chart, look) : toFigure(chart, {}, look);
  const content = await exportFigure(figure, format, { dpi: options.dpi });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
