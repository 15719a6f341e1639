/** The compiler's messages on a cell's last run. Each quotes its line, since lines have no numbers. */

import type { Diagnostic } from "../../../notebook/engine/types.js";
import { element } from "./dom.js";

const MOST_SHOWN = 5;
/** In characters: how much of a long line is quoted on each side of the fault. */
const CONTEXT = 40;

export class Problems {
  readonly node = element("div", { class: "live-problems", "aria-live": "polite" });
  private shown: Diagnostic[] = [];

  /** A message stays until its line is changed, so that it can be read while that is mended. */
  show(run: { source: string; diagnostics: Diagnostic[] } | undefined, source: string): void {
    const lines = source.split("\n");
    const open = (run?.diagnostics ?? [])
      .filter((one) => lines.includes(quote(run!.source, one).join("")))
      .slice(0, MOST_SHOWN);
    if (open.length === this.shown.length && open.every((one, i) => one === this.shown[i])) return;
    this.shown = open;
    this.node.replaceChildren(...open.map((one) => describe(one, run!.source)));
  }
}

function describe(diagnostic: Diagnostic, source: string): HTMLElement {
  const [before, fault, after] = quote(source, diagnostic);
  const [start, end] = [before.trimStart(), after.trimEnd()];
  return element(
    "p",
    { "data-severity": diagnostic.severity },
    element(
      "samp",
      {},
      start.length > CONTEXT ? `…${start.slice(-CONTEXT)}` : start,
      element("mark", {}, fault),
      end.length > CONTEXT ? `${end.slice(0, CONTEXT)}…` : end,
    ),
    diagnostic.hint ?? diagnostic.message,
  );
}

/** The line on which a fault begins: what comes before it, the fault, and the rest. */
function quote(source: string, { from, to }: Diagnostic): string[] {
  const start = source.slice(0, from).lastIndexOf("\n") + 1;
  const end = `${source}\n`.indexOf("\n", from);
  const stop = Math.min(to, end);
  return [source.slice(start, from), source.slice(from, stop), source.slice(stop, end)];
}
