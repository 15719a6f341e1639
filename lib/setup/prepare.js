// Makes a clone ready to run: installs what is missing and compiles what is stale.
// It is plain JavaScript on Node's own modules, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL, URL } from "node:url";

const STAMP = join("dist", ".stamp");
/** Scripts that add to dist/ once tsc has run, in the order of their names. */
const STEPS = join("lib", "setup", "steps");
/** Not what editors and systems leave behind, such as ".DS_Store", "._a.js", "a.js~" or "a copy.js". */
const OURS = /^\w[\w.-]*\.(c?[jt]s|css)$|^[^.].*\.ipynb$/;

try {
  process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
  if (!process.features.require_module) {
    const wanted = readJson("package.json").engines.node;
    throw new Error(`this needs Node ${wanted}, and you have ${process.versions.node}`);
  }
  // As npm's own "prepare" step this follows an install, and must not start another.
  if (process.env.npm_lifecycle_event !== "prepare" && !isInstalled()) install();
  const [sources, cells] = fs.existsSync(STAMP) ? fs.readFileSync(STAMP, "utf8").split(" ") : [];
  const stale = !sources || sources !== fingerprint();
  if (stale || cells !== cellsFingerprint()) {
    process.stderr.write("Compiling…\n");
    if (stale) compile();
    for (const step of filesIn(STEPS)) await import(pathToFileURL(step).href);
    fs.writeFileSync(STAMP, `${fingerprint()} ${cellsFingerprint()}`);
  }
} catch (error) {
  process.stderr.write(`error: ${error.message}\n`);
  process.exitCode = 1;
}

/** @returns {boolean} whether every package in the lockfile is there, at its version */
function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(([folder, locked]) => {
    if (folder === "" || locked.optional) return true;
    const manifest = join(folder, "package.json");
    return fs.existsSync(manifest) && readJson(manifest).version === locked.version;
  });
}

function install() {
  process.stderr.write("Installing dependencies…\n");
  // Every binary ships inside its package, so no install script is needed.
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  const npm = process.env.npm_execpath ?? "";
  if (basename(npm) === "npm-cli.js") run("npm ci", process.execPath, [npm, ...args]);
  else run("npm ci", `npm ${args.join(" ")}`, [], true);
}

function compile() {
  // The output of a deleted source must not linger.
  fs.rmSync("dist", { recursive: true, force: true });
  run("tsc", process.execPath, [join("node_modules", "typescript", "bin", "tsc")]);
  fs.chmodSync(join("dist", "cli", "main.js"), 0o755);
  for (const file of filesIn("lib")) {
    if (file.endsWith(".css")) fs.cpSync(file, file.replace(/^lib/, "dist"));
  }
}

/** @returns {string} a hash that changes when a source, a setting or a compiled file does */
function fingerprint() {
  const hash = createHash("sha256");
  const settings = ["package.json", "package-lock.json", "tsconfig.json"];
  for (const file of [...settings, ...filesIn("lib"), ...filesIn("dist")]) {
    if (fs.existsSync(file)) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

/** @returns {string} a hash of the notebooks, whose cells define the figures */
function cellsFingerprint() {
  const hash = createHash("sha256");
  for (const file of filesIn("notebooks")) {
    if (dirname(file) === "notebooks") hash.update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

/** @type {(folder: string) => string[]} */
function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => OURS.test(basename(name)))
    .map((name) => join(folder, name))
    .filter((path) => fs.statSync(path, { throwIfNoEntry: false })?.isFile())
    .sort();
}

/** @type {(name: string, command: string, args: string[], shell?: boolean) => void} */
function run(name, command, args, shell = false) {
  // Standard output is left to the command that follows, which may print JSON.
  const { status, error } = spawnSync(command, args, { stdio: ["ignore", 2, 2], shell });
  if (status !== 0) throw new Error(`${name} failed${error ? `: ${error.message}` : ""}`);
}

/** @type {(path: string) => any} */
function readJson(path) {
  return JSON.parse(fs.readFileSync(path, "utf8"));
}
