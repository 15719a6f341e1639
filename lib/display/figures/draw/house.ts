/** The house style as defaults for Plot's options. What the author wrote always wins. */
import * as Plot from "@observablehq/plot";
import { COLOURS } from "../colours.js";
import { formatNumber, powerOfTen, tickLabels } from "../numbers.js";
import { LINE_WIDTH } from "../style.js";

/** What Plot's marks hold, beyond what its types declare. */
export interface MarkParts extends Plot.RenderableMark {
  data?: unknown;
  ariaLabel?: string;
  className?: string;
  clip?: unknown;
  transform?: unknown;
  stroke?: string;
  fill?: string;
  strokeWidth?: number;
  channels?: Record<string, unknown>;
}

export const marksOf = ({ marks = [] }: Plot.PlotOptions): MarkParts[] =>
  ((marks as unknown[]).flat(Infinity) as MarkParts[]).filter((mark) => mark != null);

export const fillsFrame = (mark: MarkParts): boolean =>
  mark.className === "field" || ["contour", "cell", "raster"].includes(mark.ariaLabel!);

/** The parts of the style that do not depend on the size. */
export function withHouseStyle(options: Plot.PlotOptions): Plot.PlotOptions {
  const marks = marksOf(options);
  const filled = marks.some(fillsFrame);
  const axis = (key: "x" | "y", padded: boolean): Plot.ScaleOptions => ({
    tickSize: 4,
    tickPadding: 3,
    labelAnchor: "center",
    ...(padded && !filled && !options[key]?.domain && options.inset === undefined && { inset: 7 }),
    ...options[key],
  });
  const frame = Plot.frame({
    stroke: COLOURS.grey,
    strokeWidth: 0.8,
    clip: false,
    className: "frame",
  });
  const framed = !options.projection && options.axis !== null;
  return {
    grid: !filled,
    labelArrow: "none",
    ...options,
    x: axis(
      "x",
      marks.some((mark) => mark.ariaLabel === "dot"),
    ),
    y: axis("y", true),
    marks: [...marks, framed ? frame : null],
  };
}

/** Values that differ only by rounding, such as |S| = 1 ± 2e-16, get room round them. */
export function unflattened(own: Plot.ScaleOptions = {}, scale?: Plot.Scale): Plot.ScaleOptions {
  if (own.domain || !["linear", "log"].includes(scale?.type ?? "")) return own;
  const [from, to] = scale!.domain as number[];
  if (!(Math.abs(to - from) <= Math.max(1e-12 * Math.abs(to), 1e-305))) return own;
  const room = Math.abs(to) > 1e-304 ? Math.abs(to) / 10 : 1;
  return { ...own, domain: [from - room, to + room] };
}

/** The axes whose ends the author has chosen, so that data may lie beyond the frame. */
export function croppedAxes(options: Plot.PlotOptions, plot: Plot.Plot): string[] {
  const isChosen = (key: "x" | "y"): boolean =>
    !!options[key]?.domain && !["band", "point"].includes(plot.scale(key)?.type ?? "band");
  return options.clip === undefined ? (["x", "y"] as const).filter(isChosen) : [];
}

/** In a `plain` chart, which has no colour scale, lines and dots take the first series' colour. */
export function houseMark(mark: MarkParts, plain: boolean, cropped: string[]): MarkParts {
  if (typeof mark === "function") return mark;
  const copy: MarkParts = Object.create(mark);
  const kind = mark.ariaLabel ?? "";
  if (kind === "line" && mark.strokeWidth === 1.5) copy.strokeWidth = LINE_WIDTH;
  if (plain && ["line", "dot", "area", "bar", "rect"].includes(kind)) {
    if (mark.stroke === "currentColor") copy.stroke = COLOURS.blue;
    else if (!mark.channels?.fill && (mark.fill ?? "currentColor") === "currentColor") {
      copy.fill = COLOURS.blue;
    }
  }
  if (cropped.length === 0 || mark.clip !== undefined || /frame|-axis|-grid/.test(kind))
    return copy;
  if (!["dot", "text", "tip"].includes(kind)) return Object.assign(copy, { clip: "frame" });
  // Half a dot or half a word is no use: these are shown whole, or not at all.
  copy.render = (index, scales, values, size, context) => {
    const ends: Record<string, [number, number]> = {
      x: [size.marginLeft, size.width - size.marginRight],
      y: [size.marginTop, size.height - size.marginBottom],
    };
    const inside = (i: number): boolean =>
      cropped.every((key) => within(values[key as "x" | "y"]?.[i], ...ends[key]));
    const { fx, fy, fi } = index as number[] & Record<string, unknown>;
    const shown = Object.assign(index.filter(inside), { fx, fy, fi });
    return mark.render.call(copy, shown, scales, values, size, context);
  };
  return copy;
}

const within = (at: number | undefined, from: number, to: number): boolean =>
  !(at! < from - 0.5 || at! > to + 0.5);

/** About `count` ticks, printed as a journal would: 10⁻³ where Plot writes 1m. */
export function houseTicks(scale: Plot.Scale | undefined, count: number): Plot.ScaleOptions {
  if (scale?.type === "log" && (scale.base ?? 10) === 10) {
    const [low, high] = [...scale.domain!].map(Math.log10).sort((a, b) => a - b);
    if (high - low >= 0.8) {
      const factors = high - low >= 2 ? [1] : 3 * (high - low) <= count + 1 ? [1, 2, 5] : [1, 3];
      const stride = Math.ceil((high - low) / Math.max(count, 4) - 0.2) || 1;
      const ticks: number[] = [];
      for (let k = Math.floor(low / stride) * stride; k <= high + 1e-9; k += stride) {
        ticks.push(...factors.map((factor) => Number(`${factor}e${k}`)));
      }
      const shown = ticks.filter(
        (at) => Math.log10(at) >= low - 1e-9 && Math.log10(at) <= high + 1e-9,
      );
      const isPower = (at: number): boolean =>
        factors.length === 1 && /^1e/.test(at.toExponential());
      const tickFormat = (at: number): string =>
        isPower(at) ? powerOfTen(Math.round(Math.log10(at))) : formatNumber(at);
      return { ticks: shown, tickFormat };
    }
    const ticks = evenTicks(
      [...scale.domain!].sort((a, b) => a - b),
      count,
    );
    return {
      ticks,
      tickFormat: (at: number) => tickLabels(ticks)[ticks.indexOf(at)] ?? formatNumber(at),
    };
  }
  if (!["linear", "pow", "symlog"].includes(scale?.type ?? "")) return {};
  const tickFormat = (_: number, i: number, all: number[]): string => tickLabels([...all])[i];
  return { ticks: count, tickFormat: tickFormat as (at: number) => string };
}

/** For a log axis within one decade, where Plot's own ticks lose some of their labels. */
function evenTicks([low, high]: number[], count: number): number[] {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => 1.4 * factor * power >= rough) ?? 10);
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}
