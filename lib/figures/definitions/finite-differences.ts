/** The figures of notebook 5. */
import type { FigureDefinition } from "../kit.js";

export const finiteDifferencesFigures: FigureDefinition[] = [];
