/** `npm run bench [-- ROW…]`: prints the speed table of docs/performance.md, in Markdown. */
import console from "node:console";
import { availableParallelism, cpus, type } from "node:os";
import process from "node:process";
import { numPy, quantLib } from "./python.js";
import { ROWS } from "./rows.js";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS);
const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) {
  console.error(`unknown row "${unknown}"; valid rows: ${Object.keys(ROWS).join(", ")}`);
  process.exit(1);
}

const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}`;
console.log(`${machine}; Node ${process.versions.node}; ${quantLib.label}; ${numPy.label}.\n`);

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
print(["Work", "This library", "Beside", "Result", "Target", "Met"]);
print(Array(6).fill("---"));
for (const name of names) {
  for (const { work, ours, beside = "", result = "", target, met } of ROWS[name]()) {
    print([
      work,
      ours,
      beside,
      result,
      target,
      met === undefined ? "not compared" : met ? "yes" : "**no**",
    ]);
  }
}
