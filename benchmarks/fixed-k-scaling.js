// How the time of csp-lb2 grows with the graph while the optimum stays the same. Build first.
//
//   node benchmarks/fixed-k-scaling.js [EDGES...]
import { cspSolvers } from "@halfcut/csp-0-1-all";
import { connectedComponents, GraphBuilder, maskOf, Random, solve } from "@halfcut/graph-core";

const WIDTH = 50;
const solver = cspSolvers.find(({ name }) => name === "csp-lb2");

function grid(vertexCount) {
  const builder = new GraphBuilder(2 * vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    if (v % WIDTH < WIDTH - 1) builder.addEdge(v, v + 1);
    if (v + WIDTH < vertexCount) builder.addEdge(v, v + WIDTH);
  }
  return builder;
}

/** The vertex of a grid in the middle of a row, at this share of its length. */
const inGrid = (vertexCount, share) => WIDTH * Math.floor((share * vertexCount) / WIDTH) + WIDTH / 2;

function problemOf(kind, builder, vertexCount, terminals = []) {
  const labels = Array.from({ length: vertexCount }, (_, v) => v);
  const undeletable = maskOf(vertexCount, terminals);
  return { kind, graph: builder.build(vertexCount), labels, undeletable, terminals: Int32Array.from(terminals) };
}

const FAMILIES = {
  "mwc, grid with 3 terminals"(edges) {
    const n = edges / 2;
    return problemOf(
      "mwc",
      grid(n),
      n,
      [0.1, 0.5, 0.9].map((share) => inGrid(n, share)),
    );
  },
  "oct, grid with 3 diagonals"(edges) {
    const n = edges / 2;
    const builder = grid(n);
    for (const share of [0.1, 0.5, 0.9]) builder.addEdge(inGrid(n, share), inGrid(n, share) + WIDTH + 1);
    return problemOf("oct", builder, n);
  },
  "oct, random bipartite with 5 planted"(edges) {
    const n = edges / 4;
    const random = new Random(1);
    const builder = new GraphBuilder(edges);
    const onSide = (side) => 2 * random.below(n / 2) + side;
    for (let i = 0; i < edges; i++) builder.addEdge(onSide(0), onSide(1));
    for (let planted = n; planted < n + 5; planted++)
      for (let i = 0; i < 8; i++) builder.addEdge(planted, onSide(i % 2));
    return problemOf("oct", builder, n + 5);
  },
};

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000, 1_000_000];
if (!sizes.every((edges) => edges >= 1000 && edges % 1000 === 0))
  throw new Error("each size must be a multiple of 1000");

/** The best of three plain breadth-first searches. They also slow down per edge once a graph outgrows the caches. */
function traversalSeconds({ graph }) {
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    connectedComponents(graph);
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

const rounded = (number, digits) => Number(number.toFixed(digits));
const rows = [];
for (const [family, make] of Object.entries(FAMILIES)) {
  // Lets the compiler warm up, which would otherwise flatter the ratio.
  for (let i = 0; i < 3; i++) {
    solve(solver, make(10_000));
    traversalSeconds(make(10_000));
  }
  let before;
  for (const edges of sizes) {
    const problem = make(edges);
    const { status, size, seconds, stats } = solve(solver, problem);
    if (status !== "optimal") throw new Error(`${family} ended as ${status}`);
    const traversal = traversalSeconds(problem);
    const growth = before && {
      growth: rounded(seconds / before.seconds, 1),
      "growth of a traversal": rounded(traversal / before.traversal, 1),
    };
    rows.push({ family, edges, optimum: size, nodes: stats.nodes, seconds: rounded(seconds, 3), ...growth });
    before = { seconds, traversal };
  }
}
console.table(rows);
