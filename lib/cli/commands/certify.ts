import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { Option, type Command } from "commander";
import type { CertifyOptions } from "../../maths/certify/question.js";
import type { SchemeFamily, SchemeName } from "../../maths/schemes/scheme.js";
import { systemReason } from "../../notebook/files/system-reason.js";
import { decodeText } from "../../notebook/format/decode.js";

const EXAMPLES = `
The question: is |S| ≤ B whenever Re z1 ≤ 0, Re z2 ≤ 0 and |z0| ≤ 2γ√(Re z1·Re z2)?
The verdict is "holds", "fails" (with a triple of fractions) or "undecided". The exit status is 0
for each of them. Numbers are exact: write 1/3 or 0.963.

Examples:
  mcs-stability certify --theta 1/3..inf --gamma 0.963
  mcs-stability certify --theta 1/3 --bound 1.0227
  mcs-stability certify --theta 0.41 --z0 complex --json
  mcs-stability certify --stages my-scheme.txt --theta 1/2`;

interface Flags extends Pick<CertifyOptions, "gamma" | "bound" | "z0"> {
  scheme?: SchemeName;
  stages?: string;
  theta?: string;
  budget?: string;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command("certify")
    .description("prove or refute a bound on |S|, in exact arithmetic")
    .option("--theta <value>", "θ, or a range such as 1/3..2/5 or 1/3..inf")
    .option("--gamma <value>", "γ, from 0 to 1 (default: 1)")
    .option("--bound <value>", "B (default: 1, which is stability)")
    .option("--z0 <kind>", "real or complex (default: real)")
    .option("--scheme <name>", "mcs, craig-sneyd, douglas or hundsdorfer-verwer (default: mcs)")
    .addOption(
      new Option("--stages <file>", "a scheme of your own, one stage to a line").conflicts(
        "scheme",
      ),
    )
    .option("--budget <boxes>", "the most boxes to examine (default: 5000)")
    .option("--json", "print the answer as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async ({ theta, budget, json, stages, ...rest }: Flags) => {
      const { definitionOf } = await import("../../maths/schemes/scheme.js");
      const scheme = stages === undefined ? (rest.scheme ?? "mcs") : await readStages(stages);
      if (theta === undefined && scheme !== "craig-sneyd" && definitionOf(scheme).usesTheta) {
        throw new Error(
          "--theta is missing: give a value such as 1/3, or a range such as 1/3..2/5",
        );
      }
      const { certify } = await import("../../maths/certify/certify.js");
      const { certificationReport } = await import("../../maths/certify/report.js");
      const answer = certify({
        ...rest,
        scheme,
        theta: theta?.includes("..") ? theta.split(/\.{2,}/) : theta,
        // Text that is no number goes on as it is, so that the refusal quotes it.
        budget: (Number(budget) || budget) as number | undefined,
      });
      console.log(json ? JSON.stringify(answer, null, 2) : certificationReport(answer));
    });
}

async function readStages(path: string): Promise<SchemeFamily> {
  const { defineScheme } = await import("../../maths/schemes/scheme.js");
  try {
    return defineScheme(parse(path).name, decodeText(readFileSync(path)));
  } catch (cause) {
    throw new Error(`${path}: ${systemReason(cause)}`, { cause });
  }
}
