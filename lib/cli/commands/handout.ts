import { join } from "node:path";
import type { Command } from "commander";
import { createProgress } from "../progress.js";

export function register(program: Command): void {
  program
    .command("handout")
    .description("write a student version and a solutions version of each notebook")
    .argument("<files...>", "notebooks with nbgrader's metadata and markers")
    .option("--out <dir>", "the folder for student/ and solutions/", "handouts")
    .option("--pdf", "also print PDFs, with the Chromium or Chrome on PATH or in CHROME_PATH")
    .action(async (files: string[], { out, pdf }: { out: string; pdf?: boolean }) => {
      const { writeHandouts } = await import("../../notebook/handout/write.js");
      const progress = createProgress();
      const stop = new AbortController();
      process.once("SIGINT", () => stop.abort(new Error("interrupted")));
      const written = await writeHandouts(files, { out, pdf, signal: stop.signal, progress });
      progress.done();
      for (const name of written) console.log(join(out, name));
    });
}
