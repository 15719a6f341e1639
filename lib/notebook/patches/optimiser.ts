/** Upstream fault: V8 spends more on optimising TypeScript than a notebook's few cells repay. */
import { setFlagsFromString } from "node:v8";

export function withoutOptimiser<T>(compile: () => T): T {
  setFlagsFromString("--no-turbofan");
  try {
    return compile();
  } finally {
    setFlagsFromString("--turbofan");
  }
}
