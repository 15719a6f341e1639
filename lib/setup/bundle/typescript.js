import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { transform, version } from "esbuild";

const CACHE = join("node_modules", ".cache", "mcs-stability");

export const fromTslab = createRequire(
  createRequire(import.meta.url).resolve("tslab/package.json"),
);
export const TYPESCRIPT = fromTslab.resolve("@tslab/typescript-for-tslab");

/**
 * tslab's TypeScript, as a script that sets the global `ts`. Minifying it takes seconds, so the
 * result is kept.
 * @returns {Promise<string>}
 */
export async function minifiedTypeScript() {
  const source = readFileSync(TYPESCRIPT);
  const hash = createHash("sha256").update(source).update(version).digest("hex");
  const file = join(CACHE, `typescript-${hash.slice(0, 16)}.js`);
  if (!existsSync(file)) {
    const { code } = await transform(source, { minify: true });
    mkdirSync(CACHE, { recursive: true });
    // An interrupted compile must not leave half a file.
    writeFileSync(`${file}.${process.pid}`, code);
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file, "utf8");
}
