// The raw material of a packing: links that carry half a unit each, and the labels that arrive over them.
//
// Vertex v has two *sides*, 2v and 2v + 1; a walk enters by one and leaves by the other, `side ^ 1`. Side x has two
// *slots*, 2x and 2x + 1. A link joins two slots along an arc, or feeds one slot from the vertex's own source. So no
// vertex can carry more than one unit.
//
// An undeletable vertex may carry any load. It never holds links itself: each walk through it gets a *copy*, which is
// a vertex beyond those of the constraints, without arcs. A copy without links is free to be used again.
import { SolverError } from "@halfcut/graph-core";
import type { Constraints } from "./constraints.js";
import { NO_LABEL } from "./decisions.js";
import { enlarged, IntStack } from "./int-stack.js";

/** The mate of an empty slot. */
export const VACANT = -1;
/** The mate, and the arc, of a slot that is fed by the source on its own vertex. */
export const FEED = -2;

// The trail holds a vertex's whole state from before its first change since the last save.
const TRAIL_RECORD = 15;

export class Links {
  /** Per slot: the slot at the other end of its link, FEED or VACANT. */
  mates: Int32Array;
  /** Per occupied slot: the arc from this end to the other, or FEED. */
  arcs: Int32Array;
  /** Per side: the label that arrives there, or NO_LABEL. */
  labels: Int32Array;
  /** Per labelled side: the source that the label comes from. */
  origins: Int32Array;
  /** Per copy: the vertex that it stands for. */
  originals: Int32Array;
  /** The number of vertices and copies. */
  capacity: number;
  /** The sources whose labels have to be written again, each once. */
  readonly stale = new IntStack();
  /** A mask of `stale`. */
  readonly isStale: Uint8Array;
  private readonly reverse: Int32Array;
  private readonly trail = new IntStack();
  private readonly savedLengths = new IntStack();
  /** Per vertex: the number of saves that were pending when it last went on the trail. */
  private trailedAt: Int32Array;

  constructor({ vertexCount, reverse }: Constraints) {
    this.capacity = vertexCount;
    this.reverse = reverse;
    this.mates = new Int32Array(4 * vertexCount).fill(VACANT);
    this.arcs = new Int32Array(4 * vertexCount);
    this.labels = new Int32Array(2 * vertexCount).fill(NO_LABEL);
    this.origins = new Int32Array(2 * vertexCount);
    this.originals = new Int32Array(vertexCount);
    this.trailedAt = new Int32Array(vertexCount);
    this.isStale = new Uint8Array(vertexCount);
  }

  /** Makes room for more copies. This replaces the arrays. */
  grow(capacity: number): void {
    this.capacity = capacity;
    this.mates = enlarged(this.mates, 4 * capacity, VACANT);
    this.arcs = enlarged(this.arcs, 4 * capacity, 0);
    this.labels = enlarged(this.labels, 2 * capacity, NO_LABEL);
    this.origins = enlarged(this.origins, 2 * capacity, 0);
    this.originals = enlarged(this.originals, capacity, 0);
    this.trailedAt = enlarged(this.trailedAt, capacity, 0);
  }

  /** Whether both slots of `side` lead to one other side by one arc, so that it carries a whole unit. */
  isDouble(side: number): boolean {
    const { mates, arcs } = this;
    const slot = 2 * side;
    return mates[slot] >= 0 && mates[slot] >> 1 === mates[slot + 1] >> 1 && arcs[slot] === arcs[slot + 1];
  }

  /** Whether the source on its own vertex feeds `side`. Outside an augmentation, it then fills both slots. */
  isFed(side: number): boolean {
    return this.mates[2 * side] === FEED;
  }

  /** The side that the source `v` feeds, or -1 if it is unused. */
  fedSide(v: number): number {
    if (this.isFed(2 * v)) return 2 * v;
    return this.isFed(2 * v + 1) ? 2 * v + 1 : -1;
  }

  /** The side that a double `side` leads to. */
  across(side: number): number {
    return this.mates[2 * side] >> 1;
  }

  /** A slot of `side` that holds a link, if either does. */
  occupiedSlot(side: number): number {
    return this.mates[2 * side] === VACANT ? 2 * side + 1 : 2 * side;
  }

  /** Whether any walk passes `v`. It is judged by the labels, so none may be stale. */
  isOccupied(v: number): boolean {
    return this.labels[2 * v] !== NO_LABEL || this.labels[2 * v + 1] !== NO_LABEL;
  }

  /**
   * Adds a link along `arc`. If that is FEED, it comes from the source on the vertex of `to`, and `from` is ignored.
   */
  link(from: number, to: number, arc: number): void {
    const { mates, arcs } = this;
    this.invalidate(to >> 1);
    const end = this.vacantSlot(to);
    mates[end] = FEED;
    arcs[end] = FEED;
    if (arc === FEED) {
      this.markStale(to >> 1);
      return;
    }
    this.invalidate(from >> 1);
    const start = this.vacantSlot(from);
    mates[start] = end;
    mates[end] = start;
    arcs[start] = arc;
    arcs[end] = this.reverse[arc];
  }

  /** Adds two equal links: a whole unit. */
  linkTwice(from: number, to: number, arc: number): void {
    this.link(from, to, arc);
    this.link(from, to, arc);
  }

  /** Removes the link in `slot`, at both ends. */
  unlink(slot: number): void {
    const { mates } = this;
    const mate = mates[slot];
    this.invalidate(slot >> 2);
    mates[slot] = VACANT;
    if (mate < 0) return;
    this.invalidate(mate >> 2);
    mates[mate] = VACANT;
  }

  /** Removes every link of `v`. */
  unlinkAll(v: number): void {
    for (let slot = 4 * v; slot < 4 * v + 4; slot++) if (this.mates[slot] !== VACANT) this.unlink(slot);
  }

  /** Exchanges the contents of two slots of one vertex, which are not linked to each other. */
  swap(first: number, second: number): void {
    const { mates, arcs } = this;
    const mate = mates[first];
    const arc = arcs[first];
    this.invalidate(first >> 2);
    this.attach(first, mates[second], arcs[second]);
    this.attach(second, mate, arc);
  }

  setLabel(side: number, label: number, origin: number): void {
    if (this.labels[side] === label && this.origins[side] === origin) return;
    this.remember(side >> 1);
    this.labels[side] = label;
    this.origins[side] = origin;
  }

  setOriginal(copy: number, original: number): void {
    this.remember(copy);
    this.originals[copy] = original;
  }

  save(): void {
    this.savedLengths.push(this.trail.length);
  }

  restore(): void {
    const { trail, mates, arcs, labels, origins } = this;
    const { items } = trail;
    const length = this.savedLengths.pop();
    for (let at = trail.length - TRAIL_RECORD; at >= length; at -= TRAIL_RECORD) {
      const v = items[at];
      this.trailedAt[v] = items[at + 1];
      this.originals[v] = items[at + 2];
      for (let i = 0; i < 4; i++) {
        mates[4 * v + i] = items[at + 3 + i];
        arcs[4 * v + i] = items[at + 7 + i];
      }
      for (let i = 0; i < 2; i++) {
        labels[2 * v + i] = items[at + 11 + i];
        origins[2 * v + i] = items[at + 13 + i];
      }
    }
    trail.length = length;
  }

  /** Must precede every change to `v`. */
  private remember(v: number): void {
    if (this.trailedAt[v] !== this.savedLengths.length) this.putOnTrail(v);
  }

  private putOnTrail(v: number): void {
    const { trail, mates, arcs, labels, origins } = this;
    trail.reserve(TRAIL_RECORD);
    const { items, length: at } = trail;
    items[at] = v;
    items[at + 1] = this.trailedAt[v];
    items[at + 2] = this.originals[v];
    for (let i = 0; i < 4; i++) {
      items[at + 3 + i] = mates[4 * v + i];
      items[at + 7 + i] = arcs[4 * v + i];
    }
    for (let i = 0; i < 2; i++) {
      items[at + 11 + i] = labels[2 * v + i];
      items[at + 13 + i] = origins[2 * v + i];
    }
    trail.length += TRAIL_RECORD;
    this.trailedAt[v] = this.savedLengths.length;
  }

  /** The links of `v` are about to change, so the labels on it and beyond it can no longer be trusted. */
  private invalidate(v: number): void {
    const { labels } = this;
    this.remember(v);
    for (let side = 2 * v; side < 2 * v + 2; side++) {
      if (labels[side] === NO_LABEL) continue;
      labels[side] = NO_LABEL;
      this.markStale(this.origins[side]);
    }
  }

  private markStale(source: number): void {
    if (this.isStale[source]) return;
    this.isStale[source] = 1;
    this.stale.push(source);
  }

  private vacantSlot(side: number): number {
    const slot = this.mates[2 * side] === VACANT ? 2 * side : 2 * side + 1;
    if (this.mates[slot] !== VACANT) throw new SolverError("a vertex of the packing is overloaded");
    return slot;
  }

  private attach(slot: number, mate: number, arc: number): void {
    this.mates[slot] = mate;
    this.arcs[slot] = arc;
    if (mate < 0) return;
    this.remember(mate >> 2);
    this.mates[mate] = slot;
  }
}
