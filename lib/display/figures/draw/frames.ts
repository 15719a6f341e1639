/** Records a picture's scales in its SVG, so that a page can read out the values under the pointer. */
import type { Plot, Scale } from "@observablehq/plot";
import { parseColour } from "../svg/colour.js";
import type { Pen } from "../svg/pen.js";

export type Labels = Partial<Record<"x" | "y" | "color", string>>;

/** Plot's scales do not tell their labels, so these are read off its axes and its legend. */
export function labelsOf(picture: Element, plot: Plot): Labels {
  const [x, y] = ["x", "y"].map((key) =>
    picture
      .querySelector(`[aria-label='${key}-axis label'] text`)
      ?.textContent?.replace(/^[←↑→↓] | [←↑→↓]$/g, ""),
  );
  const type = plot.scale("color")?.type ?? "identity";
  return { x, y, color: /ordinal|identity/.test(type) ? undefined : rampLabel(plot, "color") };
}

/** A value of a scale as JSON can hold it. Dates are in milliseconds. */
function short(value: unknown): number | string | null {
  if (value instanceof Date) return +value;
  if (typeof value === "number") return +value.toPrecision(12);
  return value === undefined || value === null ? null : String(value);
}

export function rampLabel(plot: Plot, key: "color" | "symbol" | "opacity"): string | undefined {
  const legend = plot.legend(key, { legend: "ramp", ticks: [] });
  return legend?.querySelector("text[font-weight]")?.textContent || undefined;
}

/** Adds an empty group for each facet, with JSON in `data-frame`. Ranges are in the picture's units. */
export function addFrames(
  picture: Element,
  plot: Plot,
  pen: Pen,
  labels = labelsOf(picture, plot),
): void {
  const axis = (key: "x" | "y", shift: number): object | undefined => {
    const scale: Scale | undefined = plot.scale(key);
    if (!scale?.domain || !scale.range) return undefined;
    const { type, exponent, constant } = scale;
    const range = [...scale.range].map((at) => short(at + shift));
    return {
      type,
      domain: [...scale.domain].map(short),
      range,
      label: labels[key],
      exponent,
      constant,
    };
  };
  // A facet is drawn as the first one is, and then moved.
  const shifts = (key: "fx" | "fy"): number[] => {
    const scale = plot.scale(key);
    return scale ? [...scale.domain!].map((at) => scale.apply(at) - [...scale.range!][0]) : [0];
  };
  const colour = plot.scale("color");
  const steps = /ordinal|threshold/.test(colour?.type ?? "") && {
    domain: [...colour!.domain!].map(short),
    range: [...colour!.range!].map((one) => (parseColour(String(one)) ? pen.colour(one) : null)),
  };
  const color = colour && { type: colour.type, label: labels.color, ...steps };
  for (const dx of shifts("fx")) {
    for (const dy of shifts("fy")) {
      const [x, y] = [axis("x", dx), axis("y", dy)];
      if (!x && !y) return;
      const frame = picture.ownerDocument.createElementNS(picture.namespaceURI, "g");
      frame.setAttribute("data-frame", JSON.stringify({ x, y, color }));
      picture.append(frame);
    }
  }
}
