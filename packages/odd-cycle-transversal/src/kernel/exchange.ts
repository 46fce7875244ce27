// The exchange rule: a vertex that can always trade places with a neighbour need never be deleted.
//
// Let a solution delete v, and colour the rest. If one of v's colours is blocked by at most one neighbour, and that one
// is deletable, then deleting it in place of v is as good. So v is needed only if its neighbours can be coloured so as
// to block both colours firmly: each by two vertices, or by an undeletable one. This covers vertices of degree 2 and 3,
// simplicial vertices, and many more.
import { DIFFER, EQUAL } from "@halfcut/graph-core";
import { type EditableGraph, NO_ARC } from "./editable-graph.js";

/** Up to this degree, a set of the neighbours' literals is one integer: bit `2i + c` is neighbour `i` with colour `c`. */
export const MAX_DEGREE = 12;

/** Tests vertices of one graph for the exchange rule. */
export class ExchangeRule {
  private readonly neighbours = new Int32Array(MAX_DEGREE);
  /** Per literal: those that cannot hold together with it. */
  private readonly conflicts = new Int32Array(2 * MAX_DEGREE);
  /** Per colour of the vertex: the literals that block it. */
  private readonly blockers = new Int32Array(2);
  private immovable = 0;

  constructor(
    private readonly graph: EditableGraph,
    private readonly undeletable: Uint8Array,
  ) {}

  /** Whether some optimal solution keeps `v`, which has no loop. */
  spares(v: number): boolean {
    if (this.graph.degree[v] > MAX_DEGREE) return false;
    this.readNeighbourhood(v);
    const { conflicts, immovable, blockers } = this;
    for (let firsts = blockers[0]; firsts !== 0; firsts &= firsts - 1) {
      const first = lowestBit(firsts);
      const open = blockers[1] & ~conflicts[first];
      if ((immovable >> first) & 1 && this.blocksFirmly(open)) return false;
      for (let seconds = firsts & (firsts - 1) & ~conflicts[first]; seconds !== 0; seconds &= seconds - 1) {
        if (this.blocksFirmly(open & ~conflicts[lowestBit(seconds)])) return false;
      }
    }
    return true;
  }

  /** Whether `literals` has one of an undeletable vertex, or two that can hold together. */
  private blocksFirmly(literals: number): boolean {
    if (literals & this.immovable) return true;
    for (let rest = literals; rest !== 0; rest &= rest - 1) {
      if (rest & (rest - 1) & ~this.conflicts[lowestBit(rest)]) return true;
    }
    return false;
  }

  private readNeighbourhood(v: number): void {
    const { graph, neighbours, conflicts, blockers } = this;
    blockers[0] = blockers[1] = this.immovable = 0;
    for (let arc = graph.firstArc(v), i = 0; arc !== NO_ARC; arc = graph.nextArc(arc), i++) {
      neighbours[i] = graph.head(arc);
      if (this.undeletable[neighbours[i]]) this.immovable |= 3 << (2 * i);
      conflicts[2 * i] = 2 << (2 * i);
      conflicts[2 * i + 1] = 1 << (2 * i);
      addConflicts(blockers, 0, i, graph.sign(arc));
      for (let j = 0; j < i; j++) {
        const sign = graph.signBetween(neighbours[i], neighbours[j]);
        if (sign === 0) continue;
        addConflicts(conflicts, i, j, sign);
        addConflicts(conflicts, j, i, sign);
      }
    }
  }
}

/** Adds to the sets of vertex `i`'s two colours the literals of `j` that an edge of `sign` rules out. */
function addConflicts(sets: Int32Array, i: number, j: number, sign: number): void {
  const same = sign & DIFFER ? 1 : 0;
  const opposite = sign & EQUAL ? 1 : 0;
  sets[2 * i] |= (same | (opposite << 1)) << (2 * j);
  sets[2 * i + 1] |= (opposite | (same << 1)) << (2 * j);
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
