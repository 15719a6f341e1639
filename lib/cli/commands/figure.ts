import type { Command } from "commander";
import type { FigureFlags } from "../write-figure.js";

const EXAMPLES = `
A figure may have options of its own: "figure NAME --help" lists them.
Numbers can be written as 0.25, 1/3 or 2e6.

Examples:
  mcs-stability figure max-amplification --format pdf,csv --width 140mm
  mcs-stability figure max-amplification --samples 2e7 --seed 7 --theta-min 1/3`;

export function register(program: Command): void {
  program
    .command("figure")
    .description("write one of the notebooks' figures as SVG, PNG, PDF or CSV")
    .argument("[name]", "the figure; the paper's Figure 1 is max-amplification")
    .option("--list", "list the figures and their options")
    .option("--format <formats>", "any of svg, png, pdf and csv, separated by commas", "svg")
    .option("--out <dir>", "the folder to write to", ".")
    .option("--width <length>", "in px, mm, cm, in or pt (default: 720px)")
    .option("--height <length>", "likewise (default: to suit the width)")
    .option("--dpi <number>", "the resolution of a PNG (default: 300)")
    // Which other options exist, and so what the help says, depends on the figure.
    .helpOption(false)
    .option("-h, --help", "display help for the command and the figure")
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText("after", EXAMPLES)
    .action(async (_name, flags: FigureFlags, command: Command) => {
      if (flags.help) command.outputHelp();
      if (flags.help && command.args.length === 0) return;
      await (await import("../write-figure.js")).runFigureCommand(command.args, flags);
    });
}
