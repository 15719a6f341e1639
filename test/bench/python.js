/** Finds a Python that has a competitor installed, and runs the scripts in this folder with it. */
import { execFileSync, spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

// Debian's packages belong to the system's Python, which need not be the first on PATH.
const CANDIDATES = process.env.PYTHON
  ? [process.env.PYTHON]
  : ["/usr/bin/python3", "python3", "python"];

function competitor(module, debianPackage, script) {
  const probe = ["-c", `import ${module}; print(${module}.__version__)`];
  for (const python of CANDIDATES) {
    const { status, stdout } = spawnSync(python, probe, { encoding: "utf8" });
    if (status !== 0) continue;
    const path = fileURLToPath(new URL(script, import.meta.url));
    const run = (job) =>
      JSON.parse(execFileSync(python, [path, JSON.stringify(job)], { encoding: "utf8" }));
    return { label: `${module} ${stdout.trim()}`, run };
  }
  return { label: `${module} is not installed (Debian: ${debianPackage})`, run: undefined };
}

export const quantLib = competitor("QuantLib", "quantlib-python", "quantlib_times.py");
export const numPy = competitor("numpy", "python3-numpy", "numpy_times.py");
