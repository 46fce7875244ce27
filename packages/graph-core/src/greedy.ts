// Linear-time solutions with no guarantee, so that a search which is cut short still has an answer.
import { connectedComponents } from "./components.js";
import { DIFFER, degree, EQUAL, type Graph } from "./graph.js";
import type { MultiwayCutProblem, OddCycleTransversalProblem, Problem } from "./problem.js";
import { verticesOf } from "./vertex-set.js";

/** A valid solution of a feasible problem (see {@link whyInfeasible}), as vertex numbers. Often far from optimal. */
export function greedySolution(problem: Problem): Int32Array {
  return problem.kind === "oct" ? greedyTransversal(problem) : greedyCut(problem);
}

/** Deletes the deletable vertices around each terminal, but spares the terminal that has most of them to itself. */
function greedyCut({ graph, terminals, undeletable }: MultiwayCutProblem): Int32Array {
  const { offsets, neighbours } = graph;
  const [none, several] = [-1, -2];
  const owner = new Int32Array(graph.vertexCount).fill(none);
  for (const terminal of terminals) {
    owner[terminal] = terminal;
    const stack = [terminal];
    for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (owner[v] === terminal) continue;
        if (undeletable[v]) stack.push(v);
        owner[v] = owner[v] === none || undeletable[v] ? terminal : several;
      }
    }
  }
  const owned = new Int32Array(graph.vertexCount);
  for (let v = 0; v < owner.length; v++) if (owner[v] >= 0 && !undeletable[v]) owned[owner[v]]++;
  const spared = terminals.reduce((best, terminal) => (owned[terminal] > owned[best] ? terminal : best), terminals[0]);
  return verticesOf(undeletable.map((fixed, v) => (fixed || owner[v] === none || owner[v] === spared ? 0 : 1)));
}

/** Keeps the undeletable vertices, then every vertex that still fits, those of least degree first. */
function greedyTransversal({ graph, undeletable }: OddCycleTransversalProblem): Int32Array {
  const kept = new ColouredForest(graph);
  const deleted = new Uint8Array(graph.vertexCount);
  const order = sortByDegree(graph, connectedComponents(graph).vertices);
  for (let i = 0; i < order.length; i++) if (undeletable[order[i]]) kept.tryAdd(order[i]);
  for (let i = 0; i < order.length; i++) if (!undeletable[order[i]] && !kept.tryAdd(order[i])) deleted[order[i]] = 1;
  return verticesOf(deleted);
}

/** A stable counting sort. */
function sortByDegree(graph: Graph, vertices: Int32Array): Int32Array {
  const next = new Int32Array(graph.vertexCount + 2);
  const sorted = new Int32Array(vertices.length);
  for (let i = 0; i < vertices.length; i++) next[degree(graph, vertices[i]) + 1]++;
  for (let d = 1; d < next.length; d++) next[d] += next[d - 1];
  for (let i = 0; i < vertices.length; i++) sorted[next[degree(graph, vertices[i])]++] = vertices[i];
  return sorted;
}

/** Union-find on literals: `2v` and `2v + 1` are the two colours of a kept vertex, and a set holds all or none. */
class ColouredForest {
  private readonly parent: Int32Array;
  private readonly kept: Uint8Array;
  /** Per root: the last vertex whose colour 0 was found to demand it. */
  private readonly demandedBy: Int32Array;

  constructor(private readonly graph: Graph) {
    this.parent = new Int32Array(2 * graph.vertexCount).map((_, literal) => literal);
    this.kept = new Uint8Array(graph.vertexCount);
    this.demandedBy = new Int32Array(2 * graph.vertexCount).fill(-1);
  }

  tryAdd(v: number): boolean {
    const { offsets, neighbours, signs } = this.graph;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (neighbours[arc] === v) return false;
      if (!this.kept[neighbours[arc]]) continue;
      const root = this.demand(arc);
      if (signs[arc] === (DIFFER | EQUAL) || this.demandedBy[root ^ 1] === v) return false;
      this.demandedBy[root] = v;
    }
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!this.kept[neighbours[arc]]) continue;
      const own = this.find(2 * v);
      const root = this.demand(arc);
      this.parent[own] = root;
      this.parent[own ^ 1] = root ^ 1;
    }
    this.kept[v] = 1;
    return true;
  }

  private demand(arc: number): number {
    return this.find(2 * this.graph.neighbours[arc] + (this.graph.signs[arc] === DIFFER ? 1 : 0));
  }

  private find(literal: number): number {
    const { parent } = this;
    let x = literal;
    while (parent[x] !== x) {
      parent[x] = parent[parent[x]];
      x = parent[x];
    }
    return x;
  }
}
