// The process that runs one solver or one chain of kernel rules, and the one that lists them.
import {
  isInputError,
  type Problem,
  type ProblemKind,
  type Progress,
  type Reduction,
  solve,
  whyInfeasible,
} from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";
import type { Algorithm, KernelOutcome } from "../format.js";
import { sizeOf } from "../problem-size.js";
import { type Catalogue, findOffer, loadPlugin, type Offer, type Toolbox } from "../toolbox.js";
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

const STARTED: Progress = { size: null, lowerBound: 0, seconds: 0 };

/** Sends bounds as they come, the first when solving starts, and last the result. */
export async function work(order: WorkOrder, toolbox: Toolbox): Promise<void> {
  try {
    const result = await perform(order, toolbox);
    send({ ...result, usage: ownUsage() });
  } catch (error) {
    const invalid = error instanceof Error && error.name === "SolverError" && BROKEN_CONTRACT.test(error.message);
    send({
      failure: invalid ? "invalid" : "crashed",
      reason: invalid ? error.message : withPlace(error),
      usage: ownUsage(),
    });
  }
}

function withPlace(error: unknown): string {
  const place = error instanceof Error ? /^\s+(at .*)/m.exec(error.stack ?? "")?.[1] : undefined;
  return place === undefined ? String(error) : `${error} ${place}`;
}

/** Tells a wrong answer from the other kind of `SolverError`, a lost thread. */
const BROKEN_CONTRACT = /invalid solution|lower bound/;

async function perform(order: WorkOrder, toolbox: Toolbox): Promise<object> {
  const { algorithm, problem: kind, timeLimit, seed, threads } = order;
  const { problem } = await loadProblem(order.file, kind);
  if (algorithm.kind === "kernel") {
    return reduce((await toolbox.chain?.(algorithm.name)) ?? missing(algorithm), problem, order);
  }
  const solvers = algorithm.module ? await loadPlugin(algorithm.module) : ((await toolbox.solvers?.()) ?? []);
  const solver = findOffer(solvers, algorithm.name, kind) ?? missing(algorithm);
  const team = threads > 1 && !algorithm.module ? await toolbox.teamFor?.(solver, threads) : undefined;
  send(STARTED);
  return solve(solver, problem, { timeLimit, seed, team, onProgress: send });
}

function missing({ name }: Algorithm): never {
  throw new Error(`the algorithm ${name} no longer exists`);
}

function reduce(reduction: Reduction, original: Problem, { timeLimit, seed }: WorkOrder): object {
  send(STARTED);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const reason = whyInfeasible(original);
  if (reason) return { status: "infeasible", reason, seconds: elapsed() };

  const { problem, lifting, stats, failureProbability = 0 } = reduction.reduce(original, { timeLimit, seed });
  const seconds = elapsed();
  const after = sizeOf(problem);
  const kernel: KernelOutcome = {
    before: sizeOf(original),
    after,
    forced: lifting.forced.length,
    undeletable: problem.undeletable.reduce((sum, flag) => sum + flag, 0) - after.terminals,
    failureProbability,
  };
  return { status: "reduced", kernel, stats, seconds };
}

/** Sends a {@link Catalogue}, or `{ refusal }` if a plugin is unfit. */
export async function catalogue(plugins: readonly string[], toolbox: Toolbox): Promise<void> {
  const offers = (list: readonly Offer[] = []): Offer[] => list.map(({ name, problems }) => ({ name, problems }));
  try {
    send({
      versions: { ...toolbox.versions, node: process.versions.node },
      solvers: offers(await toolbox.solvers?.()),
      reductions: offers(await toolbox.rules?.()),
      plugins: (await Promise.all(plugins.map(loadPlugin))).map(offers),
    } satisfies Catalogue);
  } catch (error) {
    if (!isInputError(error)) throw error;
    send({ refusal: error.message });
  }
}
