/** The figures of notebook 8. */
import type { FigureDefinition } from "../kit.js";

export const hestonFigures: FigureDefinition[] = [];
