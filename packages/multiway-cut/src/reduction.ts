import {
  connectedComponents,
  forEachEdge,
  type Graph,
  GraphBuilder,
  type MultiwayCutProblem,
  type Reduced,
  type Reduction,
  verticesOf,
} from "@halfcut/graph-core";
import { FREE } from "./part.js";

/**
 * The reduction `simple`, in linear time: undeletable vertices that hang on a terminal merge into it, a vertex next to
 * two terminals is forced, and what touches fewer than two terminals is dropped, as are terminals left alone.
 */
export const multiwayCutReduction: Reduction<MultiwayCutProblem> = {
  name: "simple",
  problems: ["mwc"],
  reduce<Given extends MultiwayCutProblem>(problem: Given): Reduced<Given> {
    const { graph, terminals, undeletable, labels } = problem;
    const { forced, gone, label } = findSources(problem);
    const stays = new Uint8Array(graph.vertexCount);
    for (const v of contestedComponents(graph, gone, label).flatMap((members) => [...members])) {
      stays[v] = 1;
      if (label[v] !== FREE) stays[terminals[label[v]]] = 1;
    }

    const kept = [...verticesOf(stays)];
    const number = new Int32Array(graph.vertexCount);
    for (const [i, v] of kept.entries()) number[v] = i;
    const builder = new GraphBuilder();
    forEachEdge(graph, (u, v) => {
      if (stays[u] && stays[v] && !gone[u] && !gone[v]) builder.addEdge(number[u], number[v]);
    });
    for (const v of kept) if (label[v] !== FREE) builder.addEdge(number[v], number[terminals[label[v]]]);

    return {
      problem: {
        ...problem,
        graph: builder.build(kept.length),
        labels: kept.map((v) => labels[v]),
        undeletable: Uint8Array.from(kept, (v) => undeletable[v]),
        terminals: terminals.filter((terminal) => stays[terminal]).map((terminal) => number[terminal]),
      },
      lifting: { forced, origin: kept.map((v) => (undeletable[v] ? -1 : v)) },
      stats: { forced: forced.length, removed: graph.vertexCount - kept.length - forced.length },
      stopped: false,
    };
  },
};

/** A problem without its terminals. */
interface Sources {
  /** Vertices next to two terminals, which every solution contains. */
  readonly forced: number[];
  /** A mask of the forced vertices, the terminals, and the undeletable vertices that hang on a terminal. */
  readonly gone: Uint8Array;
  /** For the other vertices: the index of the terminal that they touch, or {@link FREE}. */
  readonly label: Int32Array;
}

/** The sources of a feasible problem. */
function findSources({ graph, terminals, undeletable }: MultiwayCutProblem): Sources {
  const { offsets, neighbours, vertexCount } = graph;
  const forced: number[] = [];
  const gone = new Uint8Array(vertexCount);
  const label = new Int32Array(vertexCount).fill(FREE);
  for (const [own, terminal] of terminals.entries()) {
    gone[terminal] = 1;
    const stack = [terminal];
    for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (gone[v] || label[v] === own) continue;
        if (undeletable[v]) stack.push(v);
        else if (label[v] !== FREE) forced.push(v);
        else label[v] = own;
        if (label[v] !== own) gone[v] = 1;
      }
    }
  }
  return { forced, gone, label };
}

/** The components without the `gone` vertices that hold sources of two labels or more. */
function contestedComponents(graph: Graph, gone: Uint8Array, label: Int32Array): Int32Array[] {
  const { count, starts, vertices } = connectedComponents(graph, gone);
  const contested: Int32Array[] = [];
  for (let component = 0; component < count; component++) {
    const members = vertices.subarray(starts[component], starts[component + 1]);
    const source = members.find((v) => label[v] !== FREE) ?? members[0];
    if (members.some((v) => label[v] !== FREE && label[v] !== label[source])) contested.push(members);
  }
  return contested;
}
