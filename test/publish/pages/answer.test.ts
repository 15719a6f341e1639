import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { renderAnswer } from "../../../lib/publish/pages/answer.js";
import { renderPage } from "../../../lib/publish/pages/context.js";
import { parseHtml } from "../../../lib/publish/pages/node.js";

const tex = String.raw;
const shown = (source, attachments = {}) =>
  parseHtml(
    renderPage({ platform: { parseHtml } }, (context) =>
      renderAnswer(source, { ...context, attachments }),
    ),
  );
const all = (root, selector) => [...root.querySelectorAll(selector)];

test.each([
  "3*x*x - 2*x*y + 1 = 0",
  "(a+b)*(c+d)*(e+f), x**2 + y**2 and u.*v.*w",
  "a * b * c, z* + w*, and by (*) and (*)",
  "(u)_1 + v_{2} and S_{θ}",
  "if p<q and r>s, or a<i and b>j, or <!-- this -->, or <ab:c>",
  "f'(x) on [0,1](x+1), a ~~ b ~~ c",
  "[a]: b",
  "x\n> 0\n=",
  tex`\|v\| in \{0, 1\}, and an open \( bracket`,
])("%j is shown as it was typed", (source) => {
  expect(shown(source).textContent.trim()).toBe(source);
});

test("no sign of a formula typed as plain text is lost", () => {
  const random = randomLcg(1);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const term = (depth) =>
    depth === 0 || random() < 0.3
      ? pick(["a", "b", "i", "2", "z_1", "θ", "u_{n}", "|p|"])
      : pick([(x) => x, (x) => `(${x})`, (x) => `[${x}]`])(
          term(depth - 1) + pick(["*", " * ", "**", "<", ">", " < ", "+", "^"]) + term(depth - 1),
        );
  for (let trial = 0; trial < 300; trial++) {
    const source = `so ${term(3)} and ${term(3)}.`;
    expect(shown(source).textContent.trim()).toBe(source);
  }
});

test("LaTeX's brackets are typeset, like dollars", () => {
  const root = shown(tex`Both \(a_1*b\) and $c$, \\(d\\) and \[ e \geq -1 \]`);
  const formulas = all(root, "math").map((node) => node.getAttribute("alttext").trim());
  expect(formulas).toEqual(["a_1*b", "c", "d", tex`e \geq -1`]);
  expect(all(root, ".equation")).toHaveLength(1);
});

test("emphasis, lists, links and attachments work, and a list keeps its sign", () => {
  const root = shown(
    "**Proof.** It is *not* (*so*), by _this_, [see](https://example.org):\n- 2x\n\n![mine](attachment:a.png)",
    { "a.png": { "image/png": "AAAA" } },
  );
  const texts = all(root, "strong, em, a, li").map((node) => node.textContent);
  expect(texts).toEqual(["Proof.", "not", "so", "this", "see", "2x"]);
  expect(root.querySelector("ul").getAttribute("style")).toContain("'− '");
  expect(root.querySelector("img").getAttribute("src")).toBe("data:image/png;base64,AAAA");
});
