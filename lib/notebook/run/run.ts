import { requireBetween } from "../../maths/core/validate.js";
import { type CodeCell, isRun, type Notebook } from "../format/format.js";
import { Kernel } from "../kernel/client.js";
import { errorContent } from "../cells/errors.js";
import { UNATTENDED } from "../kernel/spec.js";
import { OutputCollector } from "./outputs.js";

export const DEFAULT_TIMEOUT = 300;
export const MAX_TIMEOUT = 1e6;

/** How long an interrupted cell has to stop before its kernel is killed. */
const GRACE_SECONDS = 2;

export interface RunOptions {
  /** What to call the notebook in messages. */
  name: string;
  /** The folder in which the cells run. */
  cwd: string;
  /** Seconds allowed for each cell. */
  timeout?: number;
  /** List failing cells and carry on. Without it, the first failure throws. */
  keepGoing?: boolean;
  signal?: AbortSignal;
  /** Called before each code cell, with its place among all the cells, counting from 1. */
  onCell?: (cell: number, cells: number) => void;
  /** Another tslab to run on, as the `argv` of a Jupyter kernelspec. */
  command?: readonly string[];
}

export interface Failure {
  /** The place among all the cells, counting from 1. */
  cell: number;
  message: string;
  /** The kernel was lost, so that no later cell ran. */
  fatal: boolean;
}

/** Runs a copy of the notebook from top to bottom on a new kernel. */
export async function runNotebook(
  original: Notebook,
  options: RunOptions,
): Promise<{ notebook: Notebook; failures: Failure[] }> {
  const { name, cwd, timeout = DEFAULT_TIMEOUT, keepGoing, signal } = options;
  const command = options.command ?? UNATTENDED;
  requireBetween("timeout", timeout, 0.001, MAX_TIMEOUT);
  const notebook = withoutOutputs(original);
  const failures: Failure[] = [];
  const collector = new OutputCollector(cwd);
  const kernel = await Kernel.start(command, cwd, signal).catch((cause) => {
    signal?.throwIfAborted();
    throw new Error(`${name}: ${cause.message}`, { cause });
  });

  try {
    let count = 0;
    for (const [index, cell] of notebook.cells.entries()) {
      if (cell.cell_type !== "code" || !isRun(cell) || !cell.source.trim()) continue;
      options.onCell?.(index + 1, notebook.cells.length);
      const fault = await runCell(kernel, cell, collector, timeout);
      signal?.throwIfAborted();
      cell.execution_count = ++count;
      if (!fault) continue;

      if (fault.kind === "thrown" && hasTag(cell, "raises-exception")) continue;
      const failure = { cell: index + 1, message: fault.message, fatal: fault.kind === "fatal" };
      if (!keepGoing) throw new Error(describeFailure(name, notebook, failure));
      failures.push(failure);
      if (failure.fatal) break;
    }
  } finally {
    await kernel.stop();
  }
  return { notebook, failures };
}

/** The notebook, the cell with its first line, and the message. */
export function describeFailure(name: string, notebook: Notebook, failure: Failure): string {
  return `${name}, ${nameCell(notebook, failure.cell)}:\n${failure.message.replace(/^/gm, "  ")}`;
}

export function nameCell({ cells }: Notebook, cell: number): string {
  const [line] = cells[cell - 1].source.trim().split("\n");
  return `cell ${cell} (${line.length > 50 ? `${line.slice(0, 49)}…` : line})`;
}

/** Fills in the cell's outputs, and says what went wrong, if anything did. */
async function runCell(
  kernel: Kernel,
  cell: CodeCell,
  collector: OutputCollector,
  timeout: number,
): Promise<{ kind: "thrown" | "interrupted" | "fatal"; message: string } | undefined> {
  let late = false;
  let timer = setTimeout(() => {
    late = true;
    kernel.interrupt();
    timer = setTimeout(() => kernel.stop(), GRACE_SECONDS * 1000);
  }, timeout * 1000);

  let status: unknown;
  let lost: Error | undefined;
  try {
    status = await kernel.execute(cell.source, (message) => collector.add(message));
  } catch (error) {
    lost = error as Error;
  } finally {
    clearTimeout(timer);
  }
  cell.outputs = collector.takeOutputs();
  const error = cell.outputs.find((output) => output.output_type === "error");
  if (!late && !lost) {
    if (status === "ok") return undefined;
    if (error) return { kind: "thrown", message: error.traceback.join("\n") };
  }

  const message = late
    ? `the cell timed out after ${timeout} s`
    : (lost?.message ?? `the kernel answered "${status}", and gave no reason`);
  cell.outputs = cell.outputs.filter((output) => output !== error);
  cell.outputs.push({
    output_type: "error",
    ...errorContent(late ? "TimeoutError" : "Error", message),
  });
  return { kind: late && !lost ? "interrupted" : "fatal", message };
}

function withoutOutputs(original: Notebook): Notebook {
  const notebook = structuredClone(original);
  for (const cell of notebook.cells) {
    if (cell.cell_type !== "code" || !isRun(cell)) continue;
    cell.outputs = [];
    cell.execution_count = null;
    // Jupyter's timestamps of the previous run.
    delete cell.metadata.execution;
  }
  return notebook;
}

function hasTag({ metadata: { tags } }: CodeCell, tag: string): boolean {
  return Array.isArray(tags) && tags.includes(tag);
}
