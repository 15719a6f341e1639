/** Notices when typing, pasting or deleting takes away a fair part of what the reader wrote. */

import { amountLost, changedSpan } from "./changes.js";
import { type Edit, editOf, type Entry } from "./entry.js";

/** In characters: more than a slip of the keys, and less than a line. */
const FAIR_PART = 20;
/** Of one cell. */
const MOST_VERSIONS = 5;

export class Overtyping {
  /** The deletions in a row that led to `source`, and the cell before them, until it is reported. */
  private run?: { entry: Entry; source: string; start: Edit | undefined };

  /** Call before the entry takes `source`. Returns the version to set aside, if there is one. */
  versionLost(entry: Entry, source: string): Edit | undefined {
    const { from, to, insert } = changedSpan(entry.cell.source, source);
    const { run } = this;
    const goesOn = run?.entry === entry && run.source === entry.cell.source;
    const start = goesOn ? run.start : editOf(entry);
    this.run = insert === "" ? { entry, source, start } : undefined;
    if (from === to || !start) return undefined;
    const ownLost = (rest: string) => amountLost(start.cell.source, `${rest} ${start.base ?? ""}`);
    const lost = ownLost(source);
    // A short answer, such as θ = 1/2, may be overtyped at one stroke.
    const isMostOfIt = to - from > 1 && source.length < entry.cell.source.length && lost > 1;
    if (lost < FAIR_PART && !(isMostOfIt && lost > ownLost("") / 2)) return undefined;
    if (this.run) this.run.start = undefined;
    return start;
  }
}

/** Those of a cell's earlier versions that can go, now that it reads `source` and `lost` joins them. */
export function spareVersions<Version extends { edits: Edit[] }>(
  versions: Version[],
  source: string,
  lost: Edit | undefined,
): Version[] {
  const textOf = ({ edits }: Version) => edits[0].cell.source;
  const copies = versions.filter((one) => [source, lost?.cell.source].includes(textOf(one)));
  if (!lost) return copies;
  // Those with the most that the cell now lacks are kept, however old they are.
  const others = versions
    .filter((one) => !copies.includes(one))
    .sort((a, b) => amountLost(textOf(b), source) - amountLost(textOf(a), source));
  return [...copies, ...others.slice(MOST_VERSIONS - 1)];
}
