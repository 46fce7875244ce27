// Instances on which marking is easy to get wrong: dense blobs joined by thin paths. An optimal solution needs one
// vertex of each path, and each vertex of a path can be marked, but not all of them.
import { cspSolvers } from "@halfcut/csp-0-1-all";
import { multiwayCutProblem, oddCycleTransversalProblem, Random, solve } from "@halfcut/graph-core";

/** HALFCUT_CAMPAIGN=1 draws thousands of instances, which takes about a minute. */
export const CAMPAIGN = process.env.HALFCUT_CAMPAIGN === "1";

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** An optimal solution, as labels, by exact search. */
export function optimalSolution(problem) {
  const result = solve(
    cspSolvers.find(({ name }) => name === "csp-lb2"),
    problem,
  );
  if (result.status !== "optimal") throw new Error(`the exact search ended with ${result.status}`);
  return result.solution;
}

export function blobProblem(kind, seed, largestBlob = 27) {
  const random = new Random(seed);
  const some = (items, count) => random.shuffle([...items]).slice(0, count);
  const edges = [];
  let count = 0;
  const newVertices = (n) => range(n).map(() => count++);

  // A blob is two halves, which for Odd Cycle Transversal are its colours.
  const blobs = range(2 + random.below(2)).map(() =>
    range(2).map(() => newVertices(3 + random.below(largestBlob / 2 - 2))),
  );
  for (const [left, right] of blobs) {
    for (const u of left) for (const v of right) if (random.chance(0.8)) edges.push([u, v]);
    for (const u of kind === "mwc" ? left : [])
      for (const v of left) if (u < v && random.chance(0.5)) edges.push([u, v]);
  }
  for (let b = 1; b < blobs.length; b++) {
    for (let paths = 1 + random.below(2); paths > 0; paths--) {
      const path = newVertices(2 + random.below(2));
      for (let i = 1; i < path.length; i++) edges.push([path[i - 1], path[i]]);
      // With several edges at each end, no vertex of a blob can stand in for the path.
      for (const v of some(blobs[b - 1][0], 2)) edges.push([v, path[0]]);
      for (const v of some(blobs[b][1 - (path.length % 2)], 2)) edges.push([v, path.at(-1)]);
    }
  }

  const hubs = newVertices(kind === "oct" ? 2 + random.below(2) : 2 + random.below(3));
  for (const [h, hub] of hubs.entries()) {
    const sides = kind === "oct" ? blobs.map((blob, b) => blob[b % 2]) : [blobs[h % blobs.length].flat()];
    for (const side of sides) for (const v of some(side, 2 + random.below(3))) edges.push([hub, v]);
  }
  const vertices = range(count);
  if (kind === "mwc") return multiwayCutProblem({ vertices, edges, terminals: hubs });
  // A boundary at the hubs leaves the paths inside, where they can be marked wrongly.
  return { ...oddCycleTransversalProblem({ vertices, edges }), approximation: Int32Array.from(hubs) };
}
