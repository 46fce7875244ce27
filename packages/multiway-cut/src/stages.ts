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
import { skeletonOf } from "./skeleton.js";
import { searchDepthFirst } from "./tree/depth-first.js";

/** The nodes of a brief search, which cost about as much as the labelling relaxation would. */
const BRIEF_NODES = 200;
/** On a large graph it ends sooner: when nodes times vertices reach this, but not before a tenth of the nodes. */
const BRIEF_WORK = 200_000;
/** A rounded solution is worth a local search if it is at most this many times the best. */
const PROMISING = 1.25;
/** The moves of the first local search. With many labels, rounding the relaxation finds more in less time. */
const FIRST_MOVES = 64;
/** The largest labelling relaxation. A share takes 10 to 15 bytes. */
const MOST_SHARES = 24_000_000;
/** Labels are folded first if their number times that of the edges reaches this. */
const FOLD_FROM = 2_000_000;
const FOLDED_LABELS = 16;

export function searchLocally(account: Account, run: Run): void {
  new Expansion(account.part).improve(account.best, 0, account, run.poll, FIRST_MOVES);
}

/** Half-integral branching, for a few nodes. Most parts end here. */
export function searchBriefly(account: Account, run: Run): void {
  let nodesLeft = Math.min(BRIEF_NODES, Math.max(BRIEF_NODES / 10, BRIEF_WORK / account.vertices.length));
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

/** Bounds a large part with a small cut by ever larger skeletons, while they are much smaller than the part. */
export function relaxSkeletons(account: Account, run: Run): void {
  const { part } = account;
  const cutPerLabel = Math.ceil(account.best.length / part.labelCount);
  const largest = part.graph.vertexCount / part.labelCount / 8;
  for (let volume = 4 * cutPerLabel ** 2; volume <= largest && account.isOpen; volume *= 4) {
    const groups = coverWithGroups(skeletonOf(part, volume, account.best.length, run.poll), run.poll);
    const labelling = labellingOf(groups, account);
    if (!labelling) return;
    solveRoot(labelling, account, run);
  }
}

/** Where the part's own relaxation is slow or too large, bounds it with few labels, and then with more. */
export function relaxFolded(account: Account, random: Random, run: Run): void {
  const { part } = account;
  if (part.graph.edgeCount * part.labelCount < FOLD_FROM) return;
  for (let colours = FOLDED_LABELS; 4 * colours <= part.labelCount && account.isOpen; colours *= 4) {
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
    thorough: () => {
      const rounded = round();
      if (rounded.length > PROMISING * account.best.length) return;
      expansion.improve(rounded, random.below(account.part.labelCount), account, run.poll);
    },
  });
}
