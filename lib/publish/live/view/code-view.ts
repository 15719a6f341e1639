/** A code cell: its editor, the notes on its last run, and its outputs. */

import type { Output } from "../../../notebook/format/format.js";
import { NOT_ANSWERED } from "../../exercises/markers.js";
import { type Entry, isAnswer, isEdited, roleIn } from "../work/entry.js";
import { CellView } from "./cell-view.js";
import type { CellActions, Context } from "./context.js";
import { Controls } from "./controls.js";
import { button, element, setText } from "./dom.js";
import { createEditor, setSource } from "./editor.js";
import { codeBlock } from "./highlight.js";
import { languageSupport } from "./language.js";
import { hiddenMarkers, setFaultLine } from "./marks.js";
import { OutputsView } from "./outputs-view.js";
import { Problems } from "./problems.js";
import { Tools } from "./tools.js";

const STUB_CHANGED =
  "The starting code for this answer has changed since you began. Restore shows it, and keeps " +
  "yours under Earlier work.";

export class CodeView extends CellView {
  /** Missing where a tag has removed the outputs from the page. */
  private readonly outputs?: OutputsView;
  private readonly controls: Controls;
  private readonly notes = element("div", { class: "live-notes" });
  private readonly problems = new Problems();
  private readonly tools: Tools;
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
    const outputs = node.querySelector(":scope > .outputs");
    if (outputs) this.outputs = new OutputsView(outputs, entry, context);
    this.controls = new Controls(entry, context);
    this.printed = issued?.source;
    const name = { "aria-label": "Run cell", title: "Run cell (Shift+Enter)", class: "live-run" };
    this.tools = new Tools(
      entry,
      button("", () => this.run(), name),
      actions,
    );
    const above = [this.problems.node, this.notes, ...this.controls.nodes];
    for (const part of above) node.insertBefore(part, outputs);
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
  }

  run(): void {
    void this.context.session.run(this.entry);
  }

  refresh(): void {
    const { entry, editor, node } = this;
    const { session } = this.context;
    if (entry.cell.cell_type !== "code") return;
    const { source, outputs } = entry.cell;
    const run = session.runs.get(entry);
    const current = run?.source === source ? run : undefined;
    const isStale = outputs.length > 0 && session.analysis.isStale(entry);
    const isUpdating = session.queue.isUpdating(entry);
    node.dataset.state = session.queue.isWaiting(entry) ? "waiting" : (current?.status ?? "");
    node.setAttribute("aria-busy", String(isUpdating || run?.status === "running"));
    node.classList.toggle("is-updating", isUpdating);
    node.classList.toggle("is-stale", isStale);
    node.classList.toggle("is-explained", run !== undefined && isExplained(entry, outputs));
    node.classList.toggle("is-uncompiled", run?.status === "did-not-compile");
    this.problems.show(run, source);
    this.tools.refresh();
    if (editor) setSource(editor, source);
    const fault = current?.faultLine;
    if (fault !== this.marked) editor?.dispatch({ effects: setFaultLine.of(fault ?? null) });
    this.marked = fault;
    setText(this.notes, entry.formerStub !== undefined && isEdited(entry) ? STUB_CHANGED : "");
    this.controls.refresh(isStale && !isUpdating && !node.classList.contains("is-explained"));
    void this.outputs?.show(outputs, run?.status === "running");
  }

  /** Paper gets a plain block, because an editor draws only the lines near the window. */
  prepareToPrint(): void {
    const { source } = this.entry.cell;
    if (!this.editor || source === this.printed) return;
    this.printed = source;
    this.source.replaceChildren(codeBlock(source.trimEnd()));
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
