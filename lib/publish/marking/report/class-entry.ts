/** One student's work on the lecturer's page, with a box for each mark that it earns. */
import { escapeHtml, link } from "../../../display/cell/escape.js";
import { ownRemarks, type Particulars } from "../remarks.js";
import type { Mark } from "../score.js";
import type { CellRenderer } from "./cells.js";
import { checkMessage, VERDICTS } from "./feedback.js";

export interface Author {
  particulars: Particulars;
  /** In the list of the class. */
  place: number;
  /** The address of their feedback, which has all their cells. */
  page: string;
}

/** `index` is that of an item's cell, and `place` the student's in the list of the class. */
export function markAnchor(index: number, place: number): string {
  return `mark-${index}-${place}`;
}

/** `marks` are one by hand, or those of the checks of one exercise. */
export function entryHtml(
  marks: Mark[],
  { particulars, place, page }: Author,
  renderer: CellRenderer,
): string {
  const [{ item, cells, check }] = marks;
  const name = escapeHtml(particulars.student);
  const remarks = escapeHtml(ownRemarks(particulars).join("; "));
  const none = item.role === "task" ? "Nothing in the notebook." : "Not answered.";
  // The figures of every student's code would make the page too large; the feedback has them.
  const work = cells.map(({ cell }) => renderer.students(cell, check ? "errors" : "all")).join("");
  const boxes = marks.map((mark) => markHtml(mark, name, place, renderer));
  return `<div class="entry" data-student="${name}">
<p class="panel-label">${link(page, particulars.student)}${remarks && ` <span class="remark">${remarks}</span>`}</p>
<div class="work">${work || `<p class="none">${none}</p>`}</div>${boxes.join("")}</div>\n`;
}

function markHtml(mark: Mark, name: string, place: number, renderer: CellRenderer): string {
  const { item, check, digest, isUnanswered, hasChanged, comment } = mark;
  const about = `${name}, ${item.id}`;
  const automatic = check?.earned ?? (isUnanswered ? 0 : "");
  const message = check && !isUnanswered && checkMessage(check);
  const parts = [
    check &&
      `<p class="${check.verdict === "pass" ? "good" : "bad"}">${item.id}: ${VERDICTS[check.verdict]}, ${check.earned} of ${item.points}</p>`,
    message && `<p class="said">${escapeHtml(message)}</p>`,
    hasChanged &&
      `<p class="note">This answer has changed since it was marked.
<button type="button" aria-label="Keep the mark of ${about}">Keep the mark</button></p>`,
    `<div class="boxes"><label><input inputmode="decimal" autocomplete="off" data-most="${item.points}" placeholder="${automatic}" aria-label="Marks for ${about}"> of ${item.points}</label>
<textarea rows="1" autocomplete="off" placeholder="Comment" aria-label="Comment for ${about}"></textarea></div>`,
    /[$\\]/.test(comment) &&
      `<p class="said typeset" data-source="${escapeHtml(comment)}">${renderer.comment(comment).html}</p>`,
  ];
  return `<div class="mark${check ? " automatic" : ""}" id="${markAnchor(item.index, place)}" data-id="${item.id}" data-answer="${digest}">${parts.filter(Boolean).join("\n")}</div>`;
}
