// Minimum vertex cuts by augmenting paths (Menger's theorem), without building the graph of split vertices.
//
// A deletable vertex v stands for two nodes, entry 2v and exit 2v + 1, with capacity 1 between them. All other vertices
// have no bound and use only their exit node. Flow between two of those needs no record, since it can always go both
// ways, so the whole flow is one predecessor and one successor per deletable vertex.
import type { Graph } from "./graph.js";
import type { Poll } from "./stop.js";

const DELETABLE = 0;
const REMOVED = 1;
const UNBOUNDED = 2;
const SOURCE = 3;
const SINK = 4;
const NONE = -1;
const LAST_STAMP = 2 ** 31 - 1;

/** A minimum cut, with all that it leaves connected to one end. */
export interface VertexCut {
  /** The deleted vertices. */
  readonly cut: number[];
  /** The vertices still connected to that end, the end included. */
  readonly side: number[];
}

/** What `save` notes: the flow's value, and the lengths of the lists that only grow. */
interface Checkpoint {
  readonly flow: number;
  readonly sources: number;
  readonly sinks: number;
  readonly trail: number;
}

/** A maximum flow from sources to sinks, in which a deletable vertex carries one unit. It is kept as roles change. */
export class VertexFlow {
  private readonly role: Uint8Array;
  private readonly predecessor: Int32Array;
  private readonly successor: Int32Array;
  private readonly sources: number[] = [];
  private readonly sinks: number[] = [];
  private flow = 0;
  private augmented = 0;

  // While there is a checkpoint, the trail holds each changed vertex with its former role, predecessor and successor.
  private readonly checkpoints: Checkpoint[] = [];
  private readonly trail: number[] = [];

  // The latest search. `seenAt` and `takenAt` hold the search's stamp, so that nothing needs clearing.
  private readonly queue: Int32Array;
  private readonly parent: Int32Array;
  private readonly seenAt: Int32Array;
  private readonly takenAt: Int32Array;
  private readonly arrivals: number[] = [];
  private queued = 0;
  private horizon = 0;
  private stamp = 0;

  /** Starts with no source and no sink. No cut contains a vertex of the mask `undeletable`. */
  constructor(
    private readonly graph: Graph,
    private readonly undeletable: Uint8Array,
  ) {
    const n = graph.vertexCount;
    this.role = new Uint8Array(n);
    this.predecessor = new Int32Array(n);
    this.successor = new Int32Array(n);
    this.queue = new Int32Array(2 * n);
    this.parent = new Int32Array(2 * n);
    this.seenAt = new Int32Array(2 * n);
    this.takenAt = new Int32Array(2 * n);
    this.reset();
  }

  /** The number of augmenting paths so far, which neither `reset` nor `restore` takes back. */
  get augmentations(): number {
    return this.augmented;
  }

  /** Forgets the flow, the sources, the sinks, the removals and all that was saved. */
  reset(): void {
    const { role, undeletable } = this;
    for (let v = 0; v < role.length; v++) role[v] = undeletable[v] ? UNBOUNDED : DELETABLE;
    this.predecessor.fill(NONE);
    this.successor.fill(NONE);
    this.sources.length = 0;
    this.sinks.length = 0;
    this.flow = 0;
    this.checkpoints.length = 0;
    this.trail.length = 0;
  }

  /** Notes the present state for one later `restore`. Saves nest. */
  save(): void {
    const { flow, sources, sinks, trail } = this;
    this.checkpoints.push({ flow, sources: sources.length, sinks: sinks.length, trail: trail.length });
  }

  /** Returns to the latest `save` that is still open, in time linear in the changes since. */
  restore(): void {
    const checkpoint = this.checkpoints.pop();
    if (!checkpoint) throw new RangeError("restore needs an earlier save");
    const { trail } = this;
    for (let i = trail.length - 4; i >= checkpoint.trail; i -= 4) {
      this.role[trail[i]] = trail[i + 1];
      this.predecessor[trail[i]] = trail[i + 2];
      this.successor[trail[i]] = trail[i + 3];
    }
    trail.length = checkpoint.trail;
    this.sources.length = checkpoint.sources;
    this.sinks.length = checkpoint.sinks;
    this.flow = checkpoint.flow;
  }

  /** Makes `v` a source, which no cut contains. The flow stays valid. */
  addSource(v: number): void {
    this.addEnd(v, SOURCE, this.sources);
  }

  /** Makes `v` a sink, which no cut contains. The flow stays valid. */
  addSink(v: number): void {
    this.addEnd(v, SINK, this.sinks);
  }

  /** Takes `v`, which carries no flow and is neither source nor sink, out of the graph. */
  remove(v: number): void {
    if (this.predecessor[v] !== NONE || this.role[v] >= SOURCE) throw new RangeError(`vertex ${v} is in use`);
    this.remember(v);
    this.role[v] = REMOVED;
  }

  /**
   * Augments until the flow is maximum or above `limit`, and returns its value. That is `Infinity` if a source and a
   * sink are joined by vertices that cannot be deleted.
   */
  maximise(limit = Infinity, poll?: Poll): number {
    while (this.flow <= limit && this.flow < Infinity) {
      poll?.();
      this.search(this.sources, this.predecessor, this.successor, SINK);
      if (this.arrivals.length === 0) break;
      for (let i = 0; i < this.arrivals.length; i += 2) this.augment(this.arrivals[i], this.arrivals[i + 1]);
    }
    return this.flow;
  }

  /** The minimum cut nearest to the sources, with their side. The flow must be maximum. */
  cutNearSources(): VertexCut {
    this.search(this.sources, this.predecessor, this.successor, SINK);
    return this.frontier();
  }

  /** The minimum cut farthest from the sources, with the side of the sinks. The flow must be maximum. */
  cutNearSinks(): VertexCut {
    this.search(this.sinks, this.successor, this.predecessor, SOURCE);
    return this.frontier();
  }

  /** Visits each edge that carries flow and has a deletable end, once or twice. */
  forEachFlowEdge(visit: (u: number, v: number) => void): void {
    const { predecessor, successor } = this;
    for (let v = 0; v < predecessor.length; v++) {
      if (predecessor[v] === NONE) continue;
      visit(predecessor[v], v);
      visit(v, successor[v]);
    }
  }

  private remember(v: number): void {
    if (this.checkpoints.length > 0) this.trail.push(v, this.role[v], this.predecessor[v], this.successor[v]);
  }

  private addEnd(v: number, role: number, ends: number[]): void {
    if (this.role[v] === role) return;
    if (this.role[v] >= SOURCE) throw new RangeError(`vertex ${v} cannot be both a source and a sink`);
    this.remember(v);
    this.role[v] = role;
    this.predecessor[v] = NONE;
    this.successor[v] = NONE;
    ends.push(v);
  }

  /**
   * Breadth first through the residual graph, noting each arrival at the `goal` as a node and a vertex. With `before`
   * and `after` swapped it runs against the flow. It goes on after the first arrival, for at most as long again,
   * since further paths are often near.
   */
  private search(roots: number[], before: Int32Array, after: Int32Array, goal: number): void {
    const { role, queue, arrivals } = this;
    const { offsets, neighbours } = this.graph;
    this.nextStamp();
    this.queued = 0;
    arrivals.length = 0;
    for (let i = 0; i < roots.length; i++) this.visit(2 * roots[i] + 1, NONE);
    this.horizon = queue.length;
    for (let head = 0; head < this.queued && head < this.horizon; head++) {
      const node = queue[head];
      const u = node >> 1;
      if ((node & 1) === 0) {
        if (before[u] === NONE) this.visit(node + 1, node);
        else if (role[before[u]] === goal) this.arrive(node, before[u]);
        else this.visit(2 * before[u] + 1, node);
        continue;
      }
      if (before[u] !== NONE) this.visit(node - 1, node);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (role[v] === DELETABLE) {
          this.visit(2 * v, node);
          if (after[v] === u && role[u] !== DELETABLE) this.visit(2 * v + 1, node);
        } else if (role[v] === goal) this.arrive(node, v);
        else if (role[v] !== REMOVED) this.visit(2 * v + 1, node);
      }
    }
  }

  private nextStamp(): void {
    if (this.stamp++ < LAST_STAMP) return;
    this.seenAt.fill(0);
    this.takenAt.fill(0);
    this.stamp = 1;
  }

  private arrive(node: number, goal: number): void {
    if (this.arrivals.length === 0) this.horizon = 2 * this.queued;
    this.arrivals.push(node, goal);
  }

  private visit(node: number, parent: number): void {
    if (this.seenAt[node] === this.stamp) return;
    this.seenAt[node] = this.stamp;
    this.parent[node] = parent;
    this.queue[this.queued++] = node;
  }

  /** Sends one unit along the tree path to `last` and on to `sink`, unless an earlier path took one of its nodes. */
  private augment(last: number, sink: number): void {
    const { role, parent, takenAt, predecessor, successor, stamp } = this;
    let bounded = false;
    for (let node = last; node !== NONE; node = parent[node]) {
      if (role[node >> 1] !== DELETABLE) continue;
      if (takenAt[node] === stamp) return;
      takenAt[node] = stamp;
      bounded = true;
    }
    this.flow += bounded ? 1 : Infinity;
    this.augmented++;
    // An entry learns its predecessor from the node before it, and an exit its successor from the node after it.
    for (let node = last, next = sink; node !== NONE; next = node >> 1, node = parent[node]) {
      const v = node >> 1;
      if (role[v] !== DELETABLE) continue;
      this.remember(v);
      if (node & 1) successor[v] = next === v ? NONE : next;
      else predecessor[v] = parent[node] >> 1 === v ? NONE : parent[node] >> 1;
    }
  }

  private frontier(): VertexCut {
    if (this.arrivals.length > 0) throw new RangeError("a cut needs a maximum flow of finite value");
    const cut: number[] = [];
    const side: number[] = [];
    for (let i = 0; i < this.queued; i++) {
      const node = this.queue[i];
      if (node & 1) side.push(node >> 1);
      else if (this.seenAt[node + 1] !== this.stamp) cut.push(node >> 1);
    }
    return { cut, side };
  }
}
