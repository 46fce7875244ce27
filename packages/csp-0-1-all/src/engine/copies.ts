// The pool of copies, which stand in for undeletable vertices in the packing (see links.ts).
import { IntStack } from "./int-stack.js";
import type { Links } from "./links.js";
import type { Search } from "./search.js";

export class Copies {
  private readonly spare = new IntStack();
  /** Where the last hunt for spare copies ended. There is no list of them, so a restore has nothing to mend. */
  private cursor: number;

  constructor(
    private readonly undeletable: Uint8Array,
    private readonly links: Links,
    private readonly search: Search,
  ) {
    this.cursor = undeletable.length;
  }

  /** Gives each undeletable vertex on `route` a fresh copy, and points its sides in the search tree at the copy. */
  substitute(route: IntStack): void {
    const { search, spare } = this;
    let needed = 0;
    for (let i = 0; i < route.length; i++) if (this.lacksCopy(route.items[i])) needed++;
    if (needed === 0) return;
    this.collectSpares(needed);
    for (let i = 0; i < route.length; i++) {
      const v = route.items[i];
      if (!this.lacksCopy(v)) continue;
      const copy = spare.pop();
      this.links.setOriginal(copy, v);
      search.entries[v] = 2 * copy;
      search.exits[v] = 2 * copy + 1;
    }
  }

  private lacksCopy(v: number): boolean {
    return v < this.undeletable.length && this.undeletable[v] !== 0 && this.search.exits[v] >> 1 === v;
  }

  private collectSpares(needed: number): void {
    const { links, spare } = this;
    const first = this.undeletable.length;
    const { capacity } = links;
    spare.length = 0;
    for (let left = capacity - first; left > 0 && spare.length < needed; left--) {
      if (this.cursor === capacity) this.cursor = first;
      if (!links.isOccupied(this.cursor)) spare.push(this.cursor);
      this.cursor++;
    }
    if (spare.length === needed) return;
    const larger = capacity + (capacity - first) + needed;
    links.grow(larger);
    this.search.grow(larger);
    for (this.cursor = capacity; spare.length < needed; this.cursor++) spare.push(this.cursor);
  }
}
