/** Follows other tabs, and tells the reader what becomes of their work in this browser. */

import type { Store } from "../work/store.js";
import type { Context } from "./context.js";
import { showShelf } from "./dialogs.js";

const WARNINGS = {
  storage:
    "This browser’s storage is unavailable or full, so your edits will be lost when the page " +
    "closes. Use “Save notebook” to keep them.",
  refused:
    "This browser has no room for your photograph, so it will be lost when the page closes. " +
    "Use “Save notebook” to keep it.",
  lacking:
    "This browser no longer has a photograph that you added. Add it again, or open the notebook " +
    "that you saved with it.",
  another:
    "This page holds another notebook, which cannot be marked as this sheet. Earlier work has " +
    "what you had before.",
};

/** Returns the call that brings the warnings up to date. */
export function watchStorage(store: Store, context: Context): () => void {
  const { sheet, keeper, notices } = context;
  // Not every browser tells one local file of another's writing.
  for (const type of ["storage", "focus"]) addEventListener(type, () => keeper.load());
  addEventListener("beforeunload", (event) => {
    const isAtRisk = !store.lasts || keeper.hasPictures("writing") || keeper.hasPictures("refused");
    if (isAtRisk && keeper.isSaved === false) event.preventDefault();
  });
  const show = ["Show", () => showShelf(keeper)] as const;
  if (store.formerIssue) {
    const text = "This sheet has changed since you last worked on it. Your answers are kept.";
    const more = " Your edits of cells that have changed are under Earlier work.";
    const action = keeper.hasMisfits ? show : undefined;
    notices.show("issue", { text: action ? text + more : text, action });
  } else if (keeper.offered && sheet.edits.length === 0) {
    notices.show("issue", { text: "This browser has your work on a similar sheet.", action: show });
  }

  const standing = new Set<string>();
  function warn(topic: keyof typeof WARNINGS, applies: boolean): void {
    if (applies === standing.has(topic)) return;
    standing[applies ? "add" : "delete"](topic);
    const action = topic === "another" ? show : undefined;
    if (applies) notices.show(topic, { text: WARNINGS[topic], action, isWarning: true });
    else notices.withdraw(topic);
  }
  return () => {
    warn("storage", !store.lasts);
    warn("refused", store.lasts && keeper.hasPictures("refused"));
    warn("another", sheet.issue.view === "student" && sheet.holdsAnother);
    void keeper.picturesRead.then(() => warn("lacking", keeper.lacksPictures));
  };
}
