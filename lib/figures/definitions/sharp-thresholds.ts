/** The figures of notebook 7. */
import type { FigureDefinition } from "../kit.js";

export const sharpThresholdsFigures: FigureDefinition[] = [];
