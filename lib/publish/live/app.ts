/** Brings a page to life. Until this has run, and if it never does, the page is an article. */

import { createEngine } from "../../notebook/engine/engine.js";
import { unpack } from "../../notebook/engine/unpack.js";
import { PHONE_WIDTH, PHONE_SCREEN } from "../pages/phone.js";
import { type Issue, ISSUE_ID, type Runtime } from "./issue.js";
import type { Renderer } from "./renderer.js";
import { Article } from "./view/article.js";
import { Bar } from "./view/bar.js";
import type { Context } from "./view/context.js";
import { showKeys } from "./view/dialogs.js";
import { saveNotebook } from "./view/files.js";
import { listenForKeys } from "./view/keys.js";
import { Notices } from "./view/notices.js";
import { Readout } from "./view/readout.js";
import { watchStorage } from "./view/storage.js";
import { Keeper } from "./work/keeper.js";
import { Session } from "./work/session.js";
import { standingsOf } from "./work/standing.js";
import { Store } from "./work/store.js";
import { Worksheet } from "./work/worksheet.js";

/** MathJax holds the page up for a moment, so it waits until the workers are on their way. */
const RENDERER_DELAY_MS = 400;

export function start(runtime: Runtime): void {
  const issue = JSON.parse(document.querySelector(`script#${ISSUE_ID}`)!.textContent!) as Issue;
  const store = new Store(issue, location.pathname, () => localStorage);
  const sheet = new Worksheet(issue);
  const engine = createEngine(runtime);
  let renderer: Promise<Renderer> | undefined;
  const context: Context = {
    sheet,
    engine,
    keeper: new Keeper(sheet, store),
    session: new Session(sheet, engine, {
      narrowWidth: () => (mayBeNarrow() ? PHONE_WIDTH : undefined),
      isInSight: (entry) => isInSight(article.find(entry)?.node),
    }),
    notices: new Notices(),
    renderer: () => (renderer ??= loadRenderer(runtime, issue)),
  };
  const article: Article = new Article(document.querySelector("article")!, context);
  new Readout(article.node, context);
  const bar = new Bar(context, article);
  article.node.before(bar.node);
  document.documentElement.classList.add("live");

  const warnIfNotKept = watchStorage(store, context);
  let isDue = false;
  function refresh(): void {
    isDue = false;
    const { exercises, total } = standingsOf(sheet, context.session);
    context.session.constants.refresh();
    article.refresh();
    article.showStandings(exercises);
    bar.refresh(total);
    warnIfNotKept();
  }
  sheet.onChange = () => {
    if (!isDue) queueMicrotask(refresh);
    isDue = true;
  };
  refresh();
  showLinkedControls();

  listenForKeys(article, context, { save: () => void saveNotebook(context), help: showKeys });
  reportTrouble(article, context);
  addEventListener("beforeprint", () => article.prepareToPrint());
  matchMedia("print").addEventListener("change", () => article.prepareToPrint());
  // The compiler takes a second or two to start, which the reader spends on the first paragraph.
  setTimeout(() => context.session.prepare().then(() => performance.mark("cells-compiled")));
  setTimeout(() => context.session.restore());
  setTimeout(context.renderer, RENDERER_DELAY_MS);
}

async function loadRenderer({ mathjax, renderer }: Runtime, issue: Issue): Promise<Renderer> {
  const scripts = await Promise.all([mathjax, renderer].map(unpack));
  return new Function(`${scripts.join(";\n")};\nreturn bundle;`)().createRenderer(issue);
}

function reportTrouble(article: Article, { session, notices }: Context): void {
  const texts = {
    failed: "A cell failed, and those below it may need it.",
    skipped: "The cell that you stopped was passed over. Run it yourself if this one needs it.",
  };
  session.onTrouble = (entry, kind) =>
    notices.show("run", {
      text: texts[kind],
      action: ["Show", () => article.find(entry)?.select()],
    });
}

/** A link to a figure leads to its controls, which the page did not have when it was followed. */
function showLinkedControls(): void {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const controls = document.querySelector(".cell:has(figure:target) > .live-controls:not(:empty)");
  if (visit?.type === "navigate") controls?.scrollIntoView();
}

function isInSight(node: Element | undefined): boolean {
  const { top = 0, bottom = 0 } = node?.getBoundingClientRect() ?? {};
  return bottom > 0 && top < innerHeight;
}

/** A phone that lies on its side may be turned. */
function mayBeNarrow(): boolean {
  return Math.min(innerWidth, screen.width, screen.height) <= PHONE_SCREEN;
}
