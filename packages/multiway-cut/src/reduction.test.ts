import { multiwayCutProblem } from "@halfcut/graph-core";
import { reductionConformance } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { multiwayCutReduction } from "./reduction.js";

for (const { name, run } of reductionConformance(multiwayCutReduction)) test(name, run);

test("forces, merges and drops", () => {
  const edges = ["af", "cf", "au", "ux", "xy", "yb", "cd", "de"].map((pair) => [...pair]);
  const problem = multiwayCutProblem({ edges, terminals: ["a", "b", "c"], undeletable: ["u"] });
  const { problem: reduced, lifting } = multiwayCutReduction.reduce(problem);
  expect(reduced.labels).toEqual(["a", "x", "y", "b"]);
  expect(reduced.graph.edgeCount).toBe(3);
  expect(lifting.forced.map((v) => problem.labels[v])).toEqual(["f"]);
});
