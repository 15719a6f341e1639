/** Each interface-*.json was read off a release. Later ones may add to it, and take nothing away. */
import { describe, expect, test } from "vitest";
import { sharedFigure } from "../support/figures.js";
import first from "./interface-8b4c18c.json";
import second from "./interface-95df411.json";
import { declaredNames, digest, flagsOf, loadEntry } from "./interface.js";

const released = (part) => [first, second].flatMap((release) => Object.entries(release[part]));

test.each(released("exports"))("%s keeps its exports", async (entry, names) => {
  expect(Object.keys(await loadEntry(entry))).toEqual(expect.arrayContaining(names.values));
  expect(declaredNames(entry)).toEqual(expect.arrayContaining(names.declared));
});

test.each(released("commands"))("%s keeps its flags", async (command, flags) => {
  expect(await flagsOf(command)).toEqual(expect.arrayContaining(flags));
});

/** Errors that are themselves near round-off move with the order of a sum, hence the floor. */
function expectSame(actual, expected) {
  if (expected === "" || !Number.isFinite(Number(expected))) return expect(actual).toBe(expected);
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(expected)));
}

describe.each(released("figures"))("the figure %s", (name, { runs, ranges }) => {
  test.each(runs)(
    "keeps its columns and numbers with $given",
    async ({ given, options, table }) => {
      const { figureNames } = await loadEntry("./figures");
      expect(figureNames()).toContain(name);
      const made = sharedFigure(name, given);
      expect(made.options).toMatchObject(options);
      const { columns, rows, sums, samples } = digest(made.data);
      expect({ columns, rows }).toEqual({ columns: table.columns, rows: table.rows });
      sums.forEach((sum, i) => expectSame(sum, table.sums[i]));
      const cells = (lines) => lines.flatMap((line) => line.split(" ; "));
      cells(samples).forEach((cell, i) => expectSame(cell, cells(table.samples)[i]));
    },
  );

  test.each(Object.entries(ranges))("keeps the range of %s", async (key, refusal) => {
    const { figure } = await loadEntry("./figures");
    expect(() => figure(name, { [key]: -1e99 })).toThrow(refusal);
  });
});
