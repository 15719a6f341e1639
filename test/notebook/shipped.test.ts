import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { readNotebook } from "../../lib/notebook/file.js";
import { shippedNotebooks } from "../../lib/notebook/paths.js";
import { cli } from "../support/cli.js";

describe.each(shippedNotebooks().map((path) => [basename(path), path]))("%s", (_, path) => {
  test("gives its stored outputs again", async () => {
    const { status, stderr } = await cli(["run", "--check", path]);
    expect(status, stderr).toBe(0);
  });

  test("is under 1 MB, with no warning, path or timestamp", () => {
    expect(statSync(path).size).toBeLessThan(1e6);
    const outputs = readNotebook(path).cells.flatMap((cell) => cell.outputs ?? []);
    expect(outputs.filter((output) => output.name === "stderr")).toEqual([]);
    const traces = /\/(home|Users|tmp)\/|node_modules|\d{4}-\d\d-\d\dT\d\d:/;
    expect(traces.exec(readFileSync(path, "utf8"))?.[0]).toBeUndefined();
  });
});
