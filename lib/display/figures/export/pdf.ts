import { buffer } from "node:stream/consumers";
import { DOMParser } from "linkedom";
import PDFDocument from "pdfkit";
import addSvg from "svg-to-pdfkit";
import type { Figure } from "../drawable.js";
import { PIXELS_PER_INCH } from "../look.js";
import { familyOf, type Font } from "../svg/font.js";
import { placeOf } from "../svg/geometry.js";
import { FONT_FILES } from "./fonts.js";
import type { Provenance } from "./provenance.js";
import { svgSize, withoutLinkedImages } from "./svg.js";

const POINTS_PER_PIXEL = 72 / PIXELS_PER_INCH;

/** One page of the figure's own size: vector graphics, with the fonts embedded. */
export function toPdf(
  { svg, name: title }: Figure,
  provenance: Provenance,
  warn: (message: string) => void,
  font?: Font,
): Promise<Uint8Array> {
  const { width, height } = svgSize(svg);
  const { command, seed, code, software } = provenance;
  const document = new PDFDocument({
    size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL],
    margin: 0,
    font: FONT_FILES.regular,
    pdfVersion: "1.4",
    info: {
      Title: title,
      Creator: software,
      ...(command && { Subject: command, Keywords: code ? `code ${code}` : `seed ${seed}` }),
      // The real date would make every run's bytes differ.
      CreationDate: new Date(0),
    },
  });
  for (const [name, file] of Object.entries(FONT_FILES)) document.registerFont(name, file);
  if (font) {
    document.registerFont(
      "own",
      font.path,
      font.isCollection ? font.face.postscriptName! : undefined,
    );
  }
  const effects = svg.match(/(?<= )filter="[^"]*"|(?<=style=")mix-blend-mode:(?!normal)[\w-]+/g);
  for (const effect of new Set(effects))
    warn(`the PDF is without ${effect}, which SVG and PNG keep`);
  smoothImages(document, svg);
  addSvg(document, drawable(svg), 0, 0, {
    fontCallback(family, bold, italic) {
      if (font && family === familyOf(font)) return "own";
      return bold ? (italic ? "boldItalic" : "bold") : italic ? "italic" : "regular";
    },
    warningCallback(message) {
      if (!message.includes('open image ""')) warn(`in the PDF, ${message.slice(0, 100)}`);
    },
  });
  addSearchableText(document, svg);
  document.end();
  return buffer(document);
}

function drawable(svg: string): string {
  // svg-to-pdfkit fills a <line> as well as stroking it, and viewers show that as an opaque hairline.
  const unfilled = withoutLinkedImages(svg).replace(
    /<line\b([^>]*)/g,
    (_, attributes) => `<line fill="none"${attributes.replace(/ fill="[^"]*"/, "")}`,
  );
  // PDFKit refuses a dash or a gap of length 0, which is how dots are written.
  return unfilled.replace(/(?<= stroke-dasharray=")[^"]*/g, (dashes) => {
    const lengths = dashes.split(/[\s,]+/).filter(Boolean);
    const isSolid = !lengths.some((length) => parseFloat(length) > 0) || dashes.includes("-");
    return isSolid
      ? "none"
      : lengths.map((length) => (parseFloat(length) ? length : 0.001)).join(" ");
  });
}

/** A browser smooths an image unless told not to. A PDF must ask for it, and PDFKit has no option. */
function smoothImages(document: PDFKit.PDFDocument, svg: string): void {
  const open = Reflect.get(document, "openImage").bind(document);
  for (const [element, url] of svg.matchAll(
    /<image\b[^>]*? href="(data:image\/(?:png|jpeg)[^"]*)/g,
  )) {
    if (/pixelated|crisp-edges|optimizeSpeed/.test(element)) continue;
    let stream: { data: object } | undefined;
    Object.defineProperty(open(url), "obj", {
      get: () => stream,
      set: (made) => Object.assign((stream = made).data, { Interpolate: true }),
    });
  }
}

/** Lays each label unseen over its outlines, so that it can be searched and copied. */
function addSearchableText(document: PDFKit.PDFDocument, svg: string): void {
  const page = new DOMParser().parseFromString(svg, "image/svg+xml") as unknown as Document;
  document.font("regular").fontSize(1000);
  for (const outlines of page.querySelectorAll("[data-text]")) {
    const [text, width] = ["data-text", "data-width"].map((name) => outlines.getAttribute(name)!);
    const stretch = +width / document.widthOfString(text);
    if (!text.trim() || !(stretch > 0 && stretch < Infinity)) continue;
    document.save().scale(POINTS_PER_PIXEL);
    document.transform(...placeOf(outlines.parentElement)).scale(stretch, 1);
    // Mode 3 neither fills nor strokes.
    document.addContent("3 Tr").text(text, 0, 0, { baseline: "alphabetic", lineBreak: false });
    document.restore();
  }
}
