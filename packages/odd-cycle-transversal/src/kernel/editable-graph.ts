import { forEachEdge, type Graph, GraphBuilder } from "@halfcut/graph-core";

/** Ends a list of arcs. */
export const NO_ARC = -1;

/**
 * A signed graph that loses vertices and gains edges, in constant expected time per edge.
 *
 * Edge `e` is the arcs `2e` and `2e + 1`. The arcs of a vertex form a doubly linked list, and a chained hash table
 * finds the edge of a pair. An edge only goes when one of its ends does, so the table never has to forget one.
 */
export class EditableGraph {
  readonly degree: Int32Array;
  readonly removed: Uint8Array;
  /** A mask of the vertices with an odd loop. Loops are in no list. */
  readonly looped: Uint8Array;
  private readonly first: Int32Array;
  private heads: Int32Array;
  private next: Int32Array;
  private previous: Int32Array;
  private signs: Int32Array;
  private nextInBucket: Int32Array;
  private readonly buckets: Int32Array;
  private edgeCount = 0;

  constructor(graph: Graph) {
    const capacity = graph.edgeCount + 16;
    this.degree = new Int32Array(graph.vertexCount);
    this.removed = new Uint8Array(graph.vertexCount);
    this.looped = new Uint8Array(graph.vertexCount);
    this.first = new Int32Array(graph.vertexCount).fill(NO_ARC);
    this.heads = new Int32Array(2 * capacity);
    this.next = new Int32Array(2 * capacity);
    this.previous = new Int32Array(2 * capacity);
    this.signs = new Int32Array(capacity);
    this.nextInBucket = new Int32Array(capacity);
    this.buckets = new Int32Array(2 << (32 - Math.clz32(capacity))).fill(NO_ARC);
    forEachEdge(graph, (u, v, sign) => {
      if (u === v) this.looped[v] = 1;
      else this.addEdge(u, v, sign);
    });
  }

  firstArc(v: number): number {
    return this.first[v];
  }

  nextArc(arc: number): number {
    return this.next[arc];
  }

  head(arc: number): number {
    return this.heads[arc];
  }

  sign(arc: number): number {
    return this.signs[arc >> 1];
  }

  /** The signs that join `u` and `v`, or 0. */
  signBetween(u: number, v: number): number {
    const edge = this.findEdge(u, v);
    return edge === NO_ARC ? 0 : this.signs[edge];
  }

  /** Adds `sign` to the signs between two different vertices. */
  join(u: number, v: number, sign: number): void {
    const edge = this.findEdge(u, v);
    if (edge === NO_ARC) this.addEdge(u, v, sign);
    else this.signs[edge] |= sign;
  }

  /** Takes `v` out of its neighbours' lists. Its own list can still be read. */
  remove(v: number): void {
    const { first, next, previous, heads, degree } = this;
    this.removed[v] = 1;
    for (let arc = first[v]; arc !== NO_ARC; arc = next[arc]) {
      const back = arc ^ 1;
      if (previous[back] === NO_ARC) first[heads[arc]] = next[back];
      else next[previous[back]] = next[back];
      if (next[back] !== NO_ARC) previous[next[back]] = previous[back];
      degree[heads[arc]]--;
    }
  }

  /** The vertices that are left, and the graph on them. */
  freeze(): { graph: Graph; origin: number[] } {
    const { removed, heads } = this;
    const origin: number[] = [];
    const index = new Int32Array(removed.length);
    for (let v = 0; v < removed.length; v++) if (!removed[v]) index[v] = origin.push(v) - 1;
    const builder = new GraphBuilder(this.edgeCount);
    for (const v of origin) if (this.looped[v]) builder.addEdge(index[v], index[v]);
    for (let edge = 0; edge < this.edgeCount; edge++) {
      const u = heads[2 * edge];
      const v = heads[2 * edge + 1];
      if (!removed[u] && !removed[v]) builder.addEdge(index[u], index[v], this.signs[edge]);
    }
    return { graph: builder.build(origin.length), origin };
  }

  private bucketOf(u: number, v: number): number {
    const mixed = Math.imul(Math.min(u, v), 0x9e3779b1);
    return ((mixed ^ (mixed >>> 15)) + Math.max(u, v)) & (this.buckets.length - 1);
  }

  private findEdge(u: number, v: number): number {
    const { heads, nextInBucket } = this;
    let edge = this.buckets[this.bucketOf(u, v)];
    for (; edge !== NO_ARC; edge = nextInBucket[edge]) {
      const end = heads[2 * edge];
      if ((end === u || end === v) && end + heads[2 * edge + 1] === u + v) break;
    }
    return edge;
  }

  private addEdge(u: number, v: number, sign: number): void {
    if (this.edgeCount === this.signs.length) this.grow();
    const edge = this.edgeCount++;
    const bucket = this.bucketOf(u, v);
    this.signs[edge] = sign;
    this.nextInBucket[edge] = this.buckets[bucket];
    this.buckets[bucket] = edge;
    this.addArc(2 * edge, u, v);
    this.addArc(2 * edge + 1, v, u);
  }

  private addArc(arc: number, tail: number, head: number): void {
    const successor = this.first[tail];
    this.heads[arc] = head;
    this.next[arc] = successor;
    this.previous[arc] = NO_ARC;
    if (successor !== NO_ARC) this.previous[successor] = arc;
    this.first[tail] = arc;
    this.degree[tail]++;
  }

  private grow(): void {
    this.heads = doubled(this.heads);
    this.next = doubled(this.next);
    this.previous = doubled(this.previous);
    this.signs = doubled(this.signs);
    this.nextInBucket = doubled(this.nextInBucket);
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
