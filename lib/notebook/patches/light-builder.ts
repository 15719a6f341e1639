/**
 * Upstream fault: tslab's compiler works out, twice for each cell, how all its files depend on one another.
 * It then asks only what the cell imports, which the cell's own file can tell.
 */
import type { BuilderProgram, CreateProgram } from "typescript";
import { adjustCompiler } from "./compiler-host.js";
import { internals, ts } from "./tslab.js";

interface Resolved {
  resolvedModules?: {
    forEach(visit: (found: { resolvedModule?: { resolvedFileName: string } }) => void): void;
  };
}

export function useLightBuilder(): void {
  adjustCompiler((host) => (host.createProgram = createLightBuilder));
}

const createLightBuilder: CreateProgram<BuilderProgram> = (...args) => {
  const builder = ts.createAbstractBuilder(...args);
  return {
    ...builder,
    // tslab reads a file's names straight away.
    getSourceFile(name) {
      const file = builder.getSourceFile(name);
      if (file) internals.bindSourceFile(file, builder.getCompilerOptions());
      return file;
    },
    getAllDependencies(start) {
      const files = new Set([start]);
      for (const file of files) {
        (file as Resolved).resolvedModules?.forEach(({ resolvedModule }) => {
          const imported = resolvedModule && builder.getSourceFile(resolvedModule.resolvedFileName);
          if (imported) files.add(imported);
        });
      }
      return Array.from(files, (file) => file.fileName);
    },
  };
};
