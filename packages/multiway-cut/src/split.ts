import { Relaxation } from "@halfcut/csp-0-1-all";
import type { MultiwayCutProblem, Run } from "@halfcut/graph-core";
import { Ledger } from "./ledger.js";
import { ComponentScanner } from "./packing/components.js";
import { extractPart } from "./part.js";

/**
 * Makes the decisions that the half-integral relaxation allows, and opens an account for each component that is left.
 * A part's vertices are numbered breadth first, which keeps neighbours near each other in memory.
 */
export function splitIntoParts(problem: MultiwayCutProblem, run: Run): Ledger {
  const relaxation = Relaxation.of(problem, () => {
    run.raiseLowerBound(relaxation.lb2);
    run.poll();
  });
  relaxation.reduce();
  run.raiseLowerBound(relaxation.lb2);
  const components = new ComponentScanner(problem.graph, relaxation).scan();
  const scratch = new Int32Array(problem.graph.vertexCount);
  const parts = components.map(({ vertices }) => {
    run.poll();
    return { part: extractPart(problem, vertices, relaxation.demands, scratch), vertices };
  });
  const ledger = new Ledger(run, relaxation.deleted(), parts);
  for (const [i, account] of ledger.accounts.entries()) account.raiseLowerBound(components[i].bound);
  run.count("parts", parts.length);
  run.count("nodes", 1);
  return ledger;
}
