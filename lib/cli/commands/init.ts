import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Command } from "commander";
import { shippedNotebooks } from "../../notebook/paths.js";

export function register(program: Command): void {
  program
    .command("init")
    .description("copy the notebooks into a folder to work on; existing files are kept")
    .argument("<dir>", "the folder, which is created if need be")
    .action(init);
}

function init(folder: string): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder} is a file; init needs a folder`);
  }
  mkdirSync(folder, { recursive: true });
  for (const source of shippedNotebooks()) {
    const target = join(folder, basename(source));
    if (!existsSync(target)) {
      copyFileSync(source, target, constants.COPYFILE_EXCL);
      console.log(`copied  ${target}`);
    } else {
      const same = readFileSync(target).equals(readFileSync(source));
      console.log(`kept    ${target} (${same ? "up to date" : "yours differs from the original"})`);
    }
  }
  console.log(`\nOpen them with: npx mcs-stability lab "${folder}"`);
}
