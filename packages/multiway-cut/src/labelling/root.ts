import type { Run } from "@halfcut/graph-core";
import type { Account } from "../ledger.js";
import type { Labelling } from "./relaxation.js";

/** The iterations end when doubling their number has closed less than this share of the gap. */
const LEAST_GAIN = 0.05;
// Iterations between two looks at the bound, and before the first milestone, in units of the pace.
const STRIDE = 5;
const WARM_UP = 20;

/** What is done with the beliefs on the way. */
export interface Harvest {
  /** Called at each look, so it should be cheap. */
  quick?(): void;
  /** Called when the iterations have doubled and the bound has nearly settled. */
  thorough?(): void;
}

/** Iterates while the bound keeps rising, and gives it to an account for which it holds. */
export function solveRoot(labelling: Labelling, account: Account, run: Run, harvest: Harvest = {}): void {
  let bound = -Infinity;
  let boundAtMilestone = bound;
  for (let done = 0, milestone = WARM_UP * labelling.pace; account.isOpen; ) {
    const iterations = Math.ceil(Math.max(STRIDE * labelling.pace, done / 16));
    labelling.iterate(iterations, run.poll, run.team);
    run.count("iterations", iterations);
    done += iterations;
    bound = Math.max(bound, labelling.bound());
    account.raiseLowerBound(bound);
    if (account.isOpen) harvest.quick?.();
    if (done < milestone || !account.isOpen) continue;
    const gain = bound - boundAtMilestone;
    const stalled = gain < LEAST_GAIN * (account.cutoff - bound);
    if (stalled || gain < 1) harvest.thorough?.();
    if (stalled) return;
    [boundAtMilestone, milestone] = [bound, 2 * done];
  }
}
