/** Jupyter's keys: those that run a cell, and those of a cell that is selected but not edited. */

import type { Article } from "./article.js";
import type { CellView } from "./cell-view.js";
import type { Context } from "./context.js";

/** The longest pause within "D, D". */
const CHORD_MS = 1000;

export const KEYS = [
  ["Shift+Enter", "Run the cell and go to the next"],
  ["Ctrl+Enter", "Run the cell and stay"],
  ["Alt+Enter", "Run the cell and add one below"],
  ["Tab", "Complete a name, or indent"],
  ["Shift+Tab", "Show a name’s documentation"],
  ["F8", "Go to the next type error"],
  ["Ctrl+/", "Comment lines out"],
  ["Ctrl+Z", "Undo, also after Shift+Enter"],
  ["Ctrl+S", "Save the notebook"],
  ["Esc", "Leave the editor. The keys below then apply, and Tab moves on"],
  ["Enter", "Edit the cell"],
  ["↑ ↓ or K J", "Select the cell above or below"],
  ["A, B", "Add a cell above or below"],
  ["M, Y", "Make your own cell text or code"],
  ["D D", "Delete the cell"],
  ["Z", "Undo that"],
  ["I I", "Stop"],
  ["H", "Show these keys"],
];

export interface PageActions {
  save(): void;
  help(): void;
}

/** These can do harm, and a word may begin with them: "add", "my", "z0". */
const AFTER_ESCAPE_ONLY = ["dd", "m", "y", "z"];
const NOT_IN_EDITOR =
  "You are not in a cell’s editor. Press Enter to edit the selected cell, or Esc for Jupyter’s keys.";

export function listenForKeys(article: Article, context: Context, page: PageActions): void {
  /** The first key of "D D" or "I I". */
  let pending: { key: string; timeStamp: number } | undefined;
  /**
   * Shift+Enter selects the next cell, and a reader may type on in the belief that it is open.
   * So the letters are trusted in full only after Esc or an arrow, and not at all once they have
   * spelt something that is no command.
   */
  let trust: "full" | "wary" | "none" = "wary";
  document.addEventListener("pointerdown", () => (trust = "wary"));

  document.addEventListener("keydown", (event) => {
    const { shiftKey, altKey } = event;
    const target = event.target as Element;
    const [key, withControl] = [event.key.toLowerCase(), event.ctrlKey || event.metaKey];
    const isShortcut = withControl && !shiftKey && !altKey;
    const view = article.viewAt(target);
    let action: (() => void) | undefined;
    if (/^(escape|arrow(up|down))$/.test(key)) [trust, pending] = ["full", undefined];
    if (isShortcut && key === "s") action = page.save;
    else if (event.isComposing || target.closest("input, select, dialog")) return;
    else if (isShortcut && key === "z" && !target.closest(".cm-editor")) {
      action = () => article.undoLast();
    } else if (view && key === "enter" && (shiftKey || withControl || altKey)) {
      action = () => run(view, event);
    } else if (target === view?.node && !withControl && !altKey) {
      action = key.length === 1 ? letter(view, key, event) : commandsFor(view)[key];
    }
    if (!action) return;
    event.preventDefault();
    action();
  });

  function letter(view: CellView, key: string, { timeStamp, repeat }: KeyboardEvent) {
    const first = pending && timeStamp - pending.timeStamp < CHORD_MS && !repeat ? pending.key : "";
    pending = undefined;
    const commands = commandsFor(view);
    if (trust !== "none") {
      // The space bar scrolls.
      if (key === " " && !first) return undefined;
      if (!first && commands[key + key]) return () => (pending = { key, timeStamp });
      const isHarmless =
        !AFTER_ESCAPE_ONLY.includes(first + key) || (key !== "z" && !view.entry.cell.source);
      if (commands[first + key] && (trust === "full" || isHarmless)) return commands[first + key];
    }
    return () => {
      if (trust !== "none") context.notices.show("keys", { text: NOT_IN_EDITOR });
      trust = "none";
    };
  }

  function neighbour(view: CellView, step: number): CellView | undefined {
    // Moving on must not unfold a solution.
    const open = article.shown.filter(
      (other) => other === view || !other.node.closest("details:not([open])"),
    );
    return open[open.indexOf(view) + step];
  }

  function run(view: CellView, { shiftKey, altKey }: KeyboardEvent): void {
    [trust, pending] = ["wary", undefined];
    view.run();
    if (altKey) article.add(view.entry, "code");
    else if (shiftKey) {
      const next = neighbour(view, 1);
      if (!next) view.select();
      // The page moves only once the cell is low in the window, so its result stays in sight.
      else next.select(view.node.getBoundingClientRect().top > innerHeight * 0.7);
    }
  }

  function commandsFor(view: CellView): Record<string, () => void> {
    const { sheet, session } = context;
    const { entry } = view;
    const move = (step: number) => () => neighbour(view, step)?.select();
    const convert = (type: "code" | "markdown") => () => {
      if (entry.issued || entry.cell.cell_type === type) return;
      sheet.setType(entry, type);
      article.refresh();
      article.find(entry)?.select();
    };
    const above = sheet.entries.slice(0, sheet.entries.indexOf(entry));
    return {
      enter: () => (context.notices.withdraw("keys"), view.edit()),
      arrowup: move(-1),
      k: move(-1),
      arrowdown: move(1),
      j: move(1),
      a: () =>
        article.add(
          above.findLast(({ isStub }) => !isStub),
          "code",
          false,
        ),
      b: () => article.add(entry, "code", false),
      m: convert("markdown"),
      y: convert("code"),
      dd: () => article.remove(entry),
      z: () => article.undo(),
      ii: () => session.canStop && session.stop(),
      h: page.help,
    };
  }
}
