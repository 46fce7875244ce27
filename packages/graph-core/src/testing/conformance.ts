import { checkSolution, whyInfeasible } from "../check.js";
import type { SolveOptions } from "../options.js";
import type { Problem, ProblemKind } from "../problem.js";
import { Random } from "../random.js";
import { liftSolution, type Reduction } from "../reduction.js";
import type { Result } from "../result.js";
import { solve } from "../solve.js";
import type { Solver } from "../solver.js";
import { bruteForce } from "./brute-force.js";
import { randomProblem } from "./random-problem.js";

/** One check, for any test runner: `for (const { name, run } of cases) test(name, run)`. */
export interface ConformanceCase {
  /** What is checked. */
  readonly name: string;
  /** Throws if the check fails, naming the instance. */
  readonly run: () => void;
}

/** The settings of a conformance suite. */
export interface ConformanceOptions {
  /** False for a heuristic, which may leave its answer unproved but still never lies. The default is true. */
  readonly exact?: boolean;
  /** The number of random instances per problem. The default is 300. */
  readonly instances?: number;
  /** The seed of the first instance; the others follow it. The default is 1. */
  readonly seed?: number;
}

/**
 * The checks that every solver must pass, against brute force on seeded instances with undeletable vertices, signed
 * edges and loops: the optimum, a budget at the optimum and below it, being stopped, and repeatability.
 */
export function solverConformance(solver: Solver, options: ConformanceOptions = {}): ConformanceCase[] {
  const { exact = true } = options;
  return solver.problems.flatMap((kind) => {
    const name = (check: string): string => `${solver.name} on ${kind}: ${check}`;
    const onSamples = (check: (sample: Sample) => void) => (): void => forEachSample(kind, options, check);
    return [
      { name: name("agrees with brute force"), run: onSamples((sample) => checkOptimum(solver, sample, exact)) },
      { name: name("keeps to a budget"), run: onSamples((sample) => checkBudget(solver, sample, exact)) },
      { name: name("is truthful wherever it stops"), run: onSamples((sample) => checkStops(solver, sample)) },
      { name: name("stops at the time limit"), run: () => checkTimeLimit(solver, kind) },
    ];
  });
}

/** The check that every reduction must pass: it keeps the optimum, and optimal solutions lift. */
export function reductionConformance(reduction: Reduction, options: ConformanceOptions = {}): ConformanceCase[] {
  return reduction.problems.map((kind) => ({
    name: `${reduction.name} on ${kind}: keeps the optimum and lifts it`,
    run: () => forEachSample(kind, options, (sample) => checkReduction(reduction, sample)),
  }));
}

interface Sample {
  readonly problem: Problem<number>;
  /** `Infinity` if there is no solution. */
  readonly optimum: number;
  readonly seed: number;
}

const samples = new Map<string, Sample>();

function forEachSample(kind: ProblemKind, options: ConformanceOptions, check: (sample: Sample) => void): void {
  const { instances = 300, seed: first = 1 } = options;
  for (let seed = first; seed < first + instances; seed++) {
    const call = `randomProblem("${kind}", new Random(${seed}))`;
    let sample = samples.get(call);
    if (!sample) {
      const problem = randomProblem(kind, new Random(seed));
      sample = { problem, optimum: bruteForce(problem)?.length ?? Infinity, seed };
      samples.set(call, sample);
    }
    try {
      check(sample);
    } catch (cause) {
      throw new Error(`${call}, with optimum ${sample.optimum}: ${String(cause)}`, { cause });
    }
  }
}

function demand(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** `solve` checks the solution itself, so the lower bound is all that could still be false. */
function solveTruthfully(solver: Solver, { problem, optimum, seed }: Sample, options: SolveOptions): Result<number> {
  const result = solve(solver, problem, { seed, ...options });
  demand(result.lowerBound <= optimum, `the lower bound ${result.lowerBound} is above the optimum`);
  return result;
}

function checkOptimum(solver: Solver, sample: Sample, exact: boolean): void {
  const { status, solution } = solveTruthfully(solver, sample, {});
  if (sample.optimum === Infinity) demand(status === "infeasible", `the status is ${status}, not infeasible`);
  else demand(status === "optimal" || (!exact && status === "feasible"), `the status is ${status}`);
  const again = solveTruthfully(solver, sample, {});
  demand(String(again.solution) === String(solution), "the same seed gave another solution");
}

function checkBudget(solver: Solver, sample: Sample, exact: boolean): void {
  const { optimum } = sample;
  if (optimum === Infinity) return;
  for (const k of [optimum, optimum + 2]) {
    const { status, size } = solveTruthfully(solver, sample, { k });
    demand(size !== null || !exact, `with k = ${k} the status is ${status}`);
  }
  if (optimum === 0) return;
  const { status } = solveTruthfully(solver, sample, { k: optimum - 1 });
  demand(status === "infeasible" || !exact, `with k one below the optimum the status is ${status}`);
}

function checkStops(solver: Solver, sample: Sample): void {
  for (const polls of [0, 1 + (sample.seed % 4), 5 + (sample.seed % 23)]) {
    let left = polls;
    const signal = {
      get aborted(): boolean {
        return left-- <= 0;
      },
    };
    const { solution } = solveTruthfully(solver, sample, { signal });
    demand(solution !== null || sample.optimum === Infinity, `no solution after ${polls} polls`);
  }
}

/** The instance is far beyond any exact search, so a solver that ignores the limit never returns. */
function checkTimeLimit(solver: Solver, kind: ProblemKind): void {
  const problem = randomProblem(kind, new Random(1), { vertices: 2000, degree: 8, terminals: 60, plain: true });
  const { size, lowerBound } = solve(solver, problem, { timeLimit: 0.1 });
  demand(size !== null && lowerBound <= size, "there is no solution at the time limit");
}

function checkReduction(reduction: Reduction, { problem, optimum, seed }: Sample): void {
  if (whyInfeasible(problem)) return;
  for (const timeLimit of [undefined, 0]) {
    const { problem: reduced, lifting } = reduction.reduce(problem, { seed, timeLimit });
    const solution = bruteForce(reduced);
    demand(solution !== undefined, "the reduced problem has no solution");
    const size = lifting.forced.length + solution.length;
    demand(size === optimum, `the forced vertices and the reduced optimum add up to ${size}`);
    demand(checkSolution(problem, liftSolution(lifting, solution)).valid, "the lifted solution is invalid");
  }
}
