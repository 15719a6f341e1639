/** A notebook in memory: nbformat 4, with every multi-line field joined into one string. */

export type Metadata = Record<string, unknown>;

/** MIME type → content: a string, or parsed JSON for the JSON types. */
export type MimeBundle = Record<string, unknown>;

export type Output =
  | { output_type: "stream"; name: "stdout" | "stderr"; text: string }
  | { output_type: "display_data"; data: MimeBundle; metadata: Metadata }
  | {
      output_type: "execute_result";
      data: MimeBundle;
      metadata: Metadata;
      execution_count: number | null;
    }
  | { output_type: "error"; ename: string; evalue: string; traceback: string[] };

interface CellBase {
  id?: string;
  metadata: Metadata;
  source: string;
}

export interface TextCell extends CellBase {
  cell_type: "markdown" | "raw";
  attachments?: Record<string, MimeBundle>;
}

export interface CodeCell extends CellBase {
  cell_type: "code";
  execution_count: number | null;
  outputs: Output[];
}

export type Cell = TextCell | CodeCell;

export interface Notebook {
  cells: Cell[];
  metadata: Metadata;
  nbformat: 4;
  nbformat_minor: number;
}

/** Whether Run all runs this cell. */
export function isRun({ cell_type, metadata: { tags } }: Cell): boolean {
  return cell_type === "code" && !(Array.isArray(tags) && tags.includes("skip-execution"));
}
