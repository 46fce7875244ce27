/** The sign of an ordinary edge: in a two-colouring, its ends differ. */
export const DIFFER = 1;
/** The sign of an edge whose ends must get the same colour. Kernels for Odd Cycle Transversal produce these. */
export const EQUAL = 2;

/**
 * An undirected graph on the vertices `0 … vertexCount - 1`, as adjacency lists in flat arrays. Never modify one.
 *
 * The arcs of `v` are `offsets[v] … offsets[v + 1] - 1`, sorted by neighbour. A pair of vertices is joined at most
 * once, and a loop is one arc.
 */
export interface Graph {
  /** The number of vertices. */
  readonly vertexCount: number;
  /** The number of joined pairs, loops included. */
  readonly edgeCount: number;
  /** Where each vertex's arcs begin, followed by the number of arcs. */
  readonly offsets: Int32Array;
  /** The head of each arc. */
  readonly neighbours: Int32Array;
  /** Per arc: {@link DIFFER}, {@link EQUAL}, or both bits where the pair has an edge of each sign. */
  readonly signs: Uint8Array;
}

/** Collects edges one at a time. Repeated edges merge, and loops of sign {@link EQUAL}, which always hold, vanish. */
export class GraphBuilder {
  private ends: Int32Array;
  private signs: Uint8Array;
  private count = 0;

  /** `expectedEdges` only saves reallocations. */
  constructor(expectedEdges = 16) {
    this.signs = new Uint8Array(Math.max(expectedEdges, 1));
    this.ends = new Int32Array(2 * this.signs.length);
  }

  /** Adds the edge `u`–`v`. The sign is {@link DIFFER}, {@link EQUAL} or both bits. */
  addEdge(u: number, v: number, sign: number = DIFFER): void {
    if (u === v && (sign & DIFFER) === 0) return;
    if (this.count === this.signs.length) this.grow();
    this.ends[2 * this.count] = u;
    this.ends[2 * this.count + 1] = v;
    this.signs[this.count++] = u === v ? DIFFER : sign;
  }

  /** The graph of the edges so far. Every end must be below `vertexCount`. */
  build(vertexCount: number): Graph {
    const offsets = this.countArcs(vertexCount);
    const arcs = this.arcsByTail(offsets);
    sortEachList(offsets, arcs);
    return mergeRepeats(offsets, arcs);
  }

  private grow(): void {
    const { ends, signs } = this;
    this.ends = new Int32Array(2 * ends.length);
    this.signs = new Uint8Array(2 * signs.length);
    this.ends.set(ends);
    this.signs.set(signs);
  }

  private countArcs(vertexCount: number): Int32Array {
    const { ends, count } = this;
    const offsets = new Int32Array(vertexCount + 1);
    for (let i = 0; i < 2 * count; i++) {
      const v = ends[i];
      if (v < 0 || v >= vertexCount) throw new RangeError(`vertex ${v} is outside a graph of ${vertexCount} vertices`);
      offsets[v + 1]++;
    }
    for (let v = 0; v < vertexCount; v++) offsets[v + 1] += offsets[v];
    return offsets;
  }

  private arcsByTail(offsets: Int32Array): Int32Array {
    const { ends, signs, count } = this;
    const next = offsets.slice();
    const arcs = new Int32Array(2 * count);
    for (let i = 0; i < 2 * count; i++) arcs[next[ends[i]]++] = (ends[i ^ 1] << SIGN_BITS) | signs[i >> 1];
    return arcs;
  }
}

// While building, an arc is one integer: its head, then its sign in the lowest bits.
const SIGN_BITS = 2;
const SIGN_MASK = DIFFER | EQUAL;

/** Up to this length, insertion beats the call to a general sort. */
const SHORT_LIST = 32;

function sortEachList(offsets: Int32Array, arcs: Int32Array): void {
  for (let v = 0; v + 1 < offsets.length; v++) {
    const start = offsets[v];
    const end = offsets[v + 1];
    if (end - start > SHORT_LIST) {
      arcs.subarray(start, end).sort();
      continue;
    }
    for (let i = start + 1; i < end; i++) {
      const arc = arcs[i];
      let at = i;
      for (; at > start && arcs[at - 1] > arc; at--) arcs[at] = arcs[at - 1];
      arcs[at] = arc;
    }
  }
}

/** Compacts both arrays in place. */
function mergeRepeats(offsets: Int32Array, arcs: Int32Array): Graph {
  const vertexCount = offsets.length - 1;
  const signs = new Uint8Array(arcs.length);
  let length = 0;
  let loops = 0;
  for (let v = 0, arc = 0; v < vertexCount; v++) {
    for (let previous = -1; arc < offsets[v + 1]; arc++) {
      const head = arcs[arc] >> SIGN_BITS;
      const sign = arcs[arc] & SIGN_MASK;
      if (head !== previous) {
        arcs[length++] = head;
        if (head === v) loops++;
        previous = head;
      }
      signs[length - 1] |= sign;
    }
    offsets[v + 1] = length;
  }
  const edgeCount = (length + loops) / 2;
  return { vertexCount, edgeCount, offsets, neighbours: arcs.subarray(0, length), signs: signs.subarray(0, length) };
}

/** The graph with the given ordinary edges. */
export function graphFromEdges(vertexCount: number, edges: Iterable<readonly [number, number]>): Graph {
  const builder = new GraphBuilder();
  for (const [u, v] of edges) builder.addEdge(u, v);
  return builder.build(vertexCount);
}

/** The number of neighbours of `v`; a loop counts once. */
export function degree(graph: Graph, v: number): number {
  return graph.offsets[v + 1] - graph.offsets[v];
}

/** The neighbours of `v`, ascending. This allocates a view, so hot loops read `offsets` instead. */
export function neighboursOf(graph: Graph, v: number): Int32Array {
  return graph.neighbours.subarray(graph.offsets[v], graph.offsets[v + 1]);
}

/** The arc from `tail` to `head`, or -1 if they are not joined. It takes a binary search. */
export function findArc({ offsets, neighbours }: Graph, tail: number, head: number): number {
  for (let low = offsets[tail], high = offsets[tail + 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === head) return middle;
    if (neighbours[middle] < head) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** Calls `visit` once for each joined pair, with `u <= v`, in ascending order. */
export function forEachEdge(graph: Graph, visit: (u: number, v: number, sign: number) => void): void {
  const { vertexCount, offsets, neighbours, signs } = graph;
  for (let u = 0; u < vertexCount; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (u <= neighbours[arc]) visit(u, neighbours[arc], signs[arc]);
    }
  }
}

/**
 * The subgraph on `vertices`, whose vertex `i` is `vertices[i]`. To cut many small pieces from one graph in time
 * linear in the pieces, pass one `scratch` array of `vertexCount` zeros to every call; it is zero again afterwards.
 */
export function inducedSubgraph(
  graph: Graph,
  vertices: ArrayLike<number>,
  scratch: Int32Array = new Int32Array(graph.vertexCount),
): Graph {
  const { offsets, neighbours, signs } = graph;
  let arcs = 0;
  for (let i = 0; i < vertices.length; i++) {
    scratch[vertices[i]] = i + 1;
    arcs += degree(graph, vertices[i]);
  }
  const builder = new GraphBuilder((arcs + 1) >> 1);
  for (let i = 0; i < vertices.length; i++) {
    for (let arc = offsets[vertices[i]]; arc < offsets[vertices[i] + 1]; arc++) {
      const j = scratch[neighbours[arc]] - 1;
      if (j >= i) builder.addEdge(i, j, signs[arc]);
    }
  }
  for (let i = 0; i < vertices.length; i++) scratch[vertices[i]] = 0;
  return builder.build(vertices.length);
}
