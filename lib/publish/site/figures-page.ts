import { basename } from "node:path";
import { escapeHtml, href, link } from "../../display/cell/escape.js";
import { FORMATS } from "../../display/figures/export/index.js";
import type { FiledFigure } from "../figures/collection.js";
import { obstacle } from "../figures/files.js";
import { captionHtml } from "../pages/node.js";
import { captioned, figureId, responsive } from "../pages/outputs.js";
import type { Chapter } from "./chapter.js";
import { sitePage } from "./layout.js";

export function formatLinks(figure: FiledFigure | undefined): string {
  if (!figure) return "";
  const links = FORMATS.filter((format) => !obstacle(figure, format)).map((format) =>
    link(`figures/${figure.stem}.${format}`, format.toUpperCase()),
  );
  return ` <span class="site-formats">${links.join(" ")}</span>`;
}

/** The address of a figure in its chapter, where it can be drawn again. */
export function liveAddress(figure: FiledFigure, { page }: Chapter): string {
  return `${href(page)}#${encodeURIComponent(figureId(figure.name))}`;
}

export function isFrom({ path }: Chapter, { origin }: FiledFigure): boolean {
  return origin?.file === basename(path);
}

/** The picture leads to its chapter. */
export function galleryItem(figure: FiledFigure, chapter: Chapter, heading = ""): string {
  const file = href(`figures/${figure.stem}.svg`);
  const image = `<img alt="${escapeHtml(figure.name.replaceAll("-", " "))}" src="${file}">`;
  return captioned(
    `<a href="${liveAddress(figure, chapter)}">${responsive(image, figure.narrow)}</a>`,
    heading + captionHtml(figure.caption) + formatLinks(figure),
  );
}

export function figuresPage(chapters: Chapter[], figures: FiledFigure[]): string {
  const sections = chapters.flatMap((chapter) => {
    const items = figures
      .filter((figure) => isFrom(chapter, figure))
      .map((figure) => galleryItem(figure, chapter, `<b>${escapeHtml(figure.stem)}.</b> `));
    if (items.length === 0) return [];
    const heading = `<h2>${link(chapter.page, chapter.label)}</h2>`;
    return `${heading}\n<div class="site-gallery">${items.join("\n")}</div>`;
  });
  return sitePage({
    file: "figures.html",
    title: "Figures",
    wide: true,
    body: `<h1>Figures</h1>
<p>Each named figure as its notebook shows it, in SVG, PNG and vector PDF, and its numbers as CSV.
A picture leads to its place in the chapter, where you can change it.
For another size, font or grey, use <code>mcs-stability figure</code>.</p>
${sections.join("\n") || "<p>These notebooks show no named figure.</p>"}`,
  });
}
