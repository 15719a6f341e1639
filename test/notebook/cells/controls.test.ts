import { expect, test } from "vitest";
import { controlsIn } from "../../../lib/notebook/cells/controls.js";

const only = (source) => {
  const [control, ...others] = controlsIn(source);
  expect(others).toEqual([]);
  return { ...control, text: source.slice(control.from, control.to) };
};

test("the released comment makes a flag and a slider", () => {
  const range = { min: 0.1, max: 4, whole: false, log: false };
  expect(only("const below = 0.24; // --below (0.1 to 4): θ of the left (first) panel")).toEqual({
    ...{ kind: "slider", name: "below", help: "θ of the left (first) panel", value: 0.24 },
    ...{ from: 14, to: 18, text: "0.24", ...range, flag: { name: "below", ...range } },
  });
});

test.each([
  ["let a: number = 1 / 3 // (1/4 to 1/2)", { text: "1 / 3", value: 1 / 3, min: 0.25, help: "" }],
  ["f();\r\n// (−π to 2π): φ\r\nconst a = -1;", { value: -1, min: -Math.PI, max: 2 * Math.PI }],
  [
    "const a = 2e6; // --n (1 to 2^32, whole; slider 10 to 1e6, log): n",
    { min: 10, whole: true, log: true, flag: { name: "n", max: 2 ** 32, log: false } },
  ],
  ["const a = b / 2; // (0 to 1): a", { text: "b / 2", value: NaN }],
  [
    'const a = mcs(1); // (mcs(1) | douglas(1 / 2) | "x"): the scheme',
    { kind: "menu", text: "mcs(1)", choices: ["mcs(1)", "douglas(1 / 2)", '"x"'] },
  ],
])("%s", (source, expected) => expect(only(source)).toMatchObject(expected));

test.each([
  "const a = 1; // (see below)",
  "const a = 1; // (left to right)",
  "const a = 1; // (2 to 1): backwards",
  "const a = 1, b = 2; // (0 to 3): two",
  "function f() {\n  const a = 1; // (0 to 3): inner\n}",
  "const text = `\nconst a = 1; // (0 to 3): quoted\n`;",
  "f(); // (0 to 3): another statement's\nconst a = 1;",
])("no control in %s", (source) => expect(controlsIn(source)).toEqual([]));
