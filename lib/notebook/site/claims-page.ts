import { escapeHtml, link } from "../html/escape.js";
import { notebookName } from "../html/outline.js";
import type { Chapter } from "./chapter.js";
import type { Computed } from "./computed.js";
import { sitePage } from "./layout.js";

type Claims = Computed["claims"];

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
not proof. <code>mcs-stability claims</code> repeats them all.</p>
<h2>The paper’s claims</h2>
${table(from("paper"), chapters)}
<h2>Claims beyond the paper</h2>
<p>These are this edition’s own, and have not been peer reviewed.</p>
${table(from("ours"), chapters)}`,
  });
}

function table(claims: Claims, chapters: Chapter[]): string {
  const rows = claims.map(({ id, statement, computed, method, holds, notebook }) => {
    const chapter = chapters.find(({ name }) => name === notebookName(notebook));
    const cells = [statement, computed, method].map((text) => `<td>${escapeHtml(text)}</td>`);
    const result = holds
      ? '<td class="site-holds">holds</td>'
      : '<td class="site-fails">fails</td>';
    const name = chapter ? link(chapter.page, id) : escapeHtml(id);
    return `<tr><th scope="row">${name}</th>${cells.join("")}${result}</tr>`;
  });
  const headings = ["Claim", "Statement", "What was computed", "Method", "Result"];
  return `<table class="site-claims">
<thead><tr>${headings.map((heading) => `<th scope="col">${heading}</th>`).join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
}
