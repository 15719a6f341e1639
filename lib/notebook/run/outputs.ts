/** Turns a kernel's messages into the outputs that a notebook stores. */
import { realpathSync } from "node:fs";
import { MAX_OUTPUT_BYTES } from "../files/file.js";
import type { Metadata, MimeBundle, Output } from "../format/format.js";
import type { ErrorContent } from "../cells/errors.js";
import type { Message } from "../kernel/wire.js";
import { packageRoot } from "../files/paths.js";

/** An endless loop of short lines would take minutes to reach the limit in bytes. */
export const MAX_MESSAGES = 100_000;

type Display = Extract<Output, { output_type: "display_data" }>;
type Result = Extract<Output, { output_type: "execute_result" }>;

export class OutputCollector {
  private readonly displays = new Map<string, Display>();
  private readonly folders: [string, string][];
  private outputs: Output[] = [];
  private bytes = 0;
  private messages = 0;

  constructor(cwd: string) {
    this.folders = [
      [realpathSync(cwd), "."],
      [packageRoot, "mcs-stability"],
    ];
    this.folders.sort(([a], [b]) => b.length - a.length);
  }

  /** Records a message of the running cell. Throws when the cell has printed too much. */
  add({ type, content }: Message): void {
    if (++this.messages > MAX_MESSAGES) {
      throw new Error(`the cell printed more than the limit of ${MAX_MESSAGES} times`);
    }
    const id = (content.transient as { display_id?: string } | undefined)?.display_id;
    if (type === "stream") {
      const { name, text } = content as { name: "stdout" | "stderr"; text: string };
      this.count(text);
      const shown = name === "stderr" ? this.withoutPaths(text) : text;
      this.outputs.push({ output_type: "stream", name, text: shown });
    } else if (type === "execute_result") {
      const { data, metadata, execution_count } = content as Result;
      this.count(data);
      this.outputs.push({ output_type: type, data, metadata, execution_count });
    } else if (type === "error") {
      const { ename, evalue, traceback } = content as unknown as ErrorContent;
      this.count(traceback);
      this.outputs.push({
        output_type: type,
        ename,
        evalue: this.withoutPaths(evalue),
        traceback: traceback.map((line) => this.withoutPaths(line)),
      });
    } else if (type === "display_data" || type === "update_display_data") {
      const { data, metadata = {} } = content as { data: MimeBundle; metadata?: Metadata };
      const output: Display = { output_type: "display_data", data, metadata };
      const earlier = id === undefined ? undefined : this.displays.get(id);
      if (type === "display_data") {
        this.count(data);
        this.outputs.push(output);
        if (id !== undefined) this.displays.set(id, output);
      } else if (earlier) {
        this.count(data, earlier.data);
        Object.assign(earlier, output);
      }
    }
  }

  /** The finished cell's outputs, with neighbouring pieces of a stream joined. */
  takeOutputs(): Output[] {
    const joined: Output[] = [];
    for (const output of this.outputs) {
      const last = joined.at(-1);
      const both = output.output_type === "stream" && last?.output_type === "stream";
      if (both && last.name === output.name) last.text += output.text;
      else joined.push(output);
    }
    [this.outputs, this.bytes, this.messages] = [[], 0, 0];
    return joined;
  }

  private count(added: unknown, replaced: unknown = ""): void {
    const size = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));
    this.bytes += size(added) - size(replaced);
    if (this.bytes > MAX_OUTPUT_BYTES) {
      throw new Error(`the output is past the limit of ${MAX_OUTPUT_BYTES / 1e6} MB a cell`);
    }
  }

  private withoutPaths(text: string): string {
    return this.folders.reduce(
      (rest, [folder, name]) => (folder.length > 3 ? rest.replaceAll(folder, name) : rest),
      text,
    );
  }
}
