import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import type { GradeOptions } from "../../publish/marking/grade.js";
import { interruptible } from "../interruptible.js";
import { createProgress } from "../progress.js";
import { parseSeconds } from "./run.js";

export function register(program: Command): void {
  const another = (file: string, files: string[] = []) => [...files, file];
  program
    .command("grade")
    .description("mark a class's notebooks, and write marks.csv and a page of feedback for each")
    .argument("<master>", "the notebook with the solutions and the hidden tests")
    .argument("<submissions...>", "notebooks, folders, or the zip from Moodle or Canvas")
    .requiredOption("--out <dir>", "the folder for marks.csv, class.html and feedback/")
    .option("--timeout <seconds>", "time allowed for each cell (default: 30)", parseSeconds)
    .option(
      "--marks <file>",
      "take in marks that were saved from class.html; may be repeated",
      another,
    )
    .option(
      "--gradebook <file>",
      "fill in the CSV file from Moodle or Canvas, as gradebook.csv, and write feedback.zip",
    )
    .option("--column <name>", "the gradebook's column to fill in, if that is not plain")
    .option("--solutions", "show the solutions and the hidden tests in the feedback")
    .option("--force", "mark even if the master fails a check, or the untouched sheet passes one")
    .action(async (master: string, paths: string[], options: Omit<GradeOptions, "progress">) => {
      const { out } = options;
      if (out === "") throw new Error("--out needs the name of a folder");
      if (options.column !== undefined && options.gradebook === undefined) {
        throw new Error("--column needs --gradebook");
      }
      // V8 would let garbage grow to several times what is in use, the more so in a long run.
      setFlagsFromString("--heap-growing-percent=25");
      const { gradeClass } = await import("../../publish/marking/grade.js");
      const progress = createProgress();
      const rows = await interruptible((signal) =>
        gradeClass(master, paths, { ...options, signal, progress }),
      );
      progress.done();
      const marked = rows.filter(({ total }) => total !== undefined);
      const noted = rows.filter(({ status }) => status !== "ok").length;
      const waiting = marked.flatMap(({ marks }) => marks).filter((mark) => mark === undefined);
      console.log(`Marked ${marked.length} of ${rows.length}.`);
      console.log(join(out, "marks.csv") + (noted > 0 ? `: read the status of ${noted}` : ""));
      console.log(
        join(out, "class.html") + (waiting.length > 0 ? `: ${waiting.length} to mark by hand` : ""),
      );
      console.log(join(out, "feedback"));
      if (options.gradebook === undefined) return;
      const left = rows.filter(({ total, unfinished }) => total === undefined || unfinished).length;
      const lacking = left > 0 ? `: without the ${left} whose total is not final` : "";
      for (const name of ["gradebook.csv", "feedback.zip"]) console.log(join(out, name) + lacking);
    });
}
