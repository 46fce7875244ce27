// Enumerates the important (X, Y)-separators: the minimal ones that no separator of at most their size can beat by
// leaving more on the side of X. Marx, "Parameterized graph separation problems", Theor. Comput. Sci. 2006; the bound
// of 4^k and the branching are as in Cygan et al., "Parameterized Algorithms", Springer 2015.
//
// The minimum cut farthest from X is important, and every other important separator lies beyond it. So each of its
// vertices either stays in the separator or joins the side of X, which makes the minimum cut larger.
//
// The textbook deletes a vertex that stays, and sifts out the unimportant separators at the end. Here it is only
// pinned, and a branch ends as soon as the farthest cut of the whole graph passes a pinned vertex: every important
// separator of that branch would lie beyond that cut, and so miss the vertex too. Hence each node of the search tree is
import { type Graph, type Poll, VertexFlow } from "@halfcut/graph-core";

/** The separators to look for. */
export interface SeparatorQuery {
  readonly graph: Graph;
  readonly undeletable: Uint8Array;
  /** X. */
  readonly from: Iterable<number>;
  /** Y, which shares no vertex with X. */
  readonly to: Iterable<number>;
  /** The largest size of interest. It is asked at each step, and may fall while the search is under way. */
  readonly limit: () => number;
  /** Called after each maximum flow, with the number of augmenting paths that it took. */
  readonly onFlow?: (augmentations: number) => void;
  readonly poll?: Poll;
}

/** A place in the search: a new separator, or a fork at which the search is about to push one further. */
export interface Step {
  readonly isFork: boolean;
  /** An important separator. */
  readonly cut: readonly number[];
  /** The vertices that `cut` leaves connected to Y. */
  readonly beyond: readonly number[];
  /** All of a new separator. At a fork, the part of `cut` that is in every separator still to come from it. */
  readonly decided: readonly number[];
}

/** A node of the tree. Its branches move `unpinned[0]`, `unpinned[1]`, … to X, each pinning those before it. */
interface Node {
  readonly cut: readonly number[];
  readonly beyond: readonly number[];
  readonly unpinned: readonly number[];
  branches: number;
  abandoned: boolean;
}

/** Y lies beyond every cut. */
const IN_Y = 2 ** 30;

/** The search tree of all important separators within a limit. */
export class SearchTree {
  /** It runs from Y to X, so that its searches never enter the side of X, which is settled. */
  private readonly flow: VertexFlow;
  private readonly path: Node[] = [];
  private readonly pinned: Uint8Array;
  private pinnedCount = 0;
  /** Per vertex: how many cuts of the path it lies beyond. */
  private readonly cutsBefore: Int32Array;
  /** All zero between calls. */
  private readonly marked: Uint8Array;

  constructor(private readonly query: SeparatorQuery) {
    const n = query.graph.vertexCount;
    this.flow = new VertexFlow(query.graph, query.undeletable);
    this.pinned = new Uint8Array(n);
    this.cutsBefore = new Int32Array(n);
    this.marked = new Uint8Array(n);
    for (const v of query.from) this.flow.addSink(v);
    for (const v of query.to) {
      this.flow.addSource(v);
      this.cutsBefore[v] = IN_Y;
    }
  }

  /** Walks the tree, depth first. The first separator is a smallest one. */
  *steps(): Generator<Step, void, undefined> {
    const root = this.descend();
    if (root) yield root;
    for (let node = this.path.at(-1); node; node = this.path.at(-1)) {
      const v = this.nextBranch(node);
      if (v === undefined) {
        this.leave(node);
        continue;
      }
      yield { isFork: true, cut: node.cut, beyond: node.beyond, decided: node.cut.filter((u) => this.pinned[u]) };
      if (node.abandoned) continue;
      this.flow.save();
      this.flow.addSink(v);
      const child = this.descend();
      if (child) yield child;
      else this.flow.restore();
    }
  }

  /** At a fork: passes over all the separators that are still to come from its cut. */
  abandonFork(): void {
    this.path[this.path.length - 1].abandoned = true;
  }

  /** Enters the farthest minimum cut, unless it is too large or has lost a pinned vertex. */
  private descend(): Step | undefined {
    const { flow, query } = this;
    const limit = Math.min(query.limit(), query.graph.vertexCount);
    const before = flow.augmentations;
    const size = flow.maximise(limit, query.poll);
    query.onFlow?.(flow.augmentations - before);
    if (size > limit) return undefined;
    query.poll?.();
    const { cut, side: beyond } = flow.cutNearSources();
    query.poll?.();
    const unpinned = cut.filter((v) => !this.pinned[v]);
    if (cut.length - unpinned.length < this.pinnedCount) return undefined;
    this.path.push({ cut, beyond, unpinned, branches: 0, abandoned: false });
    for (const v of beyond) this.cutsBefore[v]++;
    // A vertex with many neighbours beyond the cut settles the most, whichever way it goes.
    const reach = new Map(unpinned.map((v) => [v, this.neighboursBeyond(v)]));
    unpinned.sort((u, v) => (reach.get(v) ?? 0) - (reach.get(u) ?? 0));
    return { isFork: false, cut, beyond, decided: cut };
  }

  /** The next vertex to move to X, with those before it pinned. */
  private nextBranch(node: Node): number | undefined {
    // Every separator below a node is larger than the node's own.
    if (node.abandoned || node.cut.length >= this.query.limit()) return undefined;
    while (node.branches < node.unpinned.length) {
      this.query.poll?.();
      if (node.branches === 0) this.settleSideOfX(node);
      else this.pin(node.unpinned[node.branches - 1], 1);
      const v = node.unpinned[node.branches++];
      if (!this.isHopeless(v, node)) return v;
    }
    return undefined;
  }

  private leave(node: Node): void {
    for (let i = 0; i < node.branches - 1; i++) this.pin(node.unpinned[i], 0);
    for (const v of node.beyond) this.cutsBefore[v]--;
    this.path.pop();
    if (this.path.length > 0) this.flow.restore();
  }

  /** Joins to X all that the cut has passed since the node's parent. */
  private settleSideOfX(node: Node): void {
    const { marked } = this;
    const parent = this.path.at(-2);
    for (const v of node.cut) marked[v] = 1;
    for (const part of parent ? [parent.cut, parent.beyond] : [marked.keys()]) {
      for (const v of part) if (!marked[v] && !this.isBeyond(v)) this.flow.addSink(v);
    }
    for (const v of node.cut) marked[v] = 0;
  }

  /**
   * Whether moving `v` to X plainly fails, which saves most flows in dense graphs. No neighbour of `v` would stay
   * connected to Y, so `v` must not touch Y, and each pinned vertex needs a neighbour beyond the cut that `v` lacks.
   */
  private isHopeless(v: number, node: Node): boolean {
    const { marked } = this;
    const { offsets, neighbours } = this.query.graph;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (this.cutsBefore[neighbours[arc]] >= IN_Y) return true;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) marked[neighbours[arc]] = 1;
    const strandsOne = node.cut.some((u) => this.pinned[u] && !this.hasUnmarkedNeighbourBeyond(u));
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) marked[neighbours[arc]] = 0;
    return strandsOne;
  }

  private neighboursBeyond(v: number): number {
    const { offsets, neighbours } = this.query.graph;
    let count = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (this.isBeyond(neighbours[arc])) count++;
    return count;
  }

  private hasUnmarkedNeighbourBeyond(v: number): boolean {
    const { offsets, neighbours } = this.query.graph;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!this.marked[neighbours[arc]] && this.isBeyond(neighbours[arc])) return true;
    }
    return false;
  }

  private isBeyond(v: number): boolean {
    return this.cutsBefore[v] >= this.path.length;
  }

  private pin(v: number, isPinned: 0 | 1): void {
    this.pinnedCount += isPinned - this.pinned[v];
    this.pinned[v] = isPinned;
  }
}
