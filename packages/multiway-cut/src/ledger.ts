// Adds up what is known of the independent parts, and reports the sums.
import type { Run } from "@halfcut/graph-core";
import { allSourcesButOneLabel, type Part } from "./part.js";
import type { Incumbent } from "./tree/depth-first.js";

/** A part with its best solution and lower bound so far. */
export class Account implements Incumbent {
  best: readonly number[];
  lowerBound = 0;

  constructor(
    readonly part: Part,
    /** The vertex of the problem that each vertex of the part stands for. */
    readonly vertices: Int32Array,
    private readonly ledger: Ledger,
  ) {
    this.best = allSourcesButOneLabel(part);
  }

  /** The budget for the whole problem may leave this part less than its own best. */
  get cutoff(): number {
    return Math.min(this.best.length, this.lowerBound + this.ledger.gap);
  }

  get isOpen(): boolean {
    return this.lowerBound < this.cutoff;
  }

  offer(solution: ArrayLike<number>): void {
    const gain = this.best.length - solution.length;
    if (gain <= 0) return;
    this.best = Array.from(solution);
    this.ledger.noteImprovement(this, gain);
  }

  /** `bound` may hold only for solutions below the cutoff: it is `Infinity` after an exhaustive search. */
  raiseLowerBound(bound: number): void {
    const gain = Math.min(Math.ceil(bound), this.cutoff) - this.lowerBound;
    if (gain <= 0) return;
    this.lowerBound += gain;
    this.ledger.noteBound(gain);
  }
}

export class Ledger {
  readonly accounts: readonly Account[];
  private lowerBound: number;
  private size: number;
  /** The vertices of the parts that have improved since the last report. */
  private unreported = 0;

  constructor(
    private readonly run: Run,
    private readonly forced: Int32Array,
    parts: readonly { part: Part; vertices: Int32Array }[],
  ) {
    this.accounts = parts.map(({ part, vertices }) => new Account(part, vertices, this));
    this.size = this.accounts.reduce((sum, { best }) => sum + best.length, forced.length);
    this.lowerBound = forced.length;
    run.raiseLowerBound(this.lowerBound);
    this.report();
  }

  /** By how much the lower bounds must still rise. */
  get gap(): number {
    return this.run.cutoff - this.lowerBound;
  }

  noteBound(gain: number): void {
    this.lowerBound += gain;
    this.run.raiseLowerBound(this.lowerBound);
  }

  /** A report copies the whole solution, so it waits until the work on the parts has been as large. */
  noteImprovement(account: Account, gain: number): void {
    this.size -= gain;
    this.unreported += account.vertices.length;
    if (this.unreported >= this.size) this.report();
  }

  /** Offers the parts' best solutions as one. */
  report(): void {
    this.unreported = 0;
    const solution = new Int32Array(this.size);
    solution.set(this.forced);
    let length = this.forced.length;
    for (const { best, vertices } of this.accounts) for (const v of best) solution[length++] = vertices[v];
    this.run.offer(solution);
  }
}
