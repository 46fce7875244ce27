import type { BenchRun, Instance, JobRecord } from "../format.js";

interface Claim {
  readonly value: number;
  readonly words: string;
}

/**
 * Why the results of a run cannot all be right, one line a fault: an answer that failed its check, or an instance on
 * which someone's lower bound is above someone's solution. Known optima count as claims too.
 */
export function disagreements(run: BenchRun): string[] {
  const byInstance = recordsBy(run, "instance");
  const invalid = run.records.filter(({ status }) => status === "invalid");
  return [
    ...new Set(invalid.map(({ instance, algorithm, message }) => `${instance}: ${algorithm} is invalid: ${message}`)),
    ...run.instances.flatMap((instance) => clash(instance, byInstance.get(instance.name) ?? []) ?? []),
  ];
}

export function recordsBy({ records }: BenchRun, field: "instance" | "algorithm"): Map<string, JobRecord[]> {
  const groups = new Map<string, JobRecord[]>();
  for (const record of records) {
    if (!groups.get(record[field])?.push(record)) groups.set(record[field], [record]);
  }
  return groups;
}

function clash({ name, known }: Instance, records: readonly JobRecord[]): string | undefined {
  const floors: Claim[] = [];
  const ceilings: Claim[] = [];
  const claim = (who: string, lower: number | null, upper: number | null): void => {
    const exact = lower === upper && `${who} has optimum ${lower}`;
    const floor = lower === Infinity ? `${who} has no solution` : `${who} has lower bound ${lower}`;
    if (lower !== null) floors.push({ value: lower, words: exact || floor });
    if (upper !== null) ceilings.push({ value: upper, words: exact || `${who} has a solution of size ${upper}` });
  };
  for (const { source, lower, upper } of known) claim(source, lower, upper);
  for (const { algorithm, status, lowerBound, size } of records) {
    if (status !== "invalid") claim(algorithm, status === "infeasible" ? Infinity : lowerBound, size);
  }
  const floor = floors.sort((a, b) => b.value - a.value)[0];
  const ceiling = ceilings.sort((a, b) => a.value - b.value)[0];
  return floor && ceiling && floor.value > ceiling.value ? `${name}: ${floor.words}, but ${ceiling.words}` : undefined;
}
