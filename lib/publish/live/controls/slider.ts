/** The numbers at which a slider stops, and how a number is typed, shown and written as code. */

import { DECIMAL } from "../../../display/figures/numbers.js";
import { plainNumber, type Range, type Slider } from "../../../notebook/cells/controls.js";

const LEAST_STEPS = 100;
const LARGEST_DENOMINATOR = 1000;

/** Along the slider's track, which is linear in this. */
export function positionOf({ log }: Range, value: number): number {
  return log ? Math.log10(Math.max(value, Number.MIN_VALUE)) : value;
}

/** The ends and round numbers between them, in order. `extra` is a stop too, if it is in range. */
export function stopsOf({ min, max, whole, log }: Range, extra = NaN): number[] {
  const inner = log ? geometricStops(min, max) : evenStops(min, max, whole);
  const all = [min, ...inner, extra, max].map((stop) => (whole ? Math.round(stop) : stop));
  return [...new Set(all)].filter((stop) => stop >= min && stop <= max).sort((a, b) => a - b);
}

function evenStops(min: number, max: number, whole: boolean): number[] {
  const widest = (max - min) / LEAST_STEPS;
  const decade = 10 ** Math.floor(Math.log10(widest) + 1e-9);
  const round = [5, 2, 1].find((digit) => digit * decade <= widest * (1 + 1e-9)) ?? 1;
  const step = Math.max(round * decade, whole ? 1 : 0);
  const first = Math.ceil(min / step);
  const length = Math.floor(max / step) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

function geometricStops(min: number, max: number): number[] {
  const ratio = (max / min) ** (1 / LEAST_STEPS);
  const digits = Math.max(2, Math.ceil(-Math.log10(ratio - 1)));
  const even = Array.from({ length: LEAST_STEPS }, (_, i) => min * ratio ** i);
  const powersOfTen = even.map((stop) => Number(`1e${Math.round(Math.log10(stop))}`));
  return [...even.map((stop) => Number(stop.toPrecision(digits))), ...powersOfTen];
}

export function nearestStop(range: Range, stops: number[], position: number): number {
  const distance = (stop: number) => Math.abs(positionOf(range, stop) - position);
  return stops.reduce((best, stop) => (distance(stop) < distance(best) ? stop : best));
}

/** The stop that is `count` beyond a value, which need not be a stop itself. */
export function stepFrom(stops: number[], value: number, count: number): number {
  const beyond = stops.filter((stop) => (count > 0 ? !(stop <= value) : !(stop >= value)));
  if (count < 0) beyond.reverse();
  return beyond[Math.min(Math.abs(count), beyond.length) - 1] ?? value;
}

/** Code whose value is exactly this number: 0.36, 1 / 3 or Math.PI / 2. */
export function codeOf(value: number, prefersFraction = false): string {
  const decimal = String(value);
  const isShort = Number(value.toPrecision(10)) === value;
  if (Number.isInteger(value) || (isShort && !prefersFraction)) return decimal;
  for (let below = 1; below <= LARGEST_DENOMINATOR; below++) {
    const [above, turns] = [value * below, (value * below) / Math.PI].map(Math.round);
    const over = below > 1 ? ` / ${below}` : "";
    if (above / below === value) return `${above}${over}`;
    if ((turns * Math.PI) / below === value) {
      return `${Math.abs(turns) === 1 ? (turns < 0 ? "-" : "") : `${turns} * `}Math.PI${over}`;
    }
  }
  return decimal;
}

/** As a reader would type it: 1/3 or π/2. */
export function shortText(code: string): string {
  return code.replace(/(?:(?<=\d) \* )?Math\.PI/g, "π").replace(/ *\/ */g, "/");
}

/** The code for what was typed in a slider's box. A flag's range may be used in full. */
export function readTyped(slider: Slider, typed: string): { code: string } | { problem: string } {
  const text = typed.trim().replace(/(?<![a-z.])pi\b/gi, "π");
  // In code, // and /* would start a comment.
  const value = DECIMAL.test(text) ? Number(text) : /\/[/*]/.test(text) ? NaN : plainNumber(text);
  if (!Number.isFinite(value)) {
    const isComma = /^-?\d+,\d+$/.test(text);
    const advice = isComma
      ? "Use a point for decimals, and no commas."
      : "Write it as 0.35 or 1/3.";
    return { problem: `${text ? `“${text}” is not a number.` : "Type a number."} ${advice}` };
  }
  const { name, whole, flag = slider } = slider;
  const [min, max] = [Math.min(slider.min, flag.min), Math.max(slider.max, flag.max)];
  if (value < min || value > max || (whole && !Number.isInteger(value))) {
    const [from, to] = [min, max].map((end) => shortText(codeOf(end)));
    const kind = whole ? "a whole number " : "";
    return { problem: `${name} must be ${kind}from ${from} to ${to}, and ${text} is not.` };
  }
  return { code: codeOf(value, text.includes("/")) };
}
