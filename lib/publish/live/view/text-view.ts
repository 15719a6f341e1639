/** A Markdown or raw cell: prose to read, and while it is edited, a preview under its editor. */

import type { EditorView } from "@codemirror/view";
import type { Cell } from "../../../notebook/format/format.js";
import { TEXT_STUB } from "../../exercises/markers.js";
import { attachmentsOf, type Entry, isAnswer, isEdited } from "../work/entry.js";
import { CellView } from "./cell-view.js";
import type { CellActions, Context } from "./context.js";
import { button, element, setText } from "./dom.js";
import { createEditor, setSource } from "./editor.js";
import { chooseFiles, photoOf } from "./photos.js";
import { Tools } from "./tools.js";

const PREVIEW_DELAY_MS = 250;

export class TextView extends CellView {
  private readonly toggle = button("Edit", () => (this.editor ? this.finish() : this.edit()));
  private readonly tools: Tools;
  /** Under the text: what is wrong with it, and the button for a photograph. */
  private readonly problems = element("div", { class: "live-problems" });
  private readonly attacher = element(
    "div",
    { class: "live-attach" },
    button("Add a photograph", () => chooseFiles((files) => void this.attach(files))),
    element("span", {}, "or paste or drop one"),
  );
  /** The editor is kept while it is closed, for its history. */
  private closed?: EditorView;
  private rendered: Cell | undefined;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(entry: Entry, node: HTMLElement, context: Context, actions: CellActions) {
    super(entry, node, context);
    this.rendered = entry.issued?.cell;
    this.tools = new Tools(entry, this.toggle, actions);
    node.prepend(this.tools.node);
    node.append(this.problems, this.attacher);
    // In the article's own text a double click selects a word.
    if (this.isReaders) node.addEventListener("dblclick", () => this.open(true));
  }

  get takesPhotos(): boolean {
    return this.type === "markdown" && (this.isReaders || this.editor !== undefined);
  }

  refresh(): void {
    const { cell } = this.entry;
    if (this.editor) setSource(this.editor, cell.source);
    if (this.isBlank) this.open(false);
    this.node.classList.toggle("is-blank", this.isBlank);
    this.node.classList.toggle("is-editing", this.editor !== undefined);
    setText(this.toggle, this.editor ? "Done" : "Edit");
    const isAsked = isAnswer(this.entry) && this.context.sheet.issue.view === "student";
    this.attacher.hidden = !(this.takesPhotos && (isAsked || this.editor));
    this.tools.refresh();
    if (this.rendered && looksAlike(cell, this.rendered)) return;
    this.rendered = cell;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.render(), this.editor ? PREVIEW_DELAY_MS : 0);
  }

  run(): void {
    if (this.isBlank || !this.editor) return;
    if (this.editor.hasFocus) this.select();
    this.editor.dom.remove();
    [this.closed, this.editor] = [this.editor, undefined];
    this.refresh();
  }

  override edit(): void {
    this.open(false);
    super.edit();
  }

  override destroy(): void {
    this.closed?.destroy();
    super.destroy();
  }

  /** Adds photographs below the line with the cursor, or else at the end. */
  async attach(files: File[]): Promise<void> {
    const { sheet, notices } = this.context;
    for (const file of files) {
      const photo = await photoOf(file).catch(() => {
        const text = `${file.name} was not added: this browser cannot read it as a picture. Use a JPEG or PNG file, or a screenshot.`;
        notices.show(`photo ${file.name}`, { text, isWarning: true });
      });
      if (!photo) continue;
      const hasCursor = this.editor?.hasFocus;
      this.open(false);
      const { doc, selection } = this.editor!.state;
      const to = hasCursor ? doc.lineAt(selection.main.to).to : doc.length;
      const from = this.isBlank ? 0 : to;
      const insert = `${from > 0 ? "\n\n" : ""}![photograph](attachment:${photo.name})\n`;
      sheet.setSource(this.entry, this.entry.cell.source, { [photo.name]: photo.data });
      this.editor!.dispatch({
        changes: { from, to, insert },
        selection: { anchor: from + insert.length },
      });
      this.editor!.focus();
    }
  }

  /** It is there for the reader to write in. */
  private get isReaders(): boolean {
    return !this.entry.issued || isAnswer(this.entry);
  }

  /** It has nothing to read yet, so its editor stays open. */
  private get isBlank(): boolean {
    const text = this.entry.cell.source.trim();
    return text === TEXT_STUB || (text === "" && this.isReaders);
  }

  private finish(): void {
    this.run();
    this.toggle.focus();
  }

  private open(withFocus: boolean): void {
    if (this.editor) return;
    [this.editor, this.closed] = [this.closed ?? this.newEditor(), undefined];
    this.source.before(this.editor.dom);
    this.refresh();
    if (withFocus) this.editor.focus();
  }

  private newEditor(): EditorView {
    const editor = createEditor({
      source: this.entry.cell.source,
      label: isAnswer(this.entry) ? "Written answer, in Markdown" : "Text cell, in Markdown",
      onEdit: (source) => this.context.keeper.type(this.entry, source),
      onEscape: () => this.select(),
    });
    editor.contentDOM.addEventListener("click", () => {
      if (this.entry.cell.source === TEXT_STUB) this.edit();
    });
    return editor;
  }

  private async render(): Promise<void> {
    const renderer = await this.context.renderer();
    const { sheet } = this.context;
    const { cell } = this.entry;
    const cells = sheet.active.map((entry) => entry.cell);
    const isForMarker =
      sheet.issue.view === "student" && !sheet.holdsAnother && isEdited(this.entry);
    const { html, problems } =
      isForMarker && cell.cell_type === "markdown"
        ? renderer.answer(cell)
        : { html: renderer.prose(cell, cells), problems: [] };
    this.source.innerHTML = html;
    this.problems.replaceChildren(...problems.map((text) => element("p", {}, text)));
  }
}

function looksAlike(one: Cell, other: Cell): boolean {
  const pictures = Object.entries(attachmentsOf(one));
  return (
    one.source === other.source &&
    pictures.every(([name, data]) => attachmentsOf(other)[name] === data)
  );
}
