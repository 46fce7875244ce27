// Which source to branch on. Any one gives the worst-case bound; a good one shrinks the tree by orders of magnitude.
import { ANY, forcedLabel } from "../engine/constraints.js";
import { NO_LABEL, OPEN } from "../engine/decisions.js";
import type { Relaxation } from "../engine/relaxation.js";

export const TUNE = { fresh: 1, conflict: 1, agree: 0, growth: 4, cap: 8, probe: 4, direct: 0 };

/** The source whose fixing would tell its neighbours the most. There must be one. */
export function branchSource(relaxation: Relaxation): number {
  const { values, demands } = relaxation;
  const { offsets, heads, rules, tables } = relaxation.constraints;
  const sources = relaxation.sources();
  let best = sources[0];
  let bestScore = -1;
  for (let i = 0; i < sources.length; i++) {
    const v = sources[i];
    let score = 0;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const w = heads[arc];
      if (values[w] !== OPEN) continue;
      const forced = forcedLabel(tables, rules[arc], demands[v]);
      if (forced === ANY) continue;
      score += demands[w] === NO_LABEL ? TUNE.fresh : demands[w] === forced ? TUNE.agree : TUNE.conflict;
    }
    if (score > bestScore) [best, bestScore] = [v, score];
  }
  return best;
}
