import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publish } from "../../../lib/publish/site/publish.js";
import { scratchFolder } from "../../support/cells.js";

const put = (folder, files, inputs = []) => publish(folder, new Map(Object.entries(files)), inputs);

function contents(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).map(String);
  return Object.fromEntries(
    names
      .filter((name) => name !== ".built.json" && fs.statSync(join(folder, name)).isFile())
      .map((name) => [name.replaceAll("\\", "/"), fs.readFileSync(join(folder, name), "utf8")]),
  );
}

test("a rebuild removes its own stale files and no others", () => {
  const out = scratchFolder();
  put(out, { "index.html": "1", "old.html": "1", "figures/retouched.svg": "1" });
  fs.writeFileSync(join(out, "figures", "mine.svg"), "mine");
  fs.writeFileSync(join(out, "figures", "retouched.svg"), "mine");
  put(out, { "index.html": "2" });
  expect(contents(out)).toEqual({
    "index.html": "2",
    "figures/mine.svg": "mine",
    "figures/retouched.svg": "mine",
  });
});

test("someone else's file is not overwritten, unless with the same bytes", () => {
  const out = scratchFolder();
  fs.writeFileSync(join(out, "index.html"), "mine");
  expect(() => put(out, { "a.html": "1", "index.html": "1" })).toThrow("not written by a build");
  expect(contents(out)).toEqual({ "index.html": "mine" });
  put(out, { "a.html": "1", "index.html": "mine" });
  expect(contents(out)).toEqual({ "a.html": "1", "index.html": "mine" });
});

test("work done in a built notebook is not lost", () => {
  const out = scratchFolder();
  put(out, { "a.ipynb": "1" });
  put(out, { "a.ipynb": "2" });
  expect(() => put(out, { "a.ipynb": "3" }, [join(out, "a.ipynb")])).toThrow("is an input");
  fs.writeFileSync(join(out, "a.ipynb"), "my answers");
  expect(() => put(out, { "a.ipynb": "3" })).toThrow("has been edited");
  expect(contents(out)).toEqual({ "a.ipynb": "my answers" });
});

test("a file in the way of a folder, or the reverse, is named", () => {
  const out = scratchFolder();
  fs.writeFileSync(join(out, "figures"), "");
  fs.mkdirSync(join(out, "index.html"));
  expect(() => put(out, { "figures/a.svg": "1" })).toThrow("figures is a file, not a folder");
  expect(() => put(out, { "index.html": "1" })).toThrow("index.html is a folder");
});
