/** Draws a chart of `plot`: its panels in the house style, with shared colours and one legend. */
import * as Plot from "@observablehq/plot";
import { COLOURS, RAMPS } from "../colours.js";
import { createDocument } from "../document.js";
import type { ChartOptions } from "../drawable.js";
import { blend, FONT_SIZE, HOUSE_STYLES, seriesStyle } from "../style.js";
import type { Pen } from "../svg/pen.js";
import { type Block, stack } from "../svg/xml.js";
import { colourBar } from "./colour-bar.js";
import { textOf } from "./element.js";
import { labelsOf } from "./frames.js";
import { drawGrid } from "./grid.js";
import {
  croppedAxes,
  fillsFrame,
  houseMark,
  marksOf,
  unflattened,
  withHouseStyle,
} from "./house.js";
import { swatchesBlock } from "./legend.js";
import { defined, panelsOf } from "./options.js";
import { type Panel, probe } from "./panel.js";

const FIRST_MARGINS = { left: 44, top: 4, right: 8, bottom: 36 };

export function drawChart(
  options: ChartOptions,
  width: number,
  height: number | undefined,
  pen: Pen,
): Block {
  const document = createDocument(pen);
  const panels = panelsOf(options).map((own): Panel => {
    const styled = withHouseStyle({ ...own, document });
    const svg = probe(styled);
    if (!isRepeatable(styled, svg)) {
      pen.warn(
        "a mark differs each time that it is drawn; give it arrays, not iterators or random numbers",
      );
    }
    const cropped = croppedAxes(styled, svg);
    // On an axis of one value, Plot makes a bar fill the frame. With room round it, it would vanish.
    const hasBars = svg.querySelector("[aria-label=rect], [aria-label=bar]");
    for (const key of hasBars ? [] : (["x", "y"] as const))
      styled[key] = unflattened(styled[key], svg.scale(key));
    styled.marks = marksOf(styled).map((mark) => houseMark(mark, !svg.scale("color"), cropped));
    const room = { given: FIRST_MARGINS, margins: FIRST_MARGINS, reach: FIRST_MARGINS };
    return {
      options: styled,
      title: textOf(own.title, pen),
      labels: labelsOf(svg, svg),
      svg,
      ...room,
    };
  });
  const groups = shareColours(panels);
  // A legend that only one of several panels with colours needs stands above that panel.
  const isLocal = (group: Panel[]): boolean => groups.length > 1 && group.length === 1;
  const legends = (chosen: Panel[][], room: number): Block[] =>
    chosen.flatMap((group) => legendsOf(group, room, pen));
  const heading = () => [
    pen.paragraph(textOf(options.title, pen), width, { size: options.panels ? 14 : FONT_SIZE }),
    pen.paragraph(textOf(options.subtitle, pen), width, { fill: COLOURS.grey }),
    ...legends(
      groups.filter((group) => !isLocal(group)),
      width,
    ),
  ];
  const caption = pen.paragraph(textOf(options.caption, pen), width);
  const left = height && height - stack([...heading(), caption], width).height;
  const grid = drawGrid(panels, options, { width, height: left }, pen, (panel, room) =>
    legends(
      groups.filter((group) => isLocal(group) && group[0] === panel),
      room,
    ),
  );
  return stack([...heading(), grid, caption], Math.max(width, grid.width));
}

/** Only a transform can hide an iterator from `panelsOf`, and a second drawing shows that up. */
function isRepeatable(options: Plot.PlotOptions, first: Panel["svg"]): boolean {
  const marks = marksOf(options);
  if (!marks.some((mark) => mark.transform) || marks.some(fillsFrame)) return true;
  const summary = (svg: Panel["svg"]): string =>
    String([svg.querySelectorAll("*").length, svg.scale("x")?.domain, svg.scale("y")?.domain]);
  return summary(probe(options)) === summary(first);
}

/** Panels whose colour options agree get one scale, fitted to them all. */
function shareColours(panels: Panel[]): Panel[][] {
  const groups = new Map<string, Panel[]>();
  for (const panel of panels) {
    const type = panel.svg.scale("color")?.type;
    const key = JSON.stringify([type, panel.options.color]);
    if (type || panel.svg.scale("symbol") || panel.svg.scale("opacity")) {
      groups.set(key, [...(groups.get(key) ?? []), panel]);
    }
  }
  for (const group of groups.values()) {
    const own = group[0].options.color ?? {};
    const { type } = group[0].svg.scale("color") ?? {};
    const all = group.flatMap(({ svg }) => [...(svg.scale("color")?.domain ?? [])]);
    const fitted: Plot.ScaleOptions = {};
    if (type === "ordinal") {
      // Plot sorts categories; the order in which they are drawn is the author's.
      const met = group.flatMap(({ options }) => categoriesOf(options));
      fitted.domain = [...new Set([...met.filter((value) => all.includes(value)), ...all])];
      const count = [...(own.domain ?? fitted.domain)].length;
      fitted.range = Array.from({ length: count }, (_, i) => seriesStyle(i).colour);
    } else if (["linear", "log", "pow", "symlog"].includes(type!)) {
      if (group.length > 1) fitted.domain = [Math.min(...all), Math.max(...all)];
      // The ramp's palest colours suit a field, but a dot or a line in them could not be seen.
      const start = group.some(({ options }) => marksOf(options).some(fillsFrame)) ? 0 : 0.25;
      const interpolate = (t: number): string => blend(RAMPS.sequential, start + (1 - start) * t);
      if (own.type !== "cyclical") fitted.interpolate = interpolate;
    }
    const colours = own.scheme || own.range || own.interpolate ? { domain: fitted.domain } : fitted;
    if (type) for (const panel of group) panel.options.color = { ...colours, ...defined(own) };
    // The legend is measured before the panels are drawn.
    group[0].svg = probe(group[0].options);
  }
  return [...groups.values()];
}

function categoriesOf(options: Plot.PlotOptions): unknown[] {
  return marksOf(options).flatMap(({ data, channels = {}, transform }) =>
    [channels.stroke, channels.fill].flatMap((channel) => {
      const value = (channel as Plot.Channel | undefined)?.value;
      if (!["string", "function"].includes(typeof value) || transform) return [];
      return [...new Set(Plot.valueof(data as Plot.Data, value as string) ?? [])];
    }),
  );
}

/** A colour scale gets a legend unless it says `legend: false`; the others only on request. */
function legendsOf(group: Panel[], width: number, pen: Pen): Block[] {
  const [{ svg, options }] = group;
  const plots = group.map((panel) => panel.svg);
  let explainsColour = false;
  return (["symbol", "color", "opacity"] as const).flatMap((key) => {
    const [scale, own] = [svg.scale(key), options[key] ?? {}];
    if (!scale?.domain) return [];
    const isOrdinal = scale.type === "ordinal";
    // More categories than styles cannot be told apart by a legend.
    const isUseful = !isOrdinal || [...scale.domain].length <= HOUSE_STYLES;
    const legend =
      own.legend ?? options.legend ?? (key === "color" && isUseful && !svg.scale("symbol"));
    if (!legend || (key === "color" && explainsColour && !own.legend)) return [];
    if (legend === "ramp" || (!isOrdinal && legend !== "swatches")) {
      return colourBar(svg, key, own, width, pen);
    }
    const swatches = svg.legend(key, { legend: "swatches" })!;
    const colours = [...swatches.querySelectorAll("svg")].map(
      (one) => one.getAttribute("stroke")! + one.getAttribute("fill"),
    );
    explainsColour = new Set(colours).size > 1;
    return swatchesBlock(swatches, plots, width, pen);
  });
}
