/** A code cell's outputs. The old ones stay until the new ones can be painted. */

import type { Output } from "../../../notebook/format/format.js";
import type { Entry } from "../work/entry.js";
import type { Context } from "./context.js";
import { element } from "./dom.js";
import { addDownloads, type Drawn, figuresIn } from "./downloads.js";

/** While a cell prints, the page lays out only the end of its text. */
const CHARACTERS_WHILE_RUNNING = 4000;
const FOCUSABLE = "button, a, [tabindex]";

export class OutputsView {
  /** The outputs as the page was built, with their drawings for phones. Reset brings them back. */
  private readonly stored: { outputs: Output[]; nodes: Element[] };
  private wanted: Output[] | undefined;
  /** How many renderings have begun, and which of them is on the page. */
  private begun = 0;
  private shown = 0;

  constructor(
    private readonly node: Element,
    private readonly entry: Entry,
    private readonly context: Context,
  ) {
    const issued = entry.issued?.cell;
    this.wanted = issued?.cell_type === "code" ? issued.outputs : [];
    this.offerDownloads(node, this.wanted);
    this.stored = { outputs: this.wanted, nodes: [...node.children] };
  }

  async show(outputs: Output[], isRunning: boolean): Promise<void> {
    if (outputs === this.wanted) return;
    const wasEmpty = this.wanted?.length === 0;
    this.wanted = outputs;
    if (wasEmpty && outputs.length === 0) return;
    if (isRunning && outputs.length === 0) return void (this.wanted = undefined);
    const turn = ++this.begun;
    const figures = this.context.session.runs.get(this.entry)?.figures ?? [];
    const renderer = await this.context.renderer();
    if (turn !== this.begun) return;
    let { nodes } = this.stored;
    if (outputs !== this.stored.outputs) {
      const next = element("div");
      next.innerHTML = renderer.outputs(isRunning ? outputs.map(tailOf) : outputs, figures);
      this.offerDownloads(next, outputs);
      // An image has no height until it has loaded, so the page would jump.
      await Promise.allSettled([...next.querySelectorAll("img")].map((image) => image.decode()));
      nodes = [...next.children];
    }
    if (turn < this.shown) return;
    this.shown = turn;
    this.replaceWith(nodes);
  }

  /** The focus goes to whatever takes the place of the element that had it. */
  private replaceWith(nodes: Element[]): void {
    const stops = () => [...this.node.querySelectorAll<HTMLElement>(FOCUSABLE)];
    const focused = stops().indexOf(document.activeElement as HTMLElement);
    this.node.replaceChildren(...nodes);
    this.node.dispatchEvent(new Event("rendered", { bubbles: true }));
    stops()[focused]?.focus({ preventScroll: true });
  }

  private offerDownloads(parent: Element, outputs: Output[]): void {
    const { session, sheet, notices } = this.context;
    addDownloads(parent, outputs, {
      fallbackName: `${sheet.issue.name}-figure`,
      current: (index, needsData) => this.figureAt(index, needsData),
      redraw: () => void session.run(this.entry),
      complain: (text) => notices.show("download", { text }),
    });
  }

  /** A download is of the code as it stands, so the cell is run if need be. */
  private async figureAt(index: number, needsData: boolean): Promise<Drawn | undefined> {
    const { entry } = this;
    const { session } = this.context;
    const shown = () => figuresIn(entry.cell.cell_type === "code" ? entry.cell.outputs : [])[index];
    const drawn = () => session.runs.get(entry)?.figures.find(({ svg }) => svg === shown()?.svg);
    await session.analysis.ready();
    if (session.analysis.isStale(entry)) void session.update([entry]);
    // A notebook stores the picture alone.
    else if (needsData && !drawn()) void session.run(entry);
    await session.queue.settle(entry);
    return session.analysis.isStale(entry) ? undefined : (drawn() ?? shown());
  }
}

function tailOf(output: Output): Output {
  if (output.output_type !== "stream") return output;
  return { ...output, text: output.text.slice(-CHARACTERS_WHILE_RUNNING) };
}
