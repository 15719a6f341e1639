import { Command } from "commander";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { examine } from "../../../dist/maths/claims/claim.js";
import { checkClaims, CLAIMS } from "../../../dist/maths/claims/index.js";
import { claimsReport } from "../../../dist/maths/claims/report.js";
import { register } from "../../../dist/cli/commands/claims.js";
import { STAGES } from "../../../dist/maths/schemes/stages.js";

const rows = checkClaims();
const claim = (id) => CLAIMS.find((claim) => claim.id === id);
const holdsWith = (id, from, to) =>
  examine({ ...claim(id), statement: claim(id).statement.replace(from, to) }, CLAIMS).holds;

afterEach(() => vi.restoreAllMocks());

it("finds that every claim holds", () => {
  expect(rows.filter((row) => !row.holds)).toEqual([]);
  expect(new Set(rows.map((row) => row.id)).size).toBe(rows.length);
});

it("has an exact row for each numbered result, and keeps ours apart", () => {
  const theorems = ["2.1", "2.2", "2.3", "2.5", "2.7", "3.1"].map((n) => `theorem-${n}`);
  const equations = ["1.7", "1.9", "2.1", "2.2", "2.3", "3.2"].map((n) => `equation-${n}`);
  const row = (id) => rows.find((row) => row.id === id);
  for (const id of [...theorems, ...equations, "lemma-2.4", "lemma-2.6"]) {
    expect(row(id)).toMatchObject({ method: "exact", source: "paper" });
  }
  for (const id of ["sharp-real", "sharp-complex", "one-third"]) {
    expect(row(id)).toMatchObject({ method: "exact", source: "ours" });
    expect(row(id).computed).toContain("In prose:");
  }
  expect(rows.flatMap(({ uses }) => uses).filter((id) => row(id).method !== "exact")).toEqual([]);
});

describe("the checks can fail", () => {
  /** The statement with one number raised by 1, or one sign flipped, in a part that is checked. */
  function* misprints(statement) {
    const site = /(?<![\p{L}\d.])\d+(?:\.\d+)?(?!φ)|[²³⁴]| [+−] (?!O)/gu;
    const swaps = { "²": "³", "³": "⁴", "⁴": "⁵", " + ": " − ", " − ": " + " };
    for (const quoted of statement.matchAll(/\{.*?\}/g)) {
      for (const { 0: text, index } of quoted[0].matchAll(site)) {
        const at = quoted.index + index;
        const wrong = swaps[text] ?? String(Number(text) + 1);
        yield statement.slice(0, at) + wrong + statement.slice(at + text.length);
      }
    }
  }

  /** The conjugate of a witness is a witness. */
  const STILL_TRUE = { "sharp-real-control": [["+ 0.008i", "− 0.008i"]] };

  it("no threshold stands outside the braces", () => {
    const loose = CLAIMS.filter(({ statement }) =>
      /[θγm] [=≤≥<>] \d|\d [≤≥<>] [θγm]/.test(statement.replace(/\{.*?\}/g, "{}")),
    );
    expect(loose.map(({ id }) => id)).toEqual([]);
  });

  it.each(CLAIMS.filter(({ statement }) => !misprints(statement).next().done))(
    "every misprint in $id is caught",
    (claim) => {
      const missed = [...misprints(claim.statement)].filter(
        (statement) => examine({ ...claim, statement }, CLAIMS).holds,
      );
      expect(missed).toEqual(
        (STILL_TRUE[claim.id] ?? []).map(([from, to]) => claim.statement.replace(from, to)),
      );
    },
  );

  it.each([
    ["theorem-2.1", "1/4"],
    ["theorem-2.2", "1/3"],
    ["theorem-2.3", "2/5"],
    ["theorem-2.5", "5/12"],
    ["theorem-2.5-maximum", "5/12"],
  ])("%s allows no threshold but %s", (id, value) => {
    expect(holdsWith(id, `{${value}}`, `{${value} + 1/10^9}`)).toBe(false);
    expect(holdsWith(id, `{${value}}`, `{${value} − 1/10^9}`)).toBe(false);
  });

  it.each([
    ["theorem-2.7", "{1/2}", "{0.4999}"],
    ["theorem-2.7", "{1}", "{1.0001}"],
    ["sharp-complex", "{5/12}", "{0.41666}"],
    ["sharp-real", "{2/5}", "{0.39999}"],
    ["sharp-complex", "{5/12}", "{0.49}"],
    ["sharp-real", "{2/5}", "{0.41}"],
    ["theorem-3.1", "{1/2}", "{0.49}"],
    ["theorem-3.1", "{1}", "{2}"],
    ["theorem-3.1-extended", "{2/5}", "{1/3}"],
    ["theorem-3.1-one-third", "{0.963}", "{0.97}"],
    ["one-third", "{1/3}", "{0.333}"],
    ["one-third", "{0.963}", "{0.9633}"],
    ["one-third-control", "{0.333}", "{1/3}"],
    ["one-third-gamma", "{0.9632}", "{0.96324}"],
    ["one-third-gamma", "{0.9633}", "{0.96323}"],
    ["one-third-supremum", "{1.02274}", "{1.02273}"],
    ["one-third-supremum", "{1.0227}", "{1.022735}"],
    ["figure-1-one-third", "{1.02}", "{1.01}"],
    ["figure-1-one-third", "{1.02}", "{1.03}"],
  ])("%s fails with %s as %s", (id, from, to) => {
    expect(holdsWith(id, from, to)).toBe(false);
  });

  it("sharp-real starts where sharp-complex ends, so no gap can open between them", () => {
    const raised = CLAIMS.map((other) =>
      other.id === "sharp-complex"
        ? { ...other, statement: other.statement.replace("{5/12}", "{0.49}") }
        : other,
    );
    expect(examine(claim("sharp-real"), raised).computed).toContain("for 50/49 ≤ m ≤ 5/4");
  });

  it("a wrong stage fails S, all that rests on it, and the command", async () => {
    const wrong = STAGES.mcs.replace("1/2", "0.51");
    vi.spyOn(STAGES, "mcs", "get").mockReturnValue(wrong);
    // The numerical rows are half of the time, and have mutations of their own.
    const all = CLAIMS.splice(0);
    CLAIMS.push(...all.filter(({ method }) => method !== "numerical"));
    onTestFinished(() => void CLAIMS.splice(0, Infinity, ...all));
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const program = new Command();
    register(program);
    await expect(program.parseAsync(["claims", "--json"], { from: "user" })).rejects.toThrow(
      /these claims fail: equation-1.4-order, .*equation-1.7, .*theorem-3.1, .*sharp-real/,
    );
    const printed = JSON.parse(log.mock.calls[0][0]);
    expect(printed.find(({ id }) => id === "theorem-3.1").computed).toContain(
      "It rests on what fails: theorem-2.7",
    );
    expect(claimsReport(printed, 100)).toContain("exact, FAILS");
  });
});

it.each([80, 100])("the report fits %i columns and has every row", (width) => {
  const lines = claimsReport(rows, width).split("\n");
  expect(lines.filter((line) => line.length > width)).toEqual([]);
  for (const { id } of rows) expect(lines.some((line) => line.startsWith(`${id} `))).toBe(true);
});
