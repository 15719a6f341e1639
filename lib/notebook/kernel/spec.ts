import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../files/paths.js";
import { writeAtomic } from "../files/write-files.js";

/** The kernel that the notebooks ask for, so that they open on stock tslab too. */
export const KERNEL_NAME = "tslab";

/** The command that starts the kernel, in Jupyter's form. */
export const LAUNCHER: readonly string[] = [
  process.execPath,
  // Node 22.12 warns when a cell imports an ES module, and nbgrader fails a cell that warns.
  "--disable-warning=ExperimentalWarning",
  // Stopping a loop inside a timer trips this check, which would end the process.
  "--no-force-async-hooks-checks",
  join(packageRoot, "dist", "notebook", "kernel", "launch.js"),
  "{connection_file}",
];

/** The same, for a kernel that no editor will ask for documentation. */
export const UNATTENDED: readonly string[] = [...LAUNCHER, "--unattended"];

/** Where Jupyter looks for the kernel `name`, within one of its data folders. */
export function kernelspecFolder(dataFolder: string, name = KERNEL_NAME): string {
  return join(dataFolder, "kernels", name);
}

export function writeKernelspec(folder: string): void {
  const spec = {
    argv: LAUNCHER,
    display_name: "TypeScript (mcs-stability)",
    language: "typescript",
    // Windows has no SIGINT, and elsewhere it cannot end a loop that follows an `await`.
    interrupt_mode: "message",
    metadata: { "mcs-stability": true },
  };
  writeAtomic(join(folder, "kernel.json"), `${JSON.stringify(spec, null, 2)}\n`);
}

export function isOurKernelspec(folder: string): boolean {
  try {
    return JSON.parse(readFileSync(join(folder, "kernel.json"), "utf8")).metadata["mcs-stability"];
  } catch {
    return false;
  }
}

/** The user's Jupyter data folder, by Jupyter's own rules. */
export function userDataFolder(env = process.env, platform = process.platform): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  if (platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (platform === "win32") {
    return env.APPDATA ? join(env.APPDATA, "jupyter") : join(homedir(), ".jupyter", "data");
  }
  return join(env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}
