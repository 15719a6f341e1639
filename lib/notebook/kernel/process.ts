/** The kernel's process, which never outlives this one. */
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Connection } from "./connection.js";

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const WINDOWS = process.platform === "win32";
const running = new Set<KernelProcess>();

export class KernelProcess {
  /** Resolves, with the reason, when the process has ended. */
  readonly ended: Promise<string>;
  /** The last of what the process wrote outside any cell. */
  log = "";
  private readonly child: ChildProcess;
  private readonly folder = mkdtempSync(join(tmpdir(), "mcs-stability-"));

  constructor(command: readonly string[], connection: Connection, cwd: string) {
    const file = join(this.folder, "connection.json");
    writeFileSync(file, JSON.stringify(connection), { mode: 0o600 });
    const [program, ...args] = command.map((arg) => (arg === "{connection_file}" ? file : arg));
    this.child = spawn(program, args, {
      cwd,
      env: { ...process.env, FORCE_COLOR: undefined, JPY_PARENT_PID: String(process.pid) },
      stdio: ["ignore", "ignore", "pipe"],
      // In a group of its own, it can be ended together with whatever its cells have started.
      detached: !WINDOWS,
      windowsHide: true,
    });
    this.child.stderr?.on("data", (text) => (this.log = (this.log + text).slice(-8000)));
    this.ended = new Promise((resolve) => {
      this.child.on("error", (error) => resolve(error.message));
      this.child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
    });
    if (running.size === 0) watchForExit("prependListener");
    running.add(this);
  }

  /** Deletes the file that holds the key. The kernel reads it only as it starts. */
  forgetConnection(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  kill(): void {
    if (!running.delete(this)) return;
    if (running.size === 0) watchForExit("off");
    this.forgetConnection();
    this.child.stderr?.destroy();
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined) return;
    if (WINDOWS) {
      if (exitCode === null && signalCode === null) {
        spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], {
          timeout: 10_000,
          windowsHide: true,
        });
        // taskkill may be missing or forbidden. Then only the kernel ends, and not what it started.
        this.child.kill("SIGKILL");
      }
      return;
    }
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // The whole group has ended already.
    }
  }
}

// First in line, so that a handler added with `once` is still there to be counted.
function watchForExit(method: "prependListener" | "off"): void {
  process[method]("exit", killAll);
  for (const signal of STOP_SIGNALS) process[method](signal, onSignal);
}

function killAll(): void {
  for (const kernel of running) kernel.kill();
}

function onSignal(signal: NodeJS.Signals): void {
  killAll();
  // Unless the program handles the signal itself, it ends as it would have without a kernel.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
