/** How long the project's own commands take, by the clock, beside the previous release. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { packageRoot } from "../../dist/notebook/files/paths.js";
import { besideRelease, releaseFolder } from "./release.js";
import { duration } from "./table.js";

/** One line for each of `works`, which share a cache that is empty at first. */
function timed(works, argsIn) {
  const scratch = mkdtempSync(join(tmpdir(), "mcs-stability-bench-"));
  const env = { ...process.env, MCS_STABILITY_CACHE: join(scratch, "cache") };
  const seconds = (cwd, k) => {
    const before = performance.now();
    execFileSync(process.execPath, argsIn(join(scratch, `out-${k}`)), { cwd, env, stdio: "pipe" });
    return (performance.now() - before) / 1000;
  };
  try {
    const earlier = seconds(releaseFolder(), "release");
    return works.map((work, k) => {
      const ours = seconds(packageRoot, k);
      return { work, ours: duration(ours), ...besideRelease(ours, earlier) };
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const MAIN = join("dist", "cli", "main.js");
const THIRD = join("notebooks", "03-real-z0.ipynb");

function test() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("this row times npm itself: use `npm run bench -- test`");
  return timed(["`npm test`"], () => [npm, "test"]);
}

export const ROWS = {
  build: () =>
    timed(["A first `build`", "A second `build`"], (out) => [MAIN, "build", "--out", out]),
  run: () =>
    timed(["A first `run` of notebook 3", "A second `run` of notebook 3"], (out) => [
      MAIN,
      "run",
      THIRD,
      "--out",
      out,
    ]),
  test,
};
