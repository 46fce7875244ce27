// The signed kernel. Vertices that some optimal solution keeps are marked undeletable (exchange.ts), and undeletable
// vertices are then taken out: all that they do is tie their neighbours' colours together, which signed edges can say.
//
// Every step keeps the optimum, and a solution of what is left, with the forced vertices, solves the input. So the
// rules may stop between any two steps, and only deletions need recording.
import { degree, findArc, type Poll } from "@halfcut/graph-core";
import { DOUBLE, type Instance, pathSign, type Remainder, whole } from "../instance.js";
import { EditableGraph, NO_ARC } from "./editable-graph.js";
import { ExchangeRule, MAX_DEGREE } from "./exchange.js";

/** Bypassing a vertex of larger degree adds more edges than it is worth. */
const BYPASS_DEGREE = 5;
const ARCS_PER_POLL = 2048;

/** Applies all rules to an instance that has a solution. Undeletable vertices of up to `bypassDegree` are taken out. */
export function kernelize(instance: Instance, poll: Poll, bypassDegree = BYPASS_DEGREE): Remainder {
  if (isTooDense(instance)) return whole(instance);
  const kernel = new Kernel(instance, poll, bypassDegree);
  kernel.reduce();
  return kernel.remainder();
}

/** Whether no rule can apply. On a small dense graph, finding that out the long way costs more than the search. */
function isTooDense({ graph, undeletable }: Instance): boolean {
  return undeletable.every((flag, v) => !flag && degree(graph, v) > MAX_DEGREE && findArc(graph, v, v) < 0);
}

/** An instance that is being reduced. */
export class Kernel {
  private readonly original: Instance;
  private readonly graph: EditableGraph;
  private readonly undeletable: Uint8Array;
  private readonly exchange: ExchangeRule;
  private readonly forced: number[] = [];
  /** Vertices to look at again: for the rules that add no edges, and, when those are done, for the others. */
  private readonly urgent: WorkList;
  private readonly deferred: WorkList;
  private arcsToPoll = 0;
  private removals = 0;

  constructor(
    instance: Instance,
    private readonly poll: Poll,
    private readonly bypassDegree = BYPASS_DEGREE,
  ) {
    this.original = instance;
    this.graph = new EditableGraph(instance.graph);
    this.undeletable = instance.undeletable.slice();
    this.exchange = new ExchangeRule(this.graph, this.undeletable);
    this.urgent = new WorkList(instance.graph.vertexCount);
    this.deferred = new WorkList(instance.graph.vertexCount);
  }

  /** A new edge may let the exchange rule spare a common neighbour of its ends, so sweeps repeat while they pay. */
  reduce(): void {
    const { vertexCount } = this;
    let before: number;
    do {
      before = this.removals;
      for (let v = 0; v < vertexCount; v++) this.touch(v);
      this.drain();
    } while (1000 * (this.removals - before) > vertexCount);
  }

  /** What is left so far. */
  remainder(): Remainder {
    if (this.removals === 0) return { ...whole(this.original), undeletable: this.undeletable };
    const { graph, origin } = this.graph.freeze();
    const undeletable = new Uint8Array(origin.length);
    for (let v = 0; v < origin.length; v++) undeletable[v] = this.undeletable[origin[v]];
    return { graph, undeletable, forced: this.forced, origin };
  }

  private get vertexCount(): number {
    return this.undeletable.length;
  }

  private drain(): void {
    const { urgent, deferred, graph } = this;
    while (urgent.size > 0 || deferred.size > 0) {
      if (this.arcsToPoll <= 0) {
        this.poll();
        this.arcsToPoll = ARCS_PER_POLL;
      }
      const isUrgent = urgent.size > 0;
      const v = isUrgent ? urgent.take() : deferred.take();
      if (graph.removed[v]) continue;
      this.arcsToPoll -= 1 + graph.degree[v];
      if (graph.looped[v]) this.delete(v);
      else if (!isUrgent || graph.degree[v] <= 2) this.simplify(v);
    }
  }

  private simplify(v: number): void {
    const { graph, undeletable } = this;
    if (!undeletable[v] && !this.exchange.spares(v)) return;
    const wasDeletable = !undeletable[v];
    undeletable[v] = 1;
    if (wasDeletable) this.touchNeighbours(v);
    const anchor = this.settleNeighbours(v);
    if (anchor !== undefined) this.merge(v, anchor);
    else if (graph.degree[v] <= this.bypassDegree) this.bypass(v);
  }

  /** Deletes the neighbours that cannot stay beside the undeletable `v`, and returns an undeletable one, if any. */
  private settleNeighbours(v: number): number | undefined {
    const { graph } = this;
    let anchor: number | undefined;
    for (let arc = graph.firstArc(v); arc !== NO_ARC; arc = graph.nextArc(arc)) {
      const u = graph.head(arc);
      if (graph.sign(arc) === DOUBLE) this.delete(u);
      else if (this.undeletable[u] && (anchor === undefined || graph.degree[u] > graph.degree[anchor])) anchor = u;
    }
    return anchor;
  }

  /** Adjacent undeletable vertices act as one. The one with fewer edges hands them over. */
  private merge(u: number, v: number): void {
    const { graph } = this;
    const [from, to] = graph.degree[u] <= graph.degree[v] ? [u, v] : [v, u];
    const link = graph.signBetween(from, to);
    this.remove(from);
    for (let arc = graph.firstArc(from); arc !== NO_ARC; arc = graph.nextArc(arc)) {
      if (graph.head(arc) !== to) graph.join(to, graph.head(arc), pathSign(link, graph.sign(arc)));
    }
  }

  /** Replaces the paths through the undeletable `v` by edges. */
  private bypass(v: number): void {
    const { graph } = this;
    this.remove(v);
    for (let arc = graph.firstArc(v); arc !== NO_ARC; arc = graph.nextArc(arc)) {
      for (let other = graph.nextArc(arc); other !== NO_ARC; other = graph.nextArc(other)) {
        graph.join(graph.head(arc), graph.head(other), pathSign(graph.sign(arc), graph.sign(other)));
      }
    }
  }

  private delete(v: number): void {
    this.forced.push(v);
    this.remove(v);
  }

  private remove(v: number): void {
    this.graph.remove(v);
    this.removals++;
    this.touchNeighbours(v);
  }

  private touchNeighbours(v: number): void {
    const { graph } = this;
    for (let arc = graph.firstArc(v); arc !== NO_ARC; arc = graph.nextArc(arc)) this.touch(graph.head(arc));
  }

  private touch(v: number): void {
    this.urgent.add(v);
    this.deferred.add(v);
  }
}

/** A queue that holds each vertex at most once. */
class WorkList {
  size = 0;
  private readonly ring: Int32Array;
  private readonly listed: Uint8Array;
  private front = 0;

  constructor(vertexCount: number) {
    this.ring = new Int32Array(vertexCount);
    this.listed = new Uint8Array(vertexCount);
  }

  add(v: number): void {
    if (this.listed[v]) return;
    this.listed[v] = 1;
    this.ring[(this.front + this.size++) % this.ring.length] = v;
  }

  take(): number {
    const v = this.ring[this.front];
    this.front = (this.front + 1) % this.ring.length;
    this.size--;
    this.listed[v] = 0;
    return v;
  }
}
