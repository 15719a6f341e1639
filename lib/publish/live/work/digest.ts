import { fingerprint } from "../../exercises/fingerprint.js";
import type { Edit } from "./entry.js";

/** JSON that changes with any edit that would show in a saved notebook; null if there is none. */
export function digestOf(edits: Edit[]): string | null {
  const shown = edits
    .filter(({ place, deleted, cell }) => !place || (!deleted && cell.source !== ""))
    .map(({ key, deleted, cell }) => [key, deleted, cell.cell_type, cell.source]);
  return shown.length > 0 ? JSON.stringify(fingerprint(JSON.stringify(shown))) : null;
}
