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
    findings.push(`${best.name} solved ${scoreOf(best)}, in a total of ${formatSeconds(totalTime(best))}.`);
    if (second) findings.push(`Next, ${second.name} solved ${scoreOf(second)}.${describeRatio(best, second)}`);
  }
  const open = openInstances(contest).length;
  if (open > 0) findings.push(`${counted(open, "instance")} stayed unsolved by every algorithm.`);
  return [...findings, ...describeStrongestReduction(contest)];
}

function describeStrongestReduction(contest: Contest): string[] {
  const chains = effectsOf(contest)
    .flatMap(({ name, shares, within }) => (shares && !within ? { name, settled: 1 - shares.deletable } : []))
    .sort((a, b) => b.settled - a.settled);
  return chains.slice(0, 1).map(({ name, settled }) => {
    const subject = chains.length > 1 ? `The strongest reduction, ${name},` : `The reduction ${name}`;
    return `${subject} settled ${formatShare(settled)} of an instance's deletable vertices on average.`;
  });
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
