/**
 * Multiway Cut on worker threads, in Node.
 *
 * @module
 */
import { type Label, type MultiwayCutSource, multiwayCutProblem, type Result } from "@halfcut/graph-core";
import { type AsyncSolveOptions, solveAsync, ThreadTeam, workerFile } from "@halfcut/graph-core/threads";
import { multiwayCutSolver } from "../solver.js";

export type { AsyncSolveOptions } from "@halfcut/graph-core/threads";

const worker = (): URL => workerFile(import.meta.url, "multiway-cut-worker");

/** Like `multiwayCut`, but it leaves the event loop free, uses all cores and obeys an `AbortSignal`. */
export async function multiwayCutAsync<L extends Label>(
  source: MultiwayCutSource<L>,
  options?: AsyncSolveOptions,
): Promise<Result<L>> {
  return solveAsync(multiwayCutSolver, worker(), multiwayCutProblem(source), options);
}

/** Threads for the `team` option of the synchronous `multiwayCut`, the calling one included. Close it after use. */
export function multiwayCutTeam(threads: number): ThreadTeam {
  return new ThreadTeam(worker(), threads);
}
