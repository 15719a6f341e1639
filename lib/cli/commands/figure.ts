import type { Command } from "commander";
import type { FigureFlags } from "../figure-arguments.js";

const EXAMPLES = `
A figure may have options of its own: "figure NAME --help" lists them.
Numbers can be written as 0.25, 1/3 or 2e6.

Examples:
  mcs-stability figure max-amplification --format pdf,csv --width 140mm
  mcs-stability figure max-amplification --samples 2e7 --seed 7 --theta-min 1/3
  mcs-stability figure --all --format pdf --width 85mm --grey --out figures
  mcs-stability figure my-notebook.ipynb --out figures`;

export function register(program: Command): void {
  program
    .command("figure")
    .description("write figures as SVG, PNG, PDF or CSV: ours by name, or those of any notebook")
    .argument("[names...]", "figures (the paper's Figure 1 is max-amplification), or .ipynb files")
    .option("--all", "every figure of the package's notebooks")
    .option("--list", "list the figures and their options")
    .option("--format <formats>", "any of svg,png,pdf,csv (default: svg; for a notebook, all four)")
    .option("--out <dir>", "the folder to write to", ".")
    .option("--width <length>", "in px, mm, cm, in or pt (default: 720px)")
    .option("--height <length>", "likewise (default: to suit the width)")
    .option("--font <font>", "serif, as in LaTeX, sans, or a .ttf or .otf file (default: serif)")
    .option("--font-size <points>", "the size of the text, from 4 to 36 (default: 9)")
    .option("--grey", "shades of grey, with series told apart by dashes and symbols")
    .option("--dpi <number>", "the resolution of a PNG (default: 300)")
    // Which other options exist, and so what the help says, depends on the figure.
    .helpOption(false)
    .option("-h, --help", "display help for the command and the figure")
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText("after", EXAMPLES)
    .action(async (_names, flags: FigureFlags, command: Command) => {
      if (flags.help) command.outputHelp();
      if (flags.help && command.args.length === 0) return;
      await (await import("../write-figure.js")).runFigureCommand(command.args, flags);
    });
}
