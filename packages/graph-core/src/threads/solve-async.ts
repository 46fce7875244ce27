import { availableParallelism } from "node:os";
import { SolverError } from "../errors.js";
import { checkOptions, type Progress, type SolveOptions } from "../options.js";
import type { Label, Problem } from "../problem.js";
import type { Result } from "../result.js";
import { solve } from "../solve.js";
import type { Run, Solver } from "../solver.js";
import { type LeaderMessage, type LeaderOrders, sharedInts, startWorker } from "./protocol.js";
import { checkThreads } from "./thread-team.js";

/** The options of the asynchronous solvers. */
export interface AsyncSolveOptions extends Omit<SolveOptions, "team" | "signal"> {
  /** The most threads to search on. The default is the number of cores. One thread with one seed is repeatable. */
  readonly threads?: number;
  /** Aborting acts like the time limit: the promise resolves with the best solution so far. */
  readonly signal?: AbortSignal;
}

// A small graph first gets a moment on the calling thread, no longer than a worker takes to start.
const SMALL_GRAPH = 20_000;
const MOMENT_SECONDS = 0.04;

/** Like {@link solve}, but on worker threads. `file` is a module that passes `solver` to {@link serveThreads}. */
export async function solveAsync<L extends Label>(
  solver: Solver,
  file: URL,
  problem: Problem<L>,
  options: AsyncSolveOptions = {},
): Promise<Result<L>> {
  const { k, seed, signal, timeLimit = Infinity, threads = availableParallelism() } = options;
  checkOptions(options);
  checkThreads(threads);
  const started = performance.now();
  const deadline = Date.now() + 1000 * timeLimit;
  const elapsed = (): number => (performance.now() - started) / 1000;
  const onProgress = steadyProgress(options.onProgress, elapsed);

  const attempts: Result<number>[] = [];
  const { labels, ...unlabelled } = problem;
  if (problem.graph.vertexCount + problem.graph.edgeCount <= SMALL_GRAPH) {
    const numbered: Problem<number> = { ...problem, labels: labels.map((_, v) => v) };
    const moment = Math.min(timeLimit, MOMENT_SECONDS);
    attempts.push(solve(solver, numbered, { k, seed, signal, onProgress, timeLimit: moment }));
  }
  // A cut-short attempt depends on timing, so it counts only where the clock ended the search anyway.
  if (attempts.length === 0 || (!isFinal(attempts[0], k) && elapsed() < timeLimit && !signal?.aborted)) {
    const orders = { file: file.href, problem: unlabelled, options: { k, seed }, deadline, threads };
    attempts.unshift(await solveInWorker({ role: "leader", aborted: sharedInts(1), ...orders }, signal, onProgress));
  }
  const replayed = solve({ ...solver, search: (_, run) => replay(attempts, run) }, problem, { k });
  return { ...replayed, seconds: elapsed() };
}

function isFinal({ status }: Result, k: number | undefined): boolean {
  return status === "optimal" || status === "infeasible" || (status === "feasible" && k !== undefined);
}

/** Reports the best of all attempts, the first one winning ties, so that one result is checked and labelled. */
function replay(attempts: Result<number>[], run: Run): void {
  for (const { solution, lowerBound } of attempts) {
    if (solution) run.offer(solution);
    run.raiseLowerBound(lowerBound);
  }
  for (const [name, amount] of Object.entries(attempts[0].stats)) run.count(name, amount);
}

/** The worker starts afresh, but the caller sees bounds that only improve, on one clock. */
function steadyProgress(report: SolveOptions["onProgress"], elapsed: () => number): (progress: Progress) => void {
  let size: number | null = null;
  let lowerBound = 0;
  return (progress) => {
    if (progress.size !== null) size = Math.min(size ?? Infinity, progress.size);
    lowerBound = Math.max(lowerBound, progress.lowerBound);
    report?.({ size, lowerBound, seconds: elapsed() });
  };
}

async function solveInWorker(
  orders: LeaderOrders,
  signal: AbortSignal | undefined,
  onProgress: (progress: Progress) => void,
): Promise<Result<number>> {
  const abort = (): void => void Atomics.store(orders.aborted, 0, 1);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const worker = startWorker(new URL(orders.file), orders);
  try {
    return await new Promise((resolve, reject) => {
      worker.on("message", (message: LeaderMessage) => {
        try {
          if ("result" in message) resolve(message.result);
          else onProgress(message.progress);
        } catch (error) {
          reject(error);
        }
      });
      worker.on("error", (cause) => reject(new SolverError(`the solver's thread died: ${cause.message}`, { cause })));
      worker.on("exit", (code) => reject(new SolverError(`the solver's thread exited early, with code ${code}`)));
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    void worker.terminate();
  }
}
