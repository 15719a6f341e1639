/** What a failed cell reports. */
import type { Lines } from "../patches/tslab.js";

/** The fields of Jupyter's `error` message, reply and output. */
export interface ErrorContent {
  ename: string;
  evalue: string;
  traceback: string[];
}

const MAX_FRAMES = 10;

/** A frame in a labelled cell, as V8 writes it and as Firefox does. */
const FRAME = /^(?: +at (?:async )?(?:(.*) \()?|(?:async\*)?(.*)@)cell-(\d+):(\d+):(\d+)\)?$/gm;

export function errorContent(ename: string, evalue: string, frames: string[] = []): ErrorContent {
  return { ename, evalue, traceback: [...`${ename}: ${evalue}`.split("\n"), ...frames] };
}

export const INTERRUPTED = errorContent("KeyboardInterrupt", "the cell was interrupted");

/** Each fault reads "line:column - message". */
export function compileError(faults: string[]): ErrorContent {
  return errorContent("CompileError", withoutFolders(faults.join("\n")));
}

/** The compiler names a package by the full path of its types. */
export function withoutFolders(message: string): string {
  return message.replace(/"[^"\n]*\/node_modules\/([^"\n]*)"/g, (_, file: string) =>
    JSON.stringify(file.replace(/^@types\/|\/(dist|src)\b|\/index$/g, "")),
  );
}

/** Remembers the cells of a session, since an error may pass through the functions of several. */
export class Tracebacks {
  private readonly cells: { count: number; lines: Lines }[] = [];

  /** The code to run for the cell with this execution count. It names itself in stack traces. */
  label({ code, lines }: { code: string; lines: Lines }, count: number): string {
    return `${code}\n//# sourceURL=cell-${this.cells.push({ count, lines }) - 1}\n`;
  }

  /** The error with its lines in the cells, and without the kernel's own stack and its paths. */
  describe(thrown: unknown, inspect: (value: unknown) => string): ErrorContent {
    // An error from another realm is no instance of ours.
    if (!(thrown instanceof Error || {}.toString.call(thrown) === "[object Error]")) {
      return errorContent("Error", inspect(thrown));
    }
    const { name, message, stack, code } = thrown as Error & { code?: string };
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return INTERRUPTED;
    const frames = new Set<string>();
    for (const [, v8, firefox, index, row, column] of String(stack).matchAll(FRAME)) {
      const cell = this.cells[Number(index)];
      const pieces = cell?.lines[Number(row) - 1] ?? [];
      const line = (pieces.findLast(([start]) => start <= Number(column)) ?? pieces[0])?.[1];
      if (!line) continue;
      const place = `In [${cell.count}], line ${line}`;
      const caller = /([\p{L}\p{N}_$]+)(?: \[as .*)?$/u.exec(v8 ?? firefox ?? "")?.[1];
      frames.add(caller && caller !== "eval" ? `    at ${caller} (${place})` : `    at ${place}`);
    }
    return errorContent(String(name), String(message), [...frames].slice(0, MAX_FRAMES));
  }
}
