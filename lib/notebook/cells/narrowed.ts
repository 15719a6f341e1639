/** A second drawing of a figure, for a phone. */
import type { Figure } from "../../display/figures/drawable.js";
import type { Look } from "../../display/figures/look.js";

/** The first drawing has given any warning, and still serves if the second does not fit. */
export function narrowed(redraw: (look: Look) => Figure, width: number): string | undefined {
  const { warn } = console;
  console.warn = () => {};
  try {
    return redraw({ width }).svg;
  } catch {
    return undefined;
  } finally {
    console.warn = warn;
  }
}
