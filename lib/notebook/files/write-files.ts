/** The one way in which files are written: under a temporary name first, and then renamed. */
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { systemReason } from "./system-reason.js";

/** Path within a folder, with "/" between its parts → content. */
export type Files = Map<string, string | Uint8Array>;

/** Throws unless each of these can be a file in the folder, and none is one of the inputs. */
export function requireWritable(folder: string, names: Iterable<string>, inputs: string[]): void {
  const identity = (stats: fs.BigIntStats) => `${stats.dev}:${stats.ino}`;
  const protectedFiles = new Set(
    inputs.map((path) => identity(fs.statSync(path, { bigint: true }))),
  );
  for (const name of names) {
    const target = join(folder, name);
    let existing = target;
    while (!fs.existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
    const stats = fs.statSync(existing, { bigint: true });
    if (existing === target && protectedFiles.has(identity(stats))) {
      throw new Error(`${target} is an input and would be overwritten; choose another --out`);
    }
    if (stats.isDirectory() === (existing === target)) {
      const found = stats.isDirectory() ? "a folder" : "a file, not a folder";
      throw new Error(`cannot write ${target}: ${existing} is ${found}`);
    }
  }
}

/** Writes the whole file or leaves the old one as it was. Creates missing folders. */
export function writeAtomic(path: string, content: string | Uint8Array): void {
  writeFiles(dirname(path), new Map([[basename(path), content]]));
}

/** A full disk or a read-only file leaves the folder as it was. */
export function writeFiles(folder: string, files: Files): void {
  const staged = new StagedFiles(folder);
  try {
    for (const [name, content] of files) staged.append(name, content);
    staged.commit([...files.keys()]);
  } finally {
    staged.discard();
  }
}

/** Files that wait under temporary names, beside the files that they are to replace. */
export class StagedFiles {
  private readonly waiting = new Map<string, { temporary: string; target: string }>();
  private readonly newFolders: string[] = [];

  constructor(private readonly folder: string) {}

  /** Starts the file, or adds to it. */
  append(name: string, content: string | Uint8Array): void {
    this.attempt(name, () => fs.appendFileSync(this.temporaryPath(name), content));
  }

  temporaryPath(name: string): string {
    if (!this.waiting.has(name)) {
      const path = join(this.folder, name);
      // A rename would replace a symbolic link, and not the file that it leads to.
      const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
      const created = fs.mkdirSync(dirname(target), { recursive: true });
      if (created) this.newFolders.push(created);
      const temporary = join(dirname(target), `.${randomBytes(6).toString("hex")}.tmp`);
      this.waiting.set(name, { temporary, target });
    }
    return this.waiting.get(name)!.temporary;
  }

  /** Puts these files in place. One that fails goes on waiting. */
  commit(names: string[]): void {
    const steps = [
      (temporary: string, target: string) => {
        if (!fs.existsSync(target)) return;
        // A rename would respect neither a read-only file nor its other permissions.
        fs.accessSync(target, fs.constants.W_OK);
        if (fs.statSync(target).isFile()) fs.chmodSync(temporary, fs.statSync(target).mode);
      },
      (temporary: string, target: string) => {
        fs.renameSync(temporary, target);
        this.newFolders.length = 0;
      },
    ];
    for (const step of steps) {
      for (const name of names) {
        const { temporary, target } = this.waiting.get(name)!;
        this.attempt(name, () => step(temporary, target));
      }
    }
    for (const name of names) this.waiting.delete(name);
  }

  /** Removes what still waits and, if nothing was put in place, the folders made for it. */
  discard(): void {
    const temporaries = [...this.waiting.values()].map(({ temporary }) => temporary);
    for (const path of [...temporaries, ...this.newFolders.splice(0)]) {
      fs.rmSync(path, { recursive: true, force: true });
    }
    this.waiting.clear();
  }

  private attempt(name: string, write: () => void): void {
    try {
      write();
    } catch (cause) {
      const path = join(this.folder, name);
      throw new Error(`${path}: cannot write: ${systemReason(cause)}`, { cause });
    }
  }
}
