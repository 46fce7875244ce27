// The breadth-first search for a way to enlarge the packing.
//
// A vertex is *seen* with a label if, after some rerouting of the packing, a spare walk can end there with that label.
// When the spare walk runs into a path or spoke, it may take over the part ahead, which frees the part behind: those
// vertices are seen, backwards, with the labels that they had. The search ends at the first conflict that it finds.
//
// The marks of a search that finds nothing stay true through later augmentations, and no later search crosses them.
// So all fruitless searches together take linear time.
import type { Poll } from "@halfcut/graph-core";
import { ANY, type Constraints, forcedLabel } from "./constraints.js";
import { type Decisions, NO_LABEL, OPEN } from "./decisions.js";
import { enlarged, IntStack } from "./int-stack.js";
import { FEED, type Links, VACANT } from "./links.js";

/** The search has run out without a conflict. */
const NOTHING = 0;
/** The vertex `head` was seen with a label that its own source forbids, or it is tight. */
export const SOURCE = 1;
/** The `arc` from `tail` brings a `label` that conflicts with the wheel on which `head` lies. */
export const WHEEL = 2;
/** The `arc` joins two seen vertices, `tail` and `head`, whose labels conflict. */
const PAIR = 3;
/** How a search ended. */
export type Finding = typeof NOTHING | typeof SOURCE | typeof WHEEL | typeof PAIR;

/** The parent of a vertex that was reached from the searching source, over the arc FEED. */
export const ROOT = -1;
/** The arc of a vertex that was reached by a step backwards along the packing. */
export const BACKWARDS = -3;

const UNSEEN = -1;
const TIGHT = -2;
const ARCS_BETWEEN_POLLS = 1 << 15;

export class Search {
  /** Per vertex: the label that it is seen with, or a negative number. */
  marks: Int32Array;
  /** The seen vertices, in order; its end is the queue. */
  seen: Int32Array;
  seenCount = 0;

  // The search tree, per seen vertex.
  parents: Int32Array;
  /** The arc from the parent, FEED or BACKWARDS. */
  parentArcs: Int32Array;
  /** The side that this arc enters: the vertex's own if it is free, or else the one that its exit is linked to. */
  entries: Int32Array;
  /** The side by which the spare walk leaves the vertex. */
  exits: Int32Array;

  // Where the last finding was made.
  tail = ROOT;
  arc = FEED;
  head = 0;
  label = 0;

  private readonly tight = new IntStack();
  private untilPoll = ARCS_BETWEEN_POLLS;

  constructor(
    private readonly constraints: Constraints,
    private readonly decisions: Decisions,
    private readonly links: Links,
    private readonly poll: Poll,
  ) {
    const { vertexCount } = constraints;
    this.marks = new Int32Array(vertexCount).fill(UNSEEN);
    this.seen = new Int32Array(vertexCount);
    this.parents = new Int32Array(vertexCount);
    this.parentArcs = new Int32Array(vertexCount);
    this.entries = new Int32Array(vertexCount);
    this.exits = new Int32Array(vertexCount);
  }

  /** Makes room for more copies. This replaces the arrays. */
  grow(capacity: number): void {
    this.marks = enlarged(this.marks, capacity, UNSEEN);
    this.seen = enlarged(this.seen, capacity, 0);
    this.parents = enlarged(this.parents, capacity, 0);
    this.parentArcs = enlarged(this.parentArcs, capacity, 0);
    this.entries = enlarged(this.entries, capacity, 0);
    this.exits = enlarged(this.exits, capacity, 0);
  }

  isSeen(v: number): boolean {
    return this.marks[v] >= 0;
  }

  isTight(v: number): boolean {
    return this.marks[v] === TIGHT;
  }

  /** Searches from an unused source. A finding takes back the marks of this search, but leaves its tree. */
  fromSource(source: number): Finding {
    const start = this.seenCount;
    const finding = this.enter(ROOT, FEED, source, this.decisions.demands[source]) || this.scan(start);
    if (finding) this.forgetSince(start);
    return finding;
  }

  /**
   * Tries whether `v` could be made undeletable, with `label`, at no cost to the bound. If so, the marks stay. If not,
   * `v` becomes *tight*, and so will any vertex whose trial sees it.
   */
  tryToKeep(v: number, label: number): boolean {
    const start = this.seenCount;
    if (!(this.visit(v, label, ROOT, FEED, 2 * v, 2 * v + 1) || this.scan(start))) return true;
    this.forgetSince(start);
    this.markTight(v);
    return false;
  }

  markTight(v: number): void {
    this.marks[v] = TIGHT;
    this.tight.push(v);
  }

  forgetAll(): void {
    this.forgetSince(0);
    while (this.tight.length > 0) this.marks[this.tight.pop()] = UNSEEN;
  }

  /** Counts work, in arcs, towards the next poll. Polling may throw, so the packing must be whole. */
  charge(work: number): void {
    this.untilPoll -= work;
    if (this.untilPoll > 0) return;
    this.untilPoll = ARCS_BETWEEN_POLLS;
    this.poll();
  }

  private forgetSince(start: number): void {
    const { marks, seen, seenCount } = this;
    for (let i = start; i < seenCount; i++) marks[seen[i]] = UNSEEN;
    this.seenCount = start;
  }

  private scan(start: number): Finding {
    const { marks, seen } = this;
    const { vertexCount, offsets, heads, rules, tables } = this.constraints;
    const { values } = this.decisions;
    for (let next = start; next < this.seenCount; next++) {
      const u = seen[next];
      if (u >= vertexCount) continue;
      const own = marks[u];
      const end = offsets[u + 1];
      this.charge(1 + end - offsets[u]);
      for (let arc = offsets[u]; arc < end; arc++) {
        const v = heads[arc];
        if (values[v] !== OPEN) continue;
        const label = forcedLabel(tables, rules[arc], own);
        const mark = marks[v];
        if (label === mark || label === ANY) continue;
        const finding = mark >= 0 ? this.found(PAIR, u, arc, v, label) : this.enter(u, arc, v, label);
        if (finding) return finding;
      }
    }
    return NOTHING;
  }

  /** The spare walk comes from `u` over `arc` to the unseen `v`, with `label`. */
  private enter(u: number, arc: number, v: number, label: number): Finding {
    const { labels, mates } = this.links;
    const even = labels[2 * v];
    const odd = labels[2 * v + 1];
    if (even === NO_LABEL && odd === NO_LABEL) return this.visit(v, label, u, arc, 2 * v, 2 * v + 1);

    const onSpoke = even === NO_LABEL || odd === NO_LABEL;
    if (onSpoke && label === even) return this.takeOver(u, arc, 2 * v);
    if (onSpoke && label === odd) return this.takeOver(u, arc, 2 * v + 1);
    if (onSpoke || mates[4 * v] === VACANT || mates[4 * v + 1] === VACANT) return this.found(WHEEL, u, arc, v, label);

    // On a path, the walk can replace either half, if it conflicts with the other.
    const finding = label === odd ? NOTHING : this.takeOver(u, arc, 2 * v);
    return finding || label === even ? finding : this.takeOver(u, arc, 2 * v + 1);
  }

  /** The spare walk replaces what arrives at `side`, which frees the vertices behind it but not the vertex itself. */
  private takeOver(u: number, arc: number, side: number): Finding {
    const { links, marks } = this;
    let parent = u;
    let parentArc = arc;
    for (let entry = side; !links.isFed(entry); ) {
      const exit = links.across(entry);
      const w = exit >> 1;
      if (marks[w] >= 0) break;
      if (this.visit(w, links.labels[exit ^ 1], parent, parentArc, entry, exit)) return SOURCE;
      parent = w;
      parentArc = BACKWARDS;
      entry = exit ^ 1;
    }
    return NOTHING;
  }

  private visit(v: number, label: number, parent: number, arc: number, entry: number, exit: number): Finding {
    if (this.marks[v] === TIGHT) return this.found(SOURCE, parent, arc, v, label);
    this.marks[v] = label;
    this.seen[this.seenCount++] = v;
    this.parents[v] = parent;
    this.parentArcs[v] = arc;
    this.entries[v] = entry;
    this.exits[v] = exit;
    const demand = v < this.constraints.vertexCount ? this.decisions.demands[v] : NO_LABEL;
    return demand === NO_LABEL || demand === label ? NOTHING : this.found(SOURCE, parent, arc, v, label);
  }

  private found(finding: Finding, tail: number, arc: number, head: number, label: number): Finding {
    this.tail = tail;
    this.arc = arc;
    this.head = head;
    this.label = label;
    return finding;
  }
}
