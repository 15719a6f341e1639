/** What the feedback and the lecturer's page share. */
import { createHash } from "node:crypto";
import { htmlDocument, styleSheet } from "../../pages/document.js";

const style = styleSheet("marking.css", import.meta.url);

/** A page that loads nothing and runs no script but its own, whatever a student has written. */
export function markingPage(title: string, body: string, script?: string): string {
  const hash = script && createHash("sha256").update(script).digest("base64");
  const policy = [
    "default-src 'none'",
    ...(hash ? [`script-src 'sha256-${hash}'`] : []),
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = `\n<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`;
  return htmlDocument({ title, body, head, style, script });
}

/** Names of feedback files that are valid, and distinct, on every file system. */
export function fileNames(students: string[]): string[] {
  const taken = new Set<string>();
  return students.map((student) => {
    const safe = student
      .replace(/[<>:"/\\|?*]|^\.|[. ]$/g, "_")
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$&_");
    const stem = [...safe].slice(0, 60).join("");
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
    taken.add(name.toLowerCase());
    return `${name}.html`;
  });
}
