/** The row of buttons on a cell. It is one stop for Tab, with the arrow keys within. */

import { type Entry, isEdited } from "../work/entry.js";
import type { CellActions } from "./context.js";
import { button, element } from "./dom.js";

export class Tools {
  readonly node: HTMLElement;
  private readonly restore: HTMLElement;
  private readonly remove: HTMLElement;

  constructor(
    private readonly entry: Entry,
    first: HTMLElement,
    private readonly actions: CellActions,
  ) {
    const tool = (label: string, name: string, action: () => void) =>
      button(label, action, { "aria-label": name, title: name, tabindex: "-1" });
    this.restore = tool("Restore", "Restore the original cell", () => actions.restore(entry));
    this.remove = tool("Delete", "Delete cell", () => actions.remove(entry));
    this.node = element(
      "div",
      { class: "live-tools", role: "toolbar", "aria-label": "Cell" },
      first,
      tool("+ Code", "Add code cell below", () => actions.add(entry, "code")),
      tool("+ Text", "Add text cell below", () => actions.add(entry, "markdown")),
      this.restore,
      this.remove,
    );
    this.node.addEventListener("keydown", ({ key, target }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const shown = [...this.node.querySelectorAll<HTMLElement>("button:not([hidden])")];
      if (step) shown.at((shown.indexOf(target as HTMLElement) + step) % shown.length)!.focus();
    });
  }

  refresh(): void {
    this.restore.hidden = !(this.entry.issued && isEdited(this.entry));
    this.remove.hidden = !this.actions.isDeletable(this.entry);
  }
}
