import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/clients/**", "**/.*"],
    // The default leaves a core idle, which on two is half of them.
    maxWorkers: "100%",
    // Files share their imports and figures, so a test must undo what it changes.
    isolate: false,
    // Node loads the compiled package faster, and runs it faster, than Vite.
    server: { deps: { external: [/\/dist\//] } },
    // Generous, because the limit only catches a hang: speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
