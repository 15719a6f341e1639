/** The legend of a continuous or stepped scale, in the house style: a label beside an outlined bar. */
import type * as Plot from "@observablehq/plot";
import { COLOURS } from "../colours.js";
import { formatNumber, tickLabels } from "../numbers.js";
import type { Pen } from "../svg/pen.js";
import { type Block, moved } from "../svg/xml.js";
import { rampLabel } from "./frames.js";
import { houseTicks } from "./house.js";
import { svgBlock } from "./legend.js";
import { defined } from "./options.js";
import { thinLabels } from "./panel.js";

const [TOP, BAR, BOTTOM] = [2, 10, 22];

export function colourBar(
  plot: Plot.Plot,
  key: "color" | "symbol" | "opacity",
  own: Plot.ScaleOptions,
  width: number,
  pen: Pen,
): Block {
  const scale = plot.scale(key)!;
  const domain = [...scale.domain!];
  const name = pen.paragraph(rampLabel(plot, key) ?? "", width / 3);
  const length = Math.min(320, width - name.width - 24);
  const isLog = scale.type === "log";
  const ramp = plot.legend(key, {
    ...{ marginTop: TOP, marginBottom: BOTTOM, height: TOP + BAR + BOTTOM, width: length },
    ...(isLog ? houseTicks(scale, length / 60) : { ticks: length / 60 }),
    ...defined({ ticks: own.ticks, tickFormat: own.tickFormat }),
    tickSize: 3,
    label: null,
    legend: "ramp",
  })!;
  ramp.removeAttribute("font-size");

  const isStepped = scale.type === "threshold";
  const ticks = [...ramp.querySelectorAll(".tick")];
  const texts = ticks.map((tick) => tick.querySelector("text")!);
  // d3 leaves each tick's value on its element.
  const values = isStepped ? domain : ticks.map((tick) => Reflect.get(tick, "__data__"));
  const areNumbers = values.every((value) => typeof value === "number");
  if (own.tickFormat === undefined && areNumbers && !isLog && scale.type !== "ordinal") {
    const labels = isStepped ? values.map((value) => formatNumber(value)) : tickLabels(values);
    texts.forEach((text, i) => (text.textContent = labels[i]));
  }
  // The level that `field` draws in black is as heavy here.
  const heavy = isStepped ? domain.indexOf(own.pivot) : -1;
  ticks.forEach((tick, i) => {
    const line = tick.querySelector("line")!;
    line.setAttribute("y1", String(i === heavy ? -BAR - TOP : 0));
    line.setAttribute("stroke-width", i === heavy ? "2" : "0.8");
  });
  thinLabels(texts, pen, Math.max(heavy, 0));

  const outline = ramp.ownerDocument.createElementNS(ramp.namespaceURI, "path");
  outline.setAttribute("d", `M0,${TOP}H${length}v${BAR}H0Z`);
  outline.setAttribute("style", `fill:none; stroke:${COLOURS.grey}; stroke-width:0.8`);
  (ticks[0]?.parentElement ?? ramp.lastElementChild!).before(outline);
  const bar = svgBlock(ramp, pen);
  return {
    svg: moved(name.svg, 0, -1) + moved(bar.svg, name.width + 8, 0),
    width: name.width + 8 + bar.width,
    height: Math.max(bar.height, name.height),
  };
}
