import { explorerPage } from "../explorer/page.js";
import { handoutFiles } from "../handout/versions.js";
import { RUNTIME_FILE, runtimeScript } from "../live/page.js";
import { serialiseNotebook } from "../../notebook/format/serialise.js";
import type { Files } from "../../notebook/files/write-files.js";
import type { FiledFigure } from "../figures/collection.js";
import type { Claims } from "./threads.js";
import { chapterPage, notebookFile, type SiteContext } from "./chapter-page.js";
import { type Chapter, crossReferences } from "./chapter.js";
import { claimsPage } from "./claims-page.js";
import { figuresPage, formatLinks } from "./figures-page.js";
import { frontPage } from "./front-page.js";
import { sitePage } from "./layout.js";

/** Every file of the site, but for the figures' own. */
export function siteFiles(
  chapters: Chapter[],
  { claims, figures }: { claims: Claims; figures: FiledFigure[] },
  warn: SiteContext["warn"],
): Files {
  const find = (name: string, svg: string): FiledFigure | undefined =>
    figures.find((figure) => figure.name === name && figure.svg === svg);
  const context: SiteContext = {
    ...crossReferences(chapters),
    figureLinks: (name, svg) => formatLinks(find(name, svg)),
    narrowFigure: (name, svg) => find(name, svg)?.narrow,
    warn,
  };
  const files: Files = new Map();
  chapters.forEach(({ name, page, notebook }, index) => {
    files.set(page, chapterPage(chapters, index, context));
    files.set(notebookFile(name), serialiseNotebook(notebook));
  });
  const withExercises = chapters.filter(({ hasExercises }) => hasExercises);
  const extras = { narrowFigure: context.narrowFigure, runtime: `../../${RUNTIME_FILE}` };
  for (const [name, content] of handoutFiles(withExercises, warn, extras)) {
    files.set(`handouts/${name}`, content);
  }
  files.set(RUNTIME_FILE, runtimeScript());
  const explorer = { ...explorerPage(), file: "explorer.html", title: "Explorer", wide: true };
  files.set("explorer.html", sitePage(explorer));
  files.set("claims.html", claimsPage(chapters, claims));
  files.set("figures.html", figuresPage(chapters, figures));
  files.set("index.html", frontPage(chapters, claims, figures, context));
  return files;
}
