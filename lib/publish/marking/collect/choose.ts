/** Which of a student's files is their work on this sheet. */
import { createHash } from "node:crypto";
import { systemReason } from "../../../notebook/files/system-reason.js";
import { decodeJson } from "../../../notebook/format/decode.js";
import { normaliseNotebook } from "../../../notebook/format/normalise.js";
import type { Master } from "../master.js";
import { restore, type Restored } from "../restore.js";
import { listed } from "../words.js";
import { candidatesAmong, type Submission } from "./collect.js";

export interface Chosen {
  /** Absent if there is nothing to mark. */
  cells?: Restored[];
  /** A digest of the file that they came from. */
  fileDigest?: string;
  /** Why not, or what else the lecturer should know. */
  notes: string[];
}

export async function choose({ files }: Submission, master: Master): Promise<Chosen> {
  const candidates = candidatesAmong(files);
  if (candidates.length === 0) {
    const found =
      files.length > 0 ? `only ${listed(files.map(({ name }) => name))}` : "the folder is empty";
    return { notes: [`no notebook: ${found}`] };
  }
  const fitting: string[] = [];
  const faults: string[] = [];
  let cells: Restored[] | undefined;
  let fileDigest: string | undefined;
  for (const { name, read } of candidates) {
    try {
      const bytes = await read();
      cells = restore(master, normaliseNotebook(decodeJson(bytes)));
      fileDigest = createHash("sha256").update(bytes).digest("hex");
      fitting.push(name);
    } catch (error) {
      faults.push(`${name}: ${systemReason(error).slice(0, 200)}`);
    }
  }
  if (fitting.length > 1) {
    const count = fitting.length === 2 ? "two" : fitting.length;
    return { notes: [`${count} candidates: ${listed(fitting)}`] };
  }
  if (faults.length === 0) return { cells, fileDigest, notes: [] };
  return {
    cells,
    fileDigest,
    notes: [cells ? `marked ${fitting[0]}, and passed over ${listed(faults)}` : listed(faults)],
  };
}
