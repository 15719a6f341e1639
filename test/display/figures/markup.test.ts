import * as Plot from "@observablehq/plot";
import { expect, onTestFinished, test, vi } from "vitest";
import { plot } from "../../../lib/figures.js";

test("elements that close themselves in a render function's markup are all kept, side by side", () => {
  const render = (index, scales, values, dimensions, { document }) => {
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    group.innerHTML = `<linearGradient id="ramp"><stop offset="0" stop-color="red" />
      <stop offset="1" stop-color="blue" /></linearGradient>
      <rect x="50" y="20" width="40" height="40" fill="url(#ramp)" /><circle cx="150" cy="40" r="9" />`;
    return group;
  };
  const { svg } = plot(plot({ marks: [Plot.frame(), render] }), {});
  expect(svg.match(/<stop [^>]*\/>/g)).toHaveLength(2);
  expect(svg).toMatch(/<rect [^>]*url\([^>]*\/><circle/);
});

test("a waffle whose cells a PDF may lose is warned of", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  plot(plot({ marks: [Plot.waffleY([4, 9], { stroke: "red", gap: 0 })] }), {});
  expect(warn.mock.calls.join()).toContain("give a waffle a gap");
});
