// The matroid rule, after Kratsch and Wahlström, "Representative sets and irrelevant vertices: New tools for
// kernelization", FOCS 2012. Read marking/ in this order: frame, tuples, rounds, marking.
import { lpReduction } from "@halfcut/csp-0-1-all";
import {
  composeLiftings,
  greedySolution,
  type Problem,
  pollFor,
  type Reduced,
  unreduced,
  untilStopped,
} from "@halfcut/graph-core";
import { randomFor } from "../algebra/arguments.js";
import { FailureBudget } from "../marking/failure-budget.js";
import { frameOf } from "../marking/frame.js";
import { Marking } from "../marking/marking.js";
import { type Bypassed, bypass } from "./bypass.js";
import { countDeletable } from "./chain.js";
import {
  checkRuleOptions,
  DEFAULT_FAILURE_PROBABILITY,
  DEFAULT_SIZE_LIMIT,
  type Rule,
  type RuleOptions,
} from "./options.js";

/**
 * The matroid rule, named `matroid`. For Multiway Cut it begins with the LP preprocessing, after which the terminals
 * have at most twice the optimum many neighbours.
 *
 * Its `stats` give the size of a greedy solution (`approximation`), the `boundary` and `inner` vertices, how many of the
 * latter it marked (`innerMarked`), and its `rounds`, `parts`, `largestPart` and skipped `oversizedParts`.
 */
export const matroidReduction: Rule = {
  name: "matroid",
  problems: ["oct", "mwc"],
  reduce<P extends Problem>(problem: P, options: RuleOptions = {}): Reduced<P> {
    checkRuleOptions(options);
    const started = performance.now();
    const poll = pollFor(options);
    const { seed, timeLimit, signal } = options;
    const relaxed =
      problem.kind === "mwc" ? lpReduction.reduce(problem, { seed, timeLimit, signal }) : unreduced(problem);
    if (relaxed.stopped) return { ...relaxed, stats: {}, failureProbability: 0 };
    const prepared = bypassAfter(relaxed, relaxed.problem.undeletable);
    if (!untilStopped(poll)) return { ...prepared, stats: {}, stopped: true, failureProbability: 0 };

    const approximation = greedySolution(prepared.problem);
    const frame = frameOf(prepared.problem, approximation);
    const rank = Math.min(approximation.length, Math.max(0, (options.k ?? Infinity) - prepared.lifting.forced.length));
    const budget = new FailureBudget(options.failureProbability ?? DEFAULT_FAILURE_PROBABILITY);
    const deletable = countDeletable(prepared.problem);
    const marking: Marking = new Marking(frame, {
      tuple: options.construction === "published" ? { name: "published", rank } : { name: "wedge" },
      sizeLimit: options.sizeLimit ?? DEFAULT_SIZE_LIMIT,
      random: randomFor("matroid", options),
      poll,
      budget,
      onMarks: () =>
        options.onProgress?.({
          rule: "matroid",
          deletable: deletable - marking.stats.innerMarked,
          seconds: (performance.now() - started) / 1000,
        }),
    });
    const finished = untilStopped(() => marking.run());

    const { stats } = marking;
    const marked = frame.marked.subarray(0, prepared.problem.graph.vertexCount);
    return {
      ...(stats.innerMarked > 0 ? bypassAfter(prepared, marked) : prepared),
      stats: { approximation: approximation.length, ...stats },
      stopped: !finished || stats.oversizedParts > 0,
      failureProbability: budget.spent,
    };
  },
};

function bypassAfter<P extends Problem>(first: Bypassed<P>, marked: Uint8Array): Bypassed<P> {
  const { problem, lifting } = bypass(first.problem, marked);
  return { problem, lifting: composeLiftings(first.lifting, lifting) };
}
