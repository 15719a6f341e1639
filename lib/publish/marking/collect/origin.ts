/** What Moodle and Canvas say about a submission in the name of its file or folder. */

/** The number is a participant's or a group's. Students who are in no group have none. */
const MOODLE = /^(.+?)(?:_(\d+))?_assignsubmission_(file_)?/;
const CANVAS_END = /(?:(?<attachment>\d+)_.|(?:text|link)\.html$)/.source;
const CANVAS_ANONYMOUS = new RegExp(`^(?<late>LATE_)?(?<id>anon_[A-Za-z0-9]{5})_${CANVAS_END}`);
const CANVAS = /^(?<name>[^_]+)_(?<late>LATE_|late_)?(?<id>\d{3,})_(?<attachment>\d{3,})_./;
/** A short id, or a name with an underscore. A name that a student has chosen may fit this too. */
const PERHAPS_CANVAS = new RegExp(
  `^(?<name>.+?)_(?<late>LATE_|late_)?(?<id>[1-9]\\d*)_(?!0)${CANVAS_END}`,
);

export const NOTEBOOK = /\.ipynb\b/i;

export interface Origin {
  site: "Moodle" | "Canvas";
  name: string;
  id?: string;
  /** Canvas's alone: Moodle says so in its worksheet. */
  isLate?: boolean;
  /** Canvas's number for the file, by which it takes feedback in. */
  attachment?: string;
  /** Before 4.1, Moodle ends a folder's name with "_", and reads no feedback without it. */
  hasUnderscore?: boolean;
}

export function isExported({ name }: { name: string }): boolean {
  return originOf(name, [CANVAS_ANONYMOUS, CANVAS]) !== undefined;
}

export function isAnonymousId(id: string | undefined): boolean {
  return id?.startsWith("anon_") ?? false;
}

/** A doubtful name counts as Canvas's only if the numbers of the whole class behave like its ids. */
export function originsOf(names: string[]): (Origin | undefined)[] {
  const origins = names.map((name) => originOf(name, [CANVAS_ANONYMOUS, CANVAS, PERHAPS_CANVAS]));
  const files = new Map(
    origins.flatMap((origin, i) => (origin?.site === "Canvas" ? [[names[i], origin]] : [])),
  );
  const all = [...files.values()];
  const count = (values: unknown[]) => new Set(values).size;
  const ids = count(all.map(({ id }) => id));
  const attachments = all.flatMap(({ attachment }) => attachment ?? []);
  const areIds =
    count(attachments) === attachments.length &&
    count(all.map(({ name, id }) => `${id} ${name}`)) === ids &&
    (ids > 1 || [...files.keys()].filter((name) => NOTEBOOK.test(name)).length < 2);
  return origins.map((origin, i) =>
    areIds || isExported({ name: names[i] }) ? origin : undefined,
  );
}

function originOf(text: string, canvasForms: RegExp[]): Origin | undefined {
  const moodle = MOODLE.exec(text);
  if (moodle) return { site: "Moodle", name: moodle[1], id: moodle[2], hasUnderscore: !!moodle[3] };
  const groups = canvasForms.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!groups) return undefined;
  const { id, name = id, late, attachment } = groups;
  return { site: "Canvas", name, id, isLate: late !== undefined, attachment };
}
