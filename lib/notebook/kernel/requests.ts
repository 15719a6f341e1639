/** The answer to each request of the Jupyter protocol. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { inspect } from "node:util";
import { manifest, packageFolder } from "../files/paths.js";
import { loadCompiler } from "./cached-compiler.js";
import type { Session } from "./session.js";
import { PROTOCOL_VERSION, type Message } from "./wire.js";

export type Content = Record<string, unknown>;
export type Publish = (type: string, content: object) => void;

const typescript = packageFolder("@tslab/typescript-for-tslab", packageFolder("tslab"));

/** As stock tslab gives it, but for the version, which is that of its TypeScript. */
const LANGUAGE = {
  name: "typescript",
  version: JSON.parse(readFileSync(join(typescript, "package.json"), "utf8")).version,
  mimetype: "text/typescript",
  file_extension: ".ts",
  codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
};

export class Requests {
  private count = 0;
  /** Output belongs to the latest cell, even if a timer writes it after that cell has ended. */
  private output?: Publish;

  constructor(private readonly session: Session) {
    session.display = (content, update) =>
      this.output?.(update ? "update_display_data" : "display_data", content);
  }

  /** The content of the reply, if the message calls for one. */
  async answer(request: Message, publish: Publish): Promise<Content | undefined> {
    try {
      const reply = await this.dispatch(request, publish);
      return reply && { status: "ok", ...reply };
    } catch (error) {
      return {
        status: "error",
        execution_count: this.count,
        ...this.session.evaluator.describe(error),
      };
    }
  }

  /** The reply for a cell that was waiting behind one that failed. */
  abort(): Content {
    return { status: "aborted", execution_count: this.count };
  }

  private dispatch({ type, content }: Message, publish: Publish): object | undefined {
    switch (type) {
      case "execute_request":
        return this.execute(content, publish);
      case "kernel_info_request":
        return this.describeKernel();
      case "is_complete_request":
        return isComplete(String(content.code));
      case "inspect_request":
        return this.inspect(content);
      case "complete_request":
        return this.complete(content);
      case "history_request":
        return { history: [] };
      case "comm_info_request":
        return { comms: {} };
      case "comm_open":
        return void publish("comm_close", { comm_id: content.comm_id, data: {} });
      case "interrupt_request":
        this.session.interrupt();
        return {};
      case "shutdown_request":
        return { restart: Boolean(content.restart) };
      default:
        return undefined;
    }
  }

  private async execute(request: Content, publish: Publish): Promise<Content> {
    const { code, silent, store_history = true, user_expressions } = request;
    if (typeof code !== "string") throw new TypeError(`code must be text, got ${inspect(code)}`);
    if (store_history && !silent) this.count++;
    const execution_count = this.count;
    if (!this.output) this.captureStreams();
    const output = (this.output = silent ? () => {} : publish);

    output("execute_input", { code, execution_count });
    const ending = await this.session.run(code, execution_count);
    if (ending) {
      const { output_type, ...content } = ending;
      output(output_type, content);
      if (output_type === "error") return { status: "error", execution_count, ...content };
    }

    const values: Content = {};
    for (const [name, expression] of Object.entries(user_expressions ?? {})) {
      const value = await this.session.run(`(${expression})`, execution_count);
      if (value?.output_type === "error") {
        const { ename, evalue, traceback } = value;
        values[name] = { status: "error", ename, evalue, traceback };
      } else {
        const data = value?.data ?? { "text/plain": "undefined" };
        values[name] = { status: "ok", data, metadata: {} };
      }
    }
    return { execution_count, payload: [], user_expressions: values };
  }

  private captureStreams(): void {
    for (const name of ["stdout", "stderr"] as const) {
      const decoder = new StringDecoder();
      process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
        const text = typeof chunk === "string" ? chunk : decoder.write(Buffer.from(chunk));
        if (text) this.output?.("stream", { name, text });
        const done = rest.at(-1);
        if (typeof done === "function") process.nextTick(done);
        return true;
      };
    }
  }

  private describeKernel(): object {
    return {
      protocol_version: PROTOCOL_VERSION,
      implementation: manifest.name,
      implementation_version: manifest.version,
      language_info: LANGUAGE,
      banner: `TypeScript ${LANGUAGE.version} on Node ${process.versions.node}, through tslab`,
      help_links: [],
    };
  }

  private inspect(content: Content): object {
    const info = this.session.ask("inspect", ...codeAndOffset(content));
    const data = info ? { "text/plain": loadCompiler().printQuickInfo(info) } : {};
    return { found: Boolean(info), data, metadata: {} };
  }

  private complete(content: Content): object {
    const [code, offset] = codeAndOffset(content);
    const { start, end, candidates } = this.session.ask("complete", code, offset);
    const [cursor_start, cursor_end] = [start, end].map(
      (units) => [...code.slice(0, units)].length,
    );
    return { cursor_start, cursor_end, matches: candidates, metadata: {} };
  }
}

function isComplete(code: string): object {
  const { completed, indent } = loadCompiler().converters.isCompleteCode(code);
  return completed ? { status: "complete" } : { status: "incomplete", indent };
}

/** The protocol counts characters, and 𝜃 is two units in JavaScript. */
function codeAndOffset(content: Content): [string, number] {
  const code = String(content.code);
  return [code, [...code].slice(0, Number(content.cursor_pos)).join("").length];
}
