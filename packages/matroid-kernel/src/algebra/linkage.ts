// Vectors that represent a gammoid: a set of vertices is independent if disjoint paths lead to it from the sources.
//
// Give each source a unit vector, and let the vector of every other vertex be a random combination of those of its
// predecessors. A minor of these vectors is a sum over systems of disjoint paths, so it is zero if there is none, and
// almost surely not zero otherwise. The equations are as sparse as the graph, and are solved in an order that keeps
// them so.
import type { Poll, Random } from "@halfcut/graph-core";
import { randomElement } from "./field.js";
import { Row, Sum } from "./rows.js";

/** A directed graph. Its first `sourceCount` vertices are the sources, and no arc enters them. */
export interface Network {
  readonly sourceCount: number;
  /** The vertices that are not sources, in the order in which to eliminate them. */
  readonly order: readonly number[];
  /** Per vertex of `order`, the tails of the arcs into it. */
  readonly predecessors: readonly (readonly number[])[];
}

/** The vector of each source and each vertex of `order`, by vertex. It has one coordinate per source. */
export function linkageVectors(network: Network, random: Random, poll: Poll): Row[] {
  const { sourceCount, order } = network;
  const equations = triangulate(network, random, poll);
  const vectors = new Array<Row>(network.predecessors.length);
  for (let source = 0; source < sourceCount; source++) {
    vectors[source] = new Row(sourceCount);
    vectors[source].set(source, 1);
  }
  const sum = new Sum(sourceCount);
  for (let i = order.length - 1; i >= 0; i--) {
    poll();
    sum.clear();
    for (let source = 0; source < sourceCount; source++) sum.set(source, equations[i].get(order.length + source));
    for (let later = i + 1; later < order.length; later++) {
      const coefficient = equations[i].get(later);
      if (coefficient !== 0) sum.add(vectors[order[later]], coefficient);
    }
    vectors[order[i]] = sum.toRow();
  }
  return vectors;
}

/**
 * Row i expresses the vector of `order[i]` by later vertices and, in the last columns, the sources. Substituting earlier
 * vertices also brings a multiple of the vertex itself. Ignoring it is the same as giving the vertex a random loop
 * and rescaling, which changes no linkage, and it spares a division that could be by zero.
 */
function triangulate({ sourceCount, order, predecessors }: Network, random: Random, poll: Poll): Row[] {
  const columnOf = new Int32Array(predecessors.length);
  for (let source = 0; source < sourceCount; source++) columnOf[source] = order.length + source;
  for (const [i, v] of order.entries()) columnOf[v] = i;

  const sum = new Sum(order.length + sourceCount);
  const equations: Row[] = [];
  for (const [i, v] of order.entries()) {
    poll();
    sum.clear();
    for (const u of predecessors[v]) sum.set(columnOf[u], randomElement(random));
    for (let j = sum.nextNonZero(0, i); j < i; j = sum.nextNonZero(j + 1, i)) sum.add(equations[j], sum.get(j), j + 1);
    equations.push(sum.toRow());
  }
  return equations;
}

/** `vertices` in minimum-degree order: each has the fewest neighbours once the earlier ones are substituted away. */
export function eliminationOrder(
  vertices: readonly number[],
  predecessors: readonly (readonly number[])[],
  poll: Poll,
): number[] {
  const indexOf = new Map(vertices.map((v, i) => [v, i]));
  const neighbourhoods = vertices.map(() => new Uint32Array(Math.ceil(vertices.length / 32)));
  for (const [i, v] of vertices.entries()) {
    for (const j of [i, ...predecessors[v].map((u) => indexOf.get(u) ?? i)]) {
      neighbourhoods[i][j >> 5] |= 1 << j;
      neighbourhoods[j][i >> 5] |= 1 << i;
    }
  }
  const sizes = neighbourhoods.map((bits) => bits.reduce((size, word) => size + countBits(word), 0));
  const order: number[] = [];
  while (order.length < vertices.length) {
    poll();
    let next = 0;
    for (let i = 1; i < sizes.length; i++) if (sizes[i] < sizes[next]) next = i;
    order.push(vertices[next]);
    sizes[next] = Infinity;
    for (let i = 0; i < sizes.length; i++) {
      if (i === next || (neighbourhoods[next][i >> 5] & (1 << i)) === 0) continue;
      sizes[i] = unite(neighbourhoods[i], neighbourhoods[next]) - 1;
      neighbourhoods[i][next >> 5] &= ~(1 << next);
    }
  }
  return order;
}

/** Adds the set `other` to `bits`, and returns the new size. */
function unite(bits: Uint32Array, other: Uint32Array): number {
  let size = 0;
  for (let word = 0; word < bits.length; word++) {
    bits[word] |= other[word];
    size += countBits(bits[word]);
  }
  return size;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
