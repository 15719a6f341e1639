/** The figures of notebook 1. */
import type { FigureDefinition } from "../kit.js";

export const schemeFigures: FigureDefinition[] = [];
