/** Which cells are given to the engine, in what order, and what the page then shows. */

import { randomInt, randomLcg } from "d3-random";
import { afterEach, describe, expect, test, vi } from "vitest";
import { hasOutputs } from "../../../../lib/publish/live/work/entry.js";
import { Session } from "../../../../lib/publish/live/work/session.js";
import { Worksheet } from "../../../../lib/publish/live/work/worksheet.js";
import { code, notebookOf } from "../../../support/cells.js";
import { plainEngine } from "./plain-engine.js";
import { issueOf } from "./support.js";

const textOf = ({ cell }) => cell.outputs.map(({ text, evalue }) => text ?? evalue).join("|");

/** A page whose cells, given by id, were published with the outputs of Run all. */
async function open(sources, page = {}) {
  const cells = Object.entries(sources).map(([id, source]) => {
    const [text, ...tags] = [source].flat();
    return { ...code(text, { metadata: { tags } }), id };
  });
  const author = await ranClean(cells);
  const sheet = new Worksheet({ view: "site", notebook: author.notebook });
  const engine = plainEngine();
  const session = new Session(sheet, engine, page);
  const entry = (id) => sheet.entries.find(({ cell }) => cell.id === id);
  const ids = (test) => sheet.code().flatMap((one) => (test(one) ? one.cell.id : []));
  const controls = (id) => (session.constants.refresh(), session.constants.at(entry(id)));
  await session.analysis.ready();
  return {
    ...{ sheet, engine, session, entry, controls },
    text: (id) => textOf(entry(id)),
    write: (id, source) => sheet.setSource(entry(id), source),
    move: (id, value) => void session.move(controls(id)[0], value, entry(id)),
    stale: async () => (
      await session.analysis.ready(),
      ids((one) => session.analysis.isStale(one))
    ),
    /** The cells that have run since the last call, by their present sources. */
    async ran() {
      await session.queue.settle();
      return engine.ran.splice(0).flatMap((source) => ids(({ cell }) => cell.source === source));
    },
  };
}

async function ranClean(cells) {
  const sheet = new Worksheet({ view: "site", notebook: notebookOf(cells) });
  await new Session(sheet, plainEngine()).runAll();
  return sheet;
}

const CHAPTER = {
  constants: "const a = 1; // (0 to 9)\nconst b = 2; // (0 to 9)",
  double: 'if (a > 8) throw new RangeError("too large");\nconst twice = 2 * a;',
  first: "console.log(twice);",
  other: "console.log(b);",
  second: "console.log(a + b);",
};

afterEach(() => void vi.useRealTimers());

describe("running", () => {
  test("a cell runs after just what it needs, and an edit greys just what it affects", async () => {
    const { session, entry, ran, write, stale, text } = await open(CHAPTER);
    void session.run(entry("other"));
    expect(await ran()).toEqual(["constants", "other"]);
    void session.run(entry("first"));
    expect(await ran()).toEqual(["double", "first"]);
    write("constants", "const a = 1;\nconst b = 5;");
    expect(await stale()).toEqual(["constants", "other", "second"]);
    void session.run(entry("constants"));
    expect(await ran()).toEqual(["constants", "other", "second"]);
    expect([await stale(), text("second")]).toEqual([[], "6"]);
  });

  test("code that has been typed and not run is left alone, until all are updated", async () => {
    const { session, entry, ran, write, text, move } = await open(CHAPTER);
    write("double", "const twice = 20 * a;");
    move("second", "3");
    expect(await ran()).toEqual(["constants", "second"]);
    expect((await session.notebookToSave()).cells[2].outputs).toEqual([]);
    expect(hasOutputs(entry("first"))).toBe(true);
    await session.update();
    expect(text("first")).toBe("60");
  });

  test("drawing code follows its cell, and a skipped cell runs only when asked", async () => {
    const { session, entry, ran } = await open({
      slow: ["const slow = 1;", "skip-execution"],
      data: "const data = 2;",
      draw: ["console.log(data);", "drawing"],
    });
    void session.run(entry("data"));
    expect(await ran()).toEqual(["data", "draw"]);
    void session.run(entry("slow"));
    expect(await ran()).toEqual(["slow"]);
  });

  test("after Stop the state is made again, but for the cell that had to be stopped", async () => {
    const { session, engine, entry, ran, write } = await open(CHAPTER);
    session.onTrouble = vi.fn();
    write("double", 'const twice = a + "endless";');
    void session.run(entry("first"));
    await vi.waitFor(() => expect(engine.ran).toHaveLength(2));
    session.stop();
    expect(await ran()).toEqual(["constants", "double"]);
    void session.run(entry("other"));
    expect(await ran()).toEqual(["constants", "other"]);
    expect(session.onTrouble).not.toHaveBeenCalled();
    void session.run(entry("first"));
    expect(await ran()).toEqual(["first"]);
    expect(session.onTrouble).toHaveBeenCalledWith(entry("double"), "skipped");
  });

  test("on the site the solution runs and is saved until the reader writes in its stub", () => {
    const sheet = new Worksheet(issueOf({}, { view: "site" }));
    const sources = () => sheet.notebook.cells.map(({ source }) => source);
    const stub = sheet.find("stub-answer-root");
    expect(sources()[5]).toContain("Math.log");
    sheet.setSource(stub, "mine");
    expect(sources().slice(5, 7)).toEqual(["mine", expect.stringContaining("check(")]);
    sheet.setSource(stub, stub.issued.cell.source);
    expect(sources()[5]).toContain("Math.log");
  });
});

describe("controls", () => {
  test("each stands at the outputs that rest on it, or else at its own cell", async () => {
    const { controls } = await open({ ...CHAPTER, idle: "const c = 1; // (1 | 2)" });
    const names = (id) =>
      controls(id)
        .map(({ control }) => control.name)
        .join("");
    expect([...Object.keys(CHAPTER), "idle"].map(names)).toEqual(["", "", "a", "b", "ab", "c"]);
  });

  test("a move rewrites the constant, draws beside it first, and can be put back", async () => {
    const { entry, controls, move, ran, text, sheet } = await open(CHAPTER);
    move("second", "1 / 4");
    expect(entry("constants").cell.source).toMatch(/^const a = 1 \/ 4; \/\/ \(0 to 9\)\nconst b/);
    expect(await ran()).toEqual(["constants", "second", "double", "first"]);
    expect(["first", "second"].map(text)).toEqual(["0.5", "2.25"]);
    move("second", controls("second")[0].original);
    await ran();
    expect([sheet.edits, text("first")]).toEqual([[], "2"]);
  });

  test("in a drag the old output stays, a picture is finished, and the newest value wins", async () => {
    const { engine, session, entry, move, text } = await open(CHAPTER);
    const [values, seen] = [["3", "4", "5", "6"], []];
    engine.gate = async () => {
      seen.push(text("first"));
      if (values.length > 0) move("first", values.shift());
      expect(session.queue.isUpdating(entry("first"))).toBe(true);
    };
    move("first", "2");
    await session.queue.settle(entry("first"));
    expect([...seen, text("first")].join(" ")).toBe("2 2 2 4 4 4 10 10 10 12");
    session.stop();
  });

  test("a value that an earlier cell refuses leaves the output, and names that cell", async () => {
    const { entry, move, ran, text, stale } = await open(CHAPTER);
    move("first", "9");
    await ran();
    expect([text("double"), text("first"), await stale()]).toEqual(["too large", "2", ["first"]]);
    expect(entry("first").held.by).toBe(entry("double"));
    move("first", "8");
    await ran();
    expect([text("double"), text("first"), await stale()]).toEqual(["", "16", []]);
  });

  test("other outputs wait for the control to rest, those in sight least", async () => {
    const sources = { ...CHAPTER, third: "console.log(-a);" };
    const { move, text } = await open(sources, { isInSight: ({ cell }) => cell.id === "third" });
    vi.useFakeTimers();
    move("second", "3");
    const after = async (ms) => (
      await vi.advanceTimersByTimeAsync(ms),
      ["second", "third", "first"].map(text)
    );
    expect(await after(100)).toEqual(["5", "-1", "2"]);
    expect(await after(500)).toEqual(["5", "-3", "2"]);
    expect(await after(1500)).toEqual(["5", "-3", "6"]);
  });

  test("work on a value that takes too long gives way to the next value", async () => {
    const { move, text } = await open({ only: 'const n = "a"; // ("a" | "b")\nconsole.log(n);' });
    vi.useFakeTimers();
    move("only", '"endless"');
    await vi.advanceTimersByTimeAsync(10_000);
    move("only", '"b"');
    await vi.advanceTimersByTimeAsync(2500);
    expect(text("only")).toBe("b");
  });

  test("what a control changed on an earlier visit is drawn again, and typed code is not", async () => {
    const { session, write, ran } = await open(CHAPTER);
    write("constants", CHAPTER.constants.replace("a = 1", "a = 4"));
    write("double", "const twice = 3 * a;");
    await session.restore();
    expect(await ran()).toEqual(["constants", "second"]);
  });
});

const SOURCES = [
  "const a = 1; // (0 to 9)",
  "const b = 2; // (0 to 9)\nconst a = 7;",
  "const b = 3; // (0 to 9)\nconsole.log(b);",
  "const list = [a];",
  "const alias = list;",
  "alias.push(b);",
  "list.push(list.length);\nconsole.log(list.length);",
  "let total = 0;\nconst add = (x) => (total += x);",
  "console.log(add(a));",
  "total += b;",
  "console.log(total);",
  "const scaled = (x) => a * x;",
  "console.log(scaled(b));",
  'const early = a + 1;\nif (a > 5) throw new Error("large");\nconst late = a + 2;',
  "console.log(early, late);",
  "console.log(list.join());",
  "console.log(a);",
  "console.log(a + b);",
];

test("edits, drags and runs in any order show only what a clean Run all gives", async () => {
  let compared = 0;
  for (let seed = 1; seed <= 20; seed++) {
    const random = randomInt.source(randomLcg(seed / 1000));
    const pick = (list) => list[random(list.length)()];
    const chosen = SOURCES.filter((_, i) => i === 0 || random(5)() > 0);
    const { sheet, session } = await open({ ...chosen });
    const actions = [
      (entry) => sheet.setSource(entry, pick(SOURCES)),
      (entry) => sheet.add(entry, { cell_type: "code", source: pick(SOURCES) }),
      (entry) => sheet.setDeleted(entry, true),
      (entry) => session.run(entry),
      (entry) => session.run(entry),
      () => session.stop(),
      ...Array(3).fill((entry) => {
        session.constants.refresh();
        const constant = pick(session.constants.at(entry));
        if (constant) void session.move(constant, String(random(10)()), entry);
      }),
    ];
    for (let round = 1; round <= 4; round++) {
      for (let step = 0; step < 5; step++) {
        void pick(actions)(pick(sheet.code()));
        // The next action falls at any point of the work in hand.
        for (let turns = random(30)(); turns > 0; turns--) await undefined;
      }
      if (round % 2 === 0) void session.update();
      await session.queue.settle();
      await session.analysis.ready();
      const clean = (await ranClean(sheet.code().map(({ cell }) => code(cell.source)))).code();
      for (const [index, entry] of sheet.code().entries()) {
        const where = `seed ${seed}, round ${round}, cell ${index}`;
        const isStopped = (one) => session.runs.get(one)?.status === "stopped";
        if (!hasOutputs(entry) || session.analysis.cellsNeededBy(entry).some(isStopped)) continue;
        if (!session.analysis.isStale(entry)) {
          expect(textOf(entry), where).toBe(textOf(clean[index]));
          compared++;
        } else if (round % 2 === 0) expect(entry.held, where).toBeDefined();
      }
    }
  }
  expect(compared).toBeGreaterThan(300);
});
