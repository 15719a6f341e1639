/** The process of compile-ahead.ts. It is sent each notebook's code, and replies as each is done. */
import { withoutOptimiser } from "../patches/optimiser.js";
import { CachedCompiler } from "./cached-compiler.js";

process.once("message", async (notebooks: string[][]) => {
  const cells = new CachedCompiler(false);
  for (const sources of notebooks) {
    let declarations = "";
    for (const source of sources) {
      ({ declarations } = withoutOptimiser(() => cells.compile(declarations, source)));
      // Nothing more would be kept, so each kernel had better compile for itself.
      if (!cells.isKeeping) return process.exit();
    }
    await new Promise((sent) => process.send!("done", sent));
  }
  process.exit();
});
process.on("disconnect", () => process.exit());
