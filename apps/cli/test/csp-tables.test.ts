// The figures of Pilipczuk and Ziobro that do not depend on the order of vertices.
import { join } from "node:path";
import { cspSolvers, preprocess } from "@halfcut/csp-0-1-all";
import { solve } from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";
import { describe, expect, test } from "vitest";

const instances = process.env.HALFCUT_INSTANCES;
const solver = cspSolvers.find(({ name }) => name === "csp-lb2+cc");
const load = async (path) => (await loadProblem(join(instances, path), "mwc")).problem;

describe.skipIf(!instances)("csp-lb2+cc reproduces", () => {
  test.each([
    ["bull", 120, 136],
    ["c4", 96, 108],
    ["c5", 120, 136],
    ["k2", 24, 27],
    ["k3", 72, 82],
    ["k4", 144, 164],
    ["p3", 48, 54],
    ["pan", 120, 135],
  ])("Table 2 on maxcut_%s", async (name, lb1, size) => {
    const result = solve(solver, await load(`mwc/maxcut/maxcut_${name}.dgf`));
    expect(result).toMatchObject({ status: "optimal", size, stats: { lb1 } });
  });

  test.each([
    ["clh-10-1_3", 15, 19, 0, 30],
    ["codeminer_4", 10, 10, 5, 9],
    ["fvs056_4", 11, 11, 1, 19],
    ["fvs100_4", 22, 23, 7, 29],
    ["hex_3", 15, 19, 0, 30],
    ["planar400_0", 16, 16, 14, 3],
  ])("Table 6 on %s", async (name, lb1, size, preDeleted, preNeighboursLeft) => {
    const problem = await load(`mwc/paper/sparse_${name}.dgf`);
    const { problem: rest, stats } = preprocess(problem);
    expect(stats).toMatchObject({ lb1, preDeleted, preNeighboursLeft });
    expect(solve(solver, problem)).toMatchObject({ status: "optimal", size, stats });
    expect(solve(solver, rest).size).toBe(size - preDeleted);
  });
});
