/** A process for one submission, in an empty folder, confined by Node's permission model. */
import { type ChildProcessWithoutNullStreams, execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { errorContent } from "../../../notebook/cells/errors.js";
import type { Job } from "../../../notebook/cells/evaluate.js";
import { MAX_OUTPUT_BYTES } from "../../../notebook/files/file.js";
import type { Message } from "../../../notebook/kernel/wire.js";
import { OutputCollector } from "../../../notebook/run/outputs.js";
import type { Outcome } from "../../exercises/marking-host.js";
import { type Setting, spawnConfined } from "./confine.js";
import { DONE, type Request } from "./protocol.js";

/** Typed arrays lie outside the heap. */
const PROCESS_MB = 1024;
const WATCH_MS = 200;
/** Loading the library is not counted against a cell. */
const START_SECONDS = 60;
const OUT_OF_MEMORY = "ran out of memory";

export class Sandbox {
  private readonly folder: string;
  private readonly collector: OutputCollector;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<string>;
  private readonly watch = setInterval(() => this.checkMemory(), WATCH_MS);
  private verdict?: string;
  private log = "";
  private unread = "";
  private onLine = (line: string): void => void line;

  static async start(setting: Setting): Promise<Sandbox> {
    const sandbox = new Sandbox(setting);
    const { fatal } = await sandbox.run({ count: 0 }, START_SECONDS);
    if (!fatal) return sandbox;
    await sandbox.stop();
    setting.signal?.throwIfAborted();
    throw new Error(`Node could not start a confined process: ${sandbox.log.trim() || fatal}`);
  }

  private constructor(setting: Setting) {
    this.folder = mkdtempSync(join(setting.scratch, "submission-"));
    this.collector = new OutputCollector(this.folder);
    this.child = spawnConfined(this.folder, setting);
    this.child.stdin.on("error", () => {});
    this.child.stdout.setEncoding("utf8").on("data", (text) => this.receive(text));
    this.child.stderr.on("data", (text) => (this.log = (this.log + text).slice(-8000)));
    this.child.on("error", (error) => (this.log += error.message));
    this.ended = new Promise((resolve) => {
      this.child.on("close", () => {
        const isFull = /out of memory|invalid (size|table size|array length)/i.test(this.log);
        resolve(this.verdict ?? (isFull ? OUT_OF_MEMORY : "ended the process before it was done"));
      });
    });
  }

  async run(job: Job, seconds: number): Promise<Outcome> {
    const token = randomUUID();
    const done = new Promise<undefined>((resolve) => {
      this.onLine = (line) => {
        if (!line.startsWith(token)) return;
        const [, type] = line.split(" ", 2);
        if (type === DONE) return resolve(undefined);
        const content = JSON.parse(line.slice(token.length + type.length + 2));
        this.collector.add({ type, content } as Message);
      };
    });
    // After what has arrived is read, since this process may itself have been busy.
    let check: NodeJS.Immediate | undefined;
    const timer = setTimeout(() => {
      check = setImmediate(() => this.kill(`timed out after ${seconds} s`));
    }, seconds * 1000);
    const request: Request = { ...job, token, milliseconds: Math.ceil(seconds + 10) * 1000 };
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    await Promise.race([done, this.ended]);
    clearTimeout(timer);
    clearImmediate(check);

    const isLost = this.verdict ?? this.child.exitCode ?? this.child.signalCode;
    const outputs = this.collector.takeOutputs();
    if (isLost === null) return { outputs };
    const fatal = await this.ended;
    const error = errorContent("Stopped", `the cell ${fatal}`);
    // A value would count as a check's marks.
    const printed = outputs.filter(({ output_type }) => output_type !== "execute_result");
    return { outputs: [...printed, { output_type: "error", ...error }], fatal };
  }

  async stop(): Promise<void> {
    clearInterval(this.watch);
    this.kill("was stopped");
    await this.ended;
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }

  private kill(verdict: string): void {
    this.verdict ??= verdict;
    this.child.kill("SIGKILL");
  }

  private receive(text: string): void {
    if (this.verdict) return;
    const lines = text.split("\n");
    lines[0] = this.unread + lines[0];
    this.unread = lines.pop()!;
    try {
      lines.forEach((line) => this.onLine(line));
      if (this.unread.length > MAX_OUTPUT_BYTES) throw new RangeError("the line is too long");
    } catch {
      this.kill("printed too much");
    }
  }

  private async checkMemory(): Promise<void> {
    const kilobytes = await residentKilobytes(this.child.pid).catch(() => 0);
    if (kilobytes > PROCESS_MB * 1024) this.kill(OUT_OF_MEMORY);
  }
}

/** Windows has no quick way to ask, so there only the heap is limited. */
async function residentKilobytes(pid?: number): Promise<number> {
  if (process.platform === "win32") return 0;
  if (process.platform === "linux") {
    return Number(/VmRSS:\s*(\d+)/.exec(await readFile(`/proc/${pid}/status`, "utf8"))?.[1]);
  }
  return Number((await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)])).stdout);
}
