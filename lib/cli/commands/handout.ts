import { join } from "node:path";
import type { Command } from "commander";
import type { HandoutOptions } from "../../publish/handout/write.js";
import { notebooksAt } from "../../notebook/files/find.js";
import { warner } from "../../notebook/run/report.js";
import { interruptible } from "../interruptible.js";
import { createProgress } from "../progress.js";

export function register(program: Command): void {
  program
    .command("handout")
    .description("write a student version and a solutions version of each notebook")
    .argument("<files...>", "notebooks with nbgrader's metadata and markers, or folders of them")
    .option("--out <dir>", "the folder for student/ and solutions/", "handouts")
    .option("--pdf", "also print PDFs, with the Chromium or Chrome on PATH or in CHROME_PATH")
    .option("--exercises-only", "leave out the text, but for what the exercises need")
    .action(async (files: string[], options: Omit<HandoutOptions, "progress">) => {
      const { out } = options;
      if (out === "") throw new Error("--out needs the name of a folder");
      const { writeHandouts } = await import("../../publish/handout/write.js");
      const progress = createProgress();
      const written = await interruptible((signal) =>
        writeHandouts(notebooksAt(files, warner(progress)), { ...options, signal, progress }),
      );
      progress.done();
      for (const name of written) console.log(join(out, name));
    });
}
