import { existsSync, rmSync } from "node:fs";
import type { Command } from "commander";
import {
  isOurKernelspec,
  KERNEL_NAME,
  kernelspecFolder,
  userDataFolder,
  writeKernelspec,
} from "../../notebook/kernel/spec.js";

interface Options {
  name: string;
  force?: boolean;
  remove?: boolean;
}

export function register(program: Command): void {
  program
    .command("kernel")
    .description("register the kernel for this user, for editors such as VS Code")
    .option("--name <name>", "the kernel's name in Jupyter", KERNEL_NAME)
    .option("--force", "replace another kernel of that name")
    .option("--remove", "undo the registration")
    .action(kernel);
}

function kernel({ name, force, remove }: Options): void {
  if (!/^[a-z0-9][\w.-]*$/i.test(name)) {
    throw new Error(`--name must be letters, digits, ".", "_" and "-", got "${name}"`);
  }
  const folder = kernelspecFolder(userDataFolder(), name.toLowerCase());
  const foreign = existsSync(folder) && !isOurKernelspec(folder);
  if (remove) {
    if (foreign) throw new Error(`${folder} holds another program's kernel, so it was left alone`);
    const found = existsSync(folder);
    rmSync(folder, { recursive: true, force: true });
    console.log(found ? `Removed ${folder}` : `No kernel is registered in ${folder}`);
    return;
  }
  if (foreign && !force) {
    throw new Error(
      `${folder} already holds another kernel named ${name}. ` +
        "Keep both with --name mcs-stability, or replace it with --force.",
    );
  }
  writeKernelspec(folder);
  console.log(`Registered "TypeScript (mcs-stability)" in ${folder}`);
}
