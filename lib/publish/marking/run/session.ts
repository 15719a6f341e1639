/** The cells of one submission, run so that one that ends its process costs no other its turn. */
import type { Job } from "../../../notebook/cells/evaluate.js";
import type { Output } from "../../../notebook/format/format.js";
import type { Outcome } from "../../exercises/marking-host.js";
import type { Setting } from "./confine.js";
import { Sandbox } from "./sandbox.js";

/** After this many lost processes an extra cell gets little time, so that the class is not held up. */
const MOST_LOSSES = 3;
const SHORT_SECONDS = 2;
/** How much of what a cell shows is kept for the feedback. */
const KEPT_TEXT = 10_000;
const KEPT_PICTURES = 2_000_000;

export interface SessionOptions extends Setting {
  /** Seconds allowed for each cell. */
  timeout: number;
}

/** When a sandbox is lost, the next one first runs again every cell that did not end it. */
export class Session {
  private sandbox?: Sandbox;
  private survived: Job[] = [];
  private losses = 0;

  constructor(private readonly options: SessionOptions) {}

  async run(job: Job, isExtra: boolean): Promise<Outcome> {
    const { timeout } = this.options;
    while (!this.sandbox) {
      this.sandbox = await Sandbox.start(this.options);
      for (const earlier of this.survived) {
        if (!(await this.attempt(earlier, timeout)).fatal) continue;
        this.survived = this.survived.filter((other) => other !== earlier);
        break;
      }
    }
    const isHurried = isExtra && this.losses >= MOST_LOSSES;
    const { outputs, fatal } = await this.attempt(
      job,
      isHurried ? Math.min(timeout, SHORT_SECONDS) : timeout,
    );
    if (fatal) this.losses++;
    else this.survived.push(job);
    return { outputs: abridged(outputs), fatal };
  }

  async stop(): Promise<void> {
    await this.sandbox?.stop();
    this.sandbox = undefined;
  }

  private async attempt(job: Job, seconds: number): Promise<Outcome> {
    const outcome = await this.sandbox!.run(job, seconds);
    this.options.signal?.throwIfAborted();
    if (outcome.fatal) await this.stop();
    return outcome;
  }
}

/** Keeps the order of errors, stderr and values, by which a check is scored. */
function abridged(outputs: Output[]): Output[] {
  const cut = (text: string, room = KEPT_TEXT) =>
    text.length > room ? `${text.slice(0, room)}\n… (cut short)\n` : text;
  const room = { stdout: KEPT_TEXT, stderr: KEPT_TEXT, pictures: KEPT_PICTURES };
  return outputs.flatMap((output): Output[] => {
    if (output.output_type === "error") {
      return [
        { ...output, evalue: cut(output.evalue), traceback: [cut(output.traceback.join("\n"))] },
      ];
    }
    if (output.output_type === "execute_result") {
      return [{ ...output, data: { "text/plain": cut(String(output.data?.["text/plain"])) } }];
    }
    if (output.output_type === "display_data") {
      room.pictures -= Math.max(KEPT_TEXT, JSON.stringify(output).length);
      return room.pictures < 0 ? [] : [output];
    }
    const left = room[output.name];
    room[output.name] -= output.text.length;
    return left > 0 ? [{ ...output, text: cut(output.text, left) }] : [];
  });
}
