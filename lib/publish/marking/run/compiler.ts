/** Compiles the cells of a class, and each cell that many students share only once. */
import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { type Compiled, remembering } from "../../../notebook/cells/compiled.js";
import { compileError } from "../../../notebook/cells/errors.js";
import { packageRoot } from "../../../notebook/files/paths.js";
import type { Setting } from "./confine.js";

const PROGRAM = join(packageRoot, "dist", "publish", "marking", "run", "compiler-process.js");
const LIMIT_SECONDS = 60;
const HEAP_MB = 512;

export class CompilerProcess {
  private readonly folder: string;
  private queue: Promise<unknown> = Promise.resolve();
  private child?: ChildProcess;

  constructor(private readonly setting: Setting) {
    this.folder = mkdtempSync(join(setting.scratch, "compiler-"));
    this.child = this.start();
  }

  readonly compile = remembering((declarations: string, source: string): Promise<Compiled> => {
    const compiled = this.queue.then(() => this.ask(declarations, source));
    this.queue = compiled;
    return compiled;
  });

  stop(): void {
    this.child?.kill("SIGKILL");
  }

  private start(): ChildProcess {
    const child = fork(PROGRAM, {
      cwd: this.folder,
      execArgv: [`--max-old-space-size=${HEAP_MB}`],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      signal: this.setting.signal,
      killSignal: "SIGKILL",
    });
    return child.on("error", () => {});
  }

  /** A cell that hangs or crashes the compiler fails, and the next one gets a new compiler. */
  private async ask(declarations: string, source: string): Promise<Compiled> {
    this.setting.signal?.throwIfAborted();
    if (!this.child?.connected) this.child = this.start();
    const { child } = this;
    const timer = setTimeout(() => child.kill("SIGKILL"), LIMIT_SECONDS * 1000);
    const compiled = await new Promise<Compiled>((resolve) => {
      child.on("message", resolve).on("exit", () => {
        this.child = undefined;
        const error = compileError(["The cell is too large or too intricate to compile"]);
        resolve({ declarations, faults: [], error });
      });
      child.send([declarations, source]);
    });
    clearTimeout(timer);
    child.removeAllListeners("message").removeAllListeners("exit");
    return compiled;
  }
}
