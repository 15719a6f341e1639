/** CodeMirror, with the keys of Jupyter's edit mode. */

import * as completion from "@codemirror/autocomplete";
import * as commands from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { Annotation, type Extension, Prec } from "@codemirror/state";
import { closeHoverTooltips, EditorView, hasHoverTooltips, keymap } from "@codemirror/view";
import { highlighter } from "../../pages/highlight.js";
import { changedSpan } from "../work/changes.js";
import { showDocumentation } from "./language.js";
import { faultLine } from "./marks.js";

export interface EditorOptions {
  source: string;
  label: string;
  /** Given for code, and left out for Markdown. */
  code?: Extension;
  onEdit(source: string): void;
  onEscape(): void;
}

const fromElsewhere = Annotation.define<boolean>();

export function createEditor({ source, label, code, onEdit, onEscape }: EditorOptions): EditorView {
  // Tab passes through an editor in which nothing has been done, so that it is no trap.
  let isAtWork = false;
  const leave = (view: EditorView) => {
    // Completions that are only on their way must not swallow the key.
    const wereShown = completion.currentCompletions(view.state).length > 0;
    completion.closeCompletion(view);
    if (wereShown) return true;
    if (hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips });
    else onEscape();
    return true;
  };
  const forCode = [
    typescriptLanguage,
    syntaxHighlighting(highlighter),
    bracketMatching(),
    completion.closeBrackets(),
    indentOnInput(),
    faultLine,
    keymap.of([
      {
        key: "Tab",
        run: (view) => isAtWork && completeOrIndent(view),
        shift: (view) => isAtWork && (showDocumentation(view) || commands.indentLess(view)),
      },
      ...completion.closeBracketsKeymap,
      ...lintKeymap,
    ]),
  ];
  return new EditorView({
    doc: source,
    extensions: [
      // The page takes these keys, in or out of an editor: see keys.ts.
      Prec.highest(
        keymap.of(
          ["Shift", "Ctrl", "Meta", "Alt"].map((key) => ({ key: `${key}-Enter`, run: () => true })),
        ),
      ),
      Prec.highest(keymap.of([{ key: "Escape", run: leave }])),
      code ? [code, forCode] : [],
      commands.history(),
      EditorView.lineWrapping,
      // With a tabindex, axe sees that the keyboard can reach an editor that scrolls sideways.
      EditorView.contentAttributes.of({
        "aria-label": label,
        spellcheck: String(!code),
        tabindex: "0",
      }),
      // The bar at the foot of the window must not cover the cursor.
      EditorView.scrollMargins.of(() => ({ bottom: 90 })),
      keymap.of([...commands.defaultKeymap, ...commands.historyKeymap]),
      EditorView.domEventHandlers({ blur: () => void (isAtWork = false) }),
      EditorView.updateListener.of(({ docChanged, transactions, state, view }) => {
        if (transactions.some((change) => change.annotation(fromElsewhere))) return;
        isAtWork ||= docChanged || transactions.some((change) => change.isUserEvent("select"));
        if (!docChanged) return;
        onEdit(state.doc.toString());
        view.dom.dispatchEvent(new Event("typed", { bubbles: true }));
      }),
    ],
  });
}

/** Shows a text that came from another tab, a file, a button or a control. */
export function setSource(view: EditorView, source: string): void {
  const shown = view.state.doc.toString();
  if (shown === source) return;
  // Only the part that differs, so that the cursor stays where it is.
  view.dispatch({ changes: changedSpan(shown, source), annotations: fromElsewhere.of(true) });
}

/** Undoes the last change in the editor within this element. */
export function undoIn(node: HTMLElement): void {
  const view = EditorView.findFromDOM(node);
  if (view) commands.undo(view);
}

function completeOrIndent(view: EditorView): boolean {
  const { state } = view;
  if (completion.currentCompletions(state).length > 0) {
    const isChosen = completion.selectedCompletionIndex(state) !== null;
    if (!isChosen) view.dispatch({ effects: completion.setSelectedCompletion(0) });
    completion.acceptCompletion(view);
    return true;
  }
  const { head, empty } = state.selection.main;
  const followsName = empty && /[\p{L}\d_$.]/u.test(state.sliceDoc(Math.max(0, head - 1), head));
  return followsName ? completion.startCompletion(view) : commands.indentMore(view);
}
