/** A short text that may hold TeX, such as the name of an axis or the help of a control. */

import type { Context } from "./context.js";
import { element } from "./dom.js";

const typeset = new Map<string, string>();

/** It shows the text as typed until MathJax has loaded. */
export function label(text: string, { renderer }: Pick<Context, "renderer">): HTMLElement {
  const node = element("span", {}, text);
  if (typeset.has(text)) node.innerHTML = typeset.get(text)!;
  else if (text.includes("$")) {
    void renderer().then((loaded) => {
      typeset.set(text, loaded.text(text));
      node.innerHTML = typeset.get(text)!;
    });
  }
  return node;
}
