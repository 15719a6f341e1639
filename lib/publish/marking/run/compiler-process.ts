/** The kernel's own compiler, in a process that serves the whole class and runs none of its code. */
import { startCompiler } from "../../../notebook/kernel/compiler.js";
import { readTypesOnly } from "../../../notebook/patches/types-only.js";
import { withoutOptimiser } from "../../../notebook/patches/optimiser.js";

readTypesOnly();
const refuse = (tag: string): string => `A cell marked ${tag} cannot be marked`;
const compiler = withoutOptimiser(() => startCompiler(false, { refuse }));

process.on("message", ([declarations, source]: string[]) => {
  process.send!(compiler.compile(declarations, source));
});
process.on("disconnect", () => process.exit());
