import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { multiwayCutProblem, solve } from "@halfcut/graph-core";
import { solverConformance } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { impsepsSolvers } from "./index.js";

const [plain, withComponents] = impsepsSolvers;

for (const { name, run } of impsepsSolvers.flatMap((solver) => solverConformance(solver))) test(name, run);

/** In each copy, a terminal's private vertex is its smallest separator, but the optimum is the two hubs. */
function hubs(copies) {
  const [edges, terminals] = [[], []];
  for (let copy = 0; copy < copies; copy++) {
    for (const arm of "abcd") {
      terminals.push(`${arm}${copy}`);
      const gate = `gate ${arm}${copy}`;
      edges.push([`${arm}${copy}`, gate], [gate, `left ${copy}`], [gate, `right ${copy}`]);
    }
  }
  return multiwayCutProblem({ edges, terminals });
}

test("splitting into components saves nodes, and both report their work", () => {
  const [whole, split] = [solve(plain, hubs(4)), solve(withComponents, hubs(4))];
  expect([whole, split]).toMatchObject(Array(2).fill({ status: "optimal", size: 8 }));
  expect(split.stats.nodes).toBeLessThan(whole.stats.nodes / 4);
  expect(split.stats.augmentations).toBeGreaterThan(0);
});

test("a long path does not overflow the stack", () => {
  const edges = Array.from({ length: 100_000 }, (_, v) => [v, v + 1]);
  expect(solve(plain, multiwayCutProblem({ edges, terminals: [0, 50_000, 100_000] })).size).toBe(2);
});

const instances = process.env.HALFCUT_INSTANCES;

test.skipIf(!instances)("impseps+cc solves the Max Cut instances", () => {
  const optima = { bull: 136, c4: 108, c5: 136, k2: 27, k3: 82, k4: 164, p3: 54, pan: 135 };
  const folder = join(instances, "mwc/maxcut");
  const found = readdirSync(folder).map((file) => {
    const rows = readFileSync(join(folder, file), "utf8").split("\n");
    const linesOf = (letter) => rows.filter((row) => row[0] === letter).map((row) => row.split(" ").slice(1));
    const problem = multiwayCutProblem({ edges: linesOf("e"), terminals: linesOf("t").flat() });
    const { status, size } = solve(withComponents, problem);
    return [/_(\w+)/.exec(file)[1], status === "optimal" ? size : status];
  });
  expect(Object.fromEntries(found)).toEqual(optima);
});
