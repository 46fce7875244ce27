// Which source to branch on. Any one gives the worst-case bound; a good one makes the tree far smaller.
import { ANY, forcedLabel } from "../engine/constraints.js";
import { OPEN } from "../engine/decisions.js";
import type { Relaxation } from "../engine/relaxation.js";

/** The source whose fixing would make the most neighbours into sources, or delete them. There must be one. */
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
      if (forced !== ANY && forced !== demands[w]) score++;
    }
    if (score <= bestScore) continue;
    best = v;
    bestScore = score;
  }
  return best;
}
