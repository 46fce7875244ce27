import type { Label } from "./problem.js";

/** Counters of an algorithm's work, such as `nodes`. Which ones appear depends on the algorithm and the instance. */
export type Stats = Record<string, number>;

/** What every result has. */
export interface ResultBase {
  /** The short name of the problem, such as `"oct"` or `"mwc"`. */
  readonly problem: string;
  /** The name of the algorithm. */
  readonly algorithm: string;
  /** No solution is smaller. It holds whatever the status. */
  readonly lowerBound: number;
  /** Wall time spent solving. */
  readonly seconds: number;
  /** Counters of the work done. */
  readonly stats: Stats;
}

/** A result with a solution, which has been checked against the input. */
export interface Solved<L extends Label = Label> extends ResultBase {
  /** `optimal`: `lowerBound` equals `size`. `feasible`: a limit, the budget `k` or a heuristic left that open. */
  readonly status: "optimal" | "feasible";
  /** The number of deleted vertices. */
  readonly size: number;
  /** The labels of the deleted vertices. */
  readonly solution: L[];
  /** Only results without a solution have a reason. */
  readonly reason?: undefined;
}

/** A result without a solution. */
export interface Unsolved extends ResultBase {
  /** `infeasible`: no solution exists, or none within `k`. `unknown`: the search ended before it found one. */
  readonly status: "infeasible" | "unknown";
  /** There is no solution to measure. */
  readonly size: null;
  /** There is no solution. */
  readonly solution: null;
  /** Why, in words. */
  readonly reason: string;
}

/** The answer of any solver, as plain data. Test `status`, or `solution` against `null`, to narrow it. */
export type Result<L extends Label = Label> = Solved<L> | Unsolved;

/** How a search ended. */
export type Status = Result["status"];
