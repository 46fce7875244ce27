// What kernel rules did to the vertices of each instance.
import { mean } from "./collections.js";
import type { Contest, Contestant } from "./contest.js";
import type { Job } from "./dataset.js";

/** Numbers, or shares, of vertices by what became of them. Terminals that remain are left. */
export interface Fates {
  forced: number;
  removed: number;
  undeletable: number;
  left: number;
}

export const FATES: readonly { fate: keyof Fates; title: string }[] = [
  { fate: "forced", title: "Forced" },
  { fate: "removed", title: "Removed" },
  { fate: "undeletable", title: "Undeletable" },
  { fate: "left", title: "Left" },
];

/** What a chain of rules did, or one rule within a chain. */
export interface Effect {
  name: string;
  within: boolean;
  /** The number of instances on which it gave an outcome. */
  instances: number;
  /** The mean share of an instance's vertices, if there is an outcome. */
  shares: Fates | undefined;
  jobs: Job[];
}

export function fatesOf(job: Job | undefined): Fates | undefined {
  if (!job?.kernel) return undefined;
  const { before, after, forced } = job.kernel;
  const left = after.vertices - job.kernel.undeletable;
  // A kernel may hold undeletable vertices of its own making, so the others are counted first.
  const undeletable = Math.max(0, Math.min(job.kernel.undeletable, before.vertices - forced - left));
  return { forced, removed: Math.max(0, before.vertices - forced - left - undeletable), undeletable, left };
}

export function effectsOf({ kernels }: Contest): Effect[] {
  return kernels.map(effectOf);
}

function effectOf({ name, trials }: Contestant): Effect {
  const outcomes = [...trials].flatMap(([{ vertices }, job]) => {
    const fates = fatesOf(job);
    return fates && vertices > 0 ? [{ fates, vertices }] : [];
  });
  const share = (fate: keyof Fates): number => mean(outcomes.map(({ fates, vertices }) => fates[fate] / vertices));
  const shares = {
    forced: share("forced"),
    removed: share("removed"),
    undeletable: share("undeletable"),
    left: share("left"),
  };
  return {
    name,
    within: false,
    instances: outcomes.length,
    shares: outcomes.length > 0 ? shares : undefined,
    jobs: [...trials.values()],
  };
}
