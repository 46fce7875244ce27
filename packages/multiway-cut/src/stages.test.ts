// The first stages settle nearly every small instance, so here each stage has to do without the others.
import { cspSolvers } from "@halfcut/csp-0-1-all";
import { Random, solve } from "@halfcut/graph-core";
import { bruteForce, solverConformance } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { randomGrid, randomHubs, randomTangle } from "../test/shapes.js";
import { searchExhaustively } from "./exhaustive.js";
import { foldLabels, unfoldSolution } from "./folding.js";
import { coverWithGroups } from "./labelling/groups.js";
import { blueprintFor, Labelling } from "./labelling/relaxation.js";
import { solveRoot } from "./labelling/root.js";
import { skeletonOf } from "./skeleton.js";
import { splitIntoParts } from "./split.js";
import { relaxWhole, searchBriefly, searchLocally } from "./stages.js";

const SAMPLES = Number(process.env.HALFCUT_SAMPLES ?? 100);

const ROOM = 4096;

const solverOf = (name, stage) => ({
  name,
  problems: ["mwc"],
  search(problem, run) {
    const ledger = splitIntoParts(problem, run);
    for (const account of ledger.accounts) if (account.isOpen) stage(account, run);
    ledger.report();
  },
});

const blueprintOf = (part, account, run) => blueprintFor(coverWithGroups(part, run.poll), account.best.length);

const EXACT = [
  solverOf("half-integral search", (account, run) => searchExhaustively(account, undefined, run, ROOM)),
  solverOf("labelling search", (account, run) =>
    searchExhaustively(account, blueprintOf(account.part, account, run), run, ROOM),
  ),
  solverOf("labelling search with a full frontier", (account, run) => {
    searchExhaustively(account, blueprintOf(account.part, account, run), run, 8);
  }),
  // At this pace the relaxation is noise, so the search has to branch down to its leaves.
  solverOf("labelling search with a useless bound", (account, run) => {
    const small = account.vertices.length <= 10;
    searchExhaustively(
      account,
      small ? { ...blueprintOf(account.part, account, run), pace: 1e-9 } : undefined,
      run,
      ROOM,
    );
  }),
];

const PARTIAL = [
  solverOf("local search", searchLocally),
  solverOf("brief search", searchBriefly),
  solverOf("labelling root", (account, run) => relaxWhole(account, new Random(run.seed), run)),
  solverOf("skeleton", (account, run) => {
    const skeleton = skeletonOf(account.part, run.seed % 8, 1 + (run.seed % 11), run.poll);
    solveRoot(new Labelling(blueprintOf(skeleton, account, run)), account, run);
  }),
  solverOf("folding", (account, run) => {
    const folded = foldLabels(account.part, Math.max(2, account.part.labelCount - 2), run.poll);
    const labelling = new Labelling(blueprintOf(folded, account, run));
    const quick = () => account.offer(unfoldSolution(account.part, labelling.round(new Random(run.seed))));
    solveRoot(labelling, account, run, { quick });
  }),
];

/** Small instances have their optimum by brute force, and larger ones from the plain algorithm of the paper. */
const samples = Array.from({ length: SAMPLES }, (_, seed) => {
  const random = new Random(seed);
  const shape = { terminals: 3 + random.below(4), undeletableShare: random.chance(0.4) ? 0.15 : 0 };
  if (seed % 4 === 3) return { seed, ...randomHubs(random, 6) };
  if (seed % 4 === 0) {
    const problem = randomTangle(random, { ...shape, vertices: 9 + random.below(6), degree: 3 + random.below(4) });
    return { seed, problem, optimum: bruteForce(problem).length };
  }
  const problem =
    seed % 4 === 1
      ? randomTangle(random, { ...shape, vertices: 30 + random.below(30), degree: 3 + random.below(3) })
      : randomGrid(random, { ...shape, width: 5 + random.below(6), height: 8 + random.below(10) });
  const plain = cspSolvers.find(({ name }) => name === "csp-lb2");
  return { seed, problem, optimum: solve(plain, problem).size };
});

const rootOnly = solverOf("root", () => {});

for (const solver of EXACT) {
  for (const { name, run } of solverConformance(solver, { instances: 100 }))
    if (!/time limit/.test(name)) test(name, run);

  test(`${solver.name} proves the optimum, and refutes one less`, () => {
    let branched = 0;
    for (const { seed, problem, optimum } of samples) {
      const result = solve(solver, problem, { seed });
      expect(result, `seed ${seed}`).toMatchObject({ status: "optimal", size: optimum });
      if (optimum > 0) expect(solve(solver, problem, { seed, k: optimum - 1 }).status).toBe("infeasible");
      if (result.stats.nodes > 2) branched++;
    }
    expect(branched).toBeGreaterThan(SAMPLES / 20);
  });
}

test.each(PARTIAL)("$name helps, and never bounds above the optimum", (solver) => {
  let helped = 0;
  for (const { seed, problem, optimum } of samples) {
    const [before, after] = [solve(rootOnly, problem), solve(solver, problem, { seed })];
    expect(after.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
    if (after.size - after.lowerBound < before.size - before.lowerBound) helped++;
  }
  expect(helped).toBeGreaterThan(SAMPLES / 20);
});

test("the labelling bound holds for any shares at all", () => {
  const garbage = [Number.NaN, Infinity, -Infinity, 1e30, -3, 0, 0.5, 1e-30];
  for (const { seed, problem, optimum } of samples) {
    const random = new Random(seed);
    const solver = solverOf("garbage", (account, run) => {
      const labelling = new Labelling(blueprintOf(account.part, account, run));
      labelling.iterate(100, run.poll);
      const { shares } = labelling.layout;
      for (let i = 0; i < 3; i++) shares[random.below(shares.length)] = garbage[random.below(garbage.length)];
      account.raiseLowerBound(labelling.bound());
    });
    expect(solve(solver, problem).lowerBound).toBeLessThanOrEqual(optimum);
  }
});
