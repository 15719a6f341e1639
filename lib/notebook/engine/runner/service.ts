/** The runner's worker. */
import { inspect } from "node-inspect-extracted";
import { connectHost } from "../../../display/cell/host.js";
import { show } from "../../../display/cell/show.js";
import { lendDocument } from "../../../display/figures/document.js";
import { toCsv } from "../../../display/figures/export/csv.js";
import type { ErrorContent } from "../../cells/errors.js";
import { Evaluator, type Job } from "../../cells/evaluate.js";
import { lockBuiltins } from "../../cells/lock-builtins.js";
import { narrowed } from "../../cells/narrowed.js";
import { notify } from "../channel.js";
import type { ShownFigure, Verdict } from "../types.js";
import { createConsole } from "./console.js";
import { createRequire } from "./modules.js";
import { NODE_GLOBALS, withdrawBrowserGlobals } from "./needs-node.js";
import { Outbox } from "./outbox.js";

export type Runner = {
  ready(): void;
  lockBuiltins(): void;
  run(job: Job, narrowWidth?: number): Promise<Verdict>;
};

/** `bundled` holds the modules that a cell can import, by name. */
export function createRunner(bundled: Record<string, object>): Runner {
  const require = createRequire(bundled);
  const evaluator = new Evaluator({ require, inspect, show, globals: NODE_GLOBALS });
  let outbox = new Outbox(notify);
  let narrowWidth: number | undefined;
  let figure: ShownFigure | undefined;

  Object.assign(
    console,
    createConsole(() => outbox),
  );
  connectHost({
    figure({ name, svg, data }, redraw) {
      if (outbox.full) return;
      const csv = data.length > 0 ? toCsv(data) : undefined;
      const narrow = narrowWidth ? narrowed(redraw, narrowWidth) : undefined;
      figure = { name, svg, csv, narrow };
    },
    display(data, metadata) {
      outbox.display({ output: { output_type: "display_data", data, metadata }, figure });
      figure = undefined;
    },
  });
  reportUncaught(evaluator);
  withdrawBrowserGlobals();
  lendDocument();

  return {
    ready() {},
    lockBuiltins: () => lockBuiltins(),
    async run(job, width) {
      narrowWidth = width;
      outbox.flush();
      outbox = new Outbox(notify);
      const output = await evaluator.run(job);
      if (output?.output_type === "execute_result") outbox.display({ output });
      outbox.flush();
      if (output?.output_type !== "error") return { status: "ok" };
      notify({ output });
      return verdictOn(output, job.count);
    },
  };
}

function reportUncaught(evaluator: Evaluator): void {
  const report = (event: Event, thrown: unknown, isInPromise: boolean): void => {
    event.preventDefault();
    console.error("%s", evaluator.describeUncaught(thrown, isInPromise).trimEnd());
  };
  addEventListener("error", (event) => report(event, event.error, false));
  addEventListener("unhandledrejection", (event) => report(event, event.reason, true));
}

function verdictOn({ ename, evalue, traceback }: ErrorContent, count: number): Verdict {
  const frames = traceback.slice(`${ename}: ${evalue}`.split("\n").length).flatMap((frame) => {
    const place = /In \[(\d+)\], line (\d+)/.exec(frame);
    return place ? [{ executionCount: Number(place[1]), line: Number(place[2]) }] : [];
  });
  const line = frames.find(({ executionCount }) => executionCount === count)?.line;
  return { status: "threw", ename, evalue, line, frames };
}
