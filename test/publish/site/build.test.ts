import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test, vi } from "vitest";
import { readNotebook, writeNotebook } from "../../../lib/notebook/files/file.js";
import { checkClaimsInThread } from "../../../lib/publish/site/threads.js";
import { buildSite } from "../../../lib/publish/site/build.js";
import { claimsPage } from "../../../lib/publish/site/claims-page.js";
import {
  answer,
  code,
  markdown,
  notebookOf,
  printed,
  recordedProgress,
  scratchFolder,
} from "../../support/cells.js";

vi.mock("../../../lib/publish/site/threads.js", { spy: true });

function course(notebooks) {
  const folder = scratchFolder();
  const paths = Object.entries(notebooks).map(([name, cells]) => {
    writeNotebook(join(folder, name), notebookOf(cells));
    return join(folder, name);
  });
  const out = join(folder, "site");
  const progress = recordedProgress();
  return {
    paths,
    out,
    progress,
    build: (options = {}) => buildSite(paths, { out, progress, ...options }),
  };
}

test("a folder of one's own notebooks becomes a linked site with fresh outputs", async () => {
  const { paths, out, progress, build } = course({
    "é #1.ipynb": [
      markdown("# 1. First\n\nAbout $x$, before [the next](two.ipynb).\n\n$$x = 1 \\tag{1a}$$"),
      code("console.log(6 * 7);", { outputs: [printed("stale")] }),
      answer("a", "// BEGIN SOLUTION\nconst secret = 1;\n// END SOLUTION"),
    ],
    "two.ipynb": [
      markdown("# 2. Second\n\nBy (1a)."),
      code(`import * as Plot from "@observablehq/plot";
import { figure, plot } from "mcs-stability/figures";
import { show } from "mcs-stability/notebook";
show(figure("max-amplification", { samples: 10 }));
const rows = [{ x: 0, y: 1 }, { x: 1, y: 3 }];
show(plot({ marks: [Plot.line(rows, { x: "x", y: "y" })] }), { name: "my line", caption: "Up." });`),
    ],
  });
  const before = paths.map((path) => fs.readFileSync(path, "utf8"));
  await build();
  const read = (name) => fs.readFileSync(join(out, name), "utf8");
  const find = (name, selector) => [...parseHTML(read(name)).document.querySelectorAll(selector)];

  expect(paths.map((path) => fs.readFileSync(path, "utf8"))).toEqual(before);
  expect(progress.lines).toEqual(Array(2).fill(expect.stringMatching(/^\[\d\/2\] ran /)));
  expect(readNotebook(join(out, "notebooks", "é #1.ipynb")).cells[1].outputs).toEqual([
    printed("42\n"),
  ]);
  expect(find("é #1.html", ".printed")[0].textContent).toBe("42");
  expect(find("é #1.html", "[rel=next]")[0].textContent).toContain("2. Second");
  expect(find("two.html", "a.reference")[0].getAttribute("href")).toBe("%C3%A9%20%231.html#eq-1a");
  expect(find("index.html", "figure img")[0].getAttribute("src")).toBe(
    "figures/max-amplification.svg",
  );
  // The files hold what the cell showed.
  expect(read("figures/max-amplification.svg")).toContain("--samples 10 ");
  expect(read("figures/my line.csv")).toBe("x,y\n0,1\n1,3\n");
  expect(find("two.html", "figcaption a").map((a) => a.getAttribute("href"))).toEqual(
    ["max-amplification", "my%20line"].flatMap((stem) =>
      ["svg", "png", "pdf", "csv"].map((format) => `figures/${stem}.${format}`),
    ),
  );
  expect(find("two.html", "picture source")).toHaveLength(2);
  expect(read("handouts/student/é #1.ipynb")).not.toContain("secret");
  expect(fs.existsSync(join(out, "handouts", "student", "two.html"))).toBe(false);

  const pages = fs.readdirSync(out, { recursive: true }).filter((name) => name.endsWith(".html"));
  for (const page of pages) {
    for (const anchor of find(page, "a[href]")) {
      const file = decodeURIComponent(anchor.getAttribute("href").split("#")[0]);
      expect(fs.existsSync(join(out, dirname(page), file)), `${page} → ${file}`).toBe(true);
    }
  }
});

test("a failing cell stops the other notebooks, and nothing is written", async () => {
  const { out, build } = course({
    "bad.ipynb": [markdown("# Bad"), code('throw new Error("no luck");')],
    "endless.ipynb": [code("for (;;);")],
  });
  await expect(build()).rejects.toThrow(/bad.ipynb, cell 2.*no luck/s);
  expect(fs.existsSync(out)).toBe(false);
});

test("a failed claim fails the build, whose claims page shows it", async () => {
  const claim = { id: "doubtful", statement: "", computed: "", method: "exact", uses: [] };
  checkClaimsInThread.mockResolvedValueOnce([
    { ...claim, notebook: "", source: "ours", holds: false },
  ]);
  const { out, build } = course({ "text.ipynb": [markdown("# Text")] });
  await expect(build()).rejects.toThrow(/these claims do not hold: doubtful; see .*claims.html/);
  expect(fs.readFileSync(join(out, "claims.html"), "utf8")).toContain("1 of the 1 claims failed");
});

test("an interrupted build writes nothing", async () => {
  const { out, build } = course({ "endless.ipynb": [code("for (;;);")] });
  const stop = new AbortController();
  const update = (text) => text.includes("cell 1") && stop.abort(new Error("interrupted"));
  await expect(build({ signal: stop.signal, progress: { update, done() {} } })).rejects.toThrow(
    "interrupted",
  );
  expect(fs.existsSync(out)).toBe(false);
});

test("a notebook cannot take the place of one of the site's pages", async () => {
  await expect(course({ "Index.ipynb": [] }).build()).rejects.toThrow("rename the notebook");
});

test("the claims page links each claim to its notebook and does not hide a failure", () => {
  const claim = {
    statement: "z1 < Fj, subject to 1e6",
    uses: [],
    computed: "",
    method: "exact",
    notebook: "03-real-z0",
  };
  const claims = [
    { ...claim, id: "theirs", source: "paper", holds: true },
    { ...claim, id: "ours", source: "ours", holds: false },
  ];
  const { document } = parseHTML(
    claimsPage([{ name: "03-real-z0", page: "03-real-z0.html" }], claims),
  );
  const rows = [...document.querySelectorAll("tbody tr")];
  expect(rows.map((row) => row.lastChild.textContent)).toEqual(["holds", "fails"]);
  expect(rows[0].querySelector("td").innerHTML).toBe(
    "z<sub>1</sub> &lt; F<sub>j</sub>, subject to 1e6",
  );
  expect(rows[0].querySelector("a").getAttribute("href")).toBe("03-real-z0.html");
  expect(document.querySelector("main p").textContent).toContain("1 of the 2 claims failed");
});
