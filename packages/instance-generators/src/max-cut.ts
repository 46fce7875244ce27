// Multiway Cut from Max Cut, after Dahlhaus, Johnson, Papadimitriou, Seymour and Yannakakis.
//
// Each source edge xy gets a 3×3 grid. Its diagonal holds the three terminals, and its cells (0,1) and (1,0) are x and
// y, shared with the other edges at x and y. Cells in a line are linked, with weight 4 if one is a terminal and with
// weight 1 otherwise. Cutting the terminals apart costs 27 if x and y go to different terminals among the first two,
// and at least 28 if not. So the optimum is 28 for each source edge, less the maximum cut.
//
// To delete vertices in place of links, a link of weight w becomes w vertices: "heavy" ones for 4, a "light" one for 1.
// A cell is the clique of its heavy vertices, and a light vertex is joined to its grid's heavy vertices of both cells.
import {
  degree,
  forEachEdge,
  type Graph,
  GraphBuilder,
  graphFromEdges,
  InputError,
  type MultiwayCutProblem,
  neighboursOf,
} from "@halfcut/graph-core";
import { type Generated, numberLabels, requireSize, withTerminals } from "./generated.js";

/** The names of the paper's eight source graphs. */
export const MAX_CUT_GRAPHS = ["k2", "k3", "k4", "c4", "c5", "p3", "bull", "pan"] as const;

/** Each pair of digits is an edge. */
const NAMED_EDGES: Readonly<Record<string, string>> = {
  bull: "01 12 02 03 14",
  pan: "01 12 23 03 04",
  petersen: "01 12 23 34 04 05 16 27 38 49 57 79 69 68 58",
};

const TERMINALS = [0, 1, 2];
const WEIGHT = 4;
/** Row and column of the cells off the diagonal. The first two are the ends of the source edge. */
const CELLS = [
  [0, 1],
  [1, 0],
  [0, 2],
  [2, 0],
  [1, 2],
  [2, 1],
] as const;
const GRID_VERTICES = CELLS.length * (2 * WEIGHT + 1);
const UNCUT_COST = 28;
/** Trying all cuts of this many vertices takes a fraction of a second. */
const MOST_TRIED_VERTICES = 22;

/**
 * The instance for a source graph, or for the name of one: `bull`, `pan`, `petersen`, or `k`, `c` or `p` with a number of
 * vertices for a complete graph, a cycle or a path. Its optimum is given for sources of up to 22 vertices.
 */
export function maxCutInstance(source: Graph | string): Generated<MultiwayCutProblem<number>> {
  const graph = typeof source === "string" ? namedGraph(source) : source;
  const edges: [number, number][] = [];
  forEachEdge(graph, (u, v) => void (u !== v && edges.push([u, v])));
  const vertices = TERMINALS.length + GRID_VERTICES * edges.length;
  const cliqueEdges = edges.reduce((sum, [u, v]) => sum + 32 * (degree(graph, u) + degree(graph, v)), 0);
  requireSize(vertices, cliqueEdges + 256 * edges.length);
  return {
    problem: withTerminals(gridsFor(edges, graph.vertexCount), numberLabels(vertices), TERMINALS),
    recipe: { generator: "maxcut", options: typeof source === "string" ? { graph: source } : {} },
    optimum: graph.vertexCount <= MOST_TRIED_VERTICES ? UNCUT_COST * edges.length - maximumCut(graph) : undefined,
  };
}

/** Whether {@link maxCutInstance} knows a graph of this name. */
export function isNamedGraph(name: string): boolean {
  return Object.hasOwn(NAMED_EDGES, name) || /^([kp]([2-9]|[1-9]\d\d?)|c([3-9]|[1-9]\d\d?))$/.test(name);
}

function namedGraph(name: string): Graph {
  if (!isNamedGraph(name))
    throw new InputError(`there is no graph called ${JSON.stringify(name)}; try ${MAX_CUT_GRAPHS.join(", ")}`);
  if (Object.hasOwn(NAMED_EDGES, name)) {
    const edges = NAMED_EDGES[name].split(" ").map(([u, v]) => [Number(u), Number(v)] as const);
    return graphFromEdges(Math.max(...edges.flat()) + 1, edges);
  }
  const count = Number(name.slice(1));
  const builder = new GraphBuilder();
  for (let v = 1; v < count; v++) for (let u = name[0] === "k" ? 0 : v - 1; u < v; u++) builder.addEdge(u, v);
  if (name[0] === "c") builder.addEdge(0, count - 1);
  return builder.build(count);
}

function gridsFor(edges: readonly (readonly [number, number])[], sourceVertices: number): Graph {
  const builder = new GraphBuilder();
  const sharedCells = Array.from({ length: sourceVertices }, (): number[] => []);
  let count = TERMINALS.length;

  const addHeavy = (terminal: number, cell: number[]): number => {
    builder.addEdge(count, terminal);
    for (const other of cell) builder.addEdge(count, other);
    cell.push(count);
    return count++;
  };
  for (const ends of edges) {
    const heavy = CELLS.map((lines, i) => {
      const cell = i < ends.length ? sharedCells[ends[i]] : [];
      return lines.flatMap((terminal) => Array.from({ length: WEIGHT }, () => addHeavy(terminal, cell)));
    });
    for (const axis of [0, 1]) {
      for (const line of TERMINALS) {
        for (const v of heavy.filter((_, i) => CELLS[i][axis] === line).flat()) builder.addEdge(count, v);
        count++;
      }
    }
  }
  return builder.build(count);
}

/** Visits all cuts in Gray code order, which moves one vertex a step. The last vertex stays on its side. */
function maximumCut(graph: Graph): number {
  const lists = Array.from({ length: graph.vertexCount }, (_, v) => neighboursOf(graph, v).filter((u) => u !== v));
  const side = new Uint8Array(graph.vertexCount);
  let best = 0;
  for (let step = 1, cut = 0; step < 2 ** (graph.vertexCount - 1); step++) {
    const v = 31 - Math.clz32(step & -step);
    for (const u of lists[v]) cut += side[u] === side[v] ? 1 : -1;
    side[v] ^= 1;
    best = Math.max(best, cut);
  }
  return best;
}
