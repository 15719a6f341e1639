/** The files in the folder of results, and how they replace those of an earlier run. */
import * as fs from "node:fs";
import { join } from "node:path";
import { systemReason } from "../../../notebook/files/system-reason.js";
import type { StagedFiles } from "../../../notebook/files/write-files.js";
import { ENTERED_FILE } from "../entries.js";

export const MARKS_FILE = "marks.csv";
export const CLASS_FILE = "class.html";
export const FEEDBACK = "feedback";
export const GRADEBOOK_FILE = "gradebook.csv";
export const FEEDBACK_ZIP = "feedback.zip";
const EARLIER_MARKS = "marks-before.csv";
const RESULTS = [MARKS_FILE, CLASS_FILE, FEEDBACK, GRADEBOOK_FILE, FEEDBACK_ZIP, ENTERED_FILE];
/** What `freeName` may have added. */
const SUFFIX = /(-before)?(-new)?(-\d+)?(?=\.\w+$)/;

/** The names of what any run has written in the folder. */
export function resultsIn(out: string): string[] {
  const isFolder = fs.existsSync(out) && fs.statSync(out).isDirectory();
  const names = isFolder ? fs.readdirSync(out) : [];
  return names.filter((name) => RESULTS.includes(name.replace(SUFFIX, "")));
}

/** Those files of an earlier run that could be taken for this one's. */
export function outdatedIn(out: string, written: string[]): string[] {
  const folder = join(out, FEEDBACK);
  const pages = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return [
    ...resultsIn(out).filter((name) => /-new|^(gradebook\.csv|feedback\.zip)$/.test(name)),
    ...pages.filter((name) => name.endsWith(".html")).map((name) => `${FEEDBACK}/${name}`),
  ].filter((name) => !written.includes(name.normalize()));
}

/**
 * Puts the staged files in place, each on its own. One that cannot be replaced, as when Excel has
 * it open, gets another name. Returns a line about each such file.
 */
export function putInPlace(out: string, staged: StagedFiles, names: string[]): string[] {
  const faults: string[] = [];
  const read = (name: string) => fs.readFileSync(staged.temporaryPath(name));
  const saveAs = (name: string, content: Buffer) => {
    staged.append(name, content);
    staged.commit([name]);
  };
  const attempt = (name: string, replace = () => staged.commit([name])): boolean => {
    try {
      replace();
      return true;
    } catch (error) {
      const other = freeName(out, name.replace(/\.\w+$/, "-new$&"));
      saveAs(other, read(name));
      faults.push(
        `${join(out, name)} cannot be replaced (${systemReason((error as Error).cause ?? error)}), ` +
          `so the new one is ${join(out, other)}`,
      );
      return false;
    }
  };

  for (const name of names.filter((one) => one !== MARKS_FILE)) attempt(name);

  // The lecturer may have typed in marks.csv, so no version of it is ever overwritten.
  let hasBackup = false;
  const isReplaced = attempt(MARKS_FILE, () => {
    const old = fs.existsSync(join(out, MARKS_FILE)) && fs.readFileSync(join(out, MARKS_FILE));
    if (old && old.equals(read(MARKS_FILE))) return;
    if (old) staged.append(EARLIER_MARKS, old);
    hasBackup = Boolean(old);
    staged.commit([MARKS_FILE]);
  });
  if (isReplaced && hasBackup) {
    const [path, spare] = [join(out, EARLIER_MARKS), freeName(out, EARLIER_MARKS)];
    try {
      if (spare !== EARLIER_MARKS) saveAs(spare, fs.readFileSync(path));
      staged.commit([EARLIER_MARKS]);
    } catch {
      // The backup is open, so it stays, and the new one takes the spare name.
      saveAs(spare, read(EARLIER_MARKS));
    }
  }
  return faults;
}

function freeName(out: string, wanted: string): string {
  let name = wanted;
  for (let copy = 2; fs.existsSync(join(out, name)); copy++) {
    name = wanted.replace(/\.\w+$/, `-${copy}$&`);
  }
  return name;
}
