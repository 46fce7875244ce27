// A part is a union of components of the inner graph, with the boundary next to it. No path from the boundary runs
// through two components without meeting the boundary again, so each part can be worked on alone.
import {
  connectedComponents,
  type Graph,
  GraphBuilder,
  neighboursOf,
  type Poll,
  type ProblemKind,
} from "@halfcut/graph-core";
import { eliminationOrder, type Network } from "../algebra/linkage.js";
import { type Frame, INNER } from "./frame.js";

/** A boundary, as far as its layers depend on it. */
export interface Boundary {
  readonly kind: ProblemKind;
  /** The owner of each boundary vertex. */
  readonly owners: readonly number[];
}

/** A part, numbered anew: first its boundary, then its inner vertices. */
export interface Part extends Boundary {
  readonly graph: Graph;
  /** The frame's number of each vertex. */
  readonly origin: readonly number[];
  readonly marked: Uint8Array;
}

/** The boundary vertices next to the given inner ones. */
export function boundaryAround({ graph, owner }: Frame, inner: readonly number[]): number[] {
  const boundary = new Set<number>();
  for (const v of inner) {
    for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
      if (owner[graph.neighbours[arc]] !== INNER) boundary.add(graph.neighbours[arc]);
    }
  }
  return [...boundary];
}

/** Reads only the edges of inner vertices, since one boundary vertex may lie next to very many parts. */
export function partOf(frame: Frame, boundary: readonly number[], inner: readonly number[]): Part {
  const origin = [...boundary, ...inner];
  const numberOf = new Map(origin.map((v, i) => [v, i]));
  const builder = new GraphBuilder();
  for (let i = boundary.length; i < origin.length; i++) {
    for (const neighbour of neighboursOf(frame.graph, origin[i])) {
      const j = numberOf.get(neighbour) ?? i;
      if (j < i) builder.addEdge(i, j);
    }
  }
  return {
    kind: frame.kind,
    owners: boundary.map((v) => frame.owner[v]),
    graph: builder.build(origin.length),
    origin,
    marked: Uint8Array.from(origin, (v) => frame.marked[v]),
  };
}

/**
 * A part with its marked vertices bypassed: each connected set of them is gone, and its *rim*, the unmarked vertices
 * next to it, is a clique. The sources are the boundary and `order` holds the unmarked inner vertices. The predecessors
 * of such a vertex are its neighbours, and those of a marked vertex are the rim of its set.
 */
export function torsoOf({ graph, owners }: Part, marked: Uint8Array, poll: Poll): Network {
  const sets = connectedComponents(
    graph,
    marked.map((flag) => 1 - flag),
  );
  const rimSets = Array.from({ length: sets.count }, () => new Set<number>());
  for (const v of sets.vertices) {
    for (const u of neighboursOf(graph, v)) if (!marked[u]) rimSets[sets.componentOf[v]].add(u);
  }
  const rims = rimSets.map((rim) => [...rim]);

  const listedFor = new Int32Array(graph.vertexCount).fill(-1);
  const setListedFor = new Int32Array(sets.count).fill(-1);
  const neighboursInTorso = (v: number): number[] => {
    poll();
    const neighbours: number[] = [];
    const list = (u: number): void => {
      if (u !== v && listedFor[u] !== v) neighbours.push(u);
      listedFor[u] = v;
    };
    for (const u of neighboursOf(graph, v)) {
      const set = sets.componentOf[u];
      if (set < 0) list(u);
      else if (setListedFor[set] !== v) {
        setListedFor[set] = v;
        rims[set].forEach(list);
      }
    }
    return neighbours;
  };

  const unmarked: number[] = [];
  const predecessors = Array.from(marked, (flag, v) => {
    if (v < owners.length) return [];
    if (flag) return rims[sets.componentOf[v]];
    unmarked.push(v);
    return neighboursInTorso(v);
  });
  return { sourceCount: owners.length, order: eliminationOrder(unmarked, predecessors, poll), predecessors };
}
