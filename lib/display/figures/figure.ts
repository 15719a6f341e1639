import { reject, requireOptions } from "../../maths/core/validate.js";
import { sampleMaxAmplification } from "../../maths/stability/sample.js";
import { findDefinition } from "./catalogue.js";
import type { Chart, Figure } from "./drawable.js";
import { type Look, LOOK_KEYS, overrideLook, requireLook, sizeOf } from "./look.js";
import { requireOption } from "./options.js";
import type { ShowOptions } from "./plot.js";
import { toFigure } from "./to-figure.js";

/** The look, a progress callback, and the figure's own options. */
export interface FigureOptions extends Look {
  /* eslint-disable @typescript-eslint/no-explicit-any -- programs read these as numbers, and write "85mm" */
  width?: any;
  height?: any;
  /* eslint-enable */
  /** Told the finished share of a long computation, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  [option: string]: unknown;
}

/** Of the work, at most this much is sampling, the one thing that an option can make slow. */
const SAMPLING_SHARE = 0.99;

const ignore = (): void => {};

/** Computes and draws a figure by the cells of its notebook. `figureNames()` lists them. */
export function figure(name: string, options: FigureOptions = {}): Figure {
  const definition = findDefinition(name);
  const own = Object.entries(definition.options);
  const keys = [...Object.keys(definition.options), ...LOOK_KEYS, "onProgress"];
  requireOptions(`the options of ${name}`, options, keys);
  const values = Object.fromEntries(
    own.map(([key, option]) => [
      key,
      options[key] === undefined ? option.default : requireOption(key, options[key], option),
    ]),
  );
  const look = requireLook(options);
  const { onProgress = ignore } = options;
  if (typeof onProgress !== "function") reject("onProgress", "a function", onProgress);

  let made: Figure | undefined;
  const replacements = {
    show(chart: Chart, info: ShowOptions = {}): void {
      if (info.name !== name) return;
      made = toFigure(chart, info, overrideLook(info, look));
    },
    showTable: ignore,
    sampleMaxAmplification: (given: Parameters<typeof sampleMaxAmplification>[0]) =>
      sampleMaxAmplification({
        ...given,
        onProgress: (done, total) => onProgress((SAMPLING_SHARE * done) / total),
      }),
  };
  definition.run(values, replacements, { ...console, log: ignore });
  onProgress(1);
  return Object.assign(made!, { options: { ...values, ...sizeOf(look) } });
}
