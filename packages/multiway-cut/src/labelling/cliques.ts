import { degree, findArc, type Graph, type Poll } from "@halfcut/graph-core";

const NONE = -1;
const TWICE = -2;

/**
 * Visits maximal cliques of the graph without the `skipped` vertices, chosen greedily until each edge lies in two, or in all
 * that it has. On a triangulation these are all the triangles, and on a dense graph their number stays linear.
 */
export function forEachClique(graph: Graph, skipped: Uint8Array, poll: Poll, visit: (clique: number[]) => void): void {
  const { offsets, neighbours } = graph;
  const cliques: number[][] = [];
  // Per arc from the smaller end of an edge: NONE, the one clique that holds the edge, or TWICE.
  const heldBy = new Int32Array(neighbours.length).fill(NONE);
  const keep = (clique: number[]): void => {
    for (const u of clique) {
      for (const v of clique) {
        if (u >= v) continue;
        const arc = findArc(graph, u, v);
        heldBy[arc] = heldBy[arc] === NONE ? cliques.length : TWICE;
      }
    }
    cliques.push(clique);
    visit(clique);
  };

  for (let u = 0; u < graph.vertexCount; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = neighbours[arc];
      if (v < u || skipped[u] || skipped[v] || heldBy[arc] === TWICE) continue;
      poll();
      const common = commonNeighbours(graph, u, v, skipped);
      if (common.length === 0) {
        visit([u, v]);
        continue;
      }
      if (heldBy[arc] === NONE) keep(grow(graph, [u, v], common));
      const first = cliques[heldBy[arc]];
      if (common.length + 2 === first.length) continue;
      const members = new Set(first);
      const outsidersFirst = common.sort((a, b) => Number(members.has(a)) - Number(members.has(b)));
      keep(grow(graph, [u, v], outsidersFirst));
    }
  }
}

/** Adds each of the `candidates`, which are adjacent to all of `clique`, that is adjacent to those added before it. */
function grow(graph: Graph, clique: number[], candidates: number[]): number[] {
  const given = clique.length;
  for (const v of candidates) {
    if (clique.every((u, i) => i < given || findArc(graph, u, v) >= 0)) clique.push(v);
  }
  return clique;
}

function commonNeighbours(graph: Graph, u: number, v: number, skipped: Uint8Array): number[] {
  const [few, many] = degree(graph, u) <= degree(graph, v) ? [u, v] : [v, u];
  const common: number[] = [];
  for (let arc = graph.offsets[few]; arc < graph.offsets[few + 1]; arc++) {
    const w = graph.neighbours[arc];
    if (!skipped[w] && findArc(graph, many, w) >= 0) common.push(w);
  }
  return common;
}
