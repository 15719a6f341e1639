/** Step 1: finds whose work each file is. The student is the folder's name, or else the file's. */
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type File, filesIn, type Folder, isFolder, type Node, type Reader } from "./files.js";
import { isExported, NOTEBOOK, type Origin, originsOf } from "./origin.js";

/** More differently named notebooks than one student would hand in. */
const A_FEW = 3;

export interface Submission {
  /** Two students may have the same. */
  name: string;
  /** Absent unless it came from Moodle or Canvas. */
  origin?: Origin;
  /** The names of the files or folders that were given for this student, less any extension. */
  stems: string[];
  files: File[];
}

/** `sheetName` is the master's file name, less its extension. */
export async function collect(
  given: string[],
  sheetName: string,
  reader: Reader,
): Promise<Submission[]> {
  const paths = [...new Set(given.map((path) => resolve(path)))];
  const missing = given.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Error(`${missing}: no such file or folder`);
  const nodes: Node[] = [];
  for (const path of paths) nodes.push(await reader.open(path));
  const [first] = nodes;
  if (nodes.length === 1 && !isFolder(first) && first.fault)
    throw new Error(`${given[0]}: ${first.fault}`);

  const layout = new Layout(sheetName);
  const loose = paths.filter((_, i) => !isFolder(nodes[i]));
  const owners = nodes.flatMap((node, i): Node[] => {
    if (isFolder(node)) return layout.studentsIn(node, nodes.length > 1);
    const folder = layout.folderNaming(paths[i], loose);
    return [folder ? { name: folder, children: [node] } : node];
  });
  const submissions = byStudent(owners);
  if (submissions.length === 0) throw new Error(`found no submission in ${given.join(", ")}`);
  return submissions;
}

/** The files that may be the student's notebook: those named like one, or else any that may be. */
export function candidatesAmong(files: File[]): File[] {
  const notebooks = files.filter(
    ({ name }) => NOTEBOOK.test(name) && !/\.(html?|pdf)$/i.test(name),
  );
  if (notebooks.length > 0) return notebooks;
  return files.filter(({ name, fault }) => fault || /\.(json|txt)$|(^|\/)[^./]+$/i.test(name));
}

class Layout {
  constructor(private readonly sheetName: string) {}

  /** The folder itself if it is one student's, or else each thing in it. */
  studentsIn(folder: Folder, isOneOfSeveral: boolean): Node[] {
    const holdsNotebook = (node: Node) => filesIn(node).some(({ name }) => NOTEBOOK.test(name));
    const holders = folder.children.filter(holdsNotebook);
    const folders = holders.filter(isFolder);
    const personal = holders.filter((node) => !isFolder(node) && !this.isAnonymous(node.name));
    if (isExported(folder)) return [folder];
    if (isExport(folder) || folders.some(isExport)) {
      return folder.children.flatMap((node) =>
        isFolder(node) && isExport(node) ? node.children : node,
      );
    }
    if (holders.length === 1 && folders.length === 1) {
      // Zipping a class's folder puts another around it.
      const inner = this.studentsIn(folders[0], isOneOfSeveral);
      if (inner.filter(holdsNotebook).length > 1 && folder.children.filter(isFolder).length === 1)
        return inner;
    }
    const isClass = isOneOfSeveral
      ? folders.length > 1 || personal.length > A_FEW
      : folders.length > 0 || personal.length > 0 || holders.length === 0;
    return isClass ? folder.children : [folder];
  }

  /** For a file that was given by its path: the name of its folder, if that names the student. */
  folderNaming(path: string, all: string[]): string | undefined {
    if (isExported({ name: basename(path) })) return undefined;
    const counts = new Map<string, number>();
    for (const other of all) counts.set(dirname(other), (counts.get(dirname(other)) ?? 0) + 1);
    const single = [...counts.values()].filter((count) => count === 1).length;
    const isFolderEach = counts.size > 1 && single > counts.size / 2;
    if (!isFolderEach && !this.isAnonymous(basename(path))) return undefined;
    // nbgrader's layout is STUDENT/ASSIGNMENT/FILE.
    let folders = [dirname(path), ...counts.keys()];
    const isShared = () => folders.every((folder) => basename(folder) === basename(folders[0]));
    while (new Set(folders).size > 1 && isShared()) folders = folders.map(dirname);
    return basename(folders[0]);
  }

  /** The sheet's own name, as a browser or Jupyter leaves it, tells nothing of the student. */
  private isAnonymous(name: string): boolean {
    const stem = stemOf(name).replace(/( ?\(\d+\)|[ -]+copy ?\d*)+$/i, "");
    return stem.toLowerCase() === this.sheetName.toLowerCase() || /^Untitled\d*$/.test(stem);
  }
}

function isExport(folder: Folder): boolean {
  return !isExported(folder) && folder.children.some(isExported);
}

function stemOf(name: string): string {
  return name.replace(/(\.ipynb)?\.[a-z]\w{0,4}$/i, "") || name;
}

/** Moodle and Canvas may give one student several files or folders. */
function byStudent(owners: Node[]): Submission[] {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const tidy = (name: string) =>
    name
      .normalize()
      .replace(/\p{Cc}/gu, " ")
      .trim() || "unnamed";
  const origins = originsOf(owners.map(({ name }) => name));
  const students = new Map<string, Submission>();
  for (const [i, owner] of owners.entries()) {
    const origin = origins[i];
    const stem = tidy(isFolder(owner) ? owner.name : stemOf(owner.name));
    const name = origin ? tidy(origin.name) : stem;
    const key = `${name}\n${origin?.id ?? ""}`;
    const student = students.get(key) ?? { name, origin, stems: [], files: [] };
    students.set(key, student);
    // Feedback answers the notebook, rather than a file that came with it.
    if (origin && filesIn(owner).some((file) => NOTEBOOK.test(file.name))) student.origin = origin;
    student.stems.push(stem);
    student.files.push(...filesIn(owner));
  }
  for (const { files } of students.values()) files.sort((a, b) => compare(a.name, b.name));
  return [...students.values()].sort(
    (a, b) => compare(a.name, b.name) || compare(a.origin?.id ?? "", b.origin?.id ?? ""),
  );
}
