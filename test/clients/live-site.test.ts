/** A built site on a static host, and what a page must keep from its reader and from the network. */

import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { readNotebook } from "../../lib/notebook/files/file.js";
import { shippedNotebooks } from "../../lib/notebook/files/paths.js";
import { code, displayed, markdown, notebookOf, printed } from "../support/cells.js";
import { master, root } from "../support/live-sheet.js";
import { folder, issue, mcs, newProfile, open, soon, writeFile } from "./live-support.js";

const DRAWING = `import * as Plot from "@observablehq/plot";
import { plot } from "mcs-stability/figures";
import { show } from "mcs-stability/notebook";
const rows = [1, 2, 3].map((x) => ({ x, y: x * base }));
const chart = plot({ y: { label: "$\\\\theta$" }, marks: [Plot.line(rows, { x: "x", y: "y" })] });
show(chart, { name: "line", data: rows, caption: \`The slope is \${base}.\` });`;

const site = join(folder, "site");
const heard = [];
const server = createServer(({ url }, response) => {
  heard.push(url);
  const path = join(site, url.replace("/course/", ""));
  const type = url.endsWith(".js") ? "text/javascript" : "text/html";
  response.writeHead(200, { "content-type": type }).end(existsSync(path) ? readFileSync(path) : "");
});
let host;

beforeAll(async () => {
  await mcs("build", writeFile("roots.ipynb", master({ sum: code(DRAWING) })), "--out", site);
  await once(server.listen(0, "127.0.0.1"), "listening");
  host = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => void heard.splice(0));
afterAll(() => void server.close());

describe("a site", () => {
  test("its pages share a runtime, and a student's sheet has its own", async () => {
    const size = (name) => statSync(join(site, name)).size;
    for (const name of ["roots.html", "handouts/solutions/roots.html"]) {
      expect(size(name)).toBeLessThan(size("live.js") / 10);
      await open(`${host}/course/${name}`);
      expect(heard.splice(0)).toEqual([`/course/${name}`, "/course/live.js"]);
    }
    await open(`${host}/course/handouts/student/roots.html`);
    expect(heard).toHaveLength(1);
  });

  test("a reader tries an exercise while its solution stays folded", async () => {
    const reader = await open(join(site, "roots.html"));
    const stub = await reader.cell("function root");
    await reader.run(stub, root("return x;"));
    expect(await reader.verdicts()).toEqual(["Failed · 0 of 2 points\nWhat is √9?"]);
    await reader.run(stub, root("return Math.sqrt(x);"));
    expect(await reader.verdicts()).toEqual(["Passed · 2 of 2 points"]);
    expect(await reader.text("article")).not.toContain("Math.log");
  });

  test("a figure downloads as SVG, PNG and CSV, as stored and as drawn again", async () => {
    const reader = await open(`${host}/course/roots.html`);
    const get = async (format) => (await reader.download(`Download line as ${format}`)).bytes;
    const stored = String(await get("SVG"));
    const png = await get("PNG");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    const width = await reader.page.locator("figure img").evaluate((image) => image.naturalWidth);
    expect(png.readUInt32BE(16)).toBe(Math.round((width * 300) / 96));
    expect(String(await get("CSV"))).toBe(readFileSync(join(site, "figures/line.csv"), "utf8"));

    await reader.write(await reader.cell("const base"), "const base = -3;");
    await reader.runAll();
    await soon(() => reader.text("figcaption")).toContain("The slope is -3.");
    expect(
      String(await get("CSV"))
        .trim()
        .split(/\s+/),
    ).toEqual(["x,y", "1,-3", "2,-6", "3,-9"]);
    expect(String(await get("SVG"))).toMatch(/^<svg/);
    expect(String(await get("SVG"))).not.toBe(stored);
  });

  test("on a phone the buttons fit, and a figure is drawn again to fit", async () => {
    const viewport = { width: 360, height: 740 };
    const phone = await newProfile({ viewport, isMobile: true, hasTouch: true });
    const reader = await open(join(site, "roots.html"), phone);
    await reader.write(await reader.cell("const base"), "const base = 5;");
    await reader.button("Run all").tap();
    await soon(() => reader.text("figcaption")).toContain("The slope is 5.");
    const image = reader.page.locator("figure img");
    await soon(() => image.evaluate((node) => node.complete && node.naturalWidth)).toBeTruthy();
    expect(await image.evaluate((node) => node.naturalWidth)).toBeLessThanOrEqual(360);
    expect(await reader.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    for (const name of ["Run all", "Stop", "Save notebook", "Open notebook", "Reset"]) {
      const { x, width } = await reader.button(name).boundingBox();
      expect([x >= 0, x + width <= 360], name).toEqual([true, true]);
    }
  });
});

describe("what a page withholds", () => {
  test("a cell cannot reach even the page's own host", async () => {
    const reader = await open(`${host}/course/roots.html`);
    const cell = await reader.cell("const base");
    await reader.run(cell, `await fetch("${host}/cell")`);
    await soon(() => reader.output(cell)).toContain("cannot reach the network");
    // This passes by the stand-in, and meets the page's policy.
    await reader.run(
      cell,
      `await Object.getPrototypeOf(globalThis).fetch.call(globalThis, "${host}/cell")`,
    );
    await soon(() => reader.output(cell)).toContain("Failed to fetch");
    expect(heard).toEqual(["/course/roots.html", "/course/live.js"]);
  });

  test("stored and opened outputs run no script and load nothing, even with no policy", async () => {
    const act = "top.document.title='ran'";
    const markup = (word) => `<p>${word}</p></script><script>${act}</script>
      <img src="data:image/png," onerror="${act}"><img src="${host}/image">
      <svg onload="${act}"></svg><iframe src="${host}/frame"></iframe>
      <a href="javascript:${act}">link</a><link rel="stylesheet" href="${host}/style">`;
    const cells = (word) => [
      markdown(markup(`${word} text`)),
      code(`"${word}"`, {
        execution_count: 1,
        outputs: [
          displayed({ "text/html": markup(`${word} output`) }),
          displayed({ "application/javascript": act }),
          displayed({ "image/svg+xml": `<svg onload="${act}"><script>${act}</script></svg>` }),
          printed(markup("printed")),
        ],
      }),
    ];
    const path = await issue(notebookOf(cells("stored")), { name: "markup" });
    const reader = await open(path, await newProfile({ bypassCSP: true }));
    async function expectInert(word) {
      await soon(() => reader.text("article")).toContain(`${word} output`);
      await soon(() => reader.page.locator("article p", { hasText: `${word} text` }).count()).toBe(
        1,
      );
      const active = 'script, iframe, link, [onerror], [onload], [href^="javascript"]';
      expect(await reader.page.locator("article").locator(active).count()).toBe(0);
      expect(await reader.page.title()).not.toBe("ran");
    }
    await expectInert("stored");
    // The page asks before it opens a notebook that is not its own.
    reader.page.once("dialog", (dialog) => dialog.accept());
    await reader.openNotebook(writeFile("opened.ipynb", notebookOf(cells("opened"))));
    await expectInert("opened");
    expect(heard).toEqual([]);
  });

  test("no shipped sheet holds a solution or a hidden test, even compressed, or is over 5 MB", async () => {
    const out = join(folder, "shipped");
    await mcs("handout", ...shippedNotebooks(), "--out", out);
    // Minifying takes out spaces, and JSON adds backslashes.
    const squeeze = (text) => text.replace(/\\u003c/g, "<").replace(/[\s\\]/g, "");
    function contents(path) {
      const html = readFileSync(path, "utf8");
      const packed = html.match(/H4sI[\w+/]+/g).map((part) => Buffer.from(part, "base64"));
      expect(packed).toHaveLength(5);
      return squeeze([html, ...packed.map((bytes) => gunzipSync(bytes))].join());
    }
    let count = 0;
    for (const path of shippedNotebooks()) {
      const page = (audience) => join(out, audience, basename(path).replace(/ipynb$/, "html"));
      const whole = readNotebook(path)
        .cells.map(({ source }) => source)
        .join("\n");
      const region = /BEGIN (?:SOLUTION|HIDDEN TESTS).*\n([^]*?)\n.*END (?:SOLUTION|HIDDEN TESTS)/g;
      const shown = squeeze(whole.replace(region, ""));
      const secrets = [...whole.matchAll(region)]
        .flatMap(([, text]) => text.split("\n").map(squeeze))
        .filter((line) => line.length >= 30 && !shown.includes(line));
      const [student, solutions] = [contents(page("student")), contents(page("solutions"))];
      expect(secrets.filter((line) => student.includes(line))).toEqual([]);
      expect(secrets.filter((line) => !solutions.includes(line))).toEqual([]);
      expect(statSync(page("student")).size).toBeLessThan(5e6);
      count += secrets.length;
    }
    expect(count).toBeGreaterThan(100);
  });
});
