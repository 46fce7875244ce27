// Joins benchmark runs into one dataset.
import { basename } from "node:path";
import type { BenchRun, JobRecord, Instance as RunInstance } from "@halfcut/bench-cli";
import { groupBy } from "./collections.js";
import type { Dataset, Instance, Job, Outcome } from "./dataset.js";
import { printable } from "./markup.js";

/** Benchmark runs, each under the name that the report gives it. */
export type Runs = ReadonlyMap<string, BenchRun>;

export function collect(runs: Runs): Dataset {
  const instances: Instance[] = [];
  const indexOfFile = new Map<string, number>();
  const names = new Set<string>();
  const placed: { runName: string; job: Job }[] = [];
  for (const [runName, run] of runs) {
    const indexOfName = new Map<string, number>();
    const used = new Set<number>();
    for (const given of run.instances) {
      const file = JSON.stringify([given.problem, given.sha256, basename(given.path)]);
      let index = indexOfFile.get(file);
      if (index === undefined || used.has(index)) {
        const name = printable(names.has(given.name) ? `${given.name} (${runName})` : given.name);
        names.add(name);
        index = instances.push(newInstance(name, given)) - 1;
        indexOfFile.set(file, index);
      }
      used.add(index);
      indexOfName.set(given.name, index);
      for (const { lower, upper, source } of given.known) tighten(instances[index], lower, upper, source);
    }
    for (const job of jobsOf(run, indexOfName)) placed.push({ runName, job });
  }
  tellRunsApart(placed);
  const jobs = placed.map(({ job }) => job);
  for (const job of jobs) noteAnswer(instances[job.instance], job);
  return { instances, jobs };
}

function newInstance(name: string, { problem, vertices, edges, terminals }: RunInstance): Instance {
  return { name, problem, vertices, edges, terminals, lower: null, upper: null, infeasibleBy: null };
}

function jobsOf(run: BenchRun, indexOfName: Map<string, number>): Job[] {
  const records = new Map(run.records.map((record) => [record.id, record]));
  const kernels = new Set(run.algorithms.filter(({ kind }) => kind === "kernel").map(({ name }) => name));
  return run.jobs.map(({ id, instance, algorithm, repetition }) => {
    const record = records.get(id);
    return {
      instance: indexOfName.get(instance) as number,
      contestant: printable(algorithm),
      algorithm,
      isKernel: kernels.has(algorithm),
      repetition,
      timeLimit: run.settings.timeLimit,
      outcome: record ? outcomeOf(record) : "not run",
      size: record?.size ?? null,
      lowerBound: record?.lowerBound ?? null,
      seconds: record?.seconds ?? null,
      memoryMb: record?.peakMemoryMb ?? null,
      message: record?.message ?? null,
      stats: record?.stats ?? {},
      kernel: record?.kernel ?? null,
    };
  });
}

function outcomeOf({ status, timedOut }: JobRecord): Outcome {
  if (status === "optimal" || status === "infeasible") return "solved";
  if (status === "out-of-memory") return "out of memory";
  if (status === "timeout" || timedOut) return "time-out";
  if (status === "feasible" || status === "unknown") return "unproved";
  return status === "reduced" || status === "invalid" ? status : "crashed";
}

/** Runs that divide the instances among them add up. Runs that repeat a job, as before and after a change, compete. */
function tellRunsApart(placed: { runName: string; job: Job }[]): void {
  for (const entries of groupBy(placed, ({ job }) => job.algorithm).values()) {
    const byInstance = [...groupBy(entries, ({ job }) => job.instance).values()];
    if (byInstance.every((same) => same.every(({ runName }) => runName === same[0].runName))) continue;
    for (const { runName, job } of entries) job.contestant = printable(`${job.algorithm} (${runName})`);
  }
}

function noteAnswer(instance: Instance, job: Job): void {
  if (job.isKernel || job.outcome === "invalid") return;
  if (job.outcome === "solved" && job.size === null) instance.infeasibleBy = job.contestant;
  else tighten(instance, job.lowerBound, job.size, job.contestant);
}

function tighten(instance: Instance, lower: number | null, upper: number | null, by: string): void {
  if (lower !== null && lower > (instance.lower?.value ?? -1)) instance.lower = { value: lower, by };
  if (upper !== null && upper < (instance.upper?.value ?? Infinity)) instance.upper = { value: upper, by };
}
