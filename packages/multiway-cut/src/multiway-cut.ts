import {
  type Label,
  type MultiwayCutSource,
  multiwayCutProblem,
  type Result,
  type SolveOptions,
  solve,
} from "@halfcut/graph-core";
import { appxSolver } from "./isolating-cuts.js";
import { multiwayCutSolver } from "./solver.js";

/**
 * The fewest vertices whose deletion separates all terminals from each other. It runs on the calling thread until the
 * optimum is proved or a limit strikes, and throws an {@link InputError} on malformed input. Adjacent terminals give
 * the status `infeasible`.
 *
 * @example
 * ```ts
 * multiwayCut({ edges: [["a", "x"], ["b", "x"]], terminals: ["a", "b"] }).solution; // ["x"]
 * ```
 */
export function multiwayCut<L extends Label>(source: MultiwayCutSource<L>, options?: SolveOptions): Result<L> {
  return solve(multiwayCutSolver, multiwayCutProblem(source), options);
}

/** A multiway cut in polynomial time, by {@link appxSolver}. It is at most t - 1 times the optimum, for t terminals. */
export function approximateMultiwayCut<L extends Label>(
  source: MultiwayCutSource<L>,
  options?: SolveOptions,
): Result<L> {
  return solve(appxSolver, multiwayCutProblem(source), options);
}
