/**
 * Keeps the pictures attached to a reader's cells. A few photographs would fill localStorage, and
 * leave no room for anyone's text. So they go to a database, and an edit's record points to them.
 */

import type { MimeBundle } from "../../../notebook/format/format.js";
import { fingerprint } from "../../exercises/fingerprint.js";

/** In a record, a picture is `{ [POINTER]: ID }`. It stays so in a cell until it has been read. */
const POINTER = "application/x-mcs-stability-picture";
const POINTERS = new RegExp(`(?<="${POINTER}":")[\\w-]+`, "g");

type State = "writing" | "stored" | "refused";

export interface Database {
  get(id: string): Promise<MimeBundle | undefined>;
  put(id: string, picture: MimeBundle): Promise<unknown>;
  delete(id: string): Promise<unknown>;
}

export class Attachments {
  /** Told when the database has taken or refused a picture. */
  onStored: () => void = () => {};
  private readonly pictures = new Map<string, MimeBundle>();
  private readonly ids = new WeakMap<MimeBundle, string>();
  private readonly states = new Map<string, State>();

  constructor(private readonly database: Database) {}

  stateOf(id: string): State | undefined {
    return this.states.get(id);
  }

  /** A record as JSON. Its pictures set off for the database. */
  stringify(record: unknown): string {
    return JSON.stringify(
      record,
      changeAttachments((picture) => (isPointer(picture) ? picture : this.pointTo(picture))),
    );
  }

  /** With those of its pictures that have been read. */
  parse(text: string): unknown {
    const change = (picture: MimeBundle) => this.pictures.get(String(picture[POINTER])) ?? picture;
    return JSON.parse(text, changeAttachments(change));
  }

  /** Reads the pictures to which these records point, and tells whether any was new. */
  async read(records: string[]): Promise<boolean> {
    const wanted = idsIn(records).filter((id) => !this.pictures.has(id));
    const found = await Promise.all(wanted.map((id) => this.database.get(id).catch(() => {})));
    for (const [index, picture] of found.entries()) {
      if (!picture) continue;
      this.pictures.set(wanted[index], picture);
      this.ids.set(picture, wanted[index]);
      this.states.set(wanted[index], "stored");
    }
    return found.some(Boolean);
  }

  /** Deletes the pictures of `records` that `others` do not share. This tab still has them. */
  remove(records: string[], others: string[]): void {
    const shared = idsIn(others);
    for (const id of idsIn(records).filter((id) => !shared.includes(id))) {
      this.states.delete(id);
      this.database.delete(id).catch(() => {});
    }
  }

  /** Undoes `remove`. */
  restore(records: string[]): void {
    for (const id of idsIn(records)) if (this.pictures.has(id)) this.write(id);
  }

  private pointTo(picture: MimeBundle): MimeBundle {
    const isNew = !this.ids.has(picture);
    if (isNew) {
      const text = JSON.stringify(picture);
      this.ids.set(picture, `${fingerprint(text)}-${text.length}`);
    }
    const id = this.ids.get(picture)!;
    this.pictures.set(id, picture);
    // Another tab may have removed it since, and a database that was full may have room now.
    if (isNew || !this.states.has(id) || this.states.get(id) === "refused") this.write(id);
    return { [POINTER]: id };
  }

  private write(id: string): void {
    if (this.states.get(id) !== "refused") this.states.set(id, "writing");
    const end = (state: State) => () => {
      if (this.states.has(id)) this.states.set(id, state);
      this.onStored();
    };
    this.database.put(id, this.pictures.get(id)!).then(end("stored"), end("refused"));
  }
}

export function isPointer(picture: MimeBundle): boolean {
  return POINTER in picture;
}

export function idsIn(records: string[]): string[] {
  return [...new Set(records.flatMap((text) => text.match(POINTERS) ?? []))];
}

/** For JSON.stringify and JSON.parse, which call it with the object that holds the key. */
function changeAttachments(change: (picture: MimeBundle) => MimeBundle) {
  return function (this: object, key: string, value: Record<string, MimeBundle>): unknown {
    if (key !== "attachments" || !("cell_type" in this) || !value) return value;
    return Object.fromEntries(Object.entries(value).map(([name, data]) => [name, change(data)]));
  };
}

/** The browser's IndexedDB. Where that is blocked, every call fails. */
export function browserDatabase(): Database {
  const TABLE = "pictures";
  const open = () =>
    new Promise<IDBDatabase>((resolve, reject) => {
      const request = indexedDB.open("mcs-stability/live", 1);
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  async function ask<T>(mode: IDBTransactionMode, make: (table: IDBObjectStore) => IDBRequest<T>) {
    const connection = await open();
    return new Promise<T>((resolve, reject) => {
      const transaction = connection.transaction(TABLE, mode);
      const request = make(transaction.objectStore(TABLE));
      // A full disk shows only here, after the request itself has succeeded.
      transaction.onabort = () => reject(transaction.error);
      transaction.oncomplete = () => resolve(request.result);
    }).finally(() => connection.close());
  }
  return {
    get: (id) => ask("readonly", (table) => table.get(id)),
    put: (id, picture) => ask("readwrite", (table) => table.put(picture, id)),
    delete: (id) => ask("readwrite", (table) => table.delete(id)),
  };
}
