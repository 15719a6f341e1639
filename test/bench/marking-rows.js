/** `grade` on classes of 60 and 600, in which no two students have written the same. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { clearInterval, setInterval } from "node:timers";
import { packageRoot } from "../../dist/notebook/files/paths.js";
import { readMaster } from "../../dist/publish/marking/master.js";
import { besideRelease, releaseFolder } from "./release.js";
import { duration } from "./table.js";

/** One in four leaves a computer exercise out, and one in five draws a chart in an extra cell. */
function submission({ notebook, sheet }, k) {
  const cells = sheet.flatMap(({ cell, grading, student, worked }) => {
    if (!grading.solution || (grading.id === "ex-3-3" && k % 4 === 0))
      return { ...cell, source: student };
    if (cell.cell_type === "markdown")
      return { ...cell, source: `${worked}\n\nTry $\\theta=0.${k}$.` };
    const own = { ...cell, source: `const attempt${k} = ${k};\n${worked}` };
    if (grading.id !== "ex-3-2" || k % 5 !== 0) return own;
    const source = `show(plot({ marks: [Plot.lineY([0.26, 0.${k}].map((t) => realViolation(t).z1))] }));`;
    return [own, { cell_type: "code", metadata: {}, outputs: [], execution_count: null, source }];
  });
  return JSON.stringify({ ...notebook, cells });
}

/** Of a process and all below it. Only Linux tells. */
function residentMegabytes(pid) {
  try {
    const own = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMegabytes(child), own);
  } catch {
    return 0;
  }
}

async function gradeClassOf(size, root = packageRoot) {
  const path = join(root, "notebooks", "03-real-z0.ipynb");
  const folder = mkdtempSync(join(tmpdir(), "mcs-stability-bench-"));
  const master = readMaster(path);
  try {
    mkdirSync(join(folder, "class"));
    for (let k = 1; k <= size; k++) {
      writeFileSync(join(folder, "class", `student-${k}.ipynb`), submission(master, k));
    }
    const command = [join(root, "dist", "cli", "main.js"), "grade", path, "class"];
    const before = performance.now();
    const child = spawn(process.execPath, [...command, "--out", "marks"], {
      cwd: folder,
      stdio: "ignore",
    });
    let megabytes = 0;
    const watch = setInterval(
      () => (megabytes = Math.max(megabytes, residentMegabytes(child.pid))),
      100,
    );
    await once(child, "exit");
    clearInterval(watch);
    const seconds = (performance.now() - before) / 1000;

    const rows = readFileSync(join(folder, "marks", "marks.csv"), "utf8")
      .trim()
      .split("\r\n")
      .slice(1);
    const right = rows.filter((row, i) => row.endsWith(`,${(i + 1) % 4 === 0 ? 3 : 7},13,ok`));
    if (right.length !== size)
      throw new Error(`only ${right.length} of ${size} have the right marks`);
    return { seconds, megabytes };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function line(size, { seconds, megabytes }) {
  const memory = megabytes > 0 ? `, ${Math.round(megabytes)} MB in all its processes` : "";
  return { work: `\`grade\`, ${size} submissions of notebook 3`, ours: duration(seconds) + memory };
}

let sixty;

async function small() {
  sixty ??= await gradeClassOf(60);
  const earlier = await gradeClassOf(60, releaseFolder());
  return [{ ...line(60, sixty), ...besideRelease(sixty.seconds, earlier.seconds) }];
}

async function large() {
  sixty ??= await gradeClassOf(60);
  const measured = await gradeClassOf(600);
  const [time, memory] = ["seconds", "megabytes"].map((key) => measured[key] / sixty[key]);
  return [
    {
      ...line(600, measured),
      result: `${time.toFixed(1)}× the time${memory ? `, ${memory.toFixed(2)}× the memory` : ""}`,
    },
  ];
}

export const ROWS = { "marking-60": small, "marking-600": large };
