/**
 * The first release's kernel printed a cell's value on stdout and its error on stderr, as stock
 * tslab does, and its `run` stored an error's frames as part of the message. Each release
 * has drawn figures in a style of its own, whose version stands in a figure's output.
 */
import { FIGURE_VERSION } from "../../display/cell/host.js";
import type { Cell, Output } from "../format/format.js";

type ErrorOutput = Extract<Output, { output_type: "error" }>;

const OLD_FRAMES = /(\n {4}in \S+)+\n?$/;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };
const LITERAL = /(['"`])((?:\\.|(?!\1)[^\\\n])*)\1(?: \+\n *)?/gy;

/** The outputs of one cell, stored and fresh, with what is only a matter of form made alike. */
export function inSameForm(stored: Output[], fresh: Output[]): [Output[], Output[]] {
  const hasValue = stored.some((output) => output.output_type === "execute_result");
  if (!hasValue) fresh = fresh.map(withValuePrinted);

  const [before, after] = [stored.at(-1), fresh.at(-1)];
  if (after?.output_type !== "error") return [stored, fresh];
  const { ename, evalue } = inOldWords(after);
  if (before?.output_type === "error") {
    return [stored.with(-1, inOldWords(before)), fresh.with(-1, inOldWords(after))];
  }
  if (before?.output_type !== "stream" || before.name !== "stderr") return [stored, fresh];
  // Neither the compiler's faults nor a thrown text had a name in front.
  const bare = ename === "Error" && !before.text.includes("Error: ");
  return [
    stored.with(-1, { ...before, text: before.text.replace(OLD_FRAMES, "\n") }),
    fresh.with(-1, { ...before, text: bare ? `${evalue}\n` : `${ename}: ${evalue}\n` }),
  ];
}

const recordOf = (output?: Output): Record<string, unknown> =>
  (output && "metadata" in output && (output.metadata["mcs-stability"] as never)) || {};

/** Its picture says nothing that a new drawing could be compared with. */
export function isEarlierFigure(output?: Output): boolean {
  const { figure, version = 1 } = recordOf(output);
  return figure !== undefined && Number(version) < FIGURE_VERSION;
}

/** Takes the new picture for each such figure, and the new caption if the package wrote it. */
export function redrawn({ source }: Cell, stored: Output[], fresh: Output[]): Output[] {
  const isShipped = /\bfigure\(/.test(source);
  return stored.map((output, i) => {
    const [{ figure, captionOf }, now] = [recordOf(output), recordOf(fresh[i])];
    if (isEarlierFigure(output)) return now.figure === figure ? fresh[i] : output;
    const isReworded = isShipped && isEarlierFigure(stored[i - 1]) && captionOf !== undefined;
    return isReworded && now.captionOf === captionOf ? fresh[i] : output;
  });
}

function withValuePrinted(output: Output): Output {
  if (output.output_type !== "execute_result") return output;
  const text = `${unquote(String(output.data["text/plain"]))}\n`;
  return { output_type: "stream", name: "stdout", text };
}

function inOldWords(error: ErrorOutput): ErrorOutput {
  const ename = error.ename === "CompileError" ? "Error" : error.ename;
  return { ...error, ename, evalue: unquote(error.evalue.replace(OLD_FRAMES, "")) };
}

/** The string that `util.inspect` shows as `text`, in one or more literals; else `text` itself. */
function unquote(text: string): string {
  const literals = [...text.matchAll(LITERAL)];
  if (literals.map(([whole]) => whole).join("") !== text) return text;
  return literals
    .map(([, , body]) => body)
    .join("")
    .replace(/\\(?:x(\w\w)|u(\w{4})|(.))/g, (_, byte, unit, letter) =>
      letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(parseInt(byte ?? unit, 16)),
    );
}
