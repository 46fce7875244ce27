import { SolverError } from "./errors.js";
import { checkOptions, DEFAULT_SEED, type SolveOptions } from "./options.js";
import type { Label } from "./problem.js";
import type { Result, Stats } from "./result.js";
import type { Run } from "./solver.js";
import { type Poll, pollFor, stop, untilStopped } from "./stop.js";
import { SOLO, type Team } from "./team.js";

/** Any problem that deletes the fewest of some labelled things, with an algorithm for it. */
export interface Search<L extends Label> {
  /** The short name of the problem. */
  readonly problem: string;
  /** The name of the algorithm. */
  readonly algorithm: string;
  /** The label of each thing. */
  readonly labels: readonly L[];
  /** Why no solution of any size exists, if that is easy to see. It is asked first. */
  whyInfeasible(): string | undefined;
  /** The algorithm. */
  search(run: Run): void;
  /** A quick solution, if there is one. It stands in for a search that found none, and so checks its bound. */
  fallback(): ArrayLike<number> | undefined;
  /** Why `solution` is not one, or `undefined`. */
  whyInvalid(solution: Int32Array): string | undefined;
}

/**
 * Runs a search under the options, checks its solution and derives the status. {@link solve} does this for the two
 * graph problems; call it directly for a problem of another kind.
 */
export function runSearch<L extends Label>(search: Search<L>, options: SolveOptions = {}): Result<L> {
  checkOptions(options);
  const run = new RunState(search, options);
  const infeasibility = search.whyInfeasible();
  if (infeasibility) return unsolved(search, run, "infeasible", infeasibility);

  untilStopped(() => search.search(run));
  if (!run.best) {
    const fallback = run.fallback();
    if (fallback) run.offer(fallback);
  }

  const { best, lowerBound, budget } = run;
  if (best) {
    const fault = search.whyInvalid(best);
    if (fault) throw new SolverError(`${search.algorithm} returned an invalid solution: ${fault}`);
    if (lowerBound > best.length) {
      throw new SolverError(`${search.algorithm} claimed a lower bound of ${lowerBound} above its own ${best.length}`);
    }
    if (best.length <= budget) return solved(search, run, best);
  }
  const wanted = options.k === undefined ? "solution" : `solution of size at most ${options.k}`;
  if (lowerBound > budget) return unsolved(search, run, "infeasible", `there is no ${wanted}`);
  return unsolved(search, run, "unknown", `the search ended before it found a ${wanted}`);
}

function solved<L extends Label>(
  { problem, algorithm, labels }: Search<L>,
  run: RunState,
  best: Int32Array,
): Result<L> {
  const { lowerBound, seconds, stats } = run;
  const status = lowerBound === best.length ? "optimal" : "feasible";
  const solution = Array.from(best.sort(), (v) => labels[v]);
  return { problem, algorithm, status, size: best.length, lowerBound, solution, seconds, stats };
}

function unsolved<L extends Label>(
  { problem, algorithm }: Search<L>,
  { lowerBound, seconds, stats }: RunState,
  status: "infeasible" | "unknown",
  reason: string,
): Result<L> {
  return { problem, algorithm, status, size: null, lowerBound, solution: null, reason, seconds, stats };
}

const HEARTBEAT_MS = 100;

class RunState implements Run {
  readonly seed: number;
  readonly team: Team;
  readonly stats: Stats = {};
  /** The largest size that the caller accepts. */
  readonly budget: number;
  best: Int32Array | undefined;
  lowerBound = 0;
  private readonly started = performance.now();
  private readonly pollLimits: Poll;
  private readonly halfTime: number;
  private reported = this.started;
  private reserve: { solution: ArrayLike<number> | undefined } | undefined;

  constructor(
    private readonly search: Search<Label>,
    private readonly options: SolveOptions,
  ) {
    const count = search.labels.length;
    this.seed = options.seed ?? DEFAULT_SEED;
    this.team = options.team ?? SOLO;
    this.budget = Math.min(options.k ?? count, count);
    this.pollLimits = pollFor(options);
    this.halfTime = this.started + 500 * (options.timeLimit ?? Infinity);
  }

  get cutoff(): number {
    return Math.min(this.budget + 1, this.best?.length ?? Infinity);
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get settled(): boolean {
    const withinK = this.options.k !== undefined && this.cutoff <= this.budget;
    return withinK || this.lowerBound >= this.cutoff;
  }

  readonly poll: Poll = () => {
    if (this.options.onProgress && performance.now() - this.reported >= HEARTBEAT_MS) this.report();
    if (this.settled) stop();
    // On a large graph the fallback takes a while, which must not come on top of the time limit.
    if (!this.best && !this.reserve && this.halfTime < Infinity && performance.now() >= this.halfTime) this.fallback();
    this.pollLimits();
  };

  fallback(): ArrayLike<number> | undefined {
    this.reserve ??= { solution: this.search.fallback() };
    return this.reserve.solution;
  }

  offer(solution: ArrayLike<number>): void {
    if (this.best && this.best.length <= solution.length) return;
    this.best = Int32Array.from(solution);
    this.report();
  }

  raiseLowerBound(bound: number): void {
    if (!Number.isInteger(bound)) throw new SolverError(`a lower bound must be a whole number, but is ${bound}`);
    if (bound <= this.lowerBound) return;
    this.lowerBound = bound;
    this.report();
  }

  count(name: string, amount: number): void {
    this.stats[name] = (this.stats[name] ?? 0) + amount;
  }

  private report(): void {
    this.reported = performance.now();
    this.options.onProgress?.({ size: this.best?.length ?? null, lowerBound: this.lowerBound, seconds: this.seconds });
  }
}
