// Marks a whole frame: each component of the inner graph alone, and then, if the size bound demands it, all together.
import { connectedComponents, type Poll, type Random } from "@halfcut/graph-core";
import type { FailureBudget } from "./failure-budget.js";
import { type Frame, INNER } from "./frame.js";
import { type Boundary, boundaryAround, partOf } from "./part.js";
import { type Context, Rounds } from "./rounds.js";
import { type Tuple, tupleDimension } from "./tuples.js";

/** How to mark. */
export interface MarkingOptions {
  readonly tuple: Tuple;
  /** The most unmarked vertices, boundary included, that one elimination takes on. */
  readonly sizeLimit: number;
  readonly random: Random;
  readonly poll: Poll;
  readonly budget: FailureBudget;
  /** Receives the number of marks so far. */
  onMarks(count: number): void;
}

/** Adds marks to `frame.marked`. The marks and the counters are right whenever `poll` stops it. */
export class Marking {
  /** The counters that the rule reports. */
  readonly stats = { boundary: 0, inner: 0, innerMarked: 0, parts: 0, largestPart: 0, oversizedParts: 0, rounds: 0 };
  private readonly context: Context;

  constructor(
    private readonly frame: Frame,
    private readonly options: MarkingOptions,
  ) {
    const onRound = (marks: readonly number[]): void => {
      this.stats.rounds++;
      this.mark(marks);
    };
    this.context = { ...options, onRound };
  }

  run(): void {
    const { frame, stats, options } = this;
    options.poll();
    const { vertices, starts, count } = connectedComponents(
      frame.graph,
      frame.marked.map((_, v) => (frame.owner[v] === INNER ? 0 : 1)),
    );
    options.poll();
    const inner = Array.from(vertices);
    const boundary = this.describe(boundaryAround(frame, inner));
    stats.boundary = frame.owner.filter((owner, v) => owner !== INNER && !frame.marked[v]).length;
    stats.inner = this.unmarked(inner).length;
    stats.parts = count;
    options.poll();

    // Small parts first, so that a time limit leaves as few as possible untouched.
    const components = Array.from({ length: count }, (_, c) => inner.slice(starts[c], starts[c + 1]));
    components.sort((a, b) => a.length - b.length);
    for (const component of components) this.markPart(component, options.tuple);

    // Many components on one boundary can each be independent, and wedge tuples have too many dimensions.
    const bounded: Tuple = options.tuple.name === "wedge" ? { name: "one-wedge" } : options.tuple;
    const exceedsBound = (): boolean => stats.inner - stats.innerMarked > tupleDimension(boundary, bounded);
    const room = options.sizeLimit - boundary.owners.length;
    if (stats.oversizedParts === 0 && exceedsBound()) this.markTogether(components, bounded, room, exceedsBound);
  }

  /** Joins components into one part for as long as they fit, and then makes room by marking it. */
  private markTogether(components: readonly number[][], tuple: Tuple, room: number, exceedsBound: () => boolean): void {
    let joined: number[][] = [];
    let size = 0;
    for (const component of components) {
      const added = this.unmarked(component).length;
      if (size + added > room) {
        this.markPart(joined.flat(), tuple);
        if (!exceedsBound()) return;
        joined = joined.filter((vertices) => this.unmarked(vertices).length > 0);
        size = this.unmarked(joined.flat()).length;
        // Going on would repeat a full elimination for each few vertices.
        if (size + added > room || 2 * size > room) {
          this.stats.oversizedParts++;
          return;
        }
      }
      joined.push(component);
      size += added;
    }
    this.markPart(joined.flat(), tuple);
  }

  private markPart(inner: readonly number[], tuple: Tuple): void {
    const { frame, stats, options } = this;
    options.poll();
    const unmarked = this.unmarked(inner);
    if (unmarked.length === 0) return;
    const boundary = boundaryAround(frame, inner);
    const size = boundary.length + unmarked.length;
    stats.largestPart = Math.max(stats.largestPart, size);
    if (tupleDimension(this.describe(boundary), tuple) === 0) this.mark(unmarked);
    else if (size > options.sizeLimit) stats.oversizedParts++;
    else new Rounds(partOf(frame, boundary, inner), tuple, this.context).run();
  }

  private mark(vertices: readonly number[]): void {
    for (const v of vertices) this.frame.marked[v] = 1;
    this.stats.innerMarked += vertices.length;
    this.options.onMarks(this.stats.innerMarked);
  }

  private unmarked(vertices: readonly number[]): number[] {
    return vertices.filter((v) => !this.frame.marked[v]);
  }

  private describe(boundary: readonly number[]): Boundary {
    return { kind: this.frame.kind, owners: boundary.map((v) => this.frame.owner[v]) };
  }
}
