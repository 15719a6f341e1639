/**
 * A sheet's corner of the browser's storage. Each record has a key of its own, so two tabs that
 * work on different cells never write over each other.
 */

import { fingerprint } from "../../exercises/fingerprint.js";
import type { Issue } from "../issue.js";
import { Attachments, browserDatabase, type Database } from "./attachments.js";
import { type Identity, identityOf, likeness } from "./identity.js";

/** The number is the version of the records' format. */
const PREFIX = "mcs-stability/live/1/";
const SHEETS = `${PREFIX}sheet/`;

export class Store {
  /** The issue of this sheet on which the reader last worked, if it was another. */
  readonly formerIssue?: Identity;
  /** A sheet that may be an earlier issue of this one, or may not. */
  readonly similar?: { identity: Identity; list(folder: string): Map<string, string> };
  readonly attachments: Attachments;
  private readonly id: string;
  private readonly identity: string;
  private readonly storage: Storage | undefined;
  /** Records that the browser would not take. They last as long as the page. */
  private readonly refused = new Map<string, string | null>();

  constructor(issue: Issue, address: string, open: () => Storage, database?: Database) {
    this.attachments = new Attachments(database ?? browserDatabase());
    this.storage = working(open);
    const own = identityOf(issue, address);
    this.identity = JSON.stringify(own);
    const sheets = [...this.under(SHEETS)]
      .flatMap(([id, text]) => {
        try {
          const identity = JSON.parse(text) as Identity;
          return { id, identity, ...likeness(own, identity) };
        } catch {
          return [];
        }
      })
      .sort((a, b) => b.rank - a.rank);
    const [same, similar] = ["same", "similar"].map((as) => sheets.find(({ kind }) => kind === as));
    this.id = same?.id ?? fingerprint(this.identity);
    if (same && String(same.identity.texts) !== String(own.texts)) this.formerIssue = same.identity;
    if (same) this.put(SHEETS + this.id, this.identity);
    if (similar) {
      const list = (folder: string) => this.under(`${PREFIX}${similar.id}/${folder}`);
      this.similar = { identity: similar.identity, list };
    }
  }

  /** Whether all that has been written will still be there after a reload. */
  get lasts(): boolean {
    return this.storage !== undefined && this.refused.size === 0;
  }

  read(name: string): string | null {
    const key = this.keyOf(name);
    return this.refused.has(key) ? this.refused.get(key)! : (this.storage?.getItem(key) ?? null);
  }

  /** The records whose names begin with `folder`, by the rest of their names. */
  list(folder: string): Map<string, string> {
    return this.under(this.keyOf(folder));
  }

  /** null removes the record. */
  write(name: string, text: string | null): void {
    for (const [key, refused] of [...this.refused]) this.put(key, refused);
    if (text !== null) this.put(SHEETS + this.id, this.identity);
    this.put(this.keyOf(name), text);
  }

  /** Removes all the sheet's records and pictures. The result lets this tab undo that. */
  clear(): () => void {
    const records = this.list("");
    for (const name of records.keys()) this.write(name, null);
    this.attachments.remove([...records.values()], [...this.under(PREFIX).values()]);
    return () => {
      for (const [name, text] of records) this.write(name, text);
      this.attachments.restore([...records.values()]);
    };
  }

  private keyOf(name: string): string {
    return `${PREFIX}${this.id}/${name}`;
  }

  private put(key: string, text: string | null): void {
    try {
      if (text === null) this.storage?.removeItem(key);
      else this.storage!.setItem(key, text);
      this.refused.delete(key);
    } catch {
      this.refused.set(key, text);
    }
  }

  private under(prefix: string): Map<string, string> {
    const found = new Map<string, string>();
    const stored = Array.from({ length: this.storage?.length ?? 0 }, (_, i) =>
      this.storage!.key(i),
    );
    for (const key of [...stored, ...this.refused.keys()]) {
      if (!key?.startsWith(prefix)) continue;
      const text = this.refused.has(key) ? this.refused.get(key) : this.storage!.getItem(key);
      if (typeof text === "string") found.set(key.slice(prefix.length), text);
    }
    return found;
  }
}

// A browser that blocks storage throws as soon as it is named.
function working(open: () => Storage): Storage | undefined {
  try {
    const storage = open();
    storage.getItem(PREFIX);
    return storage;
  } catch {
    return undefined;
  }
}
