/** A cell on a live page, and what is saved of the reader's changes to it. */

import type { Cell, MimeBundle } from "../../../notebook/format/format.js";
import { fingerprint } from "../../exercises/fingerprint.js";
import { gradingOrNone, type Role, roleOf } from "../../exercises/grading.js";
import { splitAtMarkers } from "../../exercises/markers.js";
import { withUsedAttachments } from "../../pages/images.js";
import type { Issue } from "../issue.js";

/** Where the reader put a cell of their own. */
export interface Place {
  /** The key of the entry above it, if there was one. */
  after?: string;
  /** The key of the next issued entry, for an issue in which the one above has gone. */
  before?: string;
  /** Inserting cells in this order gives the order that the reader saw. */
  turn: number;
}

export interface Entry {
  /** The same in every tab and every issue. */
  readonly key: string;
  cell: Cell;
  /** The cell as published, and its index there. A cell of the reader's own has a place instead. */
  readonly issued?: { cell: Cell; index: number };
  readonly place?: Place;
  /** A deleted entry stays where it was, so that it can come back. */
  deleted: boolean;
  /** The site shows an exercise twice, as a stub to try and as its solution. One of them runs. */
  twin?: Entry;
  isStub?: boolean;
  standsAside?: boolean;
  /** The stub from which the answer was begun, if this issue has another. */
  formerStub?: string;
  /** The code, of this cell and those above it, that gave its outputs. */
  outputsOf?: Code;
  /** Its latest run failed for want of another cell, which left its earlier outputs in place. */
  held?: { source: string; by: Entry };
  /** The reader has run it since the last Run all, which matters if it is tagged to be skipped. */
  wasRun?: boolean;
}

/** A cell and the code cells above it, at one moment. Those that had failed are marked. */
export type Code = readonly { key: string; source: string; mayFail: boolean }[];

export interface Edit {
  key: string;
  /** Without outputs, which would soon fill the browser's storage. */
  cell: Cell;
  deleted: boolean;
  place?: Place;
  /** The source as it was issued. */
  base?: string;
}

export function roleIn({ cell }: Entry): Role | undefined {
  return roleOf(cell, gradingOrNone(cell));
}

export function isAnswer({ cell }: Pick<Entry, "cell">): boolean {
  return gradingOrNone(cell).solution;
}

export function isEdited({ cell, issued }: Entry): boolean {
  return cell.source !== issued?.cell.source;
}

export function isAttempt(entry: Entry): boolean {
  return isAnswer(entry) && (entry.isStub || isEdited(entry));
}

export function hasOutputs({ cell }: Entry): boolean {
  return cell.cell_type === "code" && cell.outputs.length > 0;
}

export function isSameCode(one: Code, other: Code): boolean {
  const isSame = ({ source, mayFail }: Code[number], i: number) =>
    source === other[i].source && (mayFail === other[i].mayFail || i === one.length - 1);
  return one.length === other.length && one.every(isSame);
}

export function withoutOutputs(cell: Cell): Cell {
  return cell.cell_type === "code" ? { ...cell, outputs: [], execution_count: null } : cell;
}

export function attachmentsOf(cell: Cell): Record<string, MimeBundle> {
  return (cell.cell_type !== "code" && cell.attachments) || {};
}

export function editOf(entry: Entry): Edit | undefined {
  const { key, cell, deleted, place, issued, formerStub } = entry;
  if (!deleted && !isEdited(entry)) return undefined;
  const base = formerStub ?? issued?.cell.source;
  return { key, cell: withoutOutputs(withUsedAttachments(cell)), deleted, place, base };
}

/**
 * An answer is known by its grade_id, so that it outlives any change to its stub. Another cell is
 * known by its text: once the lecturer has corrected that, an edit of the old text does not apply.
 */
export function issuedEntries({ notebook, view }: Issue): Entry[] {
  const keys = new Set<string>();
  return notebook.cells.flatMap((cell, index) => {
    const grading = gradingOrNone(cell);
    let key = grading.solution ? `answer-${grading.id}` : `cell-${fingerprint(cell.source)}`;
    while (keys.has(key)) key += "+";
    keys.add(key);
    const entry: Entry = { key, cell, issued: { cell, index }, deleted: false };
    if (view !== "site" || !grading.solution || cell.cell_type !== "code") return [entry];
    const stub = withoutOutputs({ ...cell, source: splitAtMarkers(cell, grading).student });
    entry.twin = {
      key: `stub-${key}`,
      cell: stub,
      issued: { cell: stub, index },
      deleted: false,
      twin: entry,
      isStub: true,
      standsAside: true,
    };
    return [entry.twin, entry];
  });
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");
}
