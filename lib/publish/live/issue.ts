/** What a page carries for its script. */

import type { Statement } from "../../notebook/cells/statement.js";
import type { Parts } from "../../notebook/engine/types.js";
import type { Notebook } from "../../notebook/format/format.js";
import type { AnswerNames } from "../exercises/answer-names.js";

/** A notebook as it was published. A lecturer may publish another issue of it later. */
export interface Issue {
  /** The notebook's file name, without ".ipynb". */
  name: string;
  title: string;
  /** The "3" of "Figure 3.1". */
  chapter?: string;
  /** The \tag of an equation → its address. */
  equations: [string, string][];
  view: "site" | "solutions" | "student";
  notebook: Notebook;
  /** By grade_id, what the checks take from each answer. */
  answers?: Record<string, AnswerNames>;
  /** Of each code cell, by its trimmed source, so that controls need not wait for the compiler. */
  statements?: [source: string, Statement[]][];
}

/** The id of the element that holds the issue, as JSON. */
export const ISSUE_ID = "live-issue";

/** The page's scripts, gzipped and in base64. Ours declare their exports as `bundle`. */
export interface Runtime extends Parts {
  app: string;
  renderer: string;
}
