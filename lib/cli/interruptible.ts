import { constants } from "node:os";
import { STOP_SIGNALS } from "../notebook/kernel/process.js";

/** Turns Ctrl-C into an abort, so that the job can clear up before the program ends. */
export async function interruptible<T>(job: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const onSignal = (name: NodeJS.Signals) => {
    process.exitCode = 128 + constants.signals[name];
    controller.abort(new Error("interrupted; nothing was written"));
  };
  STOP_SIGNALS.forEach((name) => process.on(name, onSignal));
  return job(controller.signal).finally(() => {
    STOP_SIGNALS.forEach((name) => process.off(name, onSignal));
  });
}
