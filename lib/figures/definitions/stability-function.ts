/** The figures of notebook 2. */
import type { FigureDefinition } from "../kit.js";

export const stabilityFunctionFigures: FigureDefinition[] = [];
