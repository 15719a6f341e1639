/** The previous release, compiled, to be measured in the same run. */
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { packageRoot } from "../../dist/notebook/files/paths.js";
import { duration } from "./table.js";

const COMMIT = "95df411";
let folder = process.env.RELEASE_FOLDER;

export function releaseFolder() {
  if (folder) return folder;
  folder = mkdtempSync(join(tmpdir(), "mcs-stability-release-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const options = { cwd: folder, stdio: "ignore" };
  execFileSync("git", ["clone", "--no-checkout", packageRoot, "."], options);
  execFileSync("git", ["checkout", COMMIT], options);
  execSync("npm ci", options);
  return folder;
}

export function besideRelease(seconds, earlier) {
  const result = `${(seconds / earlier).toFixed(2)} of the time`;
  return { beside: `${COMMIT}: ${duration(earlier)}`, result };
}
