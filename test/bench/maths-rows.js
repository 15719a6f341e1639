/** The speed of the mathematics, beside QuantLib and NumPy. */
import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { referenceCases } from "../support/heston-options.js";
import { numPy, quantLib } from "./python.js";
import { duration, race, rounded } from "./table.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function library(name, job = {}, flags = []) {
  const args = [...flags, path("library-times.js"), JSON.stringify({ name, ...job })];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

const ns = (value) => `${rounded(value)} ns`;

/** The difference between a long and a short run leaves the set-up out, on both sides. */
function perPointAndStep(run, job) {
  const [short, long] = run(job).map(({ seconds }) => seconds);
  return (1e9 * (long - short)) / (job.steps[1] - job.steps[0]) / (job.size[0] * job.size[1]);
}

const ourStep = (job) => perPointAndStep((full) => library("steps", full), { repeats: 5, ...job });

function stepRace(work, job) {
  const ours = ourStep({ ...job, steps: [20, 420] });
  const theirs =
    quantLib.run && perPointAndStep(quantLib.run, { ...job, steps: [10, 70], repeats: 3 });
  const beside = theirs && { cost: theirs, text: `QuantLib ${ns(theirs)}` };
  return [race(`${work}, per point`, { cost: ours, text: ns(ours) }, beside)];
}

const atTheMoney = (number) =>
  referenceCases.find((entry) => entry.number === number && entry.option.spot === 100);

/** For each case, QuantLib's nodes in S and in v and its steps, on which its error is about 1e-4. */
const QUANTLIB_GRIDS = [
  { number: 1, size: [1568, 224], steps: [112] },
  { number: 3, size: [784, 112], steps: [56] },
  { number: 4, size: [800, 80], steps: [56], settings: { size: [65, 25], steps: 16 } },
];

function priceRace({ number, size, steps, settings }) {
  const { option, price: exact } = atTheMoney(number);
  const error = ({ price }) => Math.abs(price - exact);
  const describe = (run) => `${duration(run.seconds)}, error ${error(run).toExponential(1)}`;
  const theirs = quantLib.run?.({ engine: "heston", option, size, steps, repeats: 3 })[0];
  const beside = theirs && { cost: theirs.seconds, text: `QuantLib ${describe(theirs)}` };
  const line = (work, ours) => {
    if (error(ours) > 1e-4) throw new Error(`${work}: the error is ${error(ours)}`);
    return race(work, { cost: ours.seconds, text: describe(ours) }, beside);
  };
  const work = `Heston price to 1e-4, case ${number}`;
  const lines = [line(`${work}, defaults`, library("price", { option, repeats: 9 }))];
  if (!settings) return lines;
  const runs = Array.from({ length: 5 }, () => library("price", { option, settings, repeats: 21 }));
  const median = (key) => ({
    ...runs[0],
    seconds: runs.map((run) => run[key]).sort((a, b) => a - b)[2],
  });
  const grid = `${settings.size.join(" × ")} × ${settings.steps}`;
  return [
    ...lines,
    line(`The same on ${grid}, first call`, median("first")),
    line(`The same on ${grid}, warm`, median("seconds")),
  ];
}

/** Each in a process of its own, so that it pays for the sign checks that it rests on. */
function certifyTimes() {
  const questions = [
    { theta: ["1/3", "2/5"], gamma: "0.963" },
    ...["0.9632", "0.9633"].map((gamma) => ({ theta: "1/3", gamma })),
    ...["1.02274", "1.0227"].map((bound) => ({ theta: "1/3", bound })),
    { theta: "7/20", gamma: "0.98" },
    { theta: "3/8", gamma: "0.995" },
  ];
  const slowest = Math.max(...questions.map((question) => library("certify", { question })));
  const work = `\`certify\`, the slowest of ${questions.length} questions near the limit`;
  return [{ work, ours: duration(slowest) }];
}

const FIGURE_1 = {
  thetas: Array.from({ length: 101 }, (_, k) => 1 / 4 + k / 400),
  samples: 2e6,
  repeats: 3,
};

function figure1Race() {
  const ours = library("figure1", FIGURE_1);
  const theirs = numPy.run?.(FIGURE_1);
  // The generators differ, so the two curves agree only as two samples do.
  if (theirs?.moduli.some((modulus, k) => Math.abs(modulus / ours.moduli[k] - 1) > 0.1)) {
    throw new Error("NumPy and the library disagree about Figure 1");
  }
  const beside = theirs && { cost: theirs.seconds, text: `NumPy ${duration(theirs.seconds)}` };
  return [
    race("Figure 1, full size", { cost: ours.seconds, text: duration(ours.seconds) }, beside),
  ];
}

function stepScaling() {
  const small = ourStep({ size: [256, 256], steps: [20, 420] });
  const large = ourStep({ size: [1024, 1024], steps: [2, 27] });
  const bytes = library("footprint", { size: [1024, 1024] });
  const garbage = library("allocation", {}, [
    "--expose-gc",
    "--min-semi-space-size=256",
    "--max-semi-space-size=256",
  ]);
  return [
    {
      work: "Periodic step, 1024², per point",
      ours: ns(large),
      beside: `${ns(small)} at 256²`,
      result: `${(large / small).toFixed(2)}×`,
    },
    {
      work: "Memory, 1024²",
      ours: `${rounded(bytes)} bytes a point`,
    },
    {
      work: "Allocation",
      ours: `${Math.max(Math.round(garbage), 0)} bytes a step`,
    },
  ];
}

function figure1Scaling() {
  const [full, tenfold] = [1, 10].map((times) =>
    library("figure1", { ...FIGURE_1, samples: times * FIGURE_1.samples }),
  );
  const describe = ({ seconds, bytes }) => `${duration(seconds)}, ${rounded(bytes / 1e6)} MB`;
  const [time, memory] = [tenfold.seconds / full.seconds, tenfold.bytes / full.bytes];
  return [
    {
      work: "Figure 1, ten times the samples",
      ours: describe(tenfold),
      beside: `${describe(full)} at full size`,
      result: `${time.toFixed(1)}× time, ${memory.toFixed(2)}× memory`,
    },
  ];
}

export const ROWS = {
  "periodic-step": () =>
    stepRace("Periodic MCS step, 256²", { engine: "two-assets", size: [256, 256] }),
  "heston-step": () =>
    stepRace("Heston MCS step, 200 × 100", {
      engine: "heston",
      option: atTheMoney(1).option,
      size: [200, 100],
    }),
  "heston-price": () => QUANTLIB_GRIDS.flatMap(priceRace),
  certify: certifyTimes,
  "figure-1": figure1Race,
  "step-scaling": stepScaling,
  "figure-1-scaling": figure1Scaling,
};
