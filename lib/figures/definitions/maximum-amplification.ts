/** The figures of notebook 6. */
import type { FigureDefinition } from "../kit.js";

export const maximumAmplificationFigures: FigureDefinition[] = [];
