// Both problems in one form: a graph of inner vertices, which may get marked, and a boundary, where paths start.
//
// What makes the kernels work is that every solution X has a few *sides*, subsets of the boundary, such that
//   1. any set that separates one side from X can replace X, and
//   2. X cuts every other inner vertex off from some side.
// The sides may depend on X, but each lies in a *layer* that does not. tuples.ts turns this into linear algebra.
import {
  checkSolution,
  DIFFER,
  EQUAL,
  forEachEdge,
  type Graph,
  GraphBuilder,
  type MultiwayCutProblem,
  neighboursOf,
  type OddCycleTransversalProblem,
  type Problem,
  type ProblemKind,
  SolverError,
} from "@halfcut/graph-core";

/** The owner of a vertex that is not on the boundary. */
export const INNER = -1;

/** A problem, split into inner vertices and a boundary. Inner vertices keep their numbers. */
export interface Frame {
  readonly kind: ProblemKind;
  /** Its signs, and its edges within the boundary, mean nothing. */
  readonly graph: Graph;
  /** Per vertex: `INNER`, or on the boundary its terminal (for Odd Cycle Transversal, 0). */
  readonly owner: Int32Array;
  /** The undeletable vertices. The marking adds to them. */
  readonly marked: Uint8Array;
}

/** The frame of a problem that `bypass` has returned. `approximation` is any solution of it. */
export function frameOf(problem: Problem, approximation: Int32Array): Frame {
  return problem.kind === "mwc" ? multiwayCutFrame(problem) : transversalFrame(problem, approximation);
}

/**
 * The boundary is the neighbours of the terminals. There is one side, which is also a layer, per terminal: the
 * neighbours of all the others. Terminals own themselves, which keeps them out of every part.
 */
function multiwayCutFrame(problem: MultiwayCutProblem): Frame {
  const { graph, terminals, undeletable } = problem;
  const owner = new Int32Array(graph.vertexCount).fill(INNER);
  for (const terminal of terminals) {
    owner[terminal] = terminal;
    for (const v of neighboursOf(graph, terminal)) owner[v] = terminal;
  }
  return { kind: "mwc", graph, owner, marked: undeletable.slice() };
}

/**
 * Take a solution Y and colour the rest. Each y in Y becomes two boundary vertices, one for the neighbours that demand
 * each colour of y. Any other solution keeps the colour of some inner vertices and flips that of the others, and it
 * must separate the two groups. Their boundary vertices are the two sides, so both layers are the whole boundary.
 */
function transversalFrame(problem: OddCycleTransversalProblem, approximation: Int32Array): Frame {
  const { graph, undeletable } = problem;
  const verdict = checkSolution(problem, approximation);
  if (!verdict.valid) throw new SolverError(`the approximate solution is invalid: ${verdict.reason}`);
  const colours = verdict.sides;

  const vertexCount = graph.vertexCount + approximation.length;
  const secondCopy = new Int32Array(graph.vertexCount);
  const owner = new Int32Array(vertexCount).fill(INNER, 0, graph.vertexCount);
  for (const [index, y] of approximation.entries()) {
    owner[y] = 0;
    secondCopy[y] = graph.vertexCount + index;
  }
  const builder = new GraphBuilder(graph.edgeCount);
  const joinToCopies = (inner: number, y: number, sign: number): void => {
    if (sign & EQUAL) builder.addEdge(inner, colours[inner] === 0 ? y : secondCopy[y]);
    if (sign & DIFFER) builder.addEdge(inner, colours[inner] === 0 ? secondCopy[y] : y);
  };
  forEachEdge(graph, (u, v, sign) => {
    if (owner[u] === INNER && owner[v] === INNER) builder.addEdge(u, v);
    else if (owner[u] === INNER) joinToCopies(u, v, sign);
    else if (owner[v] === INNER) joinToCopies(v, u, sign);
  });
  const marked = new Uint8Array(vertexCount);
  marked.set(undeletable);
  return { kind: "oct", graph: builder.build(vertexCount), owner, marked };
}
