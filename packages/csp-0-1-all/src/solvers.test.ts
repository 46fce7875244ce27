import {
  checkSolution,
  liftSolution,
  multiwayCutProblem,
  oddCycleTransversalProblem,
  Random,
  solve,
  whyInfeasible,
} from "@halfcut/graph-core";
import { randomProblem, reductionConformance, solverConformance } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { cspSolvers, lpReduction, preprocess } from "./index.js";

const ROUNDS = Number(process.env.HALFCUT_ROUNDS ?? 1);
const named = (name) => cspSolvers.find((solver) => solver.name === name);

for (const solver of cspSolvers) {
  for (const { name, run } of solverConformance(solver, { instances: 100 * ROUNDS })) test(name, run);
}
for (const { name, run } of reductionConformance(lpReduction, { instances: 300 * ROUNDS })) test(name, run);

test.each(["oct", "mwc"])("all variants agree on %s instances that fall apart as they are solved", (kind) => {
  for (let seed = 1; seed <= 40 * ROUNDS; seed++) {
    const problem = randomProblem(kind, new Random(seed), { vertices: 36, degree: 2.8, terminals: 7 });
    if (whyInfeasible(problem)) continue;
    const results = cspSolvers.map((solver) => solve(solver, problem));
    expect(results.map(({ status, size }) => [status, size])).toEqual(results.map(() => ["optimal", results[0].size]));
  }
});

test("each variant prunes as its name says", () => {
  const problem = randomProblem("oct", new Random(3), { vertices: 45, degree: 5, plain: true });
  const k = solve(named("csp-lb2"), problem).size - 1;
  const [plain, lb1, lb2] = ["csp", "csp-lb1", "csp-lb2"].map((name) => solve(named(name), problem, { k }).stats.nodes);
  expect(plain).toBeGreaterThan(lb1);
  expect(lb1).toBeGreaterThan(lb2);
});

test("a long cycle does not overflow the stack", () => {
  const n = 100_001;
  const problem = oddCycleTransversalProblem({ edges: Array.from({ length: n }, (_, v) => [v, (v + 1) % n]) });
  expect(solve(named("csp-lb2+cc"), problem)).toMatchObject({ status: "optimal", size: 1 });
});

test("splitting into components adds their work instead of multiplying it", () => {
  const edges = Array.from({ length: 3 * 500 }, (_, v) => [v, v % 3 === 2 ? v - 2 : v + 1]);
  const { status, size, stats } = solve(named("csp+cc"), oddCycleTransversalProblem({ edges }));
  expect([status, size]).toEqual(["optimal", 500]);
  expect(stats.nodes).toBeLessThan(10 * 500);
});

// Three terminals on a triangle, each by a path of two vertices; a fourth terminal that shares its only neighbour.
const example = multiwayCutProblem({
  edges: ["ap", "bq", "cr", "px", "qy", "rz", "xy", "yz", "zx", "ds", "sa", "st"].map((pair) => [...pair]),
  terminals: [..."abcd"],
});

test("preprocessing contracts what it fixes into the terminals, and reports the columns", () => {
  const { problem, lifting, stats } = preprocess(example);
  expect(problem.labels.toSorted().join("")).toBe("abcxyz");
  expect(Array.from(problem.terminals, (v) => problem.labels[v])).toEqual([..."abc"]);
  expect(problem.graph.edgeCount).toBe(6);
  expect(lifting.forced.map((v) => example.labels[v])).toEqual(["s"]);
  const cut = [..."xy"].map((label) => problem.labels.indexOf(label));
  expect(checkSolution(example, liftSolution(lifting, cut)).valid).toBe(true);
  expect(stats).toEqual({
    lb1: 3,
    lb2: 3,
    preDeleted: 1,
    preUndeletable: 3,
    preResolvedTerminals: 1,
    preTerminalsLeft: 3,
    preNeighboursLeft: 3,
  });
  for (const solver of cspSolvers) expect(solve(solver, example).stats).toMatchObject(stats);
});

test("preprocessing refuses a problem without a solution", () => {
  const adjacent = multiwayCutProblem({ edges: [["a", "b"]], terminals: ["a", "b"] });
  expect(() => preprocess(adjacent)).toThrow(/"a" and "b" are adjacent/);
});
