/** Text that is typed over, pictures, and the sign that edits are not saved. */

import { describe, expect, test, vi } from "vitest";
import { memoryStorage, openTab } from "./support.js";

const PROOF = "The root is concave, so it lies below each of its tangents.";

function typist(id = "why") {
  const storage = memoryStorage();
  const tab = openTab(storage);
  const type = (...texts) => texts.forEach((text) => tab.keeper.type(tab.entry(id), text));
  return { ...tab, storage, type };
}
const keyByKey = (text) => [...text].map((_, i) => text.slice(0, i + 1));

describe("typing over", () => {
  test.each([
    ["at one stroke", [PROOF, "x"], PROOF],
    ["a short answer", ["θ = 1/2", "x"], "θ = 1/2"],
    ["by pasting", [PROOF, "Quite another argument, of much the same length, pasted in."], PROOF],
    ["with a held key", [PROOF, ...keyByKey(PROOF).reverse(), ""], PROOF],
  ])("%s sets the text aside once, past a reload", (_, texts, lost) => {
    const { type, storage } = typist();
    type(...texts);
    expect(openTab(storage).shelved()).toEqual([lost]);
  });

  test("is not seen in plain writing, small corrections or the deletion of a stub", () => {
    const text = typist();
    text.type(
      "T",
      "Tj",
      "T",
      ...keyByKey(`${PROOF} Incomprehensibilitieses`),
      PROOF.slice(0, 30) + PROOF.slice(35) + " Incomprehensibilitieses",
    );
    const code = typist("root");
    const stub = code.entry("root").cell.source;
    code.type(stub.replace("{", "{ return x;"), "function root(x: number): number { return x;\n}");
    expect([text.shelved(), code.shelved()]).toEqual([[], []]);
  });

  test("many times over keeps the largest loss, and undoing it clears the shelf", () => {
    const { type, shelved } = typist();
    type(PROOF, "x");
    type(PROOF);
    expect(shelved()).toEqual([]);
    for (let i = 0; i < 20; i++) type("", `A further attempt, number ${i}`);
    expect(shelved()).toHaveLength(5);
    expect(shelved()).toContain(PROOF);
  });
});

describe("a picture", () => {
  const LINK = "![](attachment:a.jpg)";
  const attachments = { "a.jpg": { "image/jpeg": "QUJD".repeat(1000) } };
  const picturesOf = ({ sheet }) => sheet.notebook.cells.flatMap((cell) => cell.attachments ?? []);
  const reopen = async (storage) => {
    const tab = openTab(storage);
    await tab.keeper.picturesRead;
    return tab;
  };
  function attached() {
    const tab = typist();
    tab.sheet.setSource(tab.entry("why"), LINK, attachments);
    return tab;
  }

  test("stays out of localStorage, and outlasts an edit made before it is read again", async () => {
    const { storage } = attached();
    expect(JSON.stringify(storage.records)).not.toContain("QUJD");
    openTab(storage).write("why", `So: ${LINK}`);
    expect(picturesOf(await reopen(storage))).toEqual([attachments]);
  });

  test("is left out with its link, and follows it to another cell or back from the shelf", async () => {
    const tab = attached();
    tab.type("");
    expect(picturesOf(tab)).toEqual([]);
    tab.keeper.type(tab.sheet.add(undefined, { cell_type: "markdown" }), LINK);
    const later = await reopen(tab.storage);
    later.keeper.putBack(later.keeper.shelf[0]);
    expect(picturesOf(later)).toEqual([attachments, attachments]);
  });

  test("is removed by a reset, and comes back if that is undone", async () => {
    const { keeper, storage } = attached();
    const undo = keeper.reset();
    expect(storage.database.pictures.size).toBe(0);
    undo();
    expect(picturesOf(await reopen(storage))).toEqual([attachments]);
  });

  test("that the browser refuses or loses is reported", async () => {
    const { storage, keeper, sheet, entry } = typist();
    storage.database.put = () => Promise.reject(new Error("full"));
    sheet.setSource(entry("why"), LINK, attachments);
    await vi.waitFor(() => expect(keeper.hasPictures("refused")).toBe(true));
    expect(keeper.lacksPictures).toBe(false);
    expect((await reopen(storage)).keeper.lacksPictures).toBe(true);
  });

  test("is read from a record that holds it whole, as the first release wrote them", async () => {
    const { storage, store, entry } = typist();
    const cell = { ...entry("why").cell, source: LINK, attachments };
    store.write("edit/answer-why", JSON.stringify({ key: "answer-why", cell, deleted: false }));
    expect(picturesOf(await reopen(storage))).toEqual([attachments]);
  });
});

test("edits count as saved only while they are those of the last saved notebook", () => {
  const { keeper, type, storage, sheet } = typist();
  expect(keeper.isSaved).toBeUndefined();
  type("one");
  expect(keeper.isSaved).toBe(false);
  keeper.noteSaved();
  expect(openTab(storage).keeper.isSaved).toBe(true);
  type("one more");
  expect(openTab(storage).keeper.isSaved).toBe(false);
  type("one");
  expect(keeper.isSaved).toBe(true);
  keeper.delete(sheet.entries[0]);
  expect(keeper.isSaved).toBe(false);
});
