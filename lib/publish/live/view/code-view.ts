/** A code cell: its editor, the notes on its last run, and its outputs. */

import type { Output } from "../../../notebook/format/format.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import { type Entry, isAnswer, isEdited, roleIn } from "../work/entry.js";
import { CellView } from "./cell-view.js";
import type { CellActions, Context } from "./context.js";
import { button, element, setText } from "./dom.js";
import { addDownloads, figuresIn } from "./downloads.js";
import { createEditor, setSource } from "./editor.js";
import { codeBlock } from "./highlight.js";
import { languageSupport } from "./language.js";
import { hiddenMarkers, setFaultLine } from "./marks.js";
import { Problems } from "./problems.js";
import { Tools } from "./tools.js";

/** While a cell prints, the page lays out only the end of its text. */
const CHARACTERS_WHILE_RUNNING = 4000;

export class CodeView extends CellView {
  /** Missing where a tag has removed the outputs from the page. */
  private readonly outputs: Element | null;
  private readonly notes = element("div", { class: "live-notes" });
  private readonly problems = new Problems();
  private readonly tools: Tools;
  /** The outputs as the page was built, with their drawings for phones. Reset brings them back. */
  private readonly stored?: { outputs: Output[] | undefined; nodes: Element[] };
  private shownOutputs: Output[] | undefined;
  private printed: string | undefined;
  private marked: number | undefined;

  constructor(entry: Entry, node: HTMLElement, context: Context, actions: CellActions) {
    const showsSource = !entry.issued || node.querySelector(".source") !== null;
    super(entry, node, context);
    const { sheet, engine } = context;
    const issued = entry.issued?.cell;
    if (!issued || entry.isStub) {
      if (!node.querySelector(".outputs")) node.append(element("div", { class: "outputs" }));
    }
    this.outputs = node.querySelector(":scope > .outputs");
    this.shownOutputs = issued?.cell_type === "code" ? issued.outputs : undefined;
    this.printed = issued?.source;
    const name = { "aria-label": "Run cell", title: "Run cell (Shift+Enter)", class: "live-run" };
    this.tools = new Tools(
      entry,
      button("", () => this.run(), name),
      actions,
    );
    node.insertBefore(this.problems.node, this.outputs);
    node.insertBefore(this.notes, this.outputs);
    if (showsSource) {
      const earlier = () => sheet.code(entry).map(({ cell }) => cell.source);
      this.editor = createEditor({
        source: entry.cell.source,
        label: labelOf(entry),
        code: [languageSupport(engine, earlier), hiddenMarkers(issued?.source ?? "")],
        onEdit: (source) => context.keeper.type(entry, source),
        onEscape: () => this.select(),
      });
      this.source.before(this.editor.dom);
      node.prepend(this.tools.node);
    }
    this.offerDownloads(this.shownOutputs ?? []);
    if (this.outputs)
      this.stored = { outputs: this.shownOutputs, nodes: [...this.outputs.children] };
  }

  run(): void {
    void this.context.session.run(this.entry);
  }

  refresh(): void {
    const { entry, editor, node } = this;
    const { sheet, session } = this.context;
    if (entry.cell.cell_type !== "code") return;
    const { source, outputs } = entry.cell;
    const run = session.runs.get(entry);
    const current = run?.source === source ? run : undefined;
    const isStale = outputs.length > 0 && sheet.isStale(entry);
    node.dataset.state = session.isWaiting(entry) ? "waiting" : (current?.status ?? "");
    node.setAttribute("aria-busy", String(run?.status === "running"));
    node.classList.toggle("is-stale", isStale);
    node.classList.toggle("is-explained", run !== undefined && isExplained(entry, outputs));
    node.classList.toggle("is-uncompiled", run?.status === "did-not-compile");
    this.problems.show(run, source);
    this.tools.refresh();
    if (editor) setSource(editor, source);
    const fault = current?.faultLine;
    if (fault !== this.marked) editor?.dispatch({ effects: setFaultLine.of(fault ?? null) });
    this.marked = fault;
    setText(this.notes, this.notesOn(isStale).join("\n"));
    if (outputs !== this.shownOutputs) void this.render(outputs, run?.status === "running");
  }

  /** Paper gets a plain block, because an editor draws only the lines near the window. */
  prepareToPrint(): void {
    const { source } = this.entry.cell;
    if (!this.editor || source === this.printed) return;
    this.printed = source;
    this.source.replaceChildren(codeBlock(source.trimEnd()));
  }

  private notesOn(isStale: boolean): string[] {
    const notes: string[] = [];
    if (this.entry.formerStub !== undefined && isEdited(this.entry)) {
      notes.push(
        "The starting code for this answer has changed since you began. Restore shows it, and keeps yours under Earlier work.",
      );
    }
    if (isStale && !this.node.classList.contains("is-explained")) {
      notes.push("Out of date: this cell or one above it has changed. Run it again.");
    }
    return notes;
  }

  private async render(outputs: Output[], isRunning: boolean): Promise<void> {
    const wasEmpty = this.shownOutputs?.length === 0;
    this.shownOutputs = outputs;
    if (!this.outputs || (wasEmpty && outputs.length === 0)) return;
    // The old outputs hold their place until new ones come, so that the page does not jump.
    if (isRunning && outputs.length === 0) return void (this.shownOutputs = undefined);
    const renderer = await this.context.renderer();
    if (outputs !== this.shownOutputs) return;
    const figures = this.context.session.runs.get(this.entry)?.figures ?? [];
    if (this.stored && outputs === this.stored.outputs) {
      this.outputs.replaceChildren(...this.stored.nodes);
    } else {
      this.outputs.innerHTML = renderer.outputs(isRunning ? outputs.map(tailOf) : outputs, figures);
      this.offerDownloads(outputs);
    }
    this.node.dispatchEvent(new Event("rendered", { bubbles: true }));
  }

  private offerDownloads(outputs: Output[]): void {
    const { session, sheet, notices } = this.context;
    if (!this.outputs) return;
    addDownloads(this.outputs, outputs, {
      fallbackName: `${sheet.issue.name}-figure`,
      csv: async (index) => {
        const drawn = () => {
          const { cell } = this.entry;
          const svg = figuresIn(cell.cell_type === "code" ? cell.outputs : [])[index]?.svg;
          return session.runs.get(this.entry)?.figures.find((figure) => figure.svg === svg);
        };
        // A notebook stores the picture alone.
        if (!drawn()) await session.run(this.entry);
        return drawn()?.csv;
      },
      redraw: () => this.run(),
      complain: (text) => notices.show("download", { text }),
    });
  }
}

function labelOf(entry: Entry): string {
  if (isAnswer(entry)) return entry.twin && !entry.isStub ? "Solution code" : "Answer code";
  return roleIn(entry) === "checks" ? "Code of the checks" : "Code cell";
}

/** The exercise's verdict says all that this error does. */
function isExplained(entry: Entry, outputs: Output[]): boolean {
  const last = outputs.at(-1);
  if (last?.output_type !== "error" || roleIn(entry) !== "checks" || isEdited(entry)) return false;
  return last.ename === "CheckFailed" || last.evalue === NOT_ANSWERED;
}

function tailOf(output: Output): Output {
  if (output.output_type !== "stream") return output;
  return { ...output, text: output.text.slice(-CHARACTERS_WHILE_RUNNING) };
}
