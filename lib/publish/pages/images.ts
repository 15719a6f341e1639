/** Images as data URLs, so that a page is one file. */

import type { Cell, MimeBundle } from "../../notebook/format/format.js";

const SVG = "image/svg+xml";
export const IMAGE_TYPES: Record<string, string> = {
  ".svg": SVG,
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
};

/** As an image, an SVG runs no script and its ids and styles cannot meet those of another. */
export function svgUrl(svg: string): string {
  // A browser needs the namespace in an image, though not in HTML, where the text may come from.
  const standalone = svg.replace(
    /<svg(?![^>]*\sxmlns=)/,
    '<svg xmlns="http://www.w3.org/2000/svg"',
  );
  return `data:${SVG};base64,${base64(standalone.trim())}`;
}

/** The best image in an output or an attachment, if there is one. */
export function bundledImage(data: MimeBundle): { type: string; url: string } | undefined {
  const type = Object.values(IMAGE_TYPES).find((type) => typeof data[type] === "string");
  if (!type) return undefined;
  const content = data[type] as string;
  // Outputs hold SVG as text, attachments often as base64.
  const isText = type === SVG && content.includes("<");
  if (isText) return { type, url: svgUrl(content) };
  return { type, url: `data:${type};base64,${content.replace(/[^A-Za-z\d+/=]/g, "")}` };
}

/** The cell with only the attachments that its text shows. */
export function withUsedAttachments(cell: Cell): Cell {
  if (cell.cell_type === "code") return cell;
  const { attachments = {}, ...rest } = cell;
  const links = cell.source.split("attachment:").slice(1);
  const isLinked = (form: string) =>
    links.some((link) => link.startsWith(form) && !/^[\w.-]/.test(link.slice(form.length)));
  const used = Object.entries(attachments).filter(([name]) =>
    [name, encodeURI(name), encodeURIComponent(name), name.replaceAll(" ", "%20")].some(isLinked),
  );
  return used.length > 0 ? { ...rest, attachments: Object.fromEntries(used) } : rest;
}

// btoa takes a character for each byte.
function base64(text: string): string {
  const encoder = new TextEncoder();
  const bytes = (character: string) => String.fromCharCode(...encoder.encode(character));
  return btoa(text.replace(/\P{ASCII}/gu, bytes));
}
