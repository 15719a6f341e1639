/** The confined process: runs the cells that the marker sends. */
import * as fs from "node:fs";
import { Readable, Writable } from "node:stream";
import { inspect } from "node:util";
import * as vm from "node:vm";
import { connectHost } from "../../../../display/cell/host.js";
import { show } from "../../../../display/cell/show.js";
import { Evaluator } from "../../../../notebook/cells/evaluate.js";
import { lockBuiltins } from "../../../../notebook/cells/lock-builtins.js";
import { DONE, type Request } from "../protocol.js";
import { createRequire } from "./modules.js";

// Taken now, since a cell can change the modules that hold them.
const { readSync, writeSync } = fs;
const { runInNewContext } = vm;
const { setTimeout } = globalThis;
const decoder = new TextDecoder();
const decode = decoder.decode.bind(decoder);

let request: Request;
const waitingTimers: (() => void)[] = [];

/** `own` holds this package's entry points, by name. */
export async function serve(own: Record<string, object>): Promise<void> {
  const evaluator = new Evaluator({
    require: createRequire(own),
    inspect,
    show,
    guard: (run) => runInNewContext("run()", { run }, { timeout: request.milliseconds }),
  });
  connectHost({ display: (data, metadata) => send("display_data", { data, metadata }) });
  replaceStreams();
  holdBackTimers();
  // The permission model does not cover signals.
  Object.assign(process, { kill: undefined, _kill: undefined, _debugProcess: undefined });
  const report = (isInPromise: boolean) => (thrown: unknown) =>
    send("stream", { name: "stderr", text: evaluator.describeUncaught(thrown, isInPromise) });
  process.on("uncaughtException", report(false)).on("unhandledRejection", report(true));
  lockBuiltins(
    vm.Script,
    ...["assert", "assert/strict"].map((name) => process.getBuiltinModule(name)!),
  );

  for (let line = readLine(); line; line = readLine()) {
    request = JSON.parse(line);
    if (request.script?.awaits) for (const timer of waitingTimers.splice(0)) setTimeout(timer);
    const output = await evaluator.run(request);
    if (output) send(output.output_type, output);
    await new Promise((resolve) => setTimeout(resolve));
    send(DONE, null);
  }
  process.exit();
}

function send(type: string, content: unknown): void {
  writeSync(1, `\n${request.token} ${type} ${JSON.stringify(content)}\n`);
}

/** Blocks, so that nothing that a cell has left behind runs while the next one arrives. */
function readLine(): string {
  const bytes = new Uint8Array(1 << 16);
  let line = "";
  while (!line.endsWith("\n")) {
    const size = readSync(0, bytes, 0, bytes.length, null);
    if (size === 0) return "";
    line += decode(bytes.subarray(0, size), { stream: true });
  }
  return line;
}

function replaceStreams(): void {
  for (const name of ["stdout", "stderr"]) {
    const text = new TextDecoder();
    const value = new Writable({
      write(chunk: Uint8Array, _, done) {
        if (chunk.length > 0) send("stream", { name, text: text.decode(chunk, { stream: true }) });
        done();
      },
    });
    Object.defineProperty(process, name, { value });
  }
  Object.defineProperty(process, "stdin", { value: Readable.from([]) });
}

/** A timer that outlasts its cell waits for one that awaits, so that it cannot spoil the others. */
function holdBackTimers(): void {
  for (const name of ["setTimeout", "setInterval"] as const) {
    const schedule = globalThis[name];
    const held = (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) => {
      const owner = request;
      const fire = (): void => {
        if (request === owner || request.script?.awaits) callback(...args);
        else if (name === "setTimeout") waitingTimers.push(fire);
      };
      return schedule(fire, delay);
    };
    Object.assign(globalThis, { [name]: Object.setPrototypeOf(held, schedule) });
  }
}
