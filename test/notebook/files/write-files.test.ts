import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { StagedFiles, writeFiles } from "../../../lib/notebook/files/write-files.js";
import { scratchFolder } from "../../support/cells.js";

const names = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

test("a write that fails part of the way changes nothing", () => {
  const out = scratchFolder();
  fs.writeFileSync(join(out, "a"), "1");
  const files = new Map(["a", "new/b", "a/impossible"].map((name) => [name, "2"]));
  expect(() => writeFiles(out, files)).toThrow("impossible: cannot write");
  expect([names(out), fs.readFileSync(join(out, "a"), "utf8")]).toEqual([["a"], "1"]);
});

test("files come in pieces, and only those that are committed stay", () => {
  const out = join(scratchFolder(), "new");
  const staged = new StagedFiles(out);
  for (const piece of ["1", "2"]) for (const name of ["a", "b"]) staged.append(name, piece);
  expect(fs.existsSync(join(out, "a"))).toBe(false);
  staged.commit(["a"]);
  staged.discard();
  expect([names(out), fs.readFileSync(join(out, "a"), "utf8")]).toEqual([["a"], "12"]);
});
