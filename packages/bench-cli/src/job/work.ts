// The process that runs one solver or one chain of kernel rules, and the one that lists them.
import {
  isInputError,
  type Problem,
  type ProblemKind,
  type Reduction,
  type Solver,
  type Stats,
  solve,
  whyInfeasible,
} from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";
import type { Algorithm, KernelOutcome } from "../format.js";
import { sizeOf } from "../problem-size.js";
import { type Catalogue, findChain, findOffer, loadPlugin, type Offer, type Toolbox } from "../toolbox.js";
import { send } from "./channel.js";
import { ownUsage } from "./usage.js";

export interface WorkOrder {
  readonly file: string;
  readonly problem: ProblemKind;
  readonly algorithm: Algorithm;
  readonly timeLimit?: number;
  readonly seed: number;
  readonly threads: number;
}

/** Sends bounds as they come, the first when solving starts, and last the result. */
export async function work(order: WorkOrder, loadToolbox: () => Promise<Toolbox>): Promise<void> {
  try {
    const result = await perform(order, loadToolbox);
    send({ ...result, usage: ownUsage() });
  } catch (error) {
    const invalid = error instanceof Error && error.name === "SolverError" && BROKEN_CONTRACT.test(error.message);
    send({ failure: invalid ? "invalid" : "crashed", reason: String(error), usage: ownUsage() });
  }
}

/** Tells a wrong answer from the other kind of `SolverError`, a lost thread. */
const BROKEN_CONTRACT = /invalid solution|lower bound/;

async function perform(order: WorkOrder, loadToolbox: () => Promise<Toolbox>): Promise<object> {
  const { algorithm, problem: kind, timeLimit, seed, threads } = order;
  const { problem } = await loadProblem(order.file, kind);
  const toolbox = algorithm.module ? undefined : await loadToolbox();
  if (toolbox && algorithm.kind === "kernel") {
    const rules = findChain(toolbox.reductions, algorithm.name, kind) ?? missing(algorithm);
    return reduce(rules, problem, order);
  }
  const solvers: readonly Solver[] = toolbox?.solvers ?? (await loadPlugin(algorithm.module ?? ""));
  const solver = findOffer(solvers, algorithm.name, kind) ?? missing(algorithm);
  const team = threads > 1 ? await toolbox?.teamFor?.(solver, kind, threads) : undefined;
  send({ size: null, lowerBound: 0, seconds: 0 });
  return solve(solver, problem, { timeLimit, seed, team, onProgress: send });
}

function missing({ name }: Algorithm): never {
  throw new Error(`the algorithm ${name} no longer exists`);
}

function reduce(rules: readonly Reduction[], original: Problem, { timeLimit = Infinity, seed }: WorkOrder): object {
  send({ size: null, lowerBound: 0, seconds: 0 });
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const reason = whyInfeasible(original);
  if (reason) return { status: "infeasible", reason, seconds: elapsed() };

  const stats: Stats = {};
  let problem = original;
  let forced = 0;
  let failureProbability = 0;
  for (const rule of rules) {
    const reduced = rule.reduce(problem, { seed, timeLimit: Math.max(0, timeLimit - elapsed()) });
    for (const [name, amount] of Object.entries(reduced.stats)) stats[name] = (stats[name] ?? 0) + amount;
    problem = reduced.problem;
    forced += reduced.lifting.forced.length;
    failureProbability += reduced.failureProbability ?? 0;
  }
  const after = sizeOf(problem);
  const undeletable = problem.undeletable.reduce((sum, flag) => sum + flag, 0) - after.terminals;
  const kernel: KernelOutcome = { before: sizeOf(original), after, forced, undeletable, failureProbability };
  return { status: "reduced", lowerBound: forced, kernel, stats, seconds: elapsed() };
}

/** Sends a {@link Catalogue}, or `{ refusal }` if a plugin is unfit. */
export async function catalogue(plugins: readonly string[], loadToolbox: () => Promise<Toolbox>): Promise<void> {
  const offers = (list: readonly Offer[]): Offer[] => list.map(({ name, problems }) => ({ name, problems }));
  const { versions, solvers, reductions } = await loadToolbox();
  try {
    send({
      versions: { ...versions, node: process.versions.node },
      solvers: offers(solvers),
      reductions: offers(reductions),
      plugins: (await Promise.all(plugins.map(loadPlugin))).map(offers),
    } satisfies Catalogue);
  } catch (error) {
    if (!isInputError(error)) throw error;
    send({ refusal: error.message });
  }
}
