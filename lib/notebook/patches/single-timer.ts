/**
 * Upstream fault: tslab allows its compiler one timer, and throws "Unexpected pending rebuildTimer"
 * if a file that appears in a watched folder has set a second. That one is not needed, since the
 * compiler looks again for missing files before it compiles the next cell.
 */
import { adjustCompiler } from "./compiler-host.js";

export function keepSingleTimer(): void {
  adjustCompiler((host) => {
    const { setTimeout } = host;
    host.setTimeout = (callback, ...rest) =>
      callback.name === "invalidateResolutionsOfFailedLookup" ? 0 : setTimeout!(callback, ...rest);
  });
}
