import type { Problem } from "./problem.js";
import type { Poll } from "./stop.js";
import type { Team } from "./team.js";

/**
 * What an algorithm reports to, and is stopped by. The result is derived from the reports alone: it is `optimal`
 * exactly if the lower bound has reached the best solution. Report as you go, since Ctrl-C ends a search anywhere.
 */
export interface Run {
  /** Seeds all random choices. */
  readonly seed: number;
  /** The threads at hand. */
  readonly team: Team;
  /** Only smaller solutions are of use: the least of `k + 1`, the best size so far, and the vertex count plus one. */
  readonly cutoff: number;
  /** The best lower bound reported so far. */
  readonly lowerBound: number;
  /** Throws once a limit has struck or nothing is left to prove. Do not catch it. It may be passed on unbound. */
  readonly poll: Poll;
  /** Reports a solution, as vertex numbers. It is copied if it is the best so far. */
  offer(solution: ArrayLike<number>): void;
  /** Reports that no solution is smaller than `bound`. After an exhaustive search, that is `cutoff`. */
  raiseLowerBound(bound: number): void;
  /** Adds to a counter in the result's `stats`. */
  count(name: string, amount: number): void;
}

/** An algorithm for one or both problems. Run it with {@link solve}. */
export interface Solver<P extends Problem = Problem> {
  /** The name on the command line and in results. */
  readonly name: string;
  /** The problems that it takes. */
  readonly problems: readonly P["kind"][];
  /** One line on how it works. */
  readonly description?: string;
  /** Its worst-case running time, in words, for optimum k. */
  readonly worstCase?: string;
  /** Searches, and reports to `run`. The problem is known to have a solution of some size. */
  search(problem: P, run: Run): void;
}
