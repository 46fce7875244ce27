// The sentences that open a report.
import { type Contest, type Contestant, openInstances, timeRatio, totalTime } from "./contest.js";
import { type Dataset, type Instance, isFailure } from "./dataset.js";
import { effectsOf } from "./reductions.js";
import { counted, formatCount, formatMeasure, formatSeconds, formatShare } from "./text.js";

/** What a reader must know before trusting any figure. */
export function warningsOf({ instances, jobs }: Dataset): string[] {
  const warnings = instances.flatMap(disagreementOn);
  const failed = jobs.filter(isFailure).length;
  const pending = jobs.filter((job) => job.outcome === "not run").length;
  const ofAll = (count: number): string => `${formatCount(count)} of ${counted(jobs.length, "job")}`;
  if (failed > 0) warnings.push(`${ofAll(failed)} crashed, ran out of memory or gave an invalid answer.`);
  if (pending > 0)
    warnings.push(`These results are partial: ${ofAll(pending)} ${pending > 1 ? "have" : "has"} not run.`);
  return warnings;
}

function disagreementOn({ name, lower, upper, infeasibleBy }: Instance): string[] {
  if (!upper) return [];
  const solution = `Disagreement on ${name}: ${upper.by} has a solution of size ${upper.value}`;
  if (infeasibleBy) return [`${solution}, but ${infeasibleBy} says that there is none.`];
  return lower && lower.value > upper.value ? [`${solution}, but ${lower.by} claims at least ${lower.value}.`] : [];
}

export function findingsOf(contest: Contest): string[] {
  const [best, second] = contest.solvers;
  const findings: string[] = [];
  if (best?.times.size > 0) {
    findings.push(`${best.name} solved ${scoreOf(best)}, in ${formatSeconds(totalTime(best))} in all.`);
    if (second) findings.push(`Next, ${second.name} solved ${scoreOf(second)}.${describeRatio(best, second)}`);
  }
  const open = openInstances(contest).length;
  if (open > 0) findings.push(`No algorithm solved ${open === 1 ? "one" : formatCount(open)} of the instances.`);
  const [strongest] = effectsOf(contest)
    .filter(({ shares, within }) => shares && !within)
    .sort((a, b) => (a.shares?.left ?? 1) - (b.shares?.left ?? 1));
  if (strongest?.shares) {
    const settled = formatShare(1 - strongest.shares.left);
    findings.push(
      `The strongest reduction, ${strongest.name}, settled ${settled} of an instance's vertices on average.`,
    );
  }
  return findings;
}

function scoreOf({ times, trials }: Contestant): string {
  return `${formatCount(times.size)} of ${counted(trials.size, "instance")}`;
}

function describeRatio(best: Contestant, second: Contestant): string {
  const common = timeRatio(second, best);
  if (!common) return "";
  const ratio = formatMeasure(common.ratio);
  return ` On the ${formatCount(common.instances)} that both solved, it took ${ratio} times as long (geometric mean).`;
}
