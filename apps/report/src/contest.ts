// The algorithms of one problem side by side, with one job standing for each on each instance.
import type { ProblemKind } from "@halfcut/graph-core";
import { groupBy, mean, sum } from "./collections.js";
import type { Dataset, Instance, Job } from "./dataset.js";
import { formatSeconds } from "./text.js";

/** Shorter times are noise, and zero has no logarithm: plots and ratios count them as this many seconds. */
const SHORTEST_TIME = 0.001;

export interface Contestant {
  name: string;
  algorithm: string;
  /** The median repetition on each instance for which it has jobs. */
  trials: Map<Instance, Job>;
  /** Seconds on each instance that it solved. */
  times: Map<Instance, number>;
}

export interface Contest {
  problem: ProblemKind;
  instances: Instance[];
  /** The best first: by instances solved, then by their total time. */
  solvers: Contestant[];
  kernels: Contestant[];
}

export function contestsOf({ instances, jobs }: Dataset): Contest[] {
  const byProblem = groupBy(jobs, (job) => instances[job.instance].problem);
  return (["oct", "mwc"] as const)
    .filter((problem) => byProblem.has(problem))
    .map((problem) => {
      const contestants = (isKernel: boolean): Contestant[] => {
        const own = (byProblem.get(problem) ?? []).filter((job) => job.isKernel === isKernel);
        return Array.from(groupBy(own, (job) => job.contestant).values(), (group) => contestantOf(group, instances));
      };
      return {
        problem,
        instances: instances.filter((instance) => instance.problem === problem),
        solvers: contestants(false).sort((a, b) => b.times.size - a.times.size || totalTime(a) - totalTime(b)),
        kernels: contestants(true),
      };
    });
}

function contestantOf(jobs: Job[], instances: Instance[]): Contestant {
  const trials = new Map<Instance, Job>();
  const times = new Map<Instance, number>();
  for (const [index, repetitions] of groupBy(jobs, (job) => job.instance)) {
    const trial = medianJob(repetitions);
    trials.set(instances[index], trial);
    if (trial.outcome === "solved") times.set(instances[index], Math.max(trial.seconds ?? 0, SHORTEST_TIME));
  }
  return { name: jobs[0].contestant, algorithm: jobs[0].algorithm, trials, times };
}

/** A repetition without an answer counts as slower than any with one. Of two middle ones, the slower is taken. */
function medianJob(repetitions: Job[]): Job {
  const unanswered = ({ outcome }: Job): number => Number(outcome !== "solved" && outcome !== "reduced");
  const finished = repetitions
    .filter((job) => job.outcome !== "not run")
    .sort((a, b) => unanswered(a) - unanswered(b) || (a.seconds ?? 0) - (b.seconds ?? 0));
  return finished[finished.length >> 1] ?? repetitions[0];
}

export const totalTime = ({ times }: Contestant): number => sum([...times.values()]);

/** The time limits that the contestants had, ascending. */
export function timeLimitsOf(contestants: Contestant[]): number[] {
  const limits = contestants.flatMap(({ trials }) => [...trials.values()].flatMap((job) => job.timeLimit ?? []));
  return [...new Set(limits)].sort((a, b) => a - b);
}

/** The time limits as a sentence, for captions. */
export function describeTimeLimits(contestants: Contestant[]): string {
  const limits = timeLimitsOf(contestants).map(formatSeconds);
  if (limits.length === 0) return "There was no time limit.";
  return limits.length === 1 ? `The time limit was ${limits[0]}.` : `The time limits differed: ${limits.join(", ")}.`;
}

export const hasRun = ({ trials }: Contestant, instance: Instance): boolean =>
  (trials.get(instance)?.outcome ?? "not run") !== "not run";

/** The geometric mean of the time of `a` over that of `b`, on the instances that both solved, if there are any. */
export function timeRatio(a: Contestant, b: Contestant): { ratio: number; instances: number } | undefined {
  const logarithms = [...a.times].flatMap(([instance, time]) => {
    const other = b.times.get(instance);
    return other === undefined ? [] : [Math.log(time / other)];
  });
  return logarithms.length > 0 ? { ratio: Math.exp(mean(logarithms)), instances: logarithms.length } : undefined;
}

/** The instances that a solver has run on and that none has solved. */
export function openInstances({ instances, solvers }: Contest): Instance[] {
  return instances.filter(
    (instance) =>
      solvers.some((solver) => hasRun(solver, instance)) && !solvers.some(({ times }) => times.has(instance)),
  );
}

/** The share of a solution's size that its lower bound leaves unproved. Without both, it is all open. */
export function gapOf(lowerBound: number | null, size: number | null): number {
  if (lowerBound === null || size === null) return 1;
  return size === 0 ? 0 : (size - lowerBound) / size;
}
