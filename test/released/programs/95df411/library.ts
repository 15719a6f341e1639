import {
  type BoundaryCondition,
  craigSneyd,
  discretize,
  douglas,
  gridValues,
  integrate,
  type IntegrateOptions,
  mcs,
  type Problem,
  sampleMaxAmplification,
  type SampleMaxOptions,
} from "mcs-stability";
import {
  type Certification,
  certify,
  type CertifyOptions,
  type ClearedBox,
  type Witness,
} from "mcs-stability/exact";
import { check, checkClose } from "mcs-stability/notebook";

// u = 1 satisfies ∂u/∂n + u = 1.
const robin: BoundaryCondition = { robin: { alpha: 1, value: () => 1 } };
const problem: Problem = {
  diffusion: [
    [1, 0],
    [0, (_x, _y, t) => 1 + t],
  ],
  boundary: robin,
};
const system = discretize(problem, { size: [6, 6] });
const run: IntegrateOptions = {
  scheme: mcs(1 / 2),
  dt: 0.1,
  steps: 3,
  lowerBound: gridValues(system, () => 0),
};
checkClose(
  integrate(
    system,
    gridValues(system, () => 1),
    run,
  )[7],
  1,
);

for (const scheme of [douglas, craigSneyd]) {
  const options: SampleMaxOptions = { thetas: [1 / 2], samples: 50, seed: 2, scheme };
  check(sampleMaxAmplification(options)[0].theta === 1 / 2, "any scheme can be sampled");
}

const boxes: ClearedBox[] = [];
const question: CertifyOptions = {
  scheme: "mcs",
  theta: "1/5",
  z0: "real",
  onBox: (box) => boxes.push(box),
};
const answer: Certification = certify(question);
const signs: Record<Certification["verdict"], number> = { holds: 1, fails: -1, undecided: 0 };
const witness: Witness | undefined = answer.witness;
check(signs[answer.verdict] === -1 && witness!.modulus > 1, "θ = 1/5 is unstable");
