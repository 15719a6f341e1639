/** The house style. Series differ in dash and symbol as well as colour, so they survive grey print. */
import * as Plot from "@observablehq/plot";
import { COLOURS, RAMPS } from "./colours.js";

/** 9 pt. */
export const FONT_SIZE = 12;
export const PLOTS_FONT_SIZE = 10;
export const LINE_WIDTH = 1.6;

const { blue, red, green, purple, orange, ink, sky } = COLOURS;
const HUES = [blue, red, green, purple, orange, "#5b3a8c", sky];
const GREYS = [ink, "#666", "#333", "#888", "#4d4d4d", "#aaa", "#777"];
/** Plot drops a dash of "none", so solid is "0". */
const DASHES = ["0", "7 3.5", "2 2.5", "9 3 2 3", "14 4", "4 3", "8 2 2 2 2 2"];
/** About the origin. The first is Plot's own circle. */
const SYMBOLS = [
  undefined,
  "M-2.7-2.7h5.4v5.4h-5.4z",
  "M0-3.4l3.1 5.5h-6.2z",
  "M0-4l3.6 4-3.6 4-3.6-4z",
  "M0 3.4l3.1-5.5h-6.2z",
  "M4 0l-6.6 3.7v-7.4z",
  "M-3.4 0l5.5 3.1v-6.2z",
];

export interface SeriesStyle {
  colour: string;
  grey: string;
  dash: string;
  symbol?: string;
  /** Small filled shapes look alike in grey print, so every other one is hollow. */
  hollow: boolean;
}

/** So many series differ. Then the styles start again, before they all turn black. */
export const HOUSE_STYLES = 28;

/** After the seventh series the hues return darker, each with another dash and symbol. */
export function seriesStyle(index: number): SeriesStyle {
  const [round, place] = [Math.floor((index % HOUSE_STYLES) / HUES.length), index % HUES.length];
  const shifted = (place + round) % HUES.length;
  return {
    colour: round ? blend([HUES[place], "#000"], 1 - 0.7 ** round) : HUES[place],
    grey: GREYS[place],
    dash: DASHES[shifted],
    symbol: SYMBOLS[shifted],
    hollow: shifted % 2 === 1,
  };
}

// A raster asks for a colour at every pixel.
const scales = new WeakMap<readonly string[], Plot.Scale>();

/** The colour at a share of the way along a ramp, as "rgb(…)". */
export function blend(ramp: readonly string[], share: number): string {
  if (!scales.has(ramp)) {
    const domain = ramp.map((_, i) => i / (ramp.length - 1));
    scales.set(ramp, Plot.scale({ color: { type: "linear", domain, range: ramp } }));
  }
  return scales.get(ramp)!.apply(share);
}

/** One colour more than there are levels: light blues up to `about`, and dark reds above it. */
export function bandColours(levels: readonly number[], about?: number): string[] {
  const shades = (ramp: readonly string[], count: number): string[] =>
    Array.from({ length: count }, (_, i) => blend(ramp, i / Math.max(count - 1, 2)));
  if (about === undefined) return shades(RAMPS.sequential, levels.length + 1);
  const below = levels.indexOf(about) + 1;
  const blues = shades([...RAMPS.below].reverse(), below).reverse();
  return [...blues, ...shades(RAMPS.above, levels.length + 1 - below)];
}
