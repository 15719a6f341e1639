/** A figure's buttons: SVG, PNG and CSV. */

import type { Metadata, Output } from "../../../notebook/format/format.js";
import { isRecord } from "../../../notebook/format/normalise.js";
import { svgUrl } from "../../pages/images.js";
import { button, download, element } from "./dom.js";

const PNG_DPI = 300;
const CSS_DPI = 96;

export interface Drawn {
  svg: string;
  csv?: string;
}

export interface FigureSource {
  /** Stands in for the name of a figure that has none. */
  fallbackName: string;
  /** The cell's nth figure, as its code now draws it. */
  current(index: number, needsData: boolean): Promise<Drawn | undefined>;
  /** Runs the cell, which on a phone draws its figures to fit. */
  redraw(): void;
  complain(message: string): void;
}

export function figuresIn(outputs: Output[]): { svg: string; name?: string }[] {
  return outputs.flatMap((output) => {
    const svg = "data" in output && output.data["image/svg+xml"];
    if (typeof svg !== "string") return [];
    const record = (output as { metadata: Metadata }).metadata["mcs-stability"];
    return { svg, name: isRecord(record) && record.figure ? String(record.figure) : undefined };
  });
}

export function addDownloads(parent: Element, outputs: Output[], source: FigureSource): void {
  const images = parent.querySelectorAll<HTMLImageElement>(
    ':scope > figure:not(.result) img[src^="data:image/svg"]',
  );
  for (const [index, { name = source.fallbackName }] of figuresIn(outputs).entries()) {
    const image = images[index];
    if (!image) return;
    const offer = (format: string, type: string, make: (drawn: Drawn) => Promise<Content>) =>
      button(
        format,
        async () => {
          const drawn = await source.current(index, format === "CSV");
          if (!drawn) return source.complain(NOT_DRAWN);
          const content = await make(drawn).catch(() => undefined);
          if (content !== undefined) download(`${name}.${format.toLowerCase()}`, content, type);
          else source.complain(format === "CSV" ? NO_DATA : `The ${format} could not be made.`);
        },
        { "aria-label": `Download ${name} as ${format}` },
      );
    const buttons = [
      offer("SVG", "image/svg+xml", async ({ svg }) => svg),
      offer("PNG", "image/png", ({ svg }) => asPng(svg)),
      offer("CSV", "text/csv", async ({ csv }) => csv),
    ];
    const figure = image.closest("figure")!;
    if (!image.closest("picture")) {
      buttons.unshift(button("Redraw to fit", source.redraw, { class: "live-refit" }));
    }
    // A site links to its files of a stored figure, and the buttons replace all but the PDF.
    const links = figure.querySelector(".site-formats");
    const pdf = links?.querySelectorAll('a[href$=".pdf"]') ?? [];
    links?.remove();
    figure.append(element("div", { class: "live-downloads" }, ...buttons, ...pdf));
  }
}

type Content = BlobPart | undefined;

const NOT_DRAWN = "The code as it stands did not draw this figure, so nothing was downloaded.";
const NO_DATA = "This figure has no data to download: give it some with show(chart, { data }).";

async function asPng(svg: string): Promise<Blob | undefined> {
  const image = element("img", { src: svgUrl(svg) });
  await image.decode();
  const canvas = element("canvas");
  canvas.width = Math.round((image.naturalWidth * PNG_DPI) / CSS_DPI);
  canvas.height = Math.round((image.naturalHeight * PNG_DPI) / CSS_DPI);
  const context = canvas.getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined)));
}
