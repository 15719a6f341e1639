/** Writes a notebook's own HTML onto a page: typeset, linked up, self-contained and inert. */

import { escapeHtml } from "../../display/cell/escape.js";
import { DROPPED_TAGS, EMPTY_TAGS, isKeptAttribute, KEPT_TAGS } from "./allowed.js";
import type { PageContext } from "./context.js";
import { highlight, plainCode } from "./highlight.js";
import { bundledImage, svgUrl } from "./images.js";
import { citedNotes, definedNotes, markdownToHtml } from "./markdown.js";
import { typesetText } from "./maths.js";

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const REMOTE = /^(https?:|mailto:)/i;

export function renderMarkdown(source: string, context: PageContext): string {
  const { footnotes, platform, warn } = context;
  for (const label of definedNotes(source).keys()) {
    if (footnotes.notes.has(label) || citedNotes(source).includes(label)) continue;
    warn(`the footnote [^${label}] is left out, as nothing cites it`);
  }
  return renderProse(platform.parseHtml(markdownToHtml(source, footnotes)), context);
}

/** Plain text, but for its formulas. */
export function renderText(text: string, context: PageContext): string {
  return typesetText(text, context, escapeHtml);
}

export function renderProse(parent: Element, context: PageContext): string {
  // The parser breaks text at every entity.
  parent.normalize();
  return [...parent.childNodes]
    .map((node) => {
      if (node.nodeType === ELEMENT_NODE) return element(node as Element, context);
      if (node.nodeType !== TEXT_NODE) return "";
      const text = node.textContent ?? "";
      if (parent.closest("code, textarea")) return escapeHtml(text);
      if (parent.closest("a, h1, h2, h3")) return renderText(text, context);
      return typesetText(text, context, (words) => linkEquations(escapeHtml(words), context));
    })
    .join("");
}

function linkEquations(text: string, { equations }: PageContext): string {
  return text.replace(/(?<![\p{L}\d])\(([\w.]+)\)/gu, (reference, label: string) => {
    const address = equations.get(label);
    return address ? `<a class="reference" href="${address}">${reference}</a>` : reference;
  });
}

function element(node: Element, context: PageContext): string {
  const tag = node.localName.toLowerCase();
  const text = () => node.textContent ?? "";
  if (DROPPED_TAGS.has(tag)) return "";
  if (tag === "svg") return `<img alt="" src="${svgUrl(node.outerHTML)}">`;
  if (tag === "img") return image(node, context);
  if (tag === "pre") {
    const isScript = /\blanguage-(ts|js|typescript|javascript)\b/.test(node.innerHTML);
    return (isScript ? highlight : plainCode)(text().trimEnd());
  }

  const content = renderProse(node, context);
  if (!KEPT_TAGS.has(tag)) return content;
  if (tag === "a") return anchor(node, content, context);
  if (/^h\d$/.test(tag)) {
    // The anchor that Jupyter gives a heading, so that links written for it work here.
    const id = uniqueId(text().trim().replace(/\s+/g, "-") || "section", context);
    context.headings.push({ level: Number(tag[1]), id, text: text().trim(), html: content });
    return `<${tag} id="${escapeHtml(id)}">${content}</${tag}>`;
  }
  const html = `<${tag}${attributes(node)}>${EMPTY_TAGS.has(tag) ? "" : `${content}</${tag}>`}`;
  return tag === "table" ? `<div class="scroll" tabindex="0">${html}</div>` : html;
}

function attributes(node: Element): string {
  return [...node.attributes]
    .filter(({ name, value }) => isKeptAttribute(name.toLowerCase(), value))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`)
    .join("");
}

function anchor(node: Element, content: string, context: PageContext): string {
  if (node.hasAttribute("name")) node.id ||= node.getAttribute("name")!;
  const target = node.getAttribute("href");
  const address = target === null ? undefined : addressOf(target, context);
  if (!address) return node.id ? `<span${attributes(node)}>${content}</span>` : content;
  return `<a href="${escapeHtml(address)}"${attributes(node)}>${content}</a>`;
}

// A link to a local file that does not travel with the page would be dead, so it becomes text.
function addressOf(target: string, context: PageContext): string | undefined {
  if (REMOTE.test(target) || target.startsWith("#")) return target;
  const [file, fragment] = target.split("#");
  const page = context.pageOf(decodePath(file));
  return page && (fragment ? `${page}#${fragment}` : page);
}

function image(node: Element, context: PageContext): string {
  const source = node.getAttribute("src") ?? "";
  const alt = escapeHtml(node.getAttribute("alt") || source);
  if (REMOTE.test(source)) return `<a href="${escapeHtml(source)}">${alt}</a>`;
  const url = imageUrl(source, context);
  if (url) return `<img src="${escapeHtml(url)}"${attributes(node)}>`;
  context.warn(`cannot embed the image "${decodePath(source)}"`);
  return `<span class="missing">[${alt}]</span>`;
}

function imageUrl(source: string, { attachments = {}, platform }: PageContext): string | undefined {
  if (source.startsWith("data:image/")) return source;
  if (!source.startsWith("attachment:")) return platform.imageFile?.(decodePath(source));
  const name = source.slice("attachment:".length);
  return bundledImage(attachments[decodePath(name)] ?? attachments[name] ?? {})?.url;
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function uniqueId(wanted: string, { ids }: PageContext): string {
  let id = wanted;
  for (let copy = 2; ids.has(id); copy++) id = `${wanted}-${copy}`;
  ids.add(id);
  return id;
}
