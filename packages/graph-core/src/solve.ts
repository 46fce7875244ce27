import { checkSolution, whyInfeasible } from "./check.js";
import { InputError } from "./errors.js";
import { greedySolution } from "./greedy.js";
import type { SolveOptions } from "./options.js";
import { type Label, PROBLEM_NAMES, type Problem } from "./problem.js";
import type { Result } from "./result.js";
import { runSearch } from "./run.js";
import type { Solver } from "./solver.js";

/**
 * Runs `solver` on `problem`. The solution is checked against the problem before it is returned, and a solver that
 * fails the check raises a {@link SolverError}. If a limit strikes before any solution, a greedy one stands in.
 */
export function solve<L extends Label>(solver: Solver, problem: Problem<L>, options: SolveOptions = {}): Result<L> {
  if (!solver.problems.includes(problem.kind)) {
    throw new InputError(`${solver.name} does not solve ${PROBLEM_NAMES[problem.kind]}`);
  }
  return runSearch(
    {
      problem: problem.kind,
      algorithm: solver.name,
      labels: problem.labels,
      whyInfeasible: () => whyInfeasible(problem),
      search: (run) => solver.search(problem, run),
      fallback: () => greedySolution(problem),
      whyInvalid: (solution) => {
        const verdict = checkSolution(problem, solution);
        return verdict.valid ? undefined : verdict.reason;
      },
    },
    options,
  );
}
