/** What the marker and a confined process say to each other, one line at a time. */
import type { Job } from "../../../notebook/cells/evaluate.js";

export interface Request extends Job {
  /** After this long the process stops a loop itself, in case the marker has gone. */
  milliseconds: number;
  /** Begins each line of the reply, so that nothing that a cell prints can pass for one. */
  token: string;
}

/** A reply is a line "TOKEN TYPE JSON" for each of Jupyter's outputs, and then one of this type. */
export const DONE = "done";
