/** Plot's marks and scale options for things that this subject draws again and again. */
import * as Plot from "@observablehq/plot";
import {
  requireFinite,
  requirePair,
  requirePositive,
  requireVector,
} from "../../maths/core/validate.js";
import { COLOURS } from "./colours.js";
import { pens } from "./document.js";
import { formatFraction, formatMultipleOfPi } from "./numbers.js";
import { FONT_SIZE } from "./style.js";
import { Pen } from "./svg/pen.js";

/** Keeps a text readable over lines. */
export const HALO = { fill: COLOURS.ink, stroke: COLOURS.paper, strokeWidth: 3 };

/** Dashed vertical lines, labelled above the frame. They do not widen the x axis. */
export function thresholds(
  values: readonly number[],
  { label = formatFraction }: { label?: (value: number, index: number) => string } = {},
): Plot.Markish {
  const sorted = [...requireVector("thresholds", values).entries()].sort((a, b) => a[1] - b[1]);
  const labels = sorted.map(([i, at]) => label(at, i));
  const place =
    (spread: boolean): Plot.RenderFunction =>
    (index, scales, channels, size, context, next) => {
      const x = sorted.map(([, at]) => scales.x!(at));
      const shown = index.filter(
        (i) => x[i] > size.marginLeft - 0.5 && x[i] < size.width - size.marginRight + 0.5,
      );
      const pen = pens.get(context.document) ?? new Pen({});
      // Labels that would touch are pushed apart.
      for (let pass = 0; spread && pass < 20; pass++) {
        shown.slice(1).forEach((i, k) => {
          const j = shown[k];
          const needed =
            ((pen.measure(labels[i]).width + pen.measure(labels[j]).width) * FONT_SIZE) / 2 + 5;
          const push = (Math.sign(x[i] - x[j]) || 1) * Math.max(0, needed - Math.abs(x[i] - x[j]));
          [x[j], x[i]] = [x[j] - push / 2, x[i] + push / 2];
        });
      }
      return next!(shown, scales, Object.assign({}, channels, { x }), size, context);
    };
  // Dark enough to be found among other vertical lines, such as those of a grid.
  const line = { stroke: COLOURS.ink, strokeWidth: 1, strokeDasharray: "4 3" };
  const above = { frameAnchor: "top", lineAnchor: "bottom", dy: -5, clip: false } as const;
  return [
    Plot.ruleX(labels, { x: null, ...line, render: place(false) }),
    Plot.text(labels, { ...above, render: place(true) }),
  ];
}

export interface SlopeGuide {
  from: readonly number[];
  /** The x at which it ends. */
  to: number;
  label?: string;
}

/** On log–log axes, the power law of a given order through the point `from`. */
export function slopeGuide(order: number, { from, to, label }: SlopeGuide): Plot.Markish {
  const [x, y] = requirePair("from", from, requireFinite);
  const at = (end: number): number[] => [end, y * (end / x) ** requireFinite("order", order)];
  const text = [label ?? `slope ${formatFraction(order)}`];
  // A corner of the label is by the middle of the line, on the side that the line leaves free.
  const lineAnchor = order < 0 ? "bottom" : "top";
  const beside = { textAnchor: "start", lineAnchor, dx: 3, dy: order < 0 ? -5 : 4 } as const;
  return [
    Plot.line([at(x), at(requirePositive("to", to))], { stroke: COLOURS.grey, strokeWidth: 1 }),
    Plot.text([at(Math.sqrt(x * to))], { text, ...beside, ...HALO, fill: COLOURS.grey }),
  ];
}

const multiplesOfPi = {
  floor: (at: number): number => at,
  offset: (at: number): number => at,
  range(from: number, to: number): number[] {
    const step = Math.PI * 2 ** Math.ceil(Math.log2((to - from) / Math.PI / 4) - 0.1);
    const [first, last] = [Math.ceil(from / step - 1e-9), Math.floor(to / step + 1e-9)];
    return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  },
};

/** Options for an axis in multiples of π: `x: { label: "φ", ...piTicks }`. */
export const piTicks: Plot.ScaleOptions = { ticks: multiplesOfPi, tickFormat: formatMultipleOfPi };
