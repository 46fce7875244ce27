// Takes the terminals out of a problem, and finds where anything is left to decide.
import { connectedComponents, type Graph, type MultiwayCutProblem } from "@halfcut/graph-core";
import { FREE } from "./part.js";

/** A problem without its terminals. */
export interface Sources {
  /** Vertices next to two terminals, which every solution contains. */
  readonly forced: number[];
  /** A mask of the forced vertices, the terminals, and the undeletable vertices that hang on a terminal. */
  readonly gone: Uint8Array;
  /** For the other vertices: the index of the terminal that they touch, or {@link FREE}. */
  readonly label: Int32Array;
}

/** The sources of a feasible problem. */
export function findSources({ graph, terminals, undeletable }: MultiwayCutProblem): Sources {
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

/** The components without the `gone` vertices that hold sources of two labels or more, smallest first. */
export function contestedComponents(graph: Graph, gone: Uint8Array, label: Int32Array): Int32Array[] {
  const { count, starts, vertices } = connectedComponents(graph, gone);
  const contested: Int32Array[] = [];
  for (let component = 0; component < count; component++) {
    const members = vertices.subarray(starts[component], starts[component + 1]);
    const source = members.find((v) => label[v] !== FREE) ?? members[0];
    if (members.some((v) => label[v] !== FREE && label[v] !== label[source])) contested.push(members);
  }
  return contested.sort((a, b) => a.length - b.length);
}
