// Chooses the item to branch on: the one for which both children are expected to raise the bound most. An item's
// expectation is the mean of what branching on it has gained before, per unit by which its x had to move.
import { DELETED, FREE, KEPT } from "./item-graph.js";
import type { TreeNode } from "./nodes.js";
import type { OddCycleProgram } from "./program.js";

/** Keeps a child that gains nothing from hiding what the other gains. */
const LEAST_SHIFT = 1e-3;
/** A guess from the graph counts as this many observations, each of which is noisy. */
const GUESS_WEIGHT = 8;

/** What branching has gained so far, per item of the root and state. */
export class Pseudocosts {
  private readonly gains: Float64Array;
  private readonly counts: Int32Array;
  /** Per item: its influence at the latest node. */
  private readonly guesses: Float64Array;
  /** Per state: the gains of all items, and the sum of their guesses. */
  private readonly totalGains = [0, 1e-9, 1e-9];
  private readonly totalGuesses = [0, 1e-9, 1e-9];

  constructor(program: OddCycleProgram) {
    this.gains = new Float64Array(2 * program.status.length);
    this.guesses = new Float64Array(program.status.length);
    this.counts = new Int32Array(2 * program.status.length);
  }

  /** Notes that the bound rose by `gain` when an item of the given `length` got `status`. */
  record(item: number, status: number, length: number, gain: number): void {
    const perUnit = Math.max(gain, 0) / Math.max(shift(status, length), 0.1);
    this.gains[slot(item, status)] += perUnit;
    this.counts[slot(item, status)]++;
    this.totalGains[status] += perUnit;
    this.totalGuesses[status] += this.guesses[item];
  }

  /** The node's free item to branch on, or -1 if all are fixed. */
  best({ program, origin }: TreeNode): number {
    const { status } = program;
    const guesses = program.influences();
    let [best, bestScore] = [-1, 0];
    for (let item = 0; item < status.length; item++) {
      if (status[item] !== FREE) continue;
      this.guesses[origin[item]] = guesses[item];
      const length = program.lengths[item];
      const score = this.expectation(origin[item], KEPT, length) * this.expectation(origin[item], DELETED, length);
      if (best < 0 || score > bestScore) [best, bestScore] = [item, score];
    }
    return best;
  }

  private expectation(item: number, status: number, length: number): number {
    const count = this.counts[slot(item, status)];
    const usual = (this.guesses[item] * this.totalGains[status]) / this.totalGuesses[status];
    const perUnit = (this.gains[slot(item, status)] + GUESS_WEIGHT * usual) / (count + GUESS_WEIGHT);
    return perUnit * Math.max(shift(status, length), LEAST_SHIFT);
  }
}

function slot(item: number, status: number): number {
  return 2 * item + (status === KEPT ? 0 : 1);
}

function shift(status: number, length: number): number {
  return status === KEPT ? length : 1 - length;
}
