// The signed kernel. Vertices that some optimal solution deletes are deleted (unconfined.ts). Those that some optimal
// solution keeps are marked undeletable (exchange.ts), and undeletable vertices are then taken out: all that they do
// is tie their neighbours' colours together, which signed edges can say.
//
// Every step keeps the optimum, and a solution of what is left, with the forced vertices, solves the input. So the
// rules may stop between any two steps, and only deletions need recording.
import { degree, findArc, type Poll } from "@halfcut/graph-core";
import { DOUBLE, type Instance, pathSign, pick, type Remainder, whole } from "../instance.js";
import { EditableGraph } from "./editable-graph.js";
import { ExchangeRule, MAX_DEGREE } from "./exchange.js";
import { UnconfinedRule } from "./unconfined.js";
import { WorkList } from "./work-list.js";

/** Bypassing a vertex of larger degree adds more edges than it is worth. */
const BYPASS_DEGREE = 5;
/** Above this, a sweep over all vertices takes a noticeable time. */
const MANY_EDGES = 50_000;
/** A sweep is repeated if it removed this share of the vertices; in a large graph, if its second half did. */
const [SMALL_GRAPH_SHARE, LARGE_GRAPH_SHARE] = [1 / 1000, 1 / 10];
/** Few vertices of higher degree pass the exchange rule, so in a large graph they are not tried. */
const LARGE_GRAPH_EXCHANGE_DEGREE = 6;
/** A sweep of the unconfined rule is given up when it has read this many arcs, and so many more for each deletion. */
const [UNCONFINED_ARCS, ARCS_PER_DELETION] = [500_000, 1500];
const ARCS_PER_POLL = 4096;
/** Numbers of vertices: of a dense graph that needs no kernel, and of a kernel that needs no more rules. */
const [FEW_VERTICES, QUICKLY_SOLVED] = [256, 128];
/** Below this, the unconfined rule takes less time than starting the engines, which it may spare. */
const FEW_EDGES = 100;

export interface KernelOptions {
  /** Undeletable vertices of up to this degree are taken out. */
  readonly bypassDegree?: number;
  /** Whether it is most of a kernel. A large one is then looked at only around undeletable and low-degree vertices. */
  readonly isNearlyReduced?: boolean;
  /** Whether the engines get the kernel next. They solve a small one in less time than the unconfined rule takes. */
  readonly isForEngines?: boolean;
}

/** Applies the rules to an instance that has a solution. */
export function kernelize(instance: Instance, poll: Poll, options: KernelOptions = {}): Remainder {
  if (isSmallAndDense(instance)) return whole(instance);
  const kernel = new Kernel(instance, poll, options.bypassDegree);
  if (options.isNearlyReduced && instance.graph.edgeCount > MANY_EDGES) kernel.tidy();
  else kernel.reduce(options.isForEngines);
  return kernel.remainder();
}

/** A quick {@link kernelize}, for a kernel in which a few vertices have since been made undeletable or `deleted`. */
export function tidy(instance: Instance, deleted: readonly number[], poll: Poll): Remainder {
  const kernel = new Kernel(instance, poll);
  kernel.tidy(deleted);
  return kernel.remainder();
}

/** On such a graph the rules rarely apply, and trying them costs more than the search. */
function isSmallAndDense({ graph, undeletable }: Instance): boolean {
  if (graph.vertexCount > FEW_VERTICES) return false;
  return undeletable.every((flag, v) => !flag && degree(graph, v) > MAX_DEGREE && findArc(graph, v, v) < 0);
}

/** An instance that is being reduced. */
export class Kernel {
  private readonly graph: EditableGraph;
  private readonly undeletable: Uint8Array;
  /** Per vertex: its weight, or Infinity if it is undeletable. */
  private readonly costs: Float64Array;
  private readonly exchange: ExchangeRule;
  private readonly unconfined: UnconfinedRule;
  private readonly forced: number[] = [];
  /** Vertices to look at again: for the rules that add no edges, and, when those are done, for the others. */
  private readonly urgent: WorkList;
  private readonly deferred: WorkList;
  private arcsToPoll = 0;

  constructor(
    private readonly original: Instance,
    private readonly poll: Poll,
    private readonly bypassDegree = BYPASS_DEGREE,
  ) {
    const { vertexCount } = original.graph;
    this.graph = new EditableGraph(original.graph);
    this.undeletable = original.undeletable.slice();
    this.costs = original.weights?.slice() ?? new Float64Array(vertexCount).fill(1);
    for (let v = 0; v < vertexCount; v++) if (this.undeletable[v]) this.costs[v] = Infinity;
    this.exchange = new ExchangeRule(this.graph, this.costs);
    this.unconfined = new UnconfinedRule(this.graph, this.costs);
    this.urgent = new WorkList(vertexCount);
    this.deferred = new WorkList(vertexCount);
  }

  /** A change may let a rule apply further away than at its neighbours, so sweeps repeat while they pay. */
  reduce(isForEngines = false): void {
    const { graph } = this;
    for (let isWorthwhile = true; isWorthwhile; ) {
      const atStart = graph.vertexCount;
      for (let v = 0; v < this.costs.length; v++) if (!graph.removed[v]) this.touch(v);
      this.drain();
      const halfway = graph.vertexCount;
      if (!isForEngines || halfway > QUICKLY_SOLVED || graph.edgeCount < FEW_EDGES) this.deleteUnconfined();
      this.drain();
      const left = graph.vertexCount;
      isWorthwhile =
        graph.edgeCount > MANY_EDGES
          ? halfway - left > LARGE_GRAPH_SHARE * left
          : atStart - left > SMALL_GRAPH_SHARE * left;
    }
  }

  /** Takes the `deleted` vertices out, applies the rules where they are sure to work, and follows up on that. */
  tidy(deleted: readonly number[] = []): void {
    const { graph, undeletable } = this;
    for (const v of deleted) {
      this.forced.push(v);
      graph.remove(v);
    }
    for (let v = 0; v < undeletable.length; v++) {
      if (!graph.removed[v] && (undeletable[v] || graph.degree[v] <= 3 || graph.looped[v])) this.touch(v);
    }
    this.drain();
  }

  /** What is left so far. */
  remainder(): Remainder {
    const { original, undeletable, forced } = this;
    if (this.graph.vertexCount === undeletable.length) return { ...whole(original), undeletable };
    const { graph, origin } = this.graph.freeze();
    return { graph, ...pick({ ...original, undeletable }, origin), forced, origin };
  }

  private deleteUnconfined(): void {
    const { graph, unconfined, undeletable } = this;
    for (let v = 0, budget = UNCONFINED_ARCS; v < undeletable.length && budget > 0; v++) {
      if (graph.removed[v] || undeletable[v]) continue;
      unconfined.steps = 0;
      if (unconfined.deletes(v)) {
        this.delete(v);
        budget += ARCS_PER_DELETION + unconfined.steps;
      }
      budget -= unconfined.steps;
      this.spend(unconfined.steps);
    }
  }

  private drain(): void {
    const { urgent, deferred, graph } = this;
    while (urgent.size > 0 || deferred.size > 0) {
      const isUrgent = urgent.size > 0;
      const v = isUrgent ? urgent.take() : deferred.take();
      if (graph.removed[v]) continue;
      this.spend(graph.degree[v]);
      if (graph.looped[v]) this.delete(v);
      else if (!isUrgent || graph.degree[v] <= 2) this.simplify(v);
    }
  }

  private spend(arcs: number): void {
    this.arcsToPoll -= 1 + arcs;
    if (this.arcsToPoll > 0) return;
    this.poll();
    this.arcsToPoll = ARCS_PER_POLL;
  }

  private simplify(v: number): void {
    const { graph, undeletable } = this;
    const wasDeletable = !undeletable[v];
    if (wasDeletable) {
      if (graph.edgeCount > MANY_EDGES && graph.degree[v] > LARGE_GRAPH_EXCHANGE_DEGREE) return;
      if (!this.exchange.spares(v)) return;
      undeletable[v] = 1;
      this.costs[v] = Infinity;
    }
    const anchor = this.settleNeighbours(v);
    if (anchor !== undefined) this.merge(v, anchor);
    else if (graph.degree[v] <= this.bypassDegree) this.bypass(v);
    if (wasDeletable && !graph.removed[v]) this.touchNeighbours(v);
  }

  /** Deletes the neighbours that cannot stay beside the undeletable `v`, and returns an undeletable one, if any. */
  private settleNeighbours(v: number): number | undefined {
    const { graph } = this;
    const { forced } = this;
    const forcedBefore = forced.length;
    let anchor: number | undefined;
    for (let arc = graph.firstArc(v), end = arc + graph.degree[v]; arc < end; arc++) {
      const u = graph.heads[arc];
      if (graph.sign(arc) === DOUBLE) forced.push(u);
      else if (this.undeletable[u] && (anchor === undefined || graph.degree[u] > graph.degree[anchor])) anchor = u;
    }
    // A removal may move the arcs of `v`, so it waits until they have been read.
    for (let i = forcedBefore; i < forced.length; i++) this.remove(forced[i]);
    return anchor;
  }

  /** Adjacent undeletable vertices act as one. The one with fewer edges hands them over. */
  private merge(u: number, v: number): void {
    const { graph } = this;
    const [from, to] = graph.degree[u] <= graph.degree[v] ? [u, v] : [v, u];
    const link = graph.signBetween(from, to);
    this.remove(from);
    for (let arc = graph.firstArc(from), end = arc + graph.degree[from]; arc < end; arc++) {
      if (graph.heads[arc] !== to) graph.join(to, graph.heads[arc], pathSign(link, graph.sign(arc)));
    }
  }

  /** Replaces the paths through the undeletable `v` by edges. */
  private bypass(v: number): void {
    const { graph } = this;
    this.remove(v);
    for (let arc = graph.firstArc(v), end = arc + graph.degree[v]; arc < end; arc++) {
      for (let other = arc + 1; other < end; other++) {
        graph.join(graph.heads[arc], graph.heads[other], pathSign(graph.sign(arc), graph.sign(other)));
      }
    }
  }

  private delete(v: number): void {
    this.forced.push(v);
    this.remove(v);
  }

  private remove(v: number): void {
    this.graph.remove(v);
    this.touchNeighbours(v);
  }

  private touchNeighbours(v: number): void {
    const { graph } = this;
    for (let arc = graph.firstArc(v), end = arc + graph.degree[v]; arc < end; arc++) this.touch(graph.heads[arc]);
  }

  private touch(v: number): void {
    const { graph } = this;
    if (graph.degree[v] <= 2 || graph.looped[v]) this.urgent.add(v);
    if (graph.degree[v] <= MAX_DEGREE || this.undeletable[v]) this.deferred.add(v);
  }
}
