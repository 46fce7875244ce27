// The steps that the default solver takes on a part. Each may close its account.
import { type Random, type Run, stop, untilStopped } from "@halfcut/graph-core";
import { Expansion } from "./expansion.js";
import { foldLabels, unfoldSolution } from "./folding.js";
import { coverWithGroups, type Groups } from "./labelling/groups.js";
import { shareCount } from "./labelling/layout.js";
import { type Blueprint, blueprintFor, Labelling } from "./labelling/relaxation.js";
import { solveRoot } from "./labelling/root.js";
import type { Account } from "./ledger.js";
import { PackingBrancher } from "./packing/brancher.js";
import { searchDepthFirst } from "./tree/depth-first.js";

/** The nodes of a brief search, which cost about as much as the labelling relaxation would. */
const BRIEF_NODES = 200;
/** On a large graph it ends sooner: when nodes times edges reach this, but not before a tenth of the nodes. */
const BRIEF_WORK = 8_000_000;
/** The moves of the first local search. With many labels, rounding the relaxation finds more in less time. */
const FIRST_MOVES = 64;
/** The largest labelling relaxation. A share takes 10 to 15 bytes. */
const MOST_SHARES = 24_000_000;
const FOLDED_LABELS = 16;

export function searchLocally(account: Account, run: Run): void {
  new Expansion(account.part).improve(account.best, 0, account, run.poll, FIRST_MOVES);
}

/** Half-integral branching, for a few nodes. Most parts end here. */
export function searchBriefly(account: Account, run: Run): void {
  let nodesLeft = Math.min(BRIEF_NODES, Math.max(BRIEF_NODES / 10, BRIEF_WORK / account.part.graph.edgeCount));
  const finished = untilStopped(() => {
    const brancher = new PackingBrancher(account.part, account, run.poll, () => {
      if (--nodesLeft < 0) stop();
      run.count("nodes", 1);
    });
    searchDepthFirst(brancher, account, account.lowerBound, () => false);
  });
  if (finished) account.raiseLowerBound(Infinity);
  // If it was the run that stopped, it stops again.
  run.poll();
}

/** Bounds a part with many labels by one with few, and then by one with more, while they are far fewer. */
export function relaxFolded(account: Account, random: Random, run: Run): void {
  const { part } = account;
  for (let colours = FOLDED_LABELS; 3 * colours <= part.labelCount && account.isOpen; colours *= 3) {
    const labelling = labellingOf(coverWithGroups(foldLabels(part, colours, run.poll), run.poll), account);
    if (!labelling) return;
    solveAndRound(labelling, () => unfoldSolution(part, labelling.round(random)), account, random, run);
  }
}

/** Solves the part's own relaxation, and returns it for a search to resume, unless it is too large. */
export function relaxWhole(account: Account, random: Random, run: Run): Blueprint | undefined {
  const labelling = labellingOf(coverWithGroups(account.part, run.poll), account);
  if (!labelling) return undefined;
  solveAndRound(labelling, () => labelling.round(random), account, random, run);
  return account.isOpen ? labelling.snapshot() : undefined;
}

function labellingOf(groups: Groups, account: Account): Labelling | undefined {
  return shareCount(groups) <= MOST_SHARES ? new Labelling(blueprintFor(groups, account.best.length)) : undefined;
}

function solveAndRound(labelling: Labelling, round: () => number[], account: Account, random: Random, run: Run): void {
  const expansion = new Expansion(account.part);
  solveRoot(labelling, account, run, {
    quick: () => account.offer(round()),
    thorough: () => expansion.improve(round(), random.below(account.part.labelCount), account, run.poll),
  });
}
