// Enlarges the packing by what a search has found: pushes half units along the search tree, then rounds the outcome
// back to paths and wheels.
//
// Two conflicting branches of the tree close a cycle of single links with an odd number of joints. Every route from
// source to source then passes exactly one conflict. Rounding only removes routes and never releases a source, so it
// keeps the weight.
import type { Constraints } from "./constraints.js";
import { Copies } from "./copies.js";
import { NO_LABEL } from "./decisions.js";
import { IntStack } from "./int-stack.js";
import { FEED, type Links } from "./links.js";
import type { Packing } from "./packing.js";
import { BACKWARDS, type Finding, ROOT, type Search, SOURCE, WHEEL } from "./search.js";

export class Augmenter {
  /** How often each case arose. */
  readonly cases = {
    source: 0,
    spoke: 0,
    rim: 0,
    rootOnWheel: 0,
    pair: 0,
    uTurn: 0,
    chord: 0,
    emptyChord: 0,
    bridge: 0,
    emptyBridge: 0,
  };
  private readonly links: Links;
  private readonly copies: Copies;
  /** The vertices of the tree paths that are being pushed along. */
  private readonly route = new IntStack();
  /** The slots by which a walk round the new cycle leaves its joints. */
  private readonly joints = new IntStack();

  constructor(
    private readonly constraints: Constraints,
    undeletable: Uint8Array,
    private readonly packing: Packing,
    private readonly search: Search,
  ) {
    this.links = packing.links;
    this.copies = new Copies(undeletable, this.links, search);
  }

  get augmentations(): number {
    const { source, spoke, rim, pair } = this.cases;
    return source + spoke + rim + pair;
  }

  augment(finding: Finding): void {
    const { tail, arc, head, label } = this.search;
    if (finding === SOURCE) this.endAtSource(head);
    else if (finding === WHEEL) this.endAtWheel(tail, arc, head, label);
    else this.closeCycle(tail, arc, head);
    this.packing.relabel();
  }

  /** The spare walk and the source that it contradicts make one more path. */
  private endAtSource(source: number): void {
    this.cases.source++;
    this.traceRoute(source, source);
    this.push();
    this.packing.feed(this.search.exits[source]);
    this.packing.halves += 2;
  }

  /** The spare walk and the d spokes of the wheel through `v` make (d + 1)/2 paths. */
  private endAtWheel(u: number, arc: number, v: number, label: number): void {
    const { links, packing, cases } = this;
    const [even, odd] = [links.labels[2 * v], links.labels[2 * v + 1]];
    const opposed = even !== NO_LABEL && even !== label ? 2 * v : 2 * v + 1;
    this.traceRoute(u, u);
    if (even === NO_LABEL || odd === NO_LABEL) {
      cases.spoke++;
      this.push();
      packing.dissolveWheel(packing.erase(opposed ^ 1));
    } else {
      cases.rim++;
      // With both links on one side, v is a joint whose spoke will be the spare walk.
      const vacant = links.occupiedSlot(opposed) ^ 1;
      links.swap(links.occupiedSlot(opposed ^ 1), vacant);
      packing.round(vacant, opposed);
      packing.wheels--;
      this.push();
    }
    if (u === ROOT) cases.rootOnWheel++;
    links.linkTwice(this.exitOf(u), opposed ^ 1, arc);
    packing.halves += 1;
  }

  /** Half a unit goes to each of `u` and `v`, and `arc` joins the two. */
  private closeCycle(u: number, arc: number, v: number): void {
    const { links, search } = this;
    this.cases.pair++;
    this.traceRoute(u, v);
    this.push();
    for (let y = u; y !== ROOT; y = search.parents[y]) this.straightenUTurn(y);
    const exit = search.exits[u];
    links.link(exit, search.exits[v], arc);
    this.normaliseCycle(this.slotOfLink(exit, search.exits[v], arc));
    this.packing.halves += 1;
  }

  /** Lists the tree paths to `u` and to `v`; what they share is listed twice. */
  private traceRoute(u: number, v: number): void {
    const { route } = this;
    const { parents } = this.search;
    route.length = 0;
    for (let y = u; y !== ROOT; y = parents[y]) route.push(y);
    for (let y = v; y !== ROOT; y = parents[y]) route.push(y);
    this.copies.substitute(route);
  }

  /** Sends half a unit along the route. Where that goes backwards along the packing, it cancels a link. */
  private push(): void {
    const { links } = this;
    const { parents, parentArcs, entries, exits } = this.search;
    const { items, length } = this.route;
    for (let i = 0; i < length; i++) {
      if (this.wasFreed(items[i])) links.unlink(links.occupiedSlot(exits[items[i]]));
    }
    for (let i = 0; i < length; i++) {
      const y = items[i];
      if (parentArcs[y] !== BACKWARDS) links.link(this.exitOf(parents[y]), entries[y], parentArcs[y]);
    }
  }

  /**
   * One arc can take over both sides of a path vertex, and each branch may then use one. The two new links are really
   * one double link, so they move to one side, and the vertex becomes a joint.
   */
  private straightenUTurn(y: number): void {
    const { parents, parentArcs, entries } = this.search;
    const arc = parentArcs[y];
    if (arc === BACKWARDS || !this.wasFreed(y)) return;
    const from = this.exitOf(parents[y]);
    const back = arc === FEED ? FEED : this.constraints.reverse[arc];
    const here = this.slotOfLink(entries[y], from, back);
    const there = this.slotOfLink(entries[y] ^ 1, from, back);
    if (here < 0 || there < 0) return;
    this.cases.uTurn++;
    this.links.swap(here, there ^ 1);
  }

  /** Rounds the odd cycle through the slot `first` until it is a wheel, or has cancelled with an older one. */
  private normaliseCycle(first: number): void {
    const { links, packing, joints, cases } = this;
    for (let start = first; ; ) {
      this.listJoints(start);
      let i = 0;
      while (i < joints.length && links.isFed(packing.farEnd((joints.items[i] >> 1) ^ 1))) i++;
      if (i === joints.length) {
        packing.wheels++;
        return;
      }

      // The double links of this joint lead to another joint, instead of a source.
      const near = joints.items[i] >> 1;
      const far = packing.farEnd(near ^ 1);
      let j = i + 1;
      while (j < joints.length && joints.items[j] >> 1 !== far) j++;
      if (j === joints.length) {
        // They are a bridge to an older wheel. Without it, both have an even number of spokes.
        if (far === (near ^ 1)) cases.emptyBridge++;
        else cases.bridge++;
        packing.erase(near ^ 1);
        packing.round(joints.items[i], near);
        packing.dissolveWheel(far);
        return;
      }

      // They are a chord. It replaces the stretch of the cycle whose inner joints can be paired off.
      if (far === (near ^ 1)) cases.emptyChord++;
      else cases.chord++;
      packing.halve(near ^ 1);
      if ((j - i) % 2 === 1) packing.round(joints.items[i], far);
      else packing.round(joints.items[j], near);
      start = links.occupiedSlot(near);
    }
  }

  private listJoints(start: number): void {
    const { packing, joints } = this;
    const { mates } = this.links;
    joints.length = 0;
    let slot = start;
    do {
      const arrival = mates[slot];
      slot = packing.onwardSlot(arrival);
      if (packing.isJoint(arrival)) joints.push(slot);
    } while (slot !== start);
  }

  /** Whether the search reached `y` by taking over the part of the packing ahead of it. */
  private wasFreed(y: number): boolean {
    return this.search.entries[y] >> 1 !== this.search.exits[y] >> 1;
  }

  /** The root has no exit, and its arc FEED needs none. */
  private exitOf(v: number): number {
    return v === ROOT ? -1 : this.search.exits[v];
  }

  /** A slot of `side` that is linked to the side `other` by `arc`, or -1. */
  private slotOfLink(side: number, other: number, arc: number): number {
    const { mates, arcs } = this.links;
    for (let slot = 2 * side; slot < 2 * side + 2; slot++) {
      if (arc === FEED ? mates[slot] === FEED : mates[slot] >> 1 === other && arcs[slot] === arc) return slot;
    }
    return -1;
  }
}
