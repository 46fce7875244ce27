// The tables that sum a contest up.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import { largest, median, smallest } from "../collections.js";
import {
  type Contest,
  type Contestant,
  describeTimeLimits,
  gapOf,
  openInstances,
  timeRatio,
  totalTime,
} from "../contest.js";
import { type Instance, isFailure, type Job } from "../dataset.js";
import { type Effect, effectsOf, FATES } from "../reductions.js";
import { formatCount, formatMeasure, formatSeconds, formatShare } from "../text.js";
import { type ColumnOf, type Table, tabulate } from "./table.js";

/** Columns that count the jobs that ended without a proof. Those that would hold only zeros are left out. */
function setbackColumns<Row>(rows: Row[], jobsOf: (row: Row) => Job[]): ColumnOf<Row>[] {
  const setbacks: [string, (job: Job) => boolean][] = [
    ["Time-outs", (job) => job.outcome === "time-out"],
    ["Unproved", (job) => job.outcome === "unproved"],
    ["Failed", isFailure],
    ["Not run", (job) => job.outcome === "not run"],
  ];
  return setbacks
    .filter(([, test]) => rows.some((row) => jobsOf(row).some(test)))
    .map(([title, test]) => ({ title, cell: (row) => formatCount(jobsOf(row).filter(test).length) }));
}

function peakMemory(jobs: Job[]): string {
  const measured = jobs.flatMap(({ memoryMb }) => memoryMb ?? []);
  return measured.length > 0 ? `${formatCount(largest(measured))} MB` : "";
}

export function standingsTable({ problem, solvers }: Contest): Table[] {
  const jobsOf = ({ trials }: Contestant): Job[] => [...trials.values()];
  const ifSolved = (cell: (solver: Contestant) => string) => (solver: Contestant) =>
    solver.times.size > 0 ? cell(solver) : "";
  const relativeTime = (solver: Contestant): string => {
    const common = timeRatio(solver, solvers[0]);
    return common ? `${formatMeasure(common.ratio)}×` : "";
  };
  return tabulate<Contestant>(
    {
      id: `${problem}-standings`,
      title: `${PROBLEM_NAMES[problem]}: who solved what`,
      caption:
        `Solved means proved. ${describeTimeLimits(solvers)} Times cover solved instances only. Relative time is the ` +
        "geometric mean of the ratio to the first row, on the instances that both solved.",
    },
    [
      { title: "Algorithm", isText: true, cell: ({ name }) => name },
      { title: "Solved", cell: ({ times, trials }) => `${formatCount(times.size)} of ${formatCount(trials.size)}` },
      ...setbackColumns(solvers, jobsOf),
      { title: "Relative time", cell: relativeTime },
      { title: "Median time", cell: ifSolved(({ times }) => formatSeconds(median([...times.values()]))) },
      { title: "Total time", cell: ifSolved((solver) => formatSeconds(totalTime(solver))) },
      { title: "Peak memory", cell: (solver) => peakMemory(jobsOf(solver)) },
    ],
    solvers,
  );
}

export function openTable(contest: Contest): Table[] {
  type Open = { instance: Instance; lower: number | null; size: number | null; finders: string[] };
  const rows = openInstances(contest).map((instance): Open => {
    const jobs = contest.solvers.flatMap(({ trials }) => trials.get(instance) ?? []).filter((job) => !isFailure(job));
    const sizes = jobs.flatMap(({ size }) => size ?? []);
    const bounds = jobs.flatMap(({ lowerBound }) => lowerBound ?? []);
    const size = sizes.length > 0 ? smallest(sizes) : null;
    const finders = jobs.filter((job) => size !== null && job.size === size).map((job) => job.contestant);
    return { instance, lower: bounds.length > 0 ? largest(bounds) : null, size, finders };
  });
  return tabulate<Open>(
    {
      id: `${contest.problem}-open`,
      title: `${PROBLEM_NAMES[contest.problem]}: instances that no algorithm solved`,
      caption: "The best lower bound and the best solution of any algorithm.",
    },
    [
      { title: "Instance", isText: true, cell: ({ instance }) => instance.name },
      { title: "Lower bound", cell: ({ lower }) => `${lower ?? "none"}` },
      { title: "Solution", cell: ({ size }) => `${size ?? "none"}` },
      { title: "Gap", cell: ({ lower, size }) => formatShare(gapOf(lower, size)) },
      { title: "Found by", isText: true, cell: ({ finders }) => finders.join(", ") },
    ],
    rows,
  );
}

export function reductionsTable(contest: Contest): Table[] {
  const effects = effectsOf(contest);
  const ofChain = (column: ColumnOf<Effect>): ColumnOf<Effect> => ({
    ...column,
    cell: (effect) => (effect.within ? "" : column.cell(effect)),
  });
  const [forced, marked, left] = FATES.map(
    ({ fate, title }): ColumnOf<Effect> => ({ title, cell: ({ shares }) => (shares ? formatShare(shares[fate]) : "") }),
  );
  return tabulate<Effect>(
    {
      id: `${contest.problem}-reductions`,
      title: `${PROBLEM_NAMES[contest.problem]}: what each reduction did`,
      caption:
        `Mean shares of an instance's deletable vertices. ${describeTimeLimits(contest.kernels)} ` +
        "Rules that timed out count with what they had done by then.",
    },
    [
      { title: "Rules", isText: true, cell: ({ name }) => name },
      ofChain({ title: "Instances", cell: ({ jobs }) => formatCount(jobs.length) }),
      forced,
      marked,
      ofChain(left),
      ...setbackColumns(effects, ({ jobs }) => jobs).map(ofChain),
      { title: "Median time", cell: ({ seconds }) => (seconds.length > 0 ? formatSeconds(median(seconds)) : "") },
      { title: "Peak memory", cell: ({ jobs }) => peakMemory(jobs) },
    ],
    effects,
  );
}
