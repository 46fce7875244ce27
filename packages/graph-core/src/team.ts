// How a solver divides its search without knowing what a thread is.
import type { Poll } from "./stop.js";

/** One thread's place in a {@link Job}. */
export interface Member {
  /** 0 for the thread that shares the job, and 1 up for its helpers. */
  readonly index: number;
  /** Call it as often as any {@link Poll}. */
  readonly poll: Poll;
}

/**
 * Work that several threads do at once. Each gets its own copy of the payload as it joins, so nothing in it may change
 * but the arrays from {@link Team.sharedInts}, through which members claim tasks and report. A helper may join late or
 * never, so member 0 must be able to finish alone. A member returns only when all that it claimed is done.
 */
export interface Job<Payload> {
  /** The name by which a helper thread finds the job. */
  readonly name: string;
  /** One member's share. */
  work(payload: Payload, member: Member): void;
}

/** The threads at a solver's disposal. */
export interface Team {
  /** The most threads that may work on a job, the calling one included. */
  readonly size: number;
  /** Zeros that all members see. Read and write them with `Atomics`. */
  sharedInts(length: number): Int32Array;
  /**
   * Works on `job` as member 0, and returns when every helper that joined has returned too. Helpers are called in only
   * once the job has lasted a while. `poll` is called throughout, also while waiting. If it throws, the helpers are
   * stopped; if a helper dies, this throws a {@link SolverError}.
   */
  share<Payload>(job: Job<Payload>, payload: Payload, poll: Poll): void;
}

/** The team of the calling thread alone. */
export const SOLO: Team = {
  size: 1,
  sharedInts: (length) => new Int32Array(length),
  share: (job, payload, poll) => job.work(payload, { index: 0, poll }),
};
