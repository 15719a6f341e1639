import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { roleIn } from "../../../../lib/publish/live/work/entry.js";
import { openNotebook } from "../../../../lib/publish/live/work/open.js";
import { answer, checks, code, markdown } from "../../../support/cells.js";
import { issueOf, memoryStorage, openTab } from "./support.js";

/** Edits at random, and does the same to a plain list of texts. */
function scribble({ sheet, keeper, sources }, seed) {
  const random = randomLcg(seed);
  const expected = sources();
  for (let step = 0; step < 25; step++) {
    const [choice, index] = [random(), Math.floor(random() * expected.length)];
    const [entry, source] = [sheet.active[index], `text ${step}`];
    if (choice < 0.4) {
      const above = choice < 0.05 ? undefined : entry;
      sheet.add(above, { cell_type: step % 2 ? "code" : "markdown", source });
      expected.splice(above ? index + 1 : 0, 0, source);
    } else if (choice < 0.6 && !roleIn(entry)) {
      keeper.delete(entry);
      expected.splice(index, 1);
    } else if (roleIn(entry) !== "checks") {
      sheet.setSource(entry, source);
      expected[index] = source;
    }
  }
  return expected;
}

test.each(["student", "site"])("any edits of a %s page outlast a reload, and a file", (view) => {
  const issue = issueOf({}, { view });
  for (let seed = 1; seed <= 40; seed++) {
    const [storage, elsewhere] = [memoryStorage(), memoryStorage()];
    const tab = openTab(storage, issue);
    const expected = scribble(tab, seed);
    expect(tab.sources()).toEqual(expected);
    expect(openTab(storage, issue).sources()).toEqual(expected);

    const other = openTab(elsewhere, issue);
    const replaced = scribble(other, seed + 1000);
    const copy = other.keeper.copyAll("before");
    openNotebook(other.sheet, tab.sheet.notebook);
    expect(other.sources()).toEqual(expected);
    expect(openTab(elsewhere, issue).sources()).toEqual(expected);
    other.keeper.putBack(copy);
    expect(other.sources()).toEqual(replaced);
  }
});

test("of two tabs that write one cell, the loser's text is shelved", () => {
  const storage = memoryStorage();
  const [one, two] = [openTab(storage), openTab(storage)];
  one.write("root", "first");
  one.write("why", "only here");
  two.write("root", "second");
  const later = openTab(storage);
  expect(later.sources()).toEqual(expect.arrayContaining(["second", "only here"]));
  expect(later.shelved()).toEqual(["first"]);
});

test("a reset spares other sheets, and can be undone", () => {
  const storage = memoryStorage();
  const cubes = issueOf({ title: markdown("# Cubes") }, { name: "cubes", title: "Cubes" });
  openTab(storage, cubes, "/cubes.html").write("root", "cube");
  const tab = openTab(storage);
  tab.write("root", "mine");
  const undo = tab.keeper.reset();
  expect(openTab(storage).sheet.edits).toEqual([]);
  expect(openTab(storage, cubes, "/cubes.html").sources()).toContain("cube");
  undo();
  expect(openTab(storage).sources()).toContain("mine");
});

test.each(["{", "null", '{"key":"answer-root"}'])(
  "the damaged record %s costs no other",
  (text) => {
    const storage = memoryStorage();
    const tab = openTab(storage);
    tab.write("why", "kept");
    for (const name of ["edit/answer-root", "shelf/1"]) tab.store.write(name, text);
    storage.setItem("mcs-stability/live/1/sheet/x", text);
    expect(openTab(storage).sources()).toContain("kept");
    expect(openTab(storage).shelved()).toEqual([]);
  },
);

describe("a reissue", () => {
  function reissue(changes, rest = {}, address = "/roots (1).html") {
    const storage = memoryStorage();
    const tab = openTab(storage);
    tab.write("root", "my answer");
    tab.write("base", "my base");
    tab.sheet.add(tab.entry("sum"), { cell_type: "markdown", source: "my note" });
    return openTab(storage, issueOf(changes, rest), address);
  }

  test("keeps an answer whose stub has changed, and a note whose neighbour has gone", () => {
    const tab = reissue({ root: answer("root", "// a new stub"), sum: null });
    expect(tab.store.formerIssue).toBeDefined();
    expect(tab.sources().slice(2, 6)).toEqual([
      "my base",
      "my note",
      "### Exercise 1 (2 points): A root",
      "my answer",
    ]);
    expect(tab.entry("root").formerStub).toContain("YOUR CODE HERE");
  });

  test("shelves the edits of changed and withdrawn cells, which can be put back", () => {
    const tab = reissue({ base: code("const base = 30;"), root: null, rootCheck: null });
    expect(tab.shelved().sort()).toEqual(["my answer", "my base"]);
    for (const item of tab.keeper.shelf) tab.keeper.putBack(item);
    expect(tab.sources().slice(2, 4)).toEqual(["const base = 30;", "my base"]);
    expect(tab.sources()).toContain("my answer");
  });

  test("under another name is only offered the work, and the solutions not even that", () => {
    const renamed = reissue({}, { name: "roots-v2" });
    expect(renamed.sheet.edits).toEqual([]);
    renamed.keeper.putBack(renamed.keeper.offered);
    expect(renamed.sources()).toContain("my answer");
    const solutions = reissue({}, { view: "solutions" });
    expect([solutions.sheet.edits, solutions.shelved()]).toEqual([[], []]);
  });

  test("keeps its corrected check when an older file is opened", () => {
    const old = openTab(memoryStorage());
    old.write("root", "my answer");
    const tab = openTab(memoryStorage(), issueOf({ rootCheck: checks("root-check", "corrected") }));
    expect(openNotebook(tab.sheet, old.sheet.notebook)).toEqual({
      isOtherIssue: false,
      otherChecks: 1,
    });
    expect(tab.sources().slice(5, 7)).toEqual(["my answer", "corrected"]);
  });
});

test("edits stored in version 1 of the format are read", () => {
  const sample = new URL("../../../released/version-1/live-edits.json", import.meta.url);
  const { issue, localStorage } = JSON.parse(readFileSync(sample, "utf8"));
  const tab = openTab(memoryStorage(localStorage), issue);
  expect(tab.store.formerIssue).toBeUndefined();
  expect(tab.sources().slice(1)).toEqual([
    "# Roots",
    "const base = 7;",
    "A note on $θ$.",
    "const root = Math.sqrt;",
  ]);
  expect(tab.shelved()).toEqual(["console.log(base);"]);
});
