import { join } from "node:path";
import type { Command } from "commander";
import { requireBetween } from "../../maths/core/validate.js";
import { notebooksAt } from "../../notebook/files/find.js";
import { notebooksFolder } from "../../notebook/files/paths.js";
import { warner } from "../../notebook/run/report.js";
import { interruptible } from "../interruptible.js";
import { createProgress } from "../progress.js";

export function register(program: Command): void {
  program
    .command("build")
    .description("run every notebook, and write the site, the figures and the handouts")
    .argument("[notebooks...]", "your own notebooks, or a folder of them (default: the package's)")
    .option("--out <dir>", "the folder for the site", "build")
    .option("--timeout <seconds>", "time allowed for each cell (default: 300)")
    .action(async (given: string[], { out, timeout }: { out: string; timeout?: string }) => {
      if (out === "") throw new Error("--out needs the name of a folder");
      const { MAX_TIMEOUT } = await import("../../notebook/run/run.js");
      const seconds =
        timeout === undefined
          ? undefined
          : requireBetween("--timeout", Number(timeout) || timeout, 0.001, MAX_TIMEOUT);
      const { buildSite } = await import("../../publish/site/build.js");
      const progress = createProgress();
      const paths = notebooksAt(given.length > 0 ? given : [notebooksFolder], warner(progress));
      await interruptible((signal) =>
        buildSite(paths, { out, timeout: seconds, signal, progress }),
      );
      progress.done();
      console.log(`The site is ready: open ${join(out, "index.html")}`);
    });
}
