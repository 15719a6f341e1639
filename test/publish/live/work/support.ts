import { readSheet } from "../../../../lib/publish/exercises/sheet.js";
import { studentNotebook } from "../../../../lib/publish/handout/student.js";
import { Keeper } from "../../../../lib/publish/live/work/keeper.js";
import { Store } from "../../../../lib/publish/live/work/store.js";
import { Worksheet } from "../../../../lib/publish/live/work/worksheet.js";
import { master } from "../../../support/live-sheet.js";

export function memoryStorage(records = {}) {
  return {
    records,
    database: memoryDatabase(),
    get length() {
      return Object.keys(records).length;
    },
    key: (index) => Object.keys(records)[index],
    getItem: (key) => records[key] ?? null,
    setItem: (key, text) => void (records[key] = text),
    removeItem: (key) => void delete records[key],
  };
}

export function memoryDatabase(pictures = new Map()) {
  return {
    pictures,
    get: async (id) => structuredClone(pictures.get(id)),
    put: async (id, picture) => pictures.set(id, picture),
    delete: async (id) => pictures.delete(id),
  };
}

export function issueOf(changes = {}, rest = {}) {
  const whole = master(changes);
  const isStudent = (rest.view ?? "student") === "student";
  const notebook = isStudent ? studentNotebook(whole, readSheet(whole, "roots.ipynb")) : whole;
  return { name: "roots", title: "Roots", equations: [], view: "student", notebook, ...rest };
}

/** What a page holds once it has loaded. */
export function openTab(storage, issue = issueOf(), address = "/roots.html") {
  const store = new Store(issue, address, () => storage, storage.database);
  const sheet = new Worksheet(issue);
  const keeper = new Keeper(sheet, store);
  const entry = (id) => sheet.entries.find(({ cell }) => cell.id === id);
  return {
    store,
    sheet,
    keeper,
    entry,
    write: (id, source) => sheet.setSource(entry(id), source),
    sources: () => sheet.notebook.cells.map(({ source }) => source),
    shelved: () => keeper.shelf.flatMap(({ edits }) => edits.map(({ cell }) => cell.source)),
  };
}
