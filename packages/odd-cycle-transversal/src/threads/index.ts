/**
 * Odd Cycle Transversal on worker threads, in Node.
 *
 * @module
 */
import {
  type Label,
  type OddCycleTransversalSource,
  oddCycleTransversalProblem,
  type Result,
} from "@halfcut/graph-core";
import { type AsyncSolveOptions, solveAsync, ThreadTeam, workerFile } from "@halfcut/graph-core/threads";
import { oddCycleTransversalSolver } from "../solver.js";

export type { AsyncSolveOptions, ThreadTeam } from "@halfcut/graph-core/threads";

const worker = (): URL => workerFile(import.meta.url, "odd-cycle-transversal-worker");

/** Like `oddCycleTransversal`, but on all cores and without blocking the event loop. */
export async function oddCycleTransversalAsync<L extends Label>(
  source: OddCycleTransversalSource<L>,
  options?: AsyncSolveOptions,
): Promise<Result<L>> {
  return solveAsync(oddCycleTransversalSolver, worker(), oddCycleTransversalProblem(source), options);
}

/** A team of `threads` threads, the calling one included, for the `team` option of a blocking call. Close it after. */
export function oddCycleTransversalTeam(threads: number): ThreadTeam {
  return new ThreadTeam(worker(), threads);
}
