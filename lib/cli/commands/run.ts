import { InvalidArgumentError, Option, type Command } from "commander";
import type { RunFilesOptions } from "../run-files.js";

export function register(program: Command): void {
  const out = new Option("--out <dir>", "write the notebooks, with new outputs, to this folder");
  const inPlace = new Option("--in-place", "replace the outputs in the files themselves");
  program
    .command("run")
    .description(
      "run notebooks from top to bottom; without --out or --in-place, nothing is written",
    )
    .argument("<files...>", "notebooks, or folders of them")
    .addOption(out.conflicts(["inPlace", "check"]))
    .addOption(inPlace.conflicts("check"))
    .option("--check", "write nothing; compare the new outputs with the stored ones")
    .option("--keep-going", "carry on past failing cells, and list which checks pass")
    .option("--timeout <seconds>", "time allowed for each cell (default: 300)", parseSeconds)
    .action(async (files: string[], options: RunFilesOptions) => {
      if (options.out === "") throw new Error("--out needs the name of a folder");
      const { runFiles } = await import("../run-files.js");
      await runFiles(files, options);
    });
}

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds >= 0.001 && seconds <= 1e6) return seconds;
  throw new InvalidArgumentError("It must be a number of seconds from 0.001 to 1000000.");
}
