/** What marking needs of the place where it runs: a confined process, or a page's worker. */
import type { Compiled } from "../../notebook/cells/compiled.js";
import type { Job } from "../../notebook/cells/evaluate.js";
import type { Statement } from "../../notebook/cells/statement.js";
import type { Output } from "../../notebook/format/format.js";

export interface Outcome {
  outputs: Output[];
  /** Why the cell had to be stopped, as in "timed out after 30 s". */
  fatal?: string;
}

export interface MarkingHost {
  parse(source: string): Statement[] | Promise<Statement[]>;
  compile(declarations: string, source: string): Promise<Compiled>;
  /** A cell that is stopped costs the others none of their variables. */
  run(job: Job, isExtra: boolean): Promise<Outcome>;
}
