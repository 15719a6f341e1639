/** Save notebook, Open notebook and Reset. */

import { decodeJson } from "../../../notebook/format/decode.js";
import type { Notebook } from "../../../notebook/format/format.js";
import { normaliseNotebook } from "../../../notebook/format/normalise.js";
import { serialiseNotebook } from "../../../notebook/format/serialise.js";
import { whyAnotherSheet } from "../../exercises/same-sheet.js";
import type { Issue } from "../issue.js";
import { openNotebook } from "../work/open.js";
import type { Context } from "./context.js";
import { download } from "./dom.js";

const MAX_FILE_BYTES = 50e6;

export async function saveNotebook({ sheet, keeper, session, notices }: Context): Promise<void> {
  // It may wait for figures that are being redrawn.
  notices.show("file", { text: "Saving…" });
  await keeper.picturesRead;
  const notebook = await session.notebookToSave();
  // Under the sheet's name, another notebook would be handed in for it.
  const name = `${sheet.holdsAnother ? "another-notebook" : sheet.issue.name}.ipynb`;
  download(name, serialiseNotebook(notebook), "application/x-ipynb+json");
  keeper.noteSaved();
  const isWarning = keeper.lacksPictures;
  const lack = isWarning ? " It lacks a photograph that this browser no longer has." : "";
  notices.show("file", { text: `Look for ${name} among your downloads.${lack}`, isWarning });
}

export async function openFile(file: File, context: Context): Promise<void> {
  const { sheet, keeper, session, notices } = context;
  let notebook: Notebook;
  try {
    if (file.size > MAX_FILE_BYTES) throw new Error(`it is over ${MAX_FILE_BYTES / 1e6} MB`);
    notebook = normaliseNotebook(decodeJson(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    const text = `${file.name} was not opened: ${(error as Error).message}. Your work is as it was.`;
    return notices.show("file", { text, isWarning: true });
  }
  const why = whyAnotherSheet(sheet.issue.notebook.cells, notebook.cells);
  if (why && !confirm(questionAbout(file, why, sheet.issue))) {
    return notices.show("file", { text: `${file.name} was not opened. Your work is as it was.` });
  }
  session.forget();
  const wasUnsaved = keeper.isSaved === false;
  const before = keeper.copyAll(`Your work before you opened ${file.name}`);
  const { isOtherIssue, otherChecks } = openNotebook(sheet, notebook);
  keeper.noteSaved();
  const text = [
    `Opened ${file.name}. Nothing has been run.`,
    wasUnsaved ? "Your unsaved edits are under Earlier work." : "",
    isOtherIssue ? "It is from another issue of this sheet, so only your own work was taken." : "",
    otherChecks > 0 && !isOtherIssue ? "Its checks differ from this page’s, which were kept." : "",
  ];
  const undo = () => (session.forget(), keeper.putBack(before));
  notices.show("file", { text: text.join(" "), action: ["Undo", undo] });
}

function questionAbout({ name }: File, why: string, { title, view }: Issue): string {
  const marking =
    view === "student" ? ", and what you then save cannot be marked as this sheet" : "";
  return (
    `${name} is not work on “${title}”: ${why}.\n\n` +
    `Open it all the same? It will take the place of every cell here${marking}. ` +
    "Your present work will be under Earlier work."
  );
}

export function reset({ keeper, session, notices }: Context): void {
  const question =
    "Reset this page? All your edits, added cells and earlier work on it will be removed " +
    "from this browser. To keep them, cancel and choose “Save notebook” first.";
  if (!confirm(question)) return;
  session.forget();
  notices.show("file", { text: "The page is as it came.", action: ["Undo", keeper.reset()] });
}
