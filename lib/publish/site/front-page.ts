import { AUDIENCES } from "../handout/versions.js";
import { renderPage } from "../pages/context.js";
import { parseHtml } from "../pages/node.js";
import { href, link } from "../../display/cell/escape.js";
import { renderProse } from "../pages/prose.js";
import type { FiledFigure } from "../figures/collection.js";
import type { Claims } from "./threads.js";
import type { SiteContext } from "./chapter-page.js";
import type { Chapter } from "./chapter.js";
import { verdict } from "./claims-page.js";
import { galleryItem, isFrom, liveAddress } from "./figures-page.js";
import { PAPER, SITE_TITLE, sitePage } from "./layout.js";

const FIGURE_ONE = "max-amplification";

export function frontPage(
  chapters: Chapter[],
  claims: Claims,
  figures: FiledFigure[],
  context: SiteContext,
): string {
  return sitePage({
    file: "index.html",
    title: SITE_TITLE,
    body: `<h1>${SITE_TITLE}</h1>
<p>An executable edition of ${PAPER}.</p>
<p>The Modified Craig–Sneyd scheme advances a two-dimensional convection–diffusion equation by
solving along one grid direction at a time, and treats the mixed derivative explicitly. The paper
asks for which values of the scheme’s parameter θ it stays stable however large the time step.
These pages tell that story beside the code: every table and picture comes from running the
notebooks when the site was built. Move a slider, or change any cell and run it again, here in the
page.</p>
${leadFigure(chapters, figures)}
<h2>Contents</h2>
<ul class="site-contents">${chapters.map((chapter) => contentsEntry(chapter, context)).join("\n")}</ul>
<h2>Check, explore, reuse</h2>
<ul class="site-contents">
<li><a href="claims.html">Does the paper hold?</a>
<p>Each theorem, lemma, identity and quoted number, rechecked. ${verdict(claims)}.</p></li>
<li><a href="explorer.html">Explorer</a>
<p>Choose a scheme, θ and an equation, and watch the solution decay or blow up.</p></li>
<li><a href="figures.html">Figures</a>
<p>Every figure as SVG, PNG and PDF, with its numbers as CSV.</p></li>
</ul>
${handouts(chapters.filter(({ hasExercises }) => hasExercises))}`,
  });
}

function leadFigure(chapters: Chapter[], figures: FiledFigure[]): string {
  const figure = figures.find(({ name }) => name === FIGURE_ONE);
  const chapter = figure && chapters.find((one) => isFrom(one, figure));
  if (!chapter) return "";
  const invitation = `<a href="${liveAddress(figure, chapter)}">Try it with sliders.</a> `;
  return galleryItem(figure, chapter, invitation);
}

function contentsEntry({ page, label, outline }: Chapter, context: SiteContext): string {
  // Anchors in a summary lead to its own page, not to this one.
  const summary = outline.summary?.cloneNode(true) as Element | undefined;
  summary
    ?.querySelectorAll('a[href^="#"], img')
    .forEach((node) => node.replaceWith(...node.childNodes));
  // Its faults are reported with its own page.
  const options = { ...context, platform: { parseHtml }, warn: undefined };
  const text = summary && renderPage(options, (prose) => `<p>${renderProse(summary, prose)}</p>`);
  return `<li>${link(page, label)}${text ?? ""}</li>`;
}

function handouts(chapters: Chapter[]): string {
  if (chapters.length === 0) return "";
  const rows = chapters.map(({ name, page, label, points }) => {
    const versions = AUDIENCES.map((audience) => {
      const stem = `handouts/${audience}/${name}`;
      return `<td>${link(`${stem}.html`, "page")} · <a href="${href(stem)}.ipynb" download>notebook</a></td>`;
    });
    return `<tr><td>${link(page, label)}</td><td>${points}</td>${versions.join("")}</tr>`;
  });
  return `<h2>Handouts</h2>
<p>The student version of a notebook has its exercises without their solutions and hidden tests.</p>
<div class="scroll site-handouts" tabindex="0"><table>
<thead><tr><th>Notebook</th><th>Points</th><th>For students</th><th>With solutions</th></tr></thead>
<tbody>${rows.join("\n")}</tbody></table></div>`;
}
