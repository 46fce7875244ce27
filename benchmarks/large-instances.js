// Writes large instances with a small optimum, each with 100,000 and 1,000,000 edges, for `halfcut bench run`.
//
//   node benchmarks/large-instances.js FOLDER
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { multiwayCutProblem, oddCycleTransversalProblem, Random } from "@halfcut/graph-core";
import { writeProblem } from "@halfcut/graph-io";

const WIDTH = 50;

function grid(edgeCount) {
  const height = edgeCount / (2 * WIDTH);
  const edges = [];
  for (let v = 0; v < WIDTH * height; v++) {
    if (v % WIDTH > 0) edges.push([v - 1, v]);
    if (v >= WIDTH) edges.push([v - WIDTH, v]);
  }
  const spreadOut = (count) =>
    Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * height) / count) * WIDTH + WIDTH / 2);
  return { edges, spreadOut };
}

function gridWithTerminals(edgeCount, count) {
  const { edges, spreadOut } = grid(edgeCount);
  return multiwayCutProblem({ edges, terminals: spreadOut(count) });
}

function gridWithDiagonals(edgeCount, count) {
  const { edges, spreadOut } = grid(edgeCount);
  return oddCycleTransversalProblem({ edges: edges.concat(spreadOut(count).map((v) => [v, v + WIDTH + 1])) });
}

/** Average degree 8; each planted vertex has 8 neighbours, half on each side. */
function plantedBipartite(edgeCount, count) {
  const random = new Random(1);
  const side = edgeCount / 8;
  const edges = Array.from({ length: edgeCount }, () => [random.below(side), side + random.below(side)]);
  for (let i = 0; i < 8 * count; i++) edges.push([2 * side + (i >> 3), (i % 2) * side + random.below(side)]);
  return oddCycleTransversalProblem({ edges });
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("name a folder for the instances");
mkdirSync(folder, { recursive: true });
for (const edgeCount of [100_000, 1_000_000]) {
  const families = {
    grid_3_terminals: () => gridWithTerminals(edgeCount, 3),
    grid_8_terminals: () => gridWithTerminals(edgeCount, 8),
    grid_8_diagonals: () => gridWithDiagonals(edgeCount, 8),
    bipartite_10_planted: () => plantedBipartite(edgeCount, 10),
  };
  for (const [name, make] of Object.entries(families)) {
    writeFileSync(join(folder, `${name}_${edgeCount}.dgf`), writeProblem(make(), "dimacs", { labels: false }));
  }
}
