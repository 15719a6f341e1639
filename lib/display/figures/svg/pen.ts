/** Writes the labels and colours of one figure, and gathers its definitions and its warnings. */
import type { Lettering } from "../../tex/outline.js";
import { COLOURS } from "../colours.js";
import type { Look } from "../look.js";
import { FONT_SIZE } from "../style.js";
import { formatColour, parseColour, toGrey } from "./colour.js";
import { BOLD_STROKE, type Font, openFont } from "./font.js";
import type { Box } from "./geometry.js";
import { type Label, setLabel } from "./label.js";
import { type Attributes, type Block, round, stack, tag, translate } from "./xml.js";

const LINE_HEIGHT = 1.35;
const UNSTROKED = new RegExp(`stroke-width="(0|${BOLD_STROKE})"`, "g");

export interface TextStyle extends Lettering {
  size?: number;
  fill?: string;
  halo?: { colour: string; width: number };
}

export class Pen {
  /** Markup by id. */
  readonly definitions = new Map<string, string>();
  /** Characters that the figure's fonts lack. */
  readonly missing = new Set<string>();
  readonly warnings = new Set<string>();
  /** The greys that series have chosen for their colours. */
  readonly greys = new Map<string, string>();
  readonly font?: Font;
  /** How many shapes were left out for lying beyond the picture, though nothing clips them. */
  outside = 0;

  /** `size` is that of ordinary text, and `zoom` how much the page will enlarge the drawing. */
  constructor(
    readonly look: Look,
    readonly size = FONT_SIZE,
    readonly zoom = 1,
  ) {
    if (!look.fontFile) return;
    this.font = openFont(look.fontFile);
    if (!this.font) this.warn(`${look.fontFile} cannot be read here, so the text is in TeX's font`);
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  measure(label: string, lettering: Lettering = {}): Label {
    return setLabel(label, { ...lettering, sans: this.look.font === "sans" }, this.font);
  }

  /** A CSS colour as it is written in the figure. */
  colour(colour: string): string {
    if (/^none$/i.test(colour)) return "none";
    const rgba = parseColour((this.look.grey && this.greys.get(colour)) || colour);
    if (rgba) return formatColour(this.look.grey ? toGrey(rgba) : rgba);
    this.warn(`"${colour}" is no colour that a figure can have, so black stands in`);
    return COLOURS.ink;
  }

  /** The id is a hash of the markup, so that figures on one web page cannot disagree about it. */
  define(name: string, attributes: Attributes, content: string): string {
    let hash = 0;
    for (const character of tag(name, attributes, content)) {
      hash = (Math.imul(hash, 65599) + character.charCodeAt(0)) >>> 0;
    }
    const id = `d${hash.toString(36)}`;
    this.definitions.set(id, tag(name, { id, ...attributes }, content));
    return id;
  }

  clipped(content: string, { left, top, right, bottom }: Box): string {
    const edge = tag("rect", { x: left, y: top, width: right - left, height: bottom - top });
    return tag("g", { "clip-path": `url(#${this.define("clipPath", {}, edge)})` }, content);
  }

  /** One line, from its left end on the baseline. A halo is a copy beneath, as PDF has no paint-order. */
  write(label: string, x: number, y: number, style: TextStyle = {}): string {
    const { svg, glyphs, missing, problem } = this.measure(label, style);
    const { size = this.size, fill = COLOURS.ink, halo } = style;
    for (const [id, d] of glyphs) this.definitions.set(id, tag("path", { id, d }));
    for (const character of missing) this.missing.add(character);
    if (problem) this.warn(`${problem}; it is set as typed`);
    let beneath = "";
    if (halo) {
      const rim = `stroke-width="${round((1000 * halo.width) / size)}" stroke-linejoin="round"`;
      const copy = svg.replace(UNSTROKED, rim).replace(/ data-(text|width)="[^"]*"/g, "");
      beneath = tag("g", { fill: "none", stroke: this.colour(halo.colour) }, copy);
    }
    const transform = `${translate(x, y)} scale(${round(size / 1000, 6)})`;
    const colour = this.colour(fill);
    return tag(
      "g",
      { "aria-label": label, transform, fill: colour, stroke: colour },
      beneath + svg,
    );
  }

  /** Centred lines no wider than `width`, as far as the words allow. */
  paragraph(text: string, width: number, style: TextStyle = {}): Block {
    const { size = this.size } = style;
    const lines: string[] = [];
    // A formula stays on one line, and so do a short bracket and a relation with its two sides.
    for (const word of text.match(/(?:\$[^$]+\$|\([^()$]{1,14}\)| [=<>≤≥≈] |\S)+/g) ?? []) {
      const longer = `${lines.at(-1)} ${word}`;
      const fits = lines.length > 0 && this.measure(longer, style).width * size <= width;
      if (fits) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    const blocks = lines.map((line) => {
      const { width, ascent, depth } = this.measure(line, style);
      const above = size * Math.max(0.95, ascent + 0.1);
      const height = above + size * Math.max(LINE_HEIGHT - 0.95, depth + 0.1);
      return { svg: this.write(line, 0, above, style), width: width * size, height };
    });
    return stack(blocks, Math.max(0, ...blocks.map((block) => block.width)));
  }
}
