/** Upstream fault: tslab keeps its program to itself, and advice on mistakes needs the types. */
import type { BuilderProgram, Program, Watch } from "typescript";
import { ts } from "./tslab.js";

/** The result gives the current program of the converter that was made last. */
export function exposeProgram(): () => Program {
  const create = ts.createWatchProgram as (host: unknown) => Watch<BuilderProgram>;
  let watch: Watch<BuilderProgram>;
  Object.assign(ts, { createWatchProgram: (host: unknown) => (watch = create(host)) });
  return () => watch.getProgram().getProgram();
}
