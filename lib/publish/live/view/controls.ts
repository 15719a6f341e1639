/** What stands above a cell's outputs: its controls, and a note if the outputs are out of date. */

import type { Constant } from "../controls/constants.js";
import type { Entry } from "../work/entry.js";
import type { Context } from "./context.js";
import { type ControlView, createControl } from "./control.js";
import { button, element, setText } from "./dom.js";
import { holdStill } from "./hold-still.js";

export class Controls {
  private readonly node = element("div", { class: "live-controls" });
  private readonly reason = element("span");
  private readonly note = element("p", { class: "live-outdated" }, this.reason, " ");
  readonly nodes = [this.node, this.note];
  private views = new Map<string, ControlView>();

  constructor(
    private readonly entry: Entry,
    private readonly context: Context,
  ) {
    const title = "Run every cell whose outputs are out of date";
    this.note.append(button("Update all", () => void context.session.update(), { title }));
  }

  refresh(isOutdated: boolean): void {
    const { session } = this.context;
    this.show(session.constants.at(this.entry));
    this.note.hidden = !isOutdated;
    setText(this.reason, isOutdated ? reasonFor(this.entry.held?.by) : "");
  }

  /** A control keeps its element while its value changes, or a drag would end. */
  private show(constants: Constant[]): void {
    const before = this.views;
    this.views = new Map();
    for (const constant of constants) {
      const key = JSON.stringify([
        constant.owner.key,
        { ...constant.control, from: 0, to: 0, value: 0 },
      ]);
      const view = before.get(key) ?? this.create(constant);
      this.views.set(key, view);
      view.show(constant);
    }
    for (const [key, { node }] of before) if (!this.views.has(key)) node.remove();
    [...this.views.values()].forEach(({ node }, index) => {
      const there = this.node.children[index];
      if (there !== node) this.node.insertBefore(node, there ?? null);
    });
  }

  private create(constant: Constant): ControlView {
    const write = (code: string) => {
      holdStill(view.node);
      this.context.session.move(constant, code, this.entry);
    };
    const view = createControl(constant, write, this.context);
    return view;
  }
}

function reasonFor(failed: Entry | undefined): string {
  const outputs = failed?.cell.cell_type === "code" ? failed.cell.outputs : [];
  const error = outputs.find((output) => output.output_type === "error");
  if (!error) return "Out of date: the code behind this has changed.";
  return `Out of date: a cell that this needs has failed. ${error.ename}: ${error.evalue}`;
}
