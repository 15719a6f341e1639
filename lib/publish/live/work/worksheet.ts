/** The notebook as the reader has it: the issued cells, and the reader's changes to them. */

import type { Cell, CodeCell, Metadata, MimeBundle } from "../../../notebook/format/format.js";
import type { Notebook } from "../../../notebook/format/format.js";
import { withUsedAttachments } from "../../pages/images.js";
import { hasTag } from "../../pages/tags.js";
import type { Issue } from "../issue.js";
import { attachmentsOf, type Edit, editOf, type Entry, isEdited, issuedEntries } from "./entry.js";
import { type Code, isSameCode, type Place, randomId, withoutOutputs } from "./entry.js";

export type CodeEntry = Entry & { cell: CodeCell };

export class Worksheet {
  entries: Entry[];
  metadata: Metadata;
  /** Told of each change that the reader makes. */
  onEdit: (entry: Entry) => void = () => {};
  /** Told whenever anything may look different. */
  onChange: () => void = () => {};
  private readonly issuedCode: Map<Entry, Code>;
  /** Every picture that the reader's cells have had, so that a link to one works in any cell. */
  private readonly pictures: Record<string, MimeBundle> = {};

  constructor(readonly issue: Issue) {
    this.entries = issuedEntries(issue);
    this.metadata = issue.notebook.metadata;
    this.issuedCode = new Map(this.entries.map((entry) => [entry, this.codeThrough(entry)]));
    this.restoreOutputs();
  }

  /** The cells that run and are saved. */
  get active(): Entry[] {
    return this.entries.filter(({ deleted, standsAside }) => !deleted && !standsAside);
  }

  get edits(): Edit[] {
    return this.entries.flatMap((entry) => editOf(entry) ?? []);
  }

  get notebook(): Notebook {
    const cells = this.active.map((entry) =>
      isEdited(entry) ? withUsedAttachments(entry.cell) : entry.cell,
    );
    return { ...this.issue.notebook, metadata: this.metadata, cells };
  }

  /** The reader has opened a notebook that has nothing to do with the page's own. */
  get holdsAnother(): boolean {
    return this.active.length > 0 && !this.active.some(({ issued }) => issued);
  }

  find(key: string | undefined): Entry | undefined {
    return this.entries.find((entry) => entry.key === key);
  }

  /** The cells with code to run: all of them, or those above `end`. */
  code(end?: Entry): CodeEntry[] {
    const above = this.entries.slice(0, end && this.entries.indexOf(end));
    return above.filter(
      (entry): entry is CodeEntry =>
        entry.cell.cell_type === "code" &&
        entry.cell.source.trim() !== "" &&
        (entry.wasRun || !hasTag(entry.cell, "skip-execution")) &&
        !(entry.deleted || entry.standsAside || (end && entry.twin === end)),
    );
  }

  /** All the code on which a cell's result may depend. */
  codeThrough(entry: Entry): Code {
    return [...this.code(entry), entry].map(({ key, cell, outputsOf, held }) => {
      const isOwn = (outputsOf?.at(-1) ?? cell).source === cell.source;
      const outputs = isOwn && cell.cell_type === "code" ? cell.outputs : [];
      const hasError = outputs.some(({ output_type }) => output_type === "error");
      const mayFail = hasError || held?.source === cell.source;
      return { key, source: cell.source, mayFail };
    });
  }

  /** The cell and those above it are as published, and it ran to its end then. */
  isKnownToEnd(entry: Entry): boolean {
    const issued = entry.issued?.cell;
    const hasRun = issued?.cell_type === "code" && issued.execution_count !== null;
    return hasRun && isSameCode(this.issuedCode.get(entry)!, this.codeThrough(entry));
  }

  /** Makes this one of two twins the one that runs. */
  choose(entry: Entry): void {
    if (entry.twin) [entry.standsAside, entry.twin.standsAside] = [false, true];
  }

  /** `attached` are further pictures, for a text cell. */
  setSource(entry: Entry, source: string, attached?: Record<string, MimeBundle>): void {
    entry.cell = this.withPictures({ ...entry.cell, source }, attached);
    if (!isEdited(entry)) delete entry.formerStub;
    this.choose(entry.isStub && !isEdited(entry) ? entry.twin! : entry);
    this.edited(entry);
  }

  setType(entry: Entry, type: "code" | "markdown"): void {
    const { id, metadata, source } = entry.cell;
    entry.cell = this.withPictures(
      withoutOutputs({ cell_type: type, id, metadata, source } as Cell),
    );
    this.edited(entry);
  }

  setDeleted(entry: Entry, deleted: boolean): void {
    entry.deleted = deleted;
    this.edited(entry);
  }

  /** Adds a cell below `above`, or at the top. */
  add(above: Entry | undefined, content: Pick<Cell, "cell_type"> & Partial<Cell>): Entry {
    const cell = withoutOutputs({ id: randomId(), metadata: {}, source: "", ...content } as Cell);
    const anchor = above?.isStub ? above.twin : above;
    const below = this.entries.slice(anchor ? this.entries.indexOf(anchor) + 1 : 0);
    const place: Place = {
      after: anchor?.key,
      before: below.find(({ issued }) => issued)?.key,
      turn: 1 + Math.max(0, ...this.entries.map(({ place }) => place?.turn ?? 0)),
    };
    const entry: Entry = { key: `own-${randomId()}`, cell, place, deleted: false };
    this.insert(entry);
    this.edited(entry);
    return entry;
  }

  /** Makes these the only changes, and returns those of them that do not fit this issue. */
  apply(edits: Edit[]): Edit[] {
    const own = new Map(this.entries.map((entry) => [entry.key, entry]));
    const byKey = new Map(edits.map((edit) => [edit.key, edit]));
    this.entries = this.entries.filter(({ issued }) => issued);
    for (const entry of this.entries) {
      const [edit, issued] = [byKey.get(entry.key), entry.issued!.cell];
      const { source } = edit?.cell ?? issued;
      const changed = source !== entry.cell.source;
      entry.cell = this.withPictures({ ...entry.cell, source }, edit && attachmentsOf(edit.cell));
      entry.deleted = edit?.deleted ?? false;
      entry.formerStub = edit?.base === issued.source ? undefined : edit?.base;
      if (entry.isStub && changed) this.choose(edit ? entry : entry.twin!);
    }
    const added = edits.filter(({ place }) => place).sort((a, b) => a.place!.turn - b.place!.turn);
    for (const { key, cell, place, deleted } of added) {
      const entry = own.get(key) ?? { key, cell, place, deleted };
      const isSameKind = entry.cell.cell_type === cell.cell_type;
      const changed = isSameKind ? { ...entry.cell, source: cell.source } : cell;
      entry.cell = this.withPictures(changed, attachmentsOf(cell));
      entry.deleted = deleted;
      this.insert(entry);
    }
    this.onChange();
    return edits.filter(({ key }) => !this.find(key));
  }

  /** Gives the issued cells the outputs and the metadata with which they came. */
  restoreOutputs(): void {
    this.metadata = this.issue.notebook.metadata;
    for (const [entry, code] of this.issuedCode) {
      entry.cell = { ...entry.issued!.cell, source: entry.cell.source };
      entry.outputsOf = code;
      if (entry.isStub) this.choose(isEdited(entry) ? entry : entry.twin!);
    }
    this.onChange();
  }

  /** A cell keeps a picture whose link is deleted, since the deletion may be undone. */
  private withPictures(cell: Cell, attached: Record<string, MimeBundle> = {}): Cell {
    if (cell.cell_type === "code") return cell;
    const own = { ...cell.attachments, ...attached };
    Object.assign(this.pictures, own);
    const linked = attachmentsOf(withUsedAttachments({ ...cell, attachments: this.pictures }));
    const attachments = { ...linked, ...own };
    return Object.keys(attachments).length > 0 ? { ...cell, attachments } : cell;
  }

  private insert(entry: Entry): void {
    const { after, before } = entry.place!;
    const [above, below] = [after, before].map((key) => this.entries.indexOf(this.find(key)!));
    const fallback = below >= 0 ? below : this.entries.length;
    this.entries.splice(after === undefined || above >= 0 ? above + 1 : fallback, 0, entry);
  }

  private edited(entry: Entry): void {
    this.onEdit(entry);
    this.onChange();
  }
}
