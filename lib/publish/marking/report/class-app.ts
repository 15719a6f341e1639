/** The script of the lecturer's page: keeps what is entered in the browser, and saves it as a file. */
import {
  type Entered,
  ENTERED_FILE,
  type Entry,
  keyOf,
  namesOf,
  newest,
  serialiseEntered,
} from "../entries.js";
import { counted } from "../words.js";

const issued: Entered = JSON.parse(document.querySelector("body > script")!.textContent);
const progress = document.querySelector(".save > span")!;
// Chromium shares its storage among all local files. Entries are still stored as in version 1.
const STORE = `mcs-stability marks 1 ${location.pathname} ${issued.sheet}`;

const nameToday = new Map(
  issued.students.flatMap((known) => namesOf(known).map((name) => [name, known.student])),
);

const boxes = [...document.querySelectorAll<HTMLElement>(".entry > .mark")].map((element) => ({
  element,
  about: { student: element.parentElement!.dataset.student!, grade_id: element.dataset.id! },
  answer: element.dataset.answer!,
  isAutomatic: element.classList.contains("automatic"),
  points: element.querySelector("input")!,
  comment: element.querySelector("textarea")!,
  /** Only where the answer has changed since it was marked. */
  note: element.querySelector<HTMLElement>(".note"),
  /** The comment that `grade` last typeset. */
  typeset: element.querySelector<HTMLElement>(".typeset"),
}));
type Box = (typeof boxes)[number];

let entries = newest([...drafts(), ...issued.marks]);
/** The entries that `grade` or a saved file has. */
let safe = newest(issued.marks);
let isStored = true;

function drafts(): Entry[] {
  try {
    const stored: Entry[] = JSON.parse(localStorage.getItem(STORE) ?? "[]");
    return stored.map((one) => ({ ...one, student: nameToday.get(one.student) ?? one.student }));
  } catch {
    return [];
  }
}

/** Takes in what another tab has entered. */
function gather(): Entry[] {
  entries = newest([...drafts(), ...entries.values()]);
  return [...entries.values()];
}

function fill(): void {
  for (const box of boxes) {
    const entry = entries.get(keyOf(box.about));
    if (!entry || !box.points.validity.valid) continue;
    box.points.value = String(entry.points ?? "");
    box.comment.value = entry.comment;
  }
}

function enter({ about, answer, points: input, comment }: Box): void {
  const text = input.value.trim().replace(",", ".");
  const { most } = input.dataset;
  const isValid = text === "" || (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= Number(most));
  input.setCustomValidity(isValid ? "" : `Enter a number from 0 to ${most}.`);
  const points = isValid && text !== "" ? Number(text) : null;
  // Later than the entry that it replaces, even if that came from a clock that runs fast.
  const before = Date.parse(entries.get(keyOf(about))?.time ?? "") || 0;
  const time = new Date(Math.max(Date.now(), before + 1)).toISOString();
  entries.set(keyOf(about), { ...about, points, comment: comment.value, answer, time });
  try {
    localStorage.setItem(STORE, JSON.stringify(gather()));
  } catch {
    isStored = false;
  }
  report();
}

function unsaved(): number {
  return [...entries].filter(([key, { time }]) => safe.get(key)?.time !== time).length;
}

function report(): void {
  for (const { about, answer, comment, note, typeset } of boxes) {
    if (note) note.hidden = entries.get(keyOf(about))?.answer === answer;
    if (typeset) typeset.hidden = comment.value !== typeset.dataset.source;
  }
  const valid = boxes.filter(({ points }) => points.validity.valid);
  const byHand = boxes.filter(({ isAutomatic }) => !isAutomatic).length;
  const done = valid.filter(
    ({ isAutomatic, points }) => !isAutomatic && (points.value || points.placeholder),
  ).length;
  const changed = valid.filter(({ isAutomatic, points }) => isAutomatic && points.value).length;
  const notes = [
    byHand > 0 && `${done} of ${byHand} marked`,
    changed > 0 && `${counted(changed, "automatic mark")} changed`,
    valid.length < boxes.length && `${boxes.length - valid.length} to correct`,
    unsaved() > 0 && `${unsaved()} not saved`,
  ];
  progress.textContent = notes.filter(Boolean).join(", ");
}

function show({ element, points }: Box): void {
  element.closest("details")?.setAttribute("open", "");
  points.focus();
}

function save(): void {
  const wrong = boxes.find(({ points }) => !points.validity.valid);
  if (wrong) {
    show(wrong);
    wrong.points.reportValidity();
    return;
  }
  const text = serialiseEntered({ ...issued, marks: gather() });
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: ENTERED_FILE }).click();
  safe = new Map(entries);
  report();
}

for (const [i, box] of boxes.entries()) {
  for (const field of [box.points, box.comment]) field.addEventListener("input", () => enter(box));
  box.note?.querySelector("button")!.addEventListener("click", () => enter(box));
  box.points.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && boxes[i + 1]?.isAutomatic === box.isAutomatic) show(boxes[i + 1]);
  });
}
document.querySelector("main > .scroll > .students")!.addEventListener("click", (event) => {
  const hash = (event.target as Element).closest("a")?.hash;
  const box = boxes.find(({ element }) => `#${element.id}` === hash);
  if (!box) return;
  // After the browser has followed the link, which moves the focus.
  setTimeout(() => show(box));
});
document.querySelector(".save > button")!.addEventListener("click", save);
// Handwriting is hard to read at the width of a column.
addEventListener("click", ({ target }) => {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if ((target as Element).matches(".work img")) void (target as Element).requestFullscreen();
});
addEventListener("storage", () => {
  gather();
  fill();
  report();
});
addEventListener("beforeunload", (event) => !isStored && unsaved() > 0 && event.preventDefault());
fill();
report();
