import type { Notebook } from "../../notebook/format/format.js";
import { type ArticleOptions, renderArticle } from "../pages/article.js";
import { htmlDocument } from "../pages/document.js";
import { notebookName, outlineOf } from "../pages/outline.js";
import { serialiseNotebook } from "../../notebook/format/serialise.js";
import type { Files } from "../../notebook/files/write-files.js";
import { answerNames } from "../exercises/answer-names.js";
import { withInstructions } from "../exercises/instructions.js";
import { type LiveOptions, makeLive } from "../live/page.js";
import { completed, readSheet, totalPoints } from "../exercises/sheet.js";
import { studentNotebook } from "./student.js";

export interface Source {
  path: string;
  notebook: Notebook;
}

export const AUDIENCES = ["student", "solutions"] as const;
type Audience = (typeof AUDIENCES)[number];
type Warn = (message: string) => void;

interface Extras extends Pick<ArticleOptions, "narrowFigure"> {
  /** The path from a page to a site's runtime. */
  runtime?: string;
}

/** Throws if two notebooks would be written under one name, on any file system. */
export function requireDistinctNames(sources: Source[]): void {
  const seen = new Map<string, string>();
  for (const { path } of sources) {
    const name = notebookName(path).normalize().toLowerCase();
    if (seen.has(name)) throw new Error(`${seen.get(name)} and ${path} have the same name`);
    seen.set(name, path);
  }
}

/**
 * Both versions of each notebook, as a notebook and as a page. On a site the solutions use its
 * `runtime`; a student's sheet always carries its own, since it is handed out as one file.
 */
export function handoutFiles(sources: Source[], warn: Warn, extras: Extras = {}): Files {
  requireDistinctNames(sources);
  const files: Files = new Map();
  for (const source of sources) {
    const answers = answerNames(readSheet(source.notebook, source.path), "student");
    for (const audience of AUDIENCES) {
      const stem = `${audience}/${notebookName(source.path)}`;
      const notebook = versionFor(audience, source);
      files.set(`${stem}.ipynb`, serialiseNotebook(notebook));
      // The solutions' page gives the warnings, with the cells numbered as in the master.
      const options =
        audience === "student"
          ? { ...extras, warn: () => {}, runtime: undefined, answers }
          : { ...extras, warn };
      files.set(`${stem}.html`, handoutPage(audience, { ...source, notebook }, options));
    }
  }
  return files;
}

function versionFor(audience: Audience, { path, notebook }: Source): Notebook {
  return audience === "student"
    ? withInstructions(studentNotebook(notebook, readSheet(notebook, path)))
    : completed(notebook, path);
}

// The student's page is made from the student's notebook, so it cannot show more than that does.
function handoutPage(
  audience: Audience,
  { path, notebook }: Source,
  { runtime, answers, ...options }: Extras & Pick<LiveOptions, "answers"> & { warn: Warn },
): string {
  const sheet = readSheet(notebook, path);
  const outline = outlineOf(notebook, path);
  // A handout travels alone, so it links to no other.
  const pageOf = () => undefined;
  const { html } = renderArticle(sheet, { ...options, path, outline, view: audience, pageOf });
  const points = totalPoints(sheet);
  const label = audience === "student" ? "Student version" : "With solutions";
  const worth = points > 0 ? `<span>${points} point${points === 1 ? "" : "s"} in all</span>` : "";
  const page = htmlDocument({
    title: `${outline.title} (${label.toLowerCase()})`,
    body: `<main><p class="masthead"><span>${label}</span>${worth}</p>\n${html}</main>`,
  });
  return makeLive(page, { path, outline, view: audience, notebook, runtime, answers });
}
