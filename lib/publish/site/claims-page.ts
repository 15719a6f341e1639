import { escapeHtml, link } from "../../display/cell/escape.js";
import { notebookName } from "../pages/outline.js";
import type { Claims } from "./threads.js";
import type { Chapter } from "./chapter.js";
import { sitePage } from "./layout.js";

/** Such as "All 30 claims hold". */
export function verdict(claims: Claims): string {
  const failing = claims.filter(({ holds }) => !holds).length;
  if (failing === 0) return `All ${claims.length} claims hold`;
  return `<span class="site-fails">${failing} of the ${claims.length} claims failed</span>`;
}

export function claimsPage(chapters: Chapter[], claims: Claims): string {
  const from = (source: string) => claims.filter((claim) => claim.source === source);
  return sitePage({
    file: "claims.html",
    title: "Claims",
    wide: true,
    body: `<h1>Does the paper hold?</h1>
<p>${verdict(claims)}, as rechecked when this site was built. An <em>exact</em> check is made in
rational arithmetic. A <em>numerical</em> one samples or searches in floating point: it is evidence,
not proof. The name of a claim leads to the notebook that explains it. <code>mcs-stability claims</code> repeats them all.</p>
<h2>The paper’s claims</h2>
${table(from("paper"), chapters)}
<h2>Claims beyond the paper</h2>
<p>These are this edition’s own, and have not been peer reviewed.</p>
${table(from("ours"), chapters)}`,
  });
}

// Claims are written for a terminal, with z1 for z₁ and Fj for Fⱼ. In 1e6 the e is not a symbol.
function withSubscripts(text: string): string {
  return escapeHtml(text).replace(/(?<=\p{L})(?<!\de)(\d+|j(?![a-z]))/gu, "<sub>$1</sub>");
}

function table(claims: Claims, chapters: Chapter[]): string {
  const rows = claims.map(({ id, statement, computed, method, holds, notebook, uses }) => {
    const chapter = chapters.find(({ name }) => name === notebookName(notebook));
    const links = uses.map((used) => `<a href="#${escapeHtml(used)}">${escapeHtml(used)}</a>`);
    const basis = links.length > 0 ? ` Rests on ${links.join(", ")}.` : "";
    const cells = [withSubscripts(statement), withSubscripts(computed) + basis, method].map(
      (html) => `<td>${html}</td>`,
    );
    const result = holds
      ? '<td class="site-holds">holds</td>'
      : '<td class="site-fails">fails</td>';
    const name = chapter ? link(chapter.page, id) : escapeHtml(id);
    return `<tr id="${escapeHtml(id)}"><th scope="row">${name}</th>${cells.join("")}${result}</tr>`;
  });
  const headings = ["Claim", "Statement", "What was computed", "Method", "Result"];
  return `<table class="site-claims">
<thead><tr>${headings.map((heading) => `<th scope="col">${heading}</th>`).join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
}
