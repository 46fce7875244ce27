// The minimum half-integral cover that goes with a maximum packing, and what it lets us decide.
//
// Follow a used source along its double links. The first side on an unseen vertex is its *front*, and each front puts
// ½ on its vertex. Some optimal solution keeps every seen vertex, with its label, and deletes every vertex of cover 1
// (persistence: Iwata, Wahlström and Yoshida).
import { DELETED, type Decisions, NO_LABEL } from "./decisions.js";
import { IntStack } from "./int-stack.js";
import type { Links } from "./links.js";
import type { Packing } from "./packing.js";
import type { Search } from "./search.js";

export class Cover {
  private readonly links: Links;
  /** Scratch for `commit`: pairs of a front and its label. */
  private readonly moved = new IntStack();

  constructor(
    private readonly decisions: Decisions,
    private readonly packing: Packing,
    private readonly search: Search,
  ) {
    this.links = packing.links;
  }

  /** The front of `source`, or -1 if it is unused. */
  frontOf(source: number): number {
    const fed = this.links.fedSide(source);
    return fed < 0 ? -1 : this.firstUnseen(fed);
  }

  /** Moves every front as far from its source as a minimum cover allows. */
  pushFarthest(): void {
    const { links, search } = this;
    const { items, length } = this.decisions.sources;
    for (let i = 0; i < length; i++) {
      let front = this.frontOf(items[i]);
      while (front >= 0 && this.canAdvance(front) && search.tryToKeep(front >> 1, links.labels[front])) {
        front = this.firstUnseen(front);
      }
    }
  }

  /** Fixes the seen vertices, deletes those of cover 1, and makes sources of those of cover ½. */
  commit(): void {
    const { decisions, links, search, moved } = this;
    const { sources } = decisions;
    moved.length = 0;
    for (let i = 0; i < sources.length; i++) {
      const front = search.isSeen(sources.items[i]) ? this.frontOf(sources.items[i]) : -1;
      if (front < 0) continue;
      moved.push(front);
      moved.push(links.labels[front]);
    }
    for (let i = 0; i < search.seenCount; i++) {
      const v = search.seen[i];
      links.unlinkAll(v);
      if (v < decisions.values.length) decisions.close(v, search.marks[v]);
    }
    search.forgetAll();
    for (let i = 0; i < moved.length; i += 2) this.moveSource(moved.items[i], moved.items[i + 1]);
    this.packing.relabel();
    decisions.compactSources();
  }

  private firstUnseen(entry: number): number {
    let side = entry;
    while (this.search.isSeen(side >> 1)) side = this.links.across(side ^ 1);
    return side;
  }

  /** A front stays where it meets another front, and on a joint, as a wheel contradicts itself. */
  private canAdvance(front: number): boolean {
    const { links, search } = this;
    return links.isDouble(front ^ 1) && !search.isSeen(links.across(front ^ 1) >> 1) && !search.isTight(front >> 1);
  }

  private moveSource(front: number, label: number): void {
    const { decisions, links, packing } = this;
    const v = front >> 1;
    if (links.isFed(front ^ 1)) {
      links.unlinkAll(v);
      packing.halves -= 2;
      decisions.close(v, DELETED);
      return;
    }
    packing.feed(front);
    if (decisions.demands[v] === NO_LABEL) decisions.demand(v, label);
  }
}
