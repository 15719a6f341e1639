/** Turns a notebook's page into a live one. */

import { createHash } from "node:crypto";
import { parts } from "#built/engine";
import { scripts } from "#built/live";
import { href } from "../../display/cell/escape.js";
import { equationId } from "../../display/tex/numbering.js";
import { statementsOf } from "../../notebook/cells/parse.js";
import type { Notebook } from "../../notebook/format/format.js";
import { answerNames } from "../exercises/answer-names.js";
import { readSheet } from "../exercises/sheet.js";
import type { ArticleOptions } from "../pages/article.js";
import { styleSheet } from "../pages/document.js";
import { notebookName } from "../pages/outline.js";
import { type Issue, ISSUE_ID, type Runtime } from "./issue.js";
import { issuedEntries } from "./work/entry.js";

const STYLES = ["live.css", "editor.css", "dock.css", "controls.css"];

/** The file that the pages of a site share. */
export const RUNTIME_FILE = "live.js";

/** A classic script, because a page opened from a file may load no module. */
export function runtimeScript(): string {
  const { boot, ...own } = scripts;
  const runtime: Runtime = { ...own, ...parts };
  return `(() => {\n${boot}bundle.boot(${JSON.stringify(runtime)});\n})();\n`;
}

export interface LiveOptions extends Pick<
  ArticleOptions,
  "path" | "outline" | "view" | "equations"
> {
  /** The page will hold all of it, so a student's page must be given the student's. */
  notebook: Notebook;
  /** For a student's page, whose own notebook lacks the solutions that define these names. */
  answers?: Issue["answers"];
  /** The path from the page to a shared RUNTIME_FILE. Without it, the page carries its own copy. */
  runtime?: string;
}

/** `page` is a whole document, with the article that `renderArticle` made with these options. */
export function makeLive(page: string, options: LiveOptions): string {
  const { path, outline, view, equations = [], notebook, answers, runtime } = options;
  const own = outline.equations.map((tag) => [tag, `#${equationId(tag)}`] as [string, string]);
  const issue: Issue = {
    name: notebookName(path),
    title: outline.title,
    chapter: outline.number,
    equations: [...equations, ...own],
    view,
    notebook,
    answers: answers ?? answerNames(readSheet(notebook, path), "worked"),
  };
  const code = issuedEntries(issue).filter(({ cell }) => cell.cell_type === "code");
  const sources = new Set(code.map(({ cell }) => cell.source.trimEnd()));
  issue.statements = [...sources].map((source) => [source, statementsOf(source)]);
  const data = JSON.stringify(issue).replaceAll("<", "\\u003c");
  // Nothing in the page can hold a hash of the page.
  const nonce = createHash("sha256").update(page).update(data).digest("hex").slice(0, 32);
  // Workers made from blobs inherit this policy, which is what keeps a cell off the network.
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<style>${STYLES.map((file) => styleSheet(file, import.meta.url)).join("")}</style>
`;
  // Last, so that the article is on the screen before the browser has read the runtime.
  const foot = `<script type="application/json" id="${ISSUE_ID}">${data}</script>
<script nonce="${nonce}"${runtime ? ` defer src="${href(runtime)}">` : `>${runtimeScript()}`}</script>
`;
  const [headEnd, bodyEnd] = [page.indexOf("</head>"), page.lastIndexOf("</body>")];
  return page.slice(0, headEnd) + head + page.slice(headEnd, bodyEnd) + foot + page.slice(bodyEnd);
}
