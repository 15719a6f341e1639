/** The figures of notebook 3. */
import type { FigureDefinition } from "../kit.js";

export const realZ0Figures: FigureDefinition[] = [];
