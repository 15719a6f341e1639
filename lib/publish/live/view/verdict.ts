/** The line under an answer. What it says of an error, no output of the exercise repeats. */

import type { Output } from "../../../notebook/format/format.js";
import { withoutLineNumbers } from "../line-numbers.js";
import { roleIn } from "../work/entry.js";
import type { Session } from "../work/session.js";
import type { Standing } from "../work/standing.js";
import type { CellView } from "./cell-view.js";
import { element, setText } from "./dom.js";

const MOST_PRINTED = 20_000;

export class Verdict {
  readonly node = element(
    "p",
    { class: "live-verdict", role: "status" },
    element("b"),
    element("span"),
  );
  /** The checks call the answer, so what it prints is among their outputs, out of sight. */
  private readonly printed = element("pre", { class: "printed live-printed", tabindex: "0" });
  private parts: CellView[] = [];

  constructor(answer: CellView) {
    answer.node.append(this.printed);
  }

  /** `parts` are the exercise's own cells. */
  show({ status, summary, hint = "" }: Standing, parts: CellView[], { runs }: Session): void {
    this.release();
    this.parts = parts;
    const checks = parts.filter(({ entry }) => roleIn(entry) === "checks" && runs.has(entry));
    const isBroken = (part: CellView) =>
      !checks.includes(part) && runs.get(part.entry)?.status === "did-not-compile";
    const advice =
      hint && parts.some(isBroken)
        ? "Mend what is marked above, and run it again."
        : reworded(hint);
    this.node.dataset.status = status;
    setText(this.node.children[0], summary);
    setText(this.node.children[1], advice);

    const streams = checks.flatMap(outputsOf).filter((one) => one.output_type === "stream");
    const text = streams.flatMap(({ name, text }) => (name === "stdout" ? text : [])).join("");
    setText(this.printed, text.slice(0, MOST_PRINTED).trimEnd());
    this.printed.hidden = text === "";
    for (const part of parts) {
      const error = outputsOf(part).find((one) => one.output_type === "error");
      const isCheck = checks.includes(part);
      // A check's error says nothing more if the answer did not compile, or has been edited since.
      const isMoot = isCheck && (status === "not tried" || parts.some(isBroken));
      const isRepeat = error !== undefined && hint.includes(error.evalue) && !isBroken(part);
      part.node.classList.toggle("is-told", isMoot || (hint !== "" && isRepeat));
      part.node.classList.toggle("is-relayed", isCheck && text.length <= MOST_PRINTED);
    }
  }

  remove(): void {
    this.release();
    this.node.remove();
    this.printed.remove();
  }

  private release(): void {
    for (const { node } of this.parts) node.classList.remove("is-told", "is-relayed");
  }
}

function outputsOf({ entry: { cell } }: CellView): Output[] {
  return cell.cell_type === "code" ? cell.outputs : [];
}

function reworded(hint: string): string {
  const [, fault] = /^CompileError: (.*)/.exec(withoutLineNumbers(hint)) ?? [];
  if (fault === undefined) return hint.replace(/^NotRun: /, "");
  return `The checks cannot call your answer. Keep its name and its first line as they were given.\n${fault}`;
}
