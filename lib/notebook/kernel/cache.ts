/**
 * Compiled cells on disk, so that a kernel need not start the compiler for code that it has seen.
 * An entry that is missing, damaged or cannot be written only costs the time to compile.
 */
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import type { Compiled } from "../cells/compiled.js";
import { packageFolder, packageRoot } from "../files/paths.js";

const VERSION = 1;
/** At about 10 kB each. */
const MOST_ENTRIES = 3000;

const digest = (...texts: string[]): string =>
  createHash("sha256").update(JSON.stringify(texts)).digest("hex");

export class CellCache {
  private readonly folder =
    process.env.MCS_STABILITY_CACHE ||
    join(packageRoot, "node_modules", ".cache", "mcs-stability", "cells");
  /** Declarations may hold paths, so the two folders count as well. */
  private readonly setting = digest(`${VERSION}`, process.cwd(), packageRoot, ...compilerInputs());
  private hasPruned = false;

  read(declarations: string, source: string): Compiled | undefined {
    const key = digest(this.setting, declarations, source);
    try {
      const [sum, json] = fs.readFileSync(join(this.folder, key), "utf8").split("\n");
      return sum === digest(key, json) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Tells whether it could. */
  write(declarations: string, source: string, compiled: Compiled): boolean {
    const key = digest(this.setting, declarations, source);
    const json = JSON.stringify(compiled);
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      if (!this.hasPruned) this.prune();
      // Another kernel may be reading it.
      const draft = join(this.folder, digest(randomUUID()));
      fs.writeFileSync(draft, `${digest(key, json)}\n${json}`);
      fs.renameSync(draft, join(this.folder, key));
      return true;
    } catch {
      return false;
    }
  }

  /** Removes the oldest entries, and nothing else that may be in the folder. */
  private prune(): void {
    this.hasPruned = true;
    const names = fs.readdirSync(this.folder).filter((name) => /^[\da-f]{64}$/.test(name));
    if (names.length <= MOST_ENTRIES) return;
    const entries = names.map((name) => join(this.folder, name));
    const ages = new Map(entries.map((file) => [file, fs.statSync(file).mtimeMs]));
    entries.sort((a, b) => ages.get(b)! - ages.get(a)!);
    for (const file of entries.slice(MOST_ENTRIES / 2)) fs.rmSync(file, { force: true });
  }
}

/** This package's types and its code for compiling, and the versions of the other packages. */
function compilerInputs(): string[] {
  const dist = join(packageRoot, "dist");
  const own = (fs.readdirSync(dist, { recursive: true }) as string[])
    .filter((file) =>
      /^((maths|display).*|\w+)\.d\.ts$|^notebook.(cells|patches).*\.js$/.test(file),
    )
    .sort()
    .map((file) => join(dist, file));
  const tslab = packageFolder("tslab");
  const packages = [
    ...[packageRoot, tslab],
    ...["@observablehq/plot", "@types/d3-random"].map((name) => packageFolder(name)),
    ...["@tslab/typescript-for-tslab", "@types/node"].map((name) => packageFolder(name, tslab)),
  ];
  const files = [...own, ...packages.map((folder) => join(folder, "package.json"))];
  return files.map((file) => fs.readFileSync(file, "utf8"));
}
