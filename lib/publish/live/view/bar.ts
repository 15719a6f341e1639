/** The bar at the foot of the window: the page's buttons, its progress and the running total. */

import type { Article } from "./article.js";
import type { Context } from "./context.js";
import { showKeys, showShelf } from "./dialogs.js";
import { button, element, setText } from "./dom.js";
import { openFile, reset, saveNotebook } from "./files.js";

export class Bar {
  readonly node: HTMLElement;
  private readonly stop: HTMLElement;
  private readonly shelf: HTMLElement;
  private readonly total = element("b", { class: "live-total", role: "status" });
  private readonly saved = element("span", { class: "live-saved", role: "status" });
  private readonly meter = element("progress", { "aria-label": "Cells run" });
  private readonly status: HTMLElement;
  private started = 0;
  private clock?: ReturnType<typeof setInterval>;

  constructor(
    private readonly context: Context,
    article: Article,
  ) {
    const { session, keeper, notices } = context;
    const picker = element("input", { type: "file", accept: ".ipynb,.json", hidden: "" });
    picker.addEventListener("change", async () => {
      const [file] = picker.files ?? [];
      if (file) await openFile(file, context);
      // Or choosing the same file again would be no change.
      picker.value = "";
    });
    this.stop = button("Stop", () => session.stop(), { class: "live-stop" });
    this.shelf = button("Earlier work", () => showShelf(keeper));
    this.status = button("", () => article.find(session.queue.progress!.entry)?.select(), {
      class: "live-running",
      title: "Go to the running cell",
    });
    const buttons = element(
      "div",
      { class: "live-buttons" },
      button("Run all", () => void session.runAll(), { class: "live-primary" }),
      this.stop,
      button("Save notebook", () => void saveNotebook(context)),
      button("Open notebook", () => picker.click()),
      button("Reset", () => reset(context)),
      button("Keys", showKeys, { class: "live-keys" }),
    );
    const state = element("div", { class: "live-state" }, this.saved, this.shelf, this.total);
    const bar = element("div", { class: "live-bar" }, buttons, state, this.meter, picker);
    const attributes = { class: "live-dock", "aria-label": "Notebook" };
    // Within the bar, the status would move Stop from under the pointer.
    this.node = element("section", attributes, notices.node, this.status, bar);
  }

  refresh(total: string | undefined): void {
    const { canStop, queue } = this.context.session;
    const { progress } = queue;
    this.stop.setAttribute("aria-disabled", String(!canStop));
    this.meter.hidden = this.status.hidden = !progress;
    this.shelf.hidden = this.context.keeper.shelf.length === 0;
    this.showSaved();
    this.total.hidden = !total;
    setText(this.total, total ?? "");
    if (progress && !this.clock) {
      this.started = Date.now();
      this.clock = setInterval(() => this.showProgress(), 1000);
    } else if (!progress) this.clock = void clearInterval(this.clock);
    this.showProgress();
  }

  private showSaved(): void {
    const { isSaved } = this.context.keeper;
    this.saved.hidden = isSaved === undefined;
    this.saved.classList.toggle("is-unsaved", !isSaved);
    this.saved.title = isSaved
      ? "The notebook that you last saved has all your edits"
      : "You have edits that are in no saved notebook yet";
    setText(this.saved, isSaved ? "Saved" : "Unsaved edits");
  }

  private showProgress(): void {
    const { progress } = this.context.session.queue;
    if (!progress) return setText(this.status, "");
    const { done, total } = progress;
    const seconds = Math.floor((Date.now() - this.started) / 1000);
    const count = total > 1 ? ` ${done + 1} of ${total}` : "";
    setText(this.status, `Running${count}${seconds > 0 ? ` · ${seconds} s` : ""}`);
    Object.assign(this.meter, { max: total, value: done });
  }
}
