import type { Graph } from "./graph.js";

/** The connected components of a graph, numbered by their smallest vertex. */
export interface Components {
  /** The number of components. */
  readonly count: number;
  /** Each vertex's component, or -1 for a removed vertex. */
  readonly componentOf: Int32Array;
  /** The vertices, one component after another, each in breadth-first order. */
  readonly vertices: Int32Array;
  /** Component `c` is `vertices.subarray(starts[c], starts[c + 1])`. */
  readonly starts: Int32Array;
}

/** The components of `graph` without the vertices on which the mask `removed` is set. */
export function connectedComponents(graph: Graph, removed?: Uint8Array): Components {
  const { vertexCount, offsets, neighbours } = graph;
  const componentOf = new Int32Array(vertexCount).fill(-1);
  const vertices = new Int32Array(vertexCount);
  const starts = new Int32Array(vertexCount + 1);
  let count = 0;
  let length = 0;
  for (let root = 0; root < vertexCount; root++) {
    if (componentOf[root] >= 0 || removed?.[root]) continue;
    componentOf[root] = count;
    vertices[length++] = root;
    for (let head = starts[count]; head < length; head++) {
      const u = vertices[head];
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (componentOf[v] >= 0 || removed?.[v]) continue;
        componentOf[v] = count;
        vertices[length++] = v;
      }
    }
    starts[++count] = length;
  }
  return { count, componentOf, vertices: vertices.subarray(0, length), starts: starts.subarray(0, count + 1) };
}
