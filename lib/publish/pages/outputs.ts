import { escapeHtml } from "../../display/cell/escape.js";
import type { Metadata, MimeBundle, Output } from "../../notebook/format/format.js";
import { isRecord } from "../../notebook/format/normalise.js";
import type { PageContext } from "./context.js";
import { bundledImage, svgUrl } from "./images.js";
import { PHONE_SCREEN } from "./phone.js";
import { renderMarkdown, renderProse, renderText } from "./prose.js";

// Colours and cursor movements, and the titles and links that some programs send to a terminal.
// eslint-disable-next-line no-control-regex
const TERMINAL_CODES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** What `show` records about an output. */
function shownAs(metadata: Metadata): {
  figure?: string;
  caption?: string;
  captionOf?: string;
} {
  const record = metadata["mcs-stability"];
  const entries = isRecord(record) ? Object.entries(record) : [];
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "string"));
}

export function renderOutput(output: Output, context: PageContext): string {
  if (output.output_type === "stream") return printed(output.text, output.name === "stderr");
  if (output.output_type === "error") {
    return printed(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`, true);
  }
  const { data, metadata } = output;
  // Jupyter needs a caption as an output of its own; here it is part of the figure.
  if (shownAs(metadata).captionOf !== undefined) return "";
  return picture(data, metadata, context) ?? formatted(data, context) ?? plain(data);
}

/** The anchor of a named figure on its notebook's page. */
export const figureId = (name: string): string => `figure-${name}`;

export function captioned(image: string, captionHtml: string, id?: string): string {
  return `<figure${id ? ` id="${escapeHtml(id)}"` : ""}>${image}<figcaption>${captionHtml}</figcaption></figure>`;
}

function picture(data: MimeBundle, metadata: Metadata, context: PageContext): string | undefined {
  const image = bundledImage(data);
  if (!image) return undefined;
  const { figure, caption } = shownAs(metadata);
  const content = data[image.type] as string;
  const alt = escapeHtml(figure?.replaceAll("-", " ") ?? String(data["text/plain"] ?? "Picture"));
  const html = responsive(
    `<img alt="${alt}" src="${image.url}">`,
    figure && context.narrowFigure(figure, content),
  );
  if (!caption) return `<figure>${html}</figure>`;
  const links = figure ? context.figureLinks(figure, content) : "";
  const text = renderText(caption, context);
  return captioned(
    html,
    `<b>${context.number("Figure")}.</b> ${text}${links}`,
    figure && figureId(figure),
  );
}

/** An <img> that gives way to a narrow drawing on a phone. */
export function responsive(image: string, narrowSvg: string | undefined): string {
  if (!narrowSvg) return image;
  const media = `screen and (max-width: ${PHONE_SCREEN}px)`;
  return `<picture><source media="${media}" srcset="${svgUrl(narrowSvg)}">${image}</picture>`;
}

function formatted(data: MimeBundle, context: PageContext): string | undefined {
  const { "text/html": html, "text/markdown": markdown, "text/latex": latex } = data;
  if (html !== undefined) return htmlOutput(context.platform.parseHtml(String(html)), context);
  if (markdown !== undefined) return result(renderMarkdown(String(markdown), context));
  return latex === undefined ? undefined : result(renderText(String(latex), context));
}

function result(content: string): string | undefined {
  return content.trim() ? `<div class="result">${content}</div>` : undefined;
}

function htmlOutput(root: Element, context: PageContext): string | undefined {
  // Out of the table, a caption wraps to the page instead of scrolling with the columns.
  const caption = root.children.length === 1 ? root.querySelector("table > caption") : null;
  caption?.remove();
  const content = renderProse(root, context);
  if (!caption) return result(content);
  const text = `<b>${context.number("Table")}.</b> ${renderProse(caption, context)}`;
  return `<figure class="result"><figcaption>${text}</figcaption>${content}</figure>`;
}

function plain(data: MimeBundle): string {
  const text = data["text/plain"] ?? JSON.stringify(data["application/json"], null, 2);
  return printed(String(text ?? `[${Object.keys(data).join(", ")}: shown only in Jupyter]`), false);
}

function printed(text: string, isError: boolean): string {
  // As on a terminal, a carriage return starts its line afresh.
  const lines = text
    .replace(TERMINAL_CODES, "")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\r").findLast(Boolean) ?? "");
  const kind = isError ? "printed error" : "printed";
  return `<pre class="${kind}" tabindex="0"><samp>${escapeHtml(lines.join("\n"))}</samp></pre>`;
}
