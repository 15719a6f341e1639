/** The figures of notebook 4. */
import type { FigureDefinition } from "../kit.js";

export const complexZ0Figures: FigureDefinition[] = [];
