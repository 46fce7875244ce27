// The default solver. The half-integral relaxation decides what it can and splits the rest into parts. Then each stage,
// dearer than the last, goes over all parts that are still open, so a hard part never keeps the others from a bound.
import { greedySolution, type MultiwayCutProblem, Random, type Run, type Solver } from "@halfcut/graph-core";
import { searchExhaustively } from "./exhaustive.js";
import type { Blueprint } from "./labelling/relaxation.js";
import type { Account } from "./ledger.js";
import { splitIntoParts } from "./split.js";
import { relaxFolded, relaxSkeletons, relaxWhole, searchBriefly, searchLocally } from "./stages.js";

/** The default solver for Multiway Cut, `auto`. */
export const multiwayCutSolver: Solver<MultiwayCutProblem> = {
  name: "auto",
  problems: ["mwc"],
  description: "half-integral branching, then branch and bound on a labelling relaxation",
  worstCase: "exponential",
  search(problem: MultiwayCutProblem, run: Run): void {
    run.offer(greedySolution(problem));
    run.poll();
    const ledger = splitIntoParts(problem, run);
    const random = new Random(run.seed);
    const roots = new Map<Account, Blueprint | undefined>();
    const stages: ((account: Account) => void)[] = [
      (account) => searchLocally(account, run),
      (account) => searchBriefly(account, run),
      (account) => relaxSkeletons(account, run),
      (account) => relaxFolded(account, random, run),
      (account) => roots.set(account, relaxWhole(account, random, run)),
      (account) => searchExhaustively(account, roots.get(account), run),
    ];
    try {
      for (const stage of stages) {
        for (const account of ledger.accounts.filter(({ isOpen }) => isOpen)) {
          run.poll();
          stage(account);
        }
        ledger.report();
      }
    } finally {
      ledger.report();
    }
  },
};
