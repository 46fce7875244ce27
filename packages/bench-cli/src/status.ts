import { runnersIn } from "./executors/presence.js";
import { slurmStates } from "./executors/slurm.js";
import type { BenchJob, BenchRun } from "./format.js";
import { printable } from "./output/text.js";

/** A job without a record is `queued` on Slurm, `running`, or `lost` with its process; otherwise it is pending. */
export type Activity = "queued" | "running" | "lost";

/** The jobs that have been started or submitted, by id. Some may have finished since. */
export function activityIn(folder: string): Map<number, Activity> {
  const activity: Map<number, Activity> = slurmStates(folder);
  for (const { alive, jobs } of runnersIn(folder)) {
    for (const id of jobs) if (alive || !activity.has(id)) activity.set(id, alive ? "running" : "lost");
  }
  return activity;
}

const SHOWN_JOBS = 10;

/** A line of counts, then the running and the lost jobs by name. */
export function describeStatus({ jobs, records, skipped }: BenchRun, activity: ReadonlyMap<number, Activity>): string {
  const finished = new Set(records.map(({ id }) => id));
  const [running, queued, lost, pending] = ["running", "queued", "lost", undefined].map((state) =>
    jobs.filter(({ id }) => !finished.has(id) && activity.get(id) === state),
  );
  const counts = Object.entries({ done: records, running, queued, pending, lost })
    .filter(([state, list]) => state !== "queued" || list.length > 0)
    .map(([state, list]) => `${list.length} ${state}`);
  const lines = [
    `${jobs.length} ${jobs.length === 1 ? "job" : "jobs"}: ${counts.join(", ")}`,
    ...listed("running", running),
    ...listed("lost", lost),
    ...skipped.map(({ reason }) => `  left out: ${reason}`),
    ...(lost.length > 0 ? ["Repeat the run's command to start the lost jobs again."] : []),
  ];
  return lines.map(printable).join("\n");
}

function listed(state: Activity, jobs: readonly BenchJob[]): string[] {
  const lines = jobs.slice(0, SHOWN_JOBS).map(({ instance, algorithm }) => `  ${state}: ${instance} ${algorithm}`);
  return jobs.length > SHOWN_JOBS ? [...lines, `  and ${jobs.length - SHOWN_JOBS} more`] : lines;
}
