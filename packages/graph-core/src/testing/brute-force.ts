import { checkSolution } from "../check.js";
import type { Problem } from "../problem.js";

/** An optimal solution, by trying all sets in order of size, or `undefined` if there is none. For about 20 vertices. */
export function bruteForce(problem: Problem): number[] | undefined {
  const deletable = problem.labels.map((_, v) => v).filter((v) => !problem.undeletable[v]);
  if (!checkSolution(problem, deletable).valid) return undefined;
  for (let size = 0; ; size++) {
    for (const subset of subsetsOfSize(deletable, size)) if (checkSolution(problem, subset).valid) return subset;
  }
}

/** Every subset of `items` with `size` members, each in the order of `items`. */
export function* subsetsOfSize<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size > items.length) return;
  const chosen = Array.from({ length: size }, (_, i) => i);
  for (;;) {
    yield chosen.map((index) => items[index]);
    const last = chosen.findLastIndex((index, i) => index < items.length - size + i);
    if (last < 0) return;
    chosen[last]++;
    for (let i = last + 1; i < size; i++) chosen[i] = chosen[i - 1] + 1;
  }
}
