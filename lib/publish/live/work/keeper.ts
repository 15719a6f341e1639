/** Saves each edit as it is made, and sets aside whatever would otherwise be written over. */

import { idsIn, isPointer } from "./attachments.js";
import { digestOf } from "./digest.js";
import { attachmentsOf, type Edit, editOf, type Entry, isEdited, randomId } from "./entry.js";
import { placedAnew } from "./identity.js";
import { Overtyping, spareVersions } from "./overtyping.js";
import type { Store } from "./store.js";
import type { Worksheet } from "./worksheet.js";

const EDITS = "edit/";
const SHELF = "shelf/";
const SAVED = "saved";
/** Every `Open notebook` leaves a copy of the whole work, and storage is small. */
const MOST_COPIES = 10;
const OVERTYPED = "Your version of a cell before you typed over it";

/** Work that is not on the page, and can be put back. */
export interface Shelved {
  /** The name of its record. */
  name: string;
  why: string;
  time: number;
  edits: Edit[];
  /** All the reader's work, and not one cell of it. */
  whole?: boolean;
}

export class Keeper {
  /** Resolves once the stored pictures are in their cells. */
  picturesRead: Promise<void> = Promise.resolve();
  /** Each edit's record as this tab last had it. A different one is another tab's work. */
  private known = new Map<string, string>();
  /** Edits of cells that this issue has changed or withdrawn. */
  private misfits: Edit[] = [];
  private readonly overtyping = new Overtyping();

  constructor(
    private readonly sheet: Worksheet,
    private readonly store: Store,
  ) {
    sheet.onEdit = (entry) => this.save(entry.key, editOf(entry));
    store.attachments.onStored = () => sheet.onChange();
    this.load();
    const { formerIssue } = store;
    if (!formerIssue) return;
    for (const edit of sheet.edits) {
      const moved = placedAnew(edit, formerIssue, sheet.entries);
      if (moved !== edit) this.save(edit.key, moved);
    }
    this.load();
  }

  /** The newest first. */
  get shelf(): Shelved[] {
    const why = "Your edit of a cell that has been changed or withdrawn";
    return [
      ...this.misfits.map((edit) => ({ name: EDITS + edit.key, why, time: 0, edits: [edit] })),
      ...(this.offered ? [this.offered] : []),
      ...this.setAside,
    ].sort((a, b) => b.time - a.time);
  }

  /** The work on a similar sheet. Putting it back copies it. */
  get offered(): Shelved | undefined {
    const { similar } = this.store;
    if (!similar) return undefined;
    const edits = this.editsIn(similar.list(EDITS)).map((edit) =>
      placedAnew(edit, similar.identity, this.sheet.entries),
    );
    const why = `Your work on a similar sheet, “${similar.identity.title}”`;
    return edits.length > 0 ? { name: "similar", why, time: 0, edits, whole: true } : undefined;
  }

  /** Some edits are of cells that this issue has changed or withdrawn. */
  get hasMisfits(): boolean {
    return this.misfits.length > 0;
  }

  /** A cell shows a picture that the browser no longer has. Ask after `picturesRead`. */
  get lacksPictures(): boolean {
    const { cells } = this.sheet.notebook;
    return cells.some((cell) => Object.values(attachmentsOf(cell)).some(isPointer));
  }

  /** A cell has a picture that a reload would lose. */
  hasPictures(state: "writing" | "refused"): boolean {
    const { attachments } = this.store;
    return idsIn([...this.known.values()]).some((id) => attachments.stateOf(id) === state);
  }

  /** Whether the last notebook that was saved or opened has all the work; undefined without any. */
  get isSaved(): boolean | undefined {
    const [saved, present] = [this.store.read(SAVED), digestOf(this.sheet.edits)];
    return saved === null && present === null ? undefined : saved === present;
  }

  noteSaved(): void {
    this.store.write(SAVED, digestOf(this.sheet.edits));
    this.sheet.onChange();
  }

  /** Takes in what is stored, which another tab may have changed. */
  load(): void {
    const { store } = this;
    this.known = store.list(EDITS);
    const misfits = this.sheet.apply(this.editsIn(this.known));
    this.misfits = misfits.filter(({ cell, base }) => cell.source !== base);
    const records = [...store.list("").values(), ...(store.similar?.list(EDITS).values() ?? [])];
    this.picturesRead = store.attachments.read(records).then((isNews) => {
      if (isNews) this.load();
    });
  }

  /** Gives a cell the text that the reader has typed. */
  type(entry: Entry, source: string): void {
    const lost = this.overtyping.versionLost(entry, source);
    this.sheet.setSource(entry, source);
    const versions = this.setAside.filter(
      ({ why, edits }) => why === OVERTYPED && edits[0]?.key === entry.key,
    );
    for (const { name } of spareVersions(versions, source, lost)) this.store.write(name, null);
    if (lost) this.shelve(OVERTYPED, [lost]);
  }

  delete(entry: Entry): Shelved | undefined {
    this.sheet.setDeleted(entry, true);
    const isBlank = entry.cell.source.trim() === "";
    return isBlank ? undefined : this.shelve("A cell that you deleted", [editOf(entry)!]);
  }

  /** Gives a cell its issued text again. */
  restore(entry: Entry): Shelved {
    const item = this.shelve("Your version of a cell that you restored", [editOf(entry)!]);
    this.sheet.setSource(entry, entry.issued!.cell.source);
    return item;
  }

  /** Keeps a copy of all the work, before something replaces it. */
  copyAll(why: string): Shelved {
    const copies = this.shelf.filter(({ whole, time }) => whole && time);
    for (const { name } of copies.slice(MOST_COPIES - 1)) this.store.write(name, null);
    return this.shelve(why, this.sheet.edits, true);
  }

  putBack({ name, edits, whole }: Shelved): void {
    if (whole) {
      if (this.sheet.edits.length > 0)
        this.copyAll("Your work before you put back an earlier copy");
      this.replaceAll(edits);
    } else this.putBackCell(edits[0]);
    this.store.write(name, null);
    this.load();
  }

  /** Forgets everything, the shelf too. The result lets this tab undo that. */
  reset(): () => void {
    const restore = this.store.clear();
    this.load();
    this.sheet.restoreOutputs();
    return () => {
      if (this.sheet.edits.length > 0) this.copyAll("Your work between a reset and its undoing");
      restore();
      this.load();
    };
  }

  private get setAside(): Shelved[] {
    return [...this.store.list(SHELF)].flatMap(([id, text]) => {
      const item = this.parse<Shelved>(text, ({ edits }) => edits.every(isEdit));
      return item ? [{ ...item, name: SHELF + id }] : [];
    });
  }

  private putBackCell({ key, cell, base }: Edit): void {
    const { sheet } = this;
    const entry = sheet.find(key);
    if (!entry) {
      // As a cell of the reader's own, beside the one that has taken its place.
      const successor = sheet.active.find((other) => cell.id && other.cell.id === cell.id);
      if (cell.source === base) return;
      const added = sheet.add(successor ?? sheet.entries.at(-1), { cell_type: cell.cell_type });
      sheet.setSource(added, cell.source, attachmentsOf(cell));
      return;
    }
    if (isEdited(entry) && entry.cell.source !== cell.source) {
      this.shelve("Your version of a cell before you put back another", [editOf(entry)!]);
    }
    entry.deleted = false;
    sheet.setSource(entry, cell.source, attachmentsOf(cell));
  }

  private replaceAll(edits: Edit[]): void {
    for (const { key } of this.sheet.edits) this.save(key, undefined);
    for (const edit of edits) this.save(edit.key, edit);
    this.sheet.restoreOutputs();
  }

  private save(key: string, edit: Edit | undefined): void {
    const stored = this.store.read(EDITS + key);
    const theirs = stored === this.known.get(key) ? undefined : this.parse(stored, isEdit);
    if (theirs && theirs.cell.source !== edit?.cell.source) {
      this.shelve("Written in another tab at the same time", [theirs]);
    }
    const text = edit ? this.store.attachments.stringify(edit) : null;
    this.store.write(EDITS + key, text);
    if (text === null) this.known.delete(key);
    else this.known.set(key, text);
  }

  private shelve(why: string, edits: Edit[], whole?: boolean): Shelved {
    const item = { why, time: Date.now(), edits, whole };
    const name = SHELF + randomId();
    this.store.write(name, this.store.attachments.stringify(item));
    return { ...item, name };
  }

  private editsIn(records: Map<string, string>): Edit[] {
    return [...records.values()].flatMap((text) => this.parse(text, isEdit) ?? []);
  }

  // One damaged record must not cost the reader the others.
  private parse<T>(text: string | null, isSound: (value: T) => boolean): T | undefined {
    try {
      const value = this.store.attachments.parse(text ?? "") as T;
      return isSound(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }
}

function isEdit({ key, cell }: Edit): boolean {
  const isKind = ["code", "markdown", "raw"].includes(cell.cell_type);
  return typeof key === "string" && typeof cell.source === "string" && isKind && !!cell.metadata;
}
