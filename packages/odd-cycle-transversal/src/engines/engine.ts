import type { Poll, Random } from "@halfcut/graph-core";
import type { Part } from "../part.js";

/**
 * Work on a part, in turns of about a millisecond. After each it yields what to charge it: the microseconds that the
 * turn took, as estimated from counters so that a run is repeatable, or more or less than that to get its next turn
 * later or sooner. The task that was charged least goes next.
 */
export type Task = Generator<number, void, void>;

/** What an engine has to work with on one thread. */
export interface Context {
  readonly part: Part;
  /** Whether this thread leads the team. Work that is not divided is left to it. */
  readonly leads: boolean;
  /** The most threads that may work on the part. */
  readonly threads: number;
  /** Zeros at first, which this engine shares with itself on the other threads. */
  readonly cells: Int32Array;
  readonly random: Random;
  /** For steps that cannot yield. */
  readonly poll: Poll;
  /** Adds to a counter in the result's `stats`. */
  count(counter: Counter, amount: number): void;
}

/** A way to improve one or both bounds of a part. */
export interface Engine {
  /** The number of shared cells that it needs for `part`. */
  cellCount?(part: Part): number;
  /** Its tasks on one thread: none, if the part does not suit it. */
  tasks(context: Context): Task[];
}

/** The counters of the engines. */
export const COUNTERS = ["nodes", "moves", "passes", "augmentations"] as const;
export type Counter = (typeof COUNTERS)[number];

/** The charge of a task that is waiting for another thread. */
export const IDLE = 200;
/** A task that expects to finish the part gets this many times the usual share. */
export const URGENCY = 16;
