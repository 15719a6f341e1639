/** Draws one panel with Plot, and measures the margins that its labels need. */
import * as Plot from "@observablehq/plot";
import { FONT_SIZE } from "../style.js";
import { type Box, grown, overlap, union } from "../svg/geometry.js";
import type { Pen } from "../svg/pen.js";
import { boxOf, runsOf } from "../svg/text.js";
import type { Labels } from "./frames.js";
import { houseTicks } from "./house.js";
import { defined } from "./options.js";

const SIDES = ["left", "top", "right", "bottom"] as const;
const LABEL_GAP = 7;

export interface Panel {
  options: Plot.PlotOptions;
  title: string;
  labels: Labels;
  /** The latest drawing, whose scales guide the next. */
  svg: Element & Plot.Plot;
  /** The room round the frame: what the drawing was given, and what it needs. */
  given: Box;
  margins: Box;
  /** How far any text reaches beyond the frame. */
  reach: Box;
}

/** Plot's picture alone. The page adds titles and legends. */
function plotAlone(options: Plot.PlotOptions): Panel["svg"] {
  const quiet = (scale?: Plot.ScaleOptions) =>
    scale?.legend ? { ...scale, legend: false } : scale;
  const { color, symbol, opacity } = options;
  const scales = { color: quiet(color), symbol: quiet(symbol), opacity: quiet(opacity) };
  const svg = Plot.plot({ ...options, ...scales, legend: false, figure: false });
  svg.removeAttribute("font-size");
  removeWarningSign(svg);
  return svg;
}

/** Plot marks a chart of which it has warned on the console. Tells whether there was such a sign. */
export function removeWarningSign(svg: Element): boolean {
  const last = svg.lastElementChild;
  const isSign = last?.localName === "text" && last.textContent!.startsWith("⚠");
  if (isSign) last.remove();
  return isSign;
}

/** A first drawing, only to learn the scales. It has no ticks, which a flat range would break. */
export function probe(options: Plot.PlotOptions): Panel["svg"] {
  const [x, y] = [options.x, options.y].map((scale) => ({ ...scale, ticks: [] }));
  return plotAlone({ ...options, x, y, width: 200, height: 160 });
}

export function drawPanel(panel: Panel, width: number, height: number, pen: Pen): void {
  const { options, svg: before, margins: given } = panel;
  const labels = [...before.querySelectorAll("[aria-label='x-axis tick label'] text")];
  const widest = Math.max(
    0,
    ...labels.flatMap((text) => runsOf(text, pen).map((run) => run.right - run.left)),
  );
  const axis = (key: "x" | "y", length: number, spacing: number): Plot.ScaleOptions => {
    const own = options[key];
    const facets = [...(before.scale(`f${key}`)?.domain ?? [0])].length;
    const count = Math.max(3, length / facets / (own?.tickSpacing ?? spacing));
    if (typeof own?.ticks === "number" && own.tickFormat === undefined) {
      return { ...defined(own), ...houseTicks(before.scale(key), own.ticks) };
    }
    const { ticks, tickFormat } = houseTicks(before.scale(key), count);
    return { ticks: own?.interval === undefined ? ticks : undefined, tickFormat, ...defined(own) };
  };
  const svg = plotAlone({
    ...options,
    x: axis("x", width, Math.max(56, 1.5 * widest + 8)),
    y: axis("y", height, 42),
    aspectRatio: undefined,
    width: given.left + width + given.right,
    height: given.top + height + given.bottom,
    ...{ marginLeft: given.left, marginRight: given.right },
    ...{ marginTop: given.top, marginBottom: given.bottom },
  });
  if (["linear", "log"].includes(svg.scale("x")?.type ?? "")) {
    thinLabels([...svg.querySelectorAll("[aria-label='x-axis tick label'] > text")], pen);
  }
  const frame = { ...given, right: given.left + width, bottom: given.top + height };
  Object.assign(panel, { svg, given }, measure(svg, frame, options, pen));
}

/** Keeps every second or third label of a row where they would touch, and always the one at `kept`. */
export function thinLabels(texts: Element[], pen: Pen, kept = 0): void {
  const boxes = texts.map((text) => boxOf(text, pen));
  const touch = (a: Box, b?: Box): boolean => !!b && overlap(grown(a, 2), grown(b, 2));
  let stride = 1;
  const stays = (i: number): boolean => (i - kept) % stride === 0;
  while (boxes.some((box, i) => stays(i) && touch(box, boxes[i + stride]))) stride++;
  texts.forEach((text, i) => stays(i) || text.remove());
}

/** Plot sets an axis's label at the outer edge of the margin, so it needs room beyond the rest. */
function measure(svg: Element, frame: Box, options: Plot.PlotOptions, pen: Pen): Partial<Panel> {
  const beyond = (boxes: Box[]): Box => {
    const all = union([frame, ...boxes]);
    const [left, top, right, bottom] = SIDES.map((side) =>
      Math.ceil(Math.abs(all[side] - frame[side])),
    );
    return { left, top, right, bottom };
  };
  const labels = [...svg.querySelectorAll("[aria-label$='-axis label'] text")];
  const others = [...svg.querySelectorAll("text")].filter(
    (text) => !labels.includes(text as never),
  );
  const shown = others.filter((text) => !text.closest("[clip-path]"));
  const margins = beyond(shown.map((text) => boxOf(text, pen)));
  const boxes = labels.map((label) => {
    const turned = /rotate/.test(label.getAttribute("transform") ?? "");
    const box = boxOf(label, pen);
    const before = turned
      ? box.left + box.right < frame.left + frame.right
      : box.top + box.bottom < frame.top + frame.bottom;
    const room = turned ? box.right - box.left : FONT_SIZE;
    margins[SIDES[(turned ? 0 : 1) + (before ? 0 : 2)]] += Math.ceil(room) + LABEL_GAP + 1;
    return box;
  });
  const { margin = 0, marginLeft, marginTop, marginRight, marginBottom } = options;
  [marginLeft, marginTop, marginRight, marginBottom].forEach((own = margin, i) => {
    margins[SIDES[i]] = Math.max(margins[SIDES[i]], own);
  });
  const reach = beyond(boxes);
  for (const side of SIDES) reach[side] = Math.max(reach[side], margins[side]);
  return { margins, reach };
}
