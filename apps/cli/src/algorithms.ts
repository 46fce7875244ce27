import { InputError, nearestLabel, PROBLEM_NAMES, type ProblemKind, type Solver } from "@halfcut/graph-core";

/** Every algorithm of the command. A new one is one more line. */
export const ALGORITHMS: readonly Solver[] = [];

/** The algorithm called `name` for a problem, or an error that lists the choices. */
export function findAlgorithm(name: string, kind: ProblemKind): Solver {
  const choices = ALGORITHMS.filter((solver) => solver.problems.includes(kind));
  const found = choices.find((solver) => solver.name === name);
  if (found) return found;
  const names = choices.map((solver) => solver.name);
  const nearest = ALGORITHMS.some((solver) => solver.name === name) ? undefined : nearestLabel(names, name);
  const hint = nearest ? `did you mean ${nearest}?` : `choose from ${names.join(", ")}`;
  throw new InputError(`there is no algorithm ${JSON.stringify(name)} for ${PROBLEM_NAMES[kind]}; ${hint}`);
}
