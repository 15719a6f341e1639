import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { shippedNotebooks } from "./paths.js";
import { writeAtomic } from "./write-files.js";

/** Copies the shipped notebooks that `folder` lacks, and says what became of each. */
export function copyNotebooks(folder: string): string[] {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder}: it is a file, not a folder`);
  }
  return shippedNotebooks().map((source) => {
    const target = join(folder, basename(source));
    const original = readFileSync(source);
    if (existsSync(target)) {
      const same = statSync(target).isFile() && readFileSync(target).equals(original);
      return `kept    ${target} (${same ? "up to date" : "yours differs from the original"})`;
    }
    writeAtomic(target, original);
    return `copied  ${target}`;
  });
}
