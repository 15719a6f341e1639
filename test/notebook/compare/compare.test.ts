import { describe, expect, test } from "vitest";
import { compareSvg } from "../../../lib/notebook/compare/compare-svg.js";
import { compareText } from "../../../lib/notebook/compare/compare-text.js";
import { compareOutputs } from "../../../lib/notebook/compare/compare.js";
import { tableAsText, tabulate } from "../../../lib/display/cell/table.js";
import { code, displayed, notebookOf, printed } from "../../support/cells.js";

describe("text", () => {
  test.each([
    ["2e-16", "4e-16"],
    ["error 0", "error -3.3e-13"],
    ["2.2 × 10⁻¹⁶", "−8.8818 × 10⁻¹⁵"],
    ["1 + 0i", "1 − 2 × 10⁻¹⁷i"],
    ["1", "0.9999999999999998"],
    ["1.0227311", "1.0227312"],
    ["0.13", "0.1299"],
    ["9.99 × 10⁻⁵", "1.00 × 10⁻⁴"],
    ["1.2345678901234e+80", "1.2345678901299e+80"],
    ["a   1.5", "a 1.5"],
  ])("%s may become %s", (a, b) => {
    expect([...compareText(a, b), ...compareText(b, a)]).toEqual([]);
  });

  test.each([
    ["2e-16", "2e-9"],
    ["1.0227311", "1.0227314"],
    ["0.4", "0.5"],
    ["0.41", "0.42"],
    ["0.5", "0.5004"],
    ["1", "1.0004"],
    ["128", "129"],
    ["5/12", "5/13"],
    ["100000000000000000000001", "100000000000000000000002"],
    ["1.5", "−1.5"],
    ["1 + 2i", "1 − 2i"],
    ["3.1 × 10⁻⁵", "3.1 × 10⁻⁶"],
    ["1.5", "NaN"],
    ["1e999", "1.5"],
    ["stable", "unstable"],
    ["1 2", "1 2 3"],
  ])("%s may not become %s", (a, b) => {
    expect(compareText(a, b)).not.toEqual([]);
    expect(compareText(b, a)).not.toEqual([]);
  });

  test("a table survives round-off in any value, and no change in its third digit", () => {
    const table = (values) =>
      tableAsText(
        tabulate(
          values.map((x) => ({ x })),
          5,
        ),
      );
    for (let k = 1; k < 500; k++) {
      const values = [0, k / 8, Math.sin(k) * 10 ** ((k % 17) - 7), 1 / 3];
      const noisy = values.map((x) => x * (1 + 3e-12 * Math.cos(k)) + 1e-16);
      expect(compareText(table(values), table(noisy)), table(noisy)).toEqual([]);
      expect(compareText(table(values), table(values.with(1, k / 8.1)))).not.toEqual([]);
    }
  });
});

describe("figures", () => {
  const svg = ({ d = "M0,0 50,10 100,0", fill = "#1e9000", label = "0.40", version = 1 } = {}) =>
    `<svg><metadata>v${version}</metadata><path d="${d}" fill="${fill}"/><text>${label}</text></svg>`;

  test.each([[{ d: "M0,0 50.1,10 100,0" }], [{ d: "M0,0 25,5.1 50,10 100,0" }], [{ version: 3 }]])(
    "look the same after %o",
    (change) => {
      expect(compareSvg(svg(), svg(change))).toBeUndefined();
    },
  );

  test.each([
    [{ d: "M0,0 50,11 100,0" }, "in <path d>, 10 became 11"],
    [{ d: "M0,0 50,10" }, "in <path d>, 100 became nothing"],
    [{ d: "M0,0 50,10 100,0Z" }, "in <path d>, nothing became Z"],
    [{ fill: "#1e9001" }, "in <path fill>, #1e9000 became #1e9001"],
    [{ label: "0.41" }, "in <text>, 0.40 became 0.41"],
    [{ label: "0.40</text><text>more" }, "</svg> became <text>"],
  ])("differ after %o", (change, message) => {
    expect(compareSvg(svg(), svg(change))).toBe(message);
  });
});

describe("notebooks", () => {
  const compare = (stored, fresh) =>
    compareOutputs(...[stored, fresh].map((outputs) => notebookOf([code("", { outputs })])));
  const figure = (x, record = { figure: "dot", version: 3 }) =>
    displayed({ "image/svg+xml": `<circle cx="${x}"/>` }, { "mcs-stability": record });

  test("a figure in the earlier style may look different, but not its name or one's own caption", () => {
    const caption = (text) =>
      displayed({ "text/plain": text }, { "mcs-stability": { captionOf: "dot" } });
    const stored = [figure(1, { figure: "dot" }), caption("order 2")];
    expect(compare(stored, [figure(5), caption("order 2")])).toEqual([]);
    expect(compare(stored, [figure(5), caption("order 1")])[0].message).toContain("2 became 1");
    expect(compare(stored, [figure(1, { figure: "other" }), caption("order 2")])).toHaveLength(1);
  });

  test("a stream may be stored in pieces", () => {
    expect(compare([printed("1"), printed("2\n")], [printed("12\n")])).toEqual([]);
  });

  test("the report names what moved", () => {
    const changes = compare(
      [printed("order\nmcs 2.0 1.0\n"), figure(1)],
      [printed("order\nmcs 1.0 2.0\n"), figure(5)],
    );
    expect(changes.map((change) => change.message)).toEqual([
      "printed text: 2.0 became 1.0 (and 1 more)\n  stored: mcs 2.0 1.0\n  now:    mcs 1.0 2.0",
      "figure dot: in <circle cx>, 1 became 5",
    ]);
  });

  test("a missing output, a lost format and another image all count", () => {
    expect(compare([], [figure(1)])[0].message).toMatch(/stored: nothing\n +now: +figure dot/);
    const png = (data) => [displayed({ "image/png": data })];
    expect(compare(png("AAAA\n"), png("AAAA"))).toEqual([]);
    expect(compare(png("AAAA"), png("AAAB"))[0].message).toContain("image/png data changed");
    expect(compare(png("AAAA"), [displayed({})])[0].message).toContain("image/png is gone");
  });
});
