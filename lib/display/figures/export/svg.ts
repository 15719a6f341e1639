import { escapeXml, tag } from "../svg/xml.js";
import type { Provenance } from "./provenance.js";

/** The SVG as a file, with its provenance after the title. */
export function toSvg(svg: string, provenance: Provenance): string {
  const entries = Object.entries(provenance).map(([key, value]) => tag(key, {}, escapeXml(value)));
  const record = tag("provenance", { xmlns: "urn:mcs-stability" }, entries.join(""));
  const stamped = svg.replace("<defs>", () => `${tag("metadata", {}, record)}\n<defs>`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${stamped}`;
}

/** The SVG without the images that it only links to. The writer has warned of them. */
export const withoutLinkedImages = (svg: string): string =>
  svg.replace(/(<image\b[^>]*? (?:xlink:)?href=")(?!data:)[^"]*/g, "$1");

const VIEW_BOX = /viewBox="0 0 (\S+) (\S+)"/;

export const hasSize = (svg: string): boolean => VIEW_BOX.test(svg);

export function svgSize(svg: string): { width: number; height: number } {
  const [, width, height] = VIEW_BOX.exec(svg)!.map(Number);
  return { width, height };
}
