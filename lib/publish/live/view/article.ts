/** Keeps the page's article in step with the worksheet. */

import { exercisesOf, exerciseText } from "../../exercises/exercises.js";
import { type Entry, roleIn } from "../work/entry.js";
import type { Shelved } from "../work/keeper.js";
import type { Standing } from "../work/standing.js";
import type { CellView } from "./cell-view.js";
import { CodeView } from "./code-view.js";
import type { CellActions, Context } from "./context.js";
import { element, setText } from "./dom.js";
import { undoIn } from "./editor.js";
import { listenForFiles } from "./photos.js";
import { TextView } from "./text-view.js";
import { Verdict } from "./verdict.js";

export class Article implements CellActions {
  private readonly views = new Map<Entry, CellView>();
  private readonly verdicts = new Map<Entry, Verdict>();
  /** What Z does: the latest last. */
  private readonly undoings: (() => void)[] = [];
  /** The cell in which the reader typed, if that is the last thing that they changed. */
  private typedIn?: CellView;
  /** By index, the part of each issued cell that belongs to an exercise. */
  private readonly exerciseTexts: (string | undefined)[];

  constructor(
    readonly node: HTMLElement,
    private readonly context: Context,
  ) {
    this.exerciseTexts = exerciseText(context.sheet.issue.notebook.cells);
    for (const entry of context.sheet.entries) {
      const kind = entry.twin && !entry.isStub ? ":not([data-stub])" : "";
      const selector = `.cell[data-cell="${entry.issued?.index}"]${kind}`;
      const found = node.querySelector<HTMLElement>(selector);
      if (found) this.views.set(entry, this.viewOf(entry, found));
    }
    node.addEventListener("rendered", () => this.renumber());
    node.addEventListener("typed", ({ target }) => (this.typedIn = this.viewAt(target as Node)));
    listenForFiles((files, target) => this.attach(files, target));
  }

  /** The cells on the page, from the top. */
  get shown(): CellView[] {
    const present = this.context.sheet.entries.filter(({ deleted }) => !deleted);
    return present.flatMap((entry) => this.views.get(entry) ?? []);
  }

  find(entry: Entry): CellView | undefined {
    return this.views.get(entry);
  }

  viewAt(target: Node | null): CellView | undefined {
    return this.shown.find(({ node }) => node.contains(target));
  }

  refresh(): void {
    const { entries, holdsAnother } = this.context.sheet;
    this.node.querySelector(".contents")?.toggleAttribute("hidden", holdsAnother);
    for (const [entry, view] of this.views) {
      if (entries.includes(entry) && view.type === entry.cell.cell_type) continue;
      view.destroy();
      this.views.delete(entry);
    }
    let above: Element | undefined;
    for (const entry of entries) {
      if (!entry.issued && !this.views.has(entry)) {
        this.views.set(entry, this.viewOf(entry, element("div", { class: "cell" })));
      }
      const view = this.views.get(entry);
      if (!view) continue;
      if (!entry.issued) this.place(view.node, above);
      const block = blockOf(view);
      block.hidden = view.node.hidden = entry.deleted;
      view.refresh();
      above = this.verdicts.get(entry)?.node ?? block;
    }
  }

  showStandings(standings: Standing[]): void {
    const { sheet, session } = this.context;
    for (const [entry, verdict] of this.verdicts) {
      if (standings.some((standing) => standing.entry === entry)) continue;
      verdict.remove();
      this.verdicts.delete(entry);
    }
    const { active } = sheet;
    const exercises = exercisesOf(active.map(({ cell }) => cell)).map(({ parts }) =>
      parts.flatMap(({ index }) => this.views.get(active[index]) ?? []),
    );
    for (const standing of standings) {
      const view = this.views.get(standing.entry);
      if (!view) continue;
      const verdict = this.verdicts.get(view.entry) ?? new Verdict(view);
      this.verdicts.set(view.entry, verdict);
      this.place(verdict.node, blockOf(view));
      verdict.show(standing, exercises.find((parts) => parts.includes(view)) ?? [], session);
    }
  }

  prepareToPrint(): void {
    for (const view of this.views.values()) if (view instanceof CodeView) view.prepareToPrint();
  }

  add(above: Entry | undefined, cell_type: "code" | "markdown", edit = true): void {
    const entry = this.context.sheet.add(above, { cell_type });
    this.refresh();
    this.views.get(entry)![edit ? "edit" : "select"]();
  }

  /** An exercise stays whole: a marker looks for its cells, and a student needs its question. */
  isDeletable(entry: Entry): boolean {
    if (!entry.issued) return true;
    const isSheet = this.context.sheet.issue.view === "student";
    return !roleIn(entry) && !(isSheet && this.exerciseTexts[entry.issued.index] !== undefined);
  }

  remove(entry: Entry): void {
    const { keeper, sheet, notices } = this.context;
    if (!this.isDeletable(entry)) {
      return notices.show("cell", { text: "This cell is part of an exercise, so it stays." });
    }
    const index = this.shown.indexOf(this.views.get(entry)!);
    const shelved = keeper.delete(entry);
    this.refresh();
    (this.shown[index] ?? this.shown.at(-1))?.select();
    this.offerUndo("Cell deleted.", entry, shelved ?? (() => sheet.setDeleted(entry, false)));
  }

  restore(entry: Entry): void {
    const shelved = this.context.keeper.restore(entry);
    this.views.get(entry)?.select();
    this.offerUndo("The original cell is back.", entry, shelved);
  }

  undo(): void {
    this.context.notices.withdraw("cell");
    this.undoings.pop()?.();
  }

  /** Ctrl+Z outside an editor, as after Shift+Enter. */
  undoLast(): void {
    const view = this.typedIn;
    if (!view || !this.shown.includes(view)) return this.undo();
    view.edit();
    undoIn(view.node);
  }

  private attach(files: File[], target: Node): void {
    const view = this.viewAt(target) ?? this.viewAt(document.activeElement);
    if (view instanceof TextView && view.takesPhotos) return void view.attach(files);
    const text = files[0].name.endsWith(".ipynb")
      ? "To open a notebook, choose “Open notebook”."
      : "A photograph goes into a written answer, or into a cell that you add with “+ Text”.";
    this.context.notices.show("cell", { text });
  }

  private offerUndo(text: string, entry: Entry, way: Shelved | (() => void)): void {
    this.typedIn = undefined;
    this.undoings.push(() => {
      if (typeof way === "function") way();
      else this.context.keeper.putBack(way);
      this.refresh();
      this.views.get(entry)?.select();
    });
    this.context.notices.show("cell", { text, action: ["Undo", () => this.undo()] });
  }

  private viewOf(entry: Entry, node: HTMLElement): CellView {
    const View = entry.cell.cell_type === "code" ? CodeView : TextView;
    return new View(entry, node, this.context, this);
  }

  // Moving an element that is already in its place would take the focus from it.
  private place(node: Element, above: Element | undefined): void {
    if (!above) {
      if (this.node.firstElementChild !== node) this.node.prepend(node);
    } else if (above.nextElementSibling !== node) above.after(node);
  }

  /** A cell is rendered alone, and cannot know how many figures and tables are above it. */
  private renumber(): void {
    const chapter = this.context.sheet.issue.chapter;
    const counts: Record<string, number> = { Figure: 0, Table: 0 };
    for (const label of this.node.querySelectorAll(".outputs figcaption > b:first-child")) {
      const [kind] = label.textContent!.split(" ");
      if (kind in counts)
        setText(label, `${kind} ${chapter ? `${chapter}.` : ""}${++counts[kind]}.`);
    }
  }
}

/** The cell with the panel or the fold around it. */
function blockOf({ node }: CellView): HTMLElement {
  return node.closest("article > *") ?? node;
}
