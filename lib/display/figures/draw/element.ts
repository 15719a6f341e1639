/** Draws what `Plot.plot` returned. Its title, legends and caption are HTML round the picture. */
import type { PlotElement } from "../drawable.js";
import { PLOTS_FONT_SIZE } from "../style.js";
import type { Pen } from "../svg/pen.js";
import { type Block, stack } from "../svg/xml.js";
import { addFrames } from "./frames.js";
import { swatchesBlock, svgBlock } from "./legend.js";
import { removeWarningSign } from "./panel.js";
import { styleSeries } from "./series.js";

/** For a legend on its own. */
const LEGEND_WIDTH = 640;
const HEADINGS: Record<string, object> = { h2: { factor: 1.5, bold: true }, h3: { factor: 1.2 } };
const isLegend = (part: Element): boolean => /-(ramp|swatches)\b/.test(part.getAttribute("class")!);

export function drawElement(original: PlotElement, pen: Pen): Block {
  const element = original.cloneNode(true) as Element;
  const parts = element.localName === "figure" ? [...element.children] : [element];
  for (const svg of parts) {
    if (svg.getAttribute("font-size") === String(PLOTS_FONT_SIZE)) svg.removeAttribute("font-size");
  }
  const picture = parts.findLast((part) => part.localName === "svg" && !isLegend(part));
  if (picture) {
    if (removeWarningSign(picture)) pen.warn("Plot warned of something while it drew the chart");
    if (pen.look.grey) styleSeries(picture, original.scale("color"), pen);
    addFrames(picture, original, pen);
  }
  const main = picture && svgBlock(picture, pen);
  const width = main?.width ?? LEGEND_WIDTH;
  const blocks = parts.map((part) => {
    if (part.localName === "svg") return part === picture ? main! : svgBlock(part, pen);
    if (isLegend(part)) return swatchesBlock(part, picture ? [picture] : [], width, pen);
    const { factor = 1.2, ...style }: { factor?: number } = HEADINGS[part.localName] ?? {};
    return pen.paragraph(textOf(part, pen), width, { ...style, size: factor * pen.size });
  });
  return stack(blocks, Math.max(...blocks.map((block) => block.width)));
}

/** The words of a title or a caption, which may be given as HTML. */
export function textOf(text: unknown, pen?: Pen): string {
  const node = text as Partial<Element> | undefined;
  for (const { localName } of node?.querySelectorAll?.("*") ?? []) {
    pen?.warn(`of <${localName}> in a title or a caption, only the words are kept`);
  }
  return node?.textContent ?? String(text ?? "");
}
