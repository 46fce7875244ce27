import { cspSolvers } from "@halfcut/csp-0-1-all";
import { InputError, PROBLEM_NAMES, type ProblemKind, type Solver } from "@halfcut/graph-core";
import type { ThreadTeam } from "@halfcut/graph-core/threads";
import { impsepsSolvers } from "@halfcut/impseps";
import { appxSolver, multiwayCutSolver } from "@halfcut/multiway-cut";
import { multiwayCutTeam } from "@halfcut/multiway-cut/threads";
import { oddCycleTransversalSolver } from "@halfcut/odd-cycle-transversal";
import { oddCycleTransversalTeam } from "@halfcut/odd-cycle-transversal/threads";
import { advice } from "./messages.js";

/** Every algorithm of the command. A new one is one more line. */
export const ALGORITHMS: readonly Solver[] = [
  // The default, `auto`, is another solver for each problem.
  oddCycleTransversalSolver,
  multiwayCutSolver,
  ...cspSolvers,
  ...impsepsSolvers,
  appxSolver,
];

/** The algorithms that can use threads. */
const TEAMS = new Map<Solver, (threads: number) => ThreadTeam>([
  [oddCycleTransversalSolver, oddCycleTransversalTeam],
  [multiwayCutSolver, multiwayCutTeam],
]);

/** Threads for `solver`, if it can use more than one. Close them after the search. */
export function teamFor(solver: Solver, threads: number): ThreadTeam | undefined {
  return threads > 1 ? TEAMS.get(solver)?.(threads) : undefined;
}

/** The algorithm called `name` for a problem, or an error that lists the choices. */
export function findAlgorithm(name: string, kind: ProblemKind): Solver {
  const choices = ALGORITHMS.filter((solver) => solver.problems.includes(kind));
  const found = choices.find((solver) => solver.name === name);
  if (found) return found;
  const names = choices.map((solver) => solver.name);
  // The name of an algorithm for the other problem is no typing mistake.
  const hint = ALGORITHMS.some((solver) => solver.name === name) ? advice(names) : advice(names, name);
  throw new InputError(`there is no algorithm ${JSON.stringify(name)} for ${PROBLEM_NAMES[kind]}; ${hint}`);
}
