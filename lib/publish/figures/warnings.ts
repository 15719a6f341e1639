import type { Notebook } from "../../notebook/format/format.js";

/** What the cells of a run warned of, each once: our figures, Plot, or the author's own code. */
export function warningsOf({ cells }: Notebook): string[] {
  const lines = cells
    .flatMap((cell) => (cell.cell_type === "code" ? cell.outputs : []))
    .flatMap((output) =>
      output.output_type === "stream" && output.name === "stderr" ? output.text.split("\n") : [],
    );
  return [...new Set(lines.filter(Boolean).map((line) => line.replace(/^Warning: /, "")))];
}
