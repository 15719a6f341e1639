/** What the compiler adds to an editor: type errors, completions and documentation. */

import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { type Extension, Facet } from "@codemirror/state";
import { activateHover, EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Engine } from "../../../notebook/engine/types.js";
import { element } from "./dom.js";
import { codeBlock } from "./highlight.js";

const KINDS: Record<string, string> = { const: "constant", let: "variable", var: "variable" };

const documenter = Facet.define<(view: EditorView, offset: number) => void>();

/** `earlier` gives the sources of the code cells above. */
export function languageSupport(engine: Engine, earlier: () => string[]): Extension {
  let isWanted = false;
  async function diagnose({ state }: EditorView) {
    // Someone who only reads sees no underlines.
    if (!isWanted) return [];
    const found = await engine.diagnose(earlier(), state.doc.toString());
    return found.map((one) => {
      const [from, to] = [one.from, one.to].map((offset) => Math.min(offset, state.doc.length));
      return { from, to, severity: one.severity, message: one.hint ?? one.message };
    });
  }

  async function complete(context: CompletionContext) {
    if (!context.explicit && !context.matchBefore(/[\p{L}_$][\p{L}\d_$]*|\D\./u)) return null;
    const { from, options } = await engine.complete(
      earlier(),
      context.state.doc.toString(),
      context.pos,
    );
    return {
      from,
      options: options.map(({ label, kind }, rank) => ({
        label,
        type: KINDS[kind] ?? kind,
        boost: -Math.min(99, Math.log2(1 + rank)),
      })),
      validFor: /^[\p{L}\d_$]*$/u,
    };
  }

  async function hover({ state }: EditorView, offset: number, side: number) {
    const at = Math.max(0, side < 0 ? offset - 1 : offset);
    const found = await engine.hover(earlier(), state.doc.toString(), at);
    if (!found) return null;
    const paragraphs = found.documentation
      .split(/\n\s*\n/)
      .filter(Boolean)
      .map(paragraph);
    const dom = element("div", { class: "live-hover" }, codeBlock(found.signature), ...paragraphs);
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
  }

  // CodeMirror drops a tooltip that it waits for if anything happens meanwhile, such as an underline.
  let atHand: Tooltip | null = null;
  async function showAt(view: EditorView, offset: number) {
    const { doc } = view.state;
    atHand = await hover(view, offset, -1);
    if (atHand && view.state.doc === doc) activateHover(view, offset, -1);
    atHand = null;
  }

  return [
    documenter.of(showAt),
    EditorView.domEventObservers({ focus: () => void (isWanted = true) }),
    linter(diagnose, {
      delay: 400,
      needsRefresh: ({ focusChanged, view }) => focusChanged && view.hasFocus,
    }),
    // As in Jupyter, Enter is a new line unless the reader has chosen from the list.
    autocompletion({ override: [complete], selectOnOpen: false, icons: false }),
    hoverTooltip((...place) => atHand ?? hover(...place), { hideOnChange: true }),
  ];
}

/** Where a doc comment has indented lines, a list or a fence, its line breaks mean something. */
function paragraph(text: string): HTMLElement {
  if (/^( {2}|[-*] |```)/m.test(text)) {
    return element("p", { class: "live-lines" }, text.replace(/^```.*\n|\n```$/gm, ""));
  }
  const pieces = text.split(/`([^`]+)`/);
  return element(
    "p",
    {},
    ...pieces.map((piece, i) => (i % 2 ? element("code", {}, piece) : piece)),
  );
}

/** Jupyter's Shift+Tab: the documentation of the name at the cursor, or before its bracket. */
export function showDocumentation(view: EditorView): boolean {
  const { head, empty } = view.state.selection.main;
  const before = view.state.sliceDoc(view.state.doc.lineAt(head).from, head);
  if (!empty || before.trim() === "") return false;
  view.state.facet(documenter)[0](view, before.endsWith("(") ? head - 1 : head);
  return true;
}
