/**
 * `npm run bench [-- FILTER…]`: prints the speed table of docs/performance.md, in Markdown. Every
 * file here named *-rows.js exports ROWS (see table.js). A filter is the name of a row,
 * or a part of the names of several.
 */
import console from "node:console";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import process from "node:process";
import { URL } from "node:url";
import { numPy, quantLib } from "./python.js";

const files = readdirSync(new URL(".", import.meta.url)).filter((f) => /^\w+-rows\.js$/.test(f));
const rows = new Map();
for (const file of files.sort()) {
  for (const [name, measure] of Object.entries((await import(`./${file}`)).ROWS)) {
    if (rows.has(name)) throw new Error(`${file} repeats the row "${name}"`);
    rows.set(name, measure);
  }
}

const known = [...rows.keys()];
const filters = process.argv.slice(2);
const selects = (filter, name) => (rows.has(filter) ? name === filter : name.includes(filter));
const unknown = filters.find((filter) => !known.some((name) => selects(filter, name)));
if (unknown !== undefined) {
  console.error(`no row matches "${unknown}"; valid rows: ${known.join(", ")}`);
  process.exit(1);
}
const names = known.filter((name) => !filters.length || filters.some((f) => selects(f, name)));

const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}`;
console.log(`${machine}; Node ${process.versions.node}; ${quantLib.label}; ${numPy.label}.\n`);

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
print(["Work", "This library", "Beside", "Result"]);
print(Array(4).fill("---"));
for (const name of names) {
  for (const { work, ours, beside = "", result = "" } of await rows.get(name)()) {
    print([work, ours, beside, result]);
  }
}
