import type { BuilderProgram, WatchCompilerHostOfFilesAndCompilerOptions } from "typescript";
import { ts } from "./tslab.js";

type Host = WatchCompilerHostOfFilesAndCompilerOptions<BuilderProgram>;

/** Calls `adjust` on the host of each compiler that tslab starts: its options and its files. */
export function adjustCompiler(adjust: (host: Host) => void): void {
  const create = ts.createWatchCompilerHost as (...args: unknown[]) => Host;
  Object.assign(ts, {
    createWatchCompilerHost(...args: unknown[]) {
      const host = create(...args);
      adjust(host);
      return host;
    },
  });
}
