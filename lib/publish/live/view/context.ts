/** What the parts of the page share. */

import type { Engine } from "../../../notebook/engine/types.js";
import type { Renderer } from "../renderer.js";
import type { Entry } from "../work/entry.js";
import type { Keeper } from "../work/keeper.js";
import type { Session } from "../work/session.js";
import type { Worksheet } from "../work/worksheet.js";
import type { Notices } from "./notices.js";

export interface Context {
  sheet: Worksheet;
  session: Session;
  keeper: Keeper;
  engine: Engine;
  notices: Notices;
  /** It brings MathJax with it, so it is unpacked only when it is needed. */
  renderer(): Promise<Renderer>;
}

/** What a cell's buttons and keys can do to the page. */
export interface CellActions {
  add(above: Entry | undefined, type: "code" | "markdown"): void;
  isDeletable(entry: Entry): boolean;
  remove(entry: Entry): void;
  restore(entry: Entry): void;
}
