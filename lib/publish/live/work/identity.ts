/** Tells a reissue of a sheet from another sheet. */

import { fingerprint } from "../../exercises/fingerprint.js";
import { isInstructions } from "../../exercises/instructions.js";
import { RELEASED_CELLS } from "../../exercises/released-cells.js";
import type { Issue } from "../issue.js";
import { type Edit, type Entry, isAnswer } from "./entry.js";

export interface Identity extends Pick<Issue, "name" | "title" | "view"> {
  /** A fingerprint of each cell but the answers, which begin alike in all sheets. */
  texts: string[];
  ids: string[];
  /** A fingerprint of where the page was last opened. */
  address: string;
}

export interface Likeness {
  /** The same sheet shares its work. That of a similar one is only offered. */
  kind: "same" | "similar" | "other";
  /** The more alike, the higher. */
  rank: number;
}

export function identityOf({ name, title, view, notebook }: Issue, address: string): Identity {
  const cells = notebook.cells.filter((cell) => !isInstructions(cell));
  const texts = cells.filter((cell) => !isAnswer({ cell })).map(({ source }) => source);
  const ids = cells.flatMap(({ id }) => id ?? []);
  return { name, title, view, texts: texts.map(fingerprint), ids, address: fingerprint(address) };
}

/**
 * No one sign is enough. A reissue is often saved as "sheet (1).html", a title may be corrected,
 * and next week's sheet may have this one's name, title and first cell.
 */
export function likeness(own: Identity, other: Identity): Likeness {
  const shared = own.texts.filter((text) => other.texts.includes(text)).length;
  const [name, title, address] = (["name", "title", "address"] as const).map(
    (key) => own[key] === other[key],
  );
  // Since their release, most cells of the shipped sheets have been rewritten.
  const released = name && title ? other.texts.filter((text) => RELEASED_CELLS.has(text)) : [];
  const share = Math.max(
    shared / Math.max(1, own.texts.length, other.texts.length),
    released.length / Math.max(1, other.texts.length),
  );
  const signs = [title, address, share >= 1 / 2].filter(Boolean).length;
  const rank = signs + share;
  if (own.view !== other.view) return { kind: "other", rank };
  const overlaps = shared > 0 || own.ids.some((id) => other.ids.includes(id));
  if (name && signs >= 2 && (overlaps || own.texts.length === 0)) return { kind: "same", rank };
  return { kind: signs >= (name ? 1 : 2) ? "similar" : "other", rank };
}

/**
 * An added cell is placed by the texts of its neighbours, which a reissue may have changed. This
 * places it by their ids instead, so that a helper stays above the answer that calls it.
 */
export function placedAnew(edit: Edit, former: Identity, entries: Entry[]): Edit {
  const { place } = edit;
  if (!place?.after || entries.some(({ key }) => key === place.after)) return edit;
  const withId = (id: string) =>
    entries.find(({ issued, isStub }) => issued?.cell.id === id && !isStub);
  const textIds = former.ids.filter((id) => !(withId(id) && isAnswer(withId(id)!)));
  const id = textIds[former.texts.findIndex((text) => place.after === `cell-${text}`)];
  if (id === undefined || textIds.length !== former.texts.length) return edit;
  if (withId(id)) return { ...edit, place: { ...place, after: withId(id)!.key } };
  const next = former.ids.slice(former.ids.indexOf(id)).map(withId).find(Boolean);
  return { ...edit, place: { ...place, before: (next?.twin ?? next)?.key } };
}
