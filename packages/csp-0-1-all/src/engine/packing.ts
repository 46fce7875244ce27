// A half-integral packing of conflicting walks, always as vertex-disjoint paths and wheels.
//
// A *path* joins two sources by double links and weighs 1. A *wheel* is a cycle of single links, the *rim*, with an
// odd number d of *spokes*: double links from a source to a *joint* on the rim. A spoke, the next segment of the rim
// and the next spoke form a conflicting walk of weight ½, so the wheel weighs d/2.
//
// Neither is stored as an object. Once no label is stale, a vertex shows what it is:
//
//   free    no label
//   path    two labels; each side is double or fed
//   spoke   one label, on the side towards its source; the other side of a joint holds the two links of the rim
//   rim     two labels; one link on each side
import { type Constraints, forcedLabel } from "./constraints.js";
import { NO_LABEL } from "./decisions.js";
import { IntStack } from "./int-stack.js";
import { FEED, Links, VACANT } from "./links.js";

export class Packing {
  readonly links: Links;
  /** The weight, doubled. */
  halves = 0;
  wheels = 0;
  /** Scratch for `round`: a slot for a link to drop, its complement for one to double. */
  private readonly turn = new IntStack();
  private readonly saved = new IntStack();

  constructor(
    private readonly constraints: Constraints,
    private readonly demands: Int32Array,
  ) {
    this.links = new Links(constraints);
  }

  /** Where the double links from `side` end: on a fed side, or on the side of a joint that holds the rim. */
  farEnd(side: number): number {
    const { links } = this;
    let end = side;
    while (links.isDouble(end)) end = links.across(end) ^ 1;
    return end;
  }

  /** Removes the double links from `side` to their far end, with the feed there, and returns that end. */
  erase(side: number): number {
    const { links } = this;
    for (let end = side; ; ) {
      const next = links.isDouble(end) ? links.across(end) ^ 1 : -1;
      if (next >= 0 || links.isFed(end)) {
        links.unlink(2 * end);
        links.unlink(2 * end + 1);
      }
      if (next < 0) return end;
      end = next;
    }
  }

  /** Makes single links of the double links from `side` to their far end. */
  halve(side: number): void {
    const { links } = this;
    for (let end = side; links.isDouble(end); ) {
      const next = links.across(end) ^ 1;
      links.unlink(2 * end);
      end = next;
    }
  }

  /** Whether a walk along a rim that arrives in `slot` has come to a joint. */
  isJoint(slot: number): boolean {
    return this.links.mates[slot ^ 1] !== VACANT;
  }

  /** The slot by which a walk along a rim goes on, after it arrived in `slot`. */
  onwardSlot(slot: number): number {
    return this.isJoint(slot) ? slot ^ 1 : this.links.occupiedSlot((slot >> 1) ^ 1);
  }

  /**
   * The rounding rule. Follows a rim from the slot `start` until it arrives at the side `stop`, and alternately drops
   * and doubles the segments between joints, dropping the first. Each doubled segment joins two spokes into a path.
   */
  round(start: number, stop: number): void {
    const { links, turn } = this;
    const { mates, arcs } = links;
    turn.length = 0;
    for (let slot = start, drop = true; ; ) {
      turn.push(drop ? slot : ~slot);
      const arrival = mates[slot];
      if (arrival >> 1 === stop) break;
      if (this.isJoint(arrival)) drop = !drop;
      slot = this.onwardSlot(arrival);
    }
    // Dropping comes first, as it makes the room for doubling.
    const { items, length } = turn;
    for (let i = 0; i < length; i++) if (items[i] >= 0) links.unlink(items[i]);
    for (let i = 0; i < length; i++) {
      const slot = ~items[i];
      if (slot >= 0) links.link(slot >> 1, mates[slot] >> 1, arcs[slot]);
    }
  }

  /** Turns a wheel that has lost the spoke of the joint `side` into paths. */
  dissolveWheel(side: number): void {
    this.round(2 * side, side);
    this.wheels--;
  }

  /** Frees `v`, at the cost of its path, or of half a unit of its wheel. */
  evict(v: number): void {
    const { links } = this;
    if (!links.isOccupied(v)) return;
    const labelled = links.labels[2 * v] === NO_LABEL ? 2 * v + 1 : 2 * v;
    const fed = links.fedSide(links.origins[labelled]);
    this.erase(fed);
    const end = this.erase(fed ^ 1);
    if (links.mates[2 * end] === VACANT) {
      this.halves -= 2;
    } else {
      this.dissolveWheel(end);
      this.halves -= 1;
    }
    this.relabel();
  }

  /** Lets the source on the vertex of `side` feed it. */
  feed(side: number): void {
    this.links.linkTwice(side, side, FEED);
  }

  /** Writes the labels of all stale sources again. Every change to the links ends with this. */
  relabel(): void {
    const { links } = this;
    const { stale, isStale } = links;
    while (stale.length > 0) {
      const source = stale.pop();
      isStale[source] = 0;
      const fed = links.fedSide(source);
      if (fed >= 0) this.labelFrom(fed);
    }
  }

  save(): void {
    this.saved.push(this.halves);
    this.saved.push(this.wheels);
    this.links.save();
  }

  restore(): void {
    this.wheels = this.saved.pop();
    this.halves = this.saved.pop();
    this.links.restore();
  }

  private labelFrom(fed: number): void {
    const { links } = this;
    const { rules, tables } = this.constraints;
    const source = fed >> 1;
    let label = this.demands[source];
    let exit = fed ^ 1;
    links.setLabel(fed, label, source);
    while (links.isDouble(exit)) {
      label = forcedLabel(tables, rules[links.arcs[2 * exit]], label);
      exit = links.across(exit) ^ 1;
      links.setLabel(exit ^ 1, label, source);
    }
    if (links.isFed(exit)) return;

    // It is a spoke, and may have been part of a path, with labels from the other end.
    for (let side = fed ^ 1; side !== exit; side = links.across(side) ^ 1) links.setLabel(side, NO_LABEL, source);
    links.setLabel(exit, NO_LABEL, source);
    this.labelSegment(2 * exit, label, source);
    this.labelSegment(2 * exit + 1, label, source);
  }

  /** Carries a joint's label along the rim from the slot `start`, up to the next joint. */
  private labelSegment(start: number, jointLabel: number, source: number): void {
    const { links } = this;
    const { rules, tables } = this.constraints;
    for (let slot = start, label = jointLabel; !this.isJoint(links.mates[slot]); ) {
      const arrival = links.mates[slot];
      label = forcedLabel(tables, rules[links.arcs[slot]], label);
      links.setLabel(arrival >> 1, label, source);
      slot = this.onwardSlot(arrival);
    }
  }
}
