/** A cell's `require`. The user's own TypeScript files come compiled with the cell that imports them. */
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import type { Script } from "../cells/compiled.js";

export class OwnFiles {
  private readonly files = new Map<string, { code: string; module?: { exports: object } }>();

  constructor(private readonly tslab: () => unknown) {}

  add({ files = [] }: Script): void {
    for (const { path, data } of files) this.files.set(resolve(path), { code: data });
  }

  requireIn(folder: string): NodeJS.Require {
    const plain = createRequire(join(folder, "cell.js"));
    const require = (name: string): unknown => {
      if (name === "tslab") return this.tslab();
      const path = resolve(folder, extname(name) ? name : `${name}.js`);
      const file = this.files.get(path);
      if (!file) return plain(name);
      if (file.module) return file.module.exports;
      // Set first, for files that import each other.
      const module = (file.module = { exports: {} });
      const names = ["exports", "require", "module", "__filename", "__dirname"];
      const run = compileFunction(file.code, names, { filename: path });
      try {
        run(module.exports, this.requireIn(dirname(path)), module, path, dirname(path));
      } catch (error) {
        file.module = undefined;
        throw error;
      }
      return module.exports;
    };
    return Object.assign(require, plain);
  }
}
