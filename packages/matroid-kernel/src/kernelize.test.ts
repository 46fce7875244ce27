import { readFileSync } from "node:fs";
import {
  checkSolution,
  findVertices,
  InputError,
  multiwayCutProblem,
  oddCycleTransversalProblem,
  Random,
  whyInfeasible,
} from "@halfcut/graph-core";
import { randomProblem, reductionConformance } from "@halfcut/graph-core/testing";
import { describe, expect, test } from "vitest";
import { blobProblem, CAMPAIGN, optimalSolution, range } from "../test/instances.js";
import {
  checkLiftingData,
  degreeReduction,
  fingerprintOf,
  kernelizeMultiwayCut,
  kernelizeOddCycleTransversal,
  lift,
  matroidReduction,
} from "./index.js";

const KERNELIZE = { mwc: kernelizeMultiwayCut, oct: kernelizeOddCycleTransversal };
const PROBLEM_OF = { mwc: multiwayCutProblem, oct: oddCycleTransversalProblem };

/** Kernelizes, solves the kernel as it is returned, and checks that this lifts to an optimal solution. */
function checkedKernel(problem, options) {
  const kernel = KERNELIZE[problem.kind](problem, options);
  const ofKernel = optimalSolution(PROBLEM_OF[problem.kind](kernel));
  const lifted = kernel.lift(ofKernel);
  const optimum = optimalSolution(problem).length;
  const where = `seed ${options.seed}`;
  expect(checkSolution(problem, findVertices(problem.labels, lifted, "lifted")).valid, where).toBe(true);
  expect([lifted.length, kernel.forced.length + ofKernel.length], where).toEqual([optimum, optimum]);
  expect(lifted.filter((label) => kernel.marked.includes(label))).toEqual([]);
  if (options.plain) expect([...kernel.undeletable, ...kernel.equalEdges]).toEqual([]);
  return kernel;
}

const mesh = (seed) => randomProblem("mwc", new Random(seed), { vertices: 70, degree: 3.6, terminals: 4, plain: true });

for (const rule of [degreeReduction, matroidReduction]) {
  for (const { name, run } of reductionConformance(rule, { instances: 80 })) test(name, run);
}

describe.each(["mwc", "oct"])("a kernel for %s", (kind) => {
  const optionsFor = (seed) => ({
    seed,
    plain: seed % 2 === 0,
    construction: seed % 3 === 0 ? "published" : "wedge",
    rules: seed % 5 === 0 ? undefined : [matroidReduction],
  });

  test("lifts to an optimum, on blobs and on sparse graphs with signs and undeletable vertices", () => {
    const instances = CAMPAIGN ? 4000 : 120;
    let withMarks = 0;
    for (const seed of range(instances)) {
      const random = new Random(seed);
      const shape = { vertices: 20 + random.below(30), degree: kind === "oct" ? 3 : 4, terminals: 3 + random.below(4) };
      const problem = random.chance(0.3) ? blobProblem(kind, seed, 16) : randomProblem(kind, random, shape);
      if (whyInfeasible(problem)) continue;
      if (checkedKernel(problem, optionsFor(seed)).stats["matroid.innerMarked"] > 0) withMarks++;
    }
    expect(withMarks).toBeGreaterThan(0.15 * instances);
  });

  test("is safe wherever it is stopped, and says so", () => {
    const partial = new Set();
    for (const polls of range(24).map((step) => (2 * step) ** 2)) {
      let left = polls;
      const signal = {
        get aborted() {
          return left-- <= 0;
        },
      };
      const kernel = checkedKernel(kind === "oct" ? blobProblem(kind, 3) : mesh(3), { signal });
      expect(kernel.stopped).toBe(left < 0);
      partial.add(kernel.marked.length);
    }
    expect(partial.size).toBeGreaterThan(2);
  });
});

describe("options", () => {
  const problem = blobProblem("oct", 3);
  const matroidOnly = (options) => checkedKernel(problem, { rules: [matroidReduction], ...options });

  test("one seed gives one kernel", () => {
    expect(matroidOnly({ seed: 7 }).lifting).toEqual(matroidOnly({ seed: 7 }).lifting);
  });

  test("the failure probability stays below the limit, at no cost in marks", () => {
    const [usual, strict] = [matroidOnly({}), matroidOnly({ failureProbability: 1e-40 })];
    expect(usual.failureProbability).toBeGreaterThan(1e-40);
    expect(usual.failureProbability).toBeLessThan(1e-6);
    expect(strict.failureProbability).toBeGreaterThan(0);
    expect(strict.failureProbability).toBeLessThan(1e-40);
    expect(strict.marked).toEqual(usual.marked);
  });

  test("a size limit or a time limit is reported", () => {
    expect(matroidOnly({}).stopped).toBe(false);
    expect(matroidOnly({ sizeLimit: 10 })).toMatchObject({ stopped: true, stats: { "matroid.oversizedParts": 1 } });
    expect(matroidOnly({ timeLimit: 0 })).toMatchObject({ stopped: true, marked: [] });
  });

  test("the published construction marks more when it is told the optimum", () => {
    const marks = (k) =>
      range(6)
        .map((seed) => {
          const instance = blobProblem("oct", seed);
          const options = { rules: [matroidReduction], construction: "published", k: k(instance) };
          return checkedKernel(instance, options).marked.length;
        })
        .reduce((a, b) => a + b);
    expect(marks((instance) => optimalSolution(instance).length)).toBeGreaterThan(marks(() => undefined));
  });

  test("progress names each rule", () => {
    const rules = new Set();
    kernelizeOddCycleTransversal(problem, { onProgress: ({ rule }) => rules.add(rule) });
    expect([...rules]).toEqual(["degree", "matroid"]);
  });

  test.each([{ failureProbability: 0 }, { sizeLimit: -1 }, { construction: "new" }, { seed: 0.5 }, { timeLimit: -1 }])(
    "%o is refused",
    (options) => expect(() => kernelizeOddCycleTransversal(problem, options)).toThrow(InputError),
  );
});

test("an instance without a solution is refused with the reason", () => {
  expect(() => kernelizeMultiwayCut({ edges: [["a", "b"]], terminals: ["a", "b"] })).toThrow(
    /"a" and "b" are adjacent/,
  );
});

test("the new vertices of a plain kernel have unused labels of the caller's type", () => {
  const labelsFor = (edge) =>
    kernelizeOddCycleTransversal({ edges: [], equalEdges: [edge] }, { rules: [], plain: true });
  expect(labelsFor([-1, 5]).vertices).toEqual([-1, 5, -2]);
  expect(labelsFor(["+1", "5"]).vertices).toEqual(["+1", "5", "+2"]);
  expect(labelsFor([-1, 5]).lift([-1, -2])).toEqual([-1]);
});

test("a plain kernel that would not fit in memory is refused", () => {
  const star = { edges: range(5000).map((v) => ["hub", v]), undeletable: ["hub"] };
  expect(() => kernelizeOddCycleTransversal(star, { rules: [], plain: true })).toThrow(/annotated/);
});

describe("stored lifting data", () => {
  const stored = (kind) =>
    JSON.parse(readFileSync(new URL(`../test/fixtures/${kind}-v1.lift.json`, import.meta.url), "utf8"));

  test("of version 1 lifts", () => {
    expect(lift(stored("oct"), ["a"])).toEqual(["loop", "a"]);
    expect(lift(stored("mwc"), [4, 5])).toEqual([7, 4, 5]);
  });

  test("refuses what does not solve its kernel, with the reason", () => {
    expect(() => lift(stored("oct"), [])).toThrow(/an odd cycle remains/);
    expect(() => lift(stored("oct"), ["hub"])).toThrow(/"hub" is undeletable/);
    expect(() => lift(stored("mwc"), [4])).toThrow(/still connected/);
    expect(() => lift(stored("mwc"), [4, 5, 7])).toThrow(/another graph: label 7/);
    expect(() => lift(stored("mwc"), ["4", "5"])).toThrow(/did you mean 4/);
    expect(() => lift(stored("mwc"), null)).toThrow(/no solution/);
    expect(() => lift(stored("mwc"), { solution: [4, 5] })).toThrow(/list of labels/);
  });

  test("is refused if it is newer, or has lost or changed a field", () => {
    const data = stored("mwc");
    expect(() => checkLiftingData({ ...data, version: 2 })).toThrow(/version 2/);
    expect(() => checkLiftingData({ ...data, kernel: { ...data.kernel, edges: data.kernel.edges.slice(1) } })).toThrow(
      /fingerprint/,
    );
    for (const value of [undefined, null, "x", [[]], {}]) {
      expect(() => checkLiftingData(value)).toThrow(InputError);
      for (const field of Object.keys(data))
        expect(() => checkLiftingData({ ...data, [field]: value })).toThrow(InputError);
    }
  });
});

test("a fingerprint ignores order and label types, and nothing else", () => {
  const edges = [
    [1, 2],
    [2, 3],
    [3, 4],
  ];
  const ofOct = (input) => fingerprintOf(oddCycleTransversalProblem(input));
  const reordered = edges.toReversed().map(([u, v]) => [`${v}`, `${u}`]);
  expect(ofOct({ edges: reordered })).toBe(ofOct({ edges }));
  const others = [
    ofOct({ edges }),
    ofOct({ edges, vertices: [5] }),
    ofOct({ edges, undeletable: [1] }),
    ofOct({ edges: edges.slice(1), equalEdges: [edges[0]] }),
    ofOct({
      edges: [
        [1, 3],
        [3, 2],
        [2, 4],
      ],
    }),
    fingerprintOf(multiwayCutProblem({ edges, terminals: [1, 4] })),
    fingerprintOf(multiwayCutProblem({ edges, terminals: [1], undeletable: [4] })),
  ];
  expect(new Set(others).size).toBe(others.length);
});
