// The search of a part to its end, on all threads.
import { type Job, type Member, Random, type Run, SharedIncumbent } from "@halfcut/graph-core";
import { Expansion } from "./expansion.js";
import { LabellingBrancher } from "./labelling/brancher.js";
import { type Blueprint, Labelling } from "./labelling/relaxation.js";
import type { Account } from "./ledger.js";
import { PackingBrancher } from "./packing/brancher.js";
import type { Part } from "./part.js";
import { type Shift, searchBestFirst } from "./tree/best-first.js";
import { Frontier, type FrontierCells } from "./tree/frontier.js";

interface Assignment {
  readonly part: Part;
  /** Without it, the search branches on the half-integral relaxation. */
  readonly root?: Blueprint;
  readonly seed: number;
  readonly frontier: FrontierCells;
  readonly incumbent: Int32Array;
  /** One counter. */
  readonly nodes: Int32Array;
}

/** The nodes that the frontier can hold, in 20 MB. Subtrees are then searched depth first. */
const FRONTIER_CAPACITY = 1 << 20;
const LABELLING_NODES_PER_VISIT = 16;
const PACKING_NODES_PER_VISIT = 256;

export const exhaustiveJob: Job<Assignment> = {
  name: "exhaustive",
  work(assignment: Assignment, member: Member): void {
    const incumbent = new SharedIncumbent(assignment.incumbent);
    const frontier = new Frontier(assignment.frontier);
    searchBestFirst({ frontier, incumbent, ...engineFor(assignment, incumbent, member) }, member);
  },
};

function engineFor(
  { part, root, seed, nodes }: Assignment,
  incumbent: SharedIncumbent,
  { index, poll }: Member,
): Omit<Shift, "frontier" | "incumbent"> {
  const onNode = (): void => void Atomics.add(nodes, 0, 1);
  if (!root) {
    return { brancher: new PackingBrancher(part, incumbent, poll, onNode), nodesPerVisit: PACKING_NODES_PER_VISIT };
  }
  const random = new Random(seed + index);
  const labelling = new Labelling(root);
  const expansion = new Expansion(part);
  return {
    brancher: new LabellingBrancher(labelling, incumbent, random, poll, onNode),
    nodesPerVisit: LABELLING_NODES_PER_VISIT,
    afterVisit: () => expansion.improve(labelling.round(random), random.below(part.labelCount), incumbent, poll),
  };
}

/** Closes the account, unless the run stops first. */
export function searchExhaustively(
  account: Account,
  root: Blueprint | undefined,
  run: Run,
  capacity = FRONTIER_CAPACITY,
): void {
  const { team, seed } = run;
  const incumbent = SharedIncumbent.below(account.cutoff, team);
  const frontier = Frontier.withRoot(account.lowerBound, capacity, team);
  const nodes = team.sharedInts(1);
  const harvest = (): void => {
    // The bound is read first: it holds only together with every solution that was found before it.
    const bound = frontier.leastBound;
    if (incumbent.cutoff < account.cutoff) account.offer(incumbent.best() ?? account.best);
    account.raiseLowerBound(bound);
    if (nodes[0] > 0) run.count("nodes", Atomics.exchange(nodes, 0, 0));
  };
  const assignment = { part: account.part, root, seed, frontier: frontier.cells, incumbent: incumbent.cells, nodes };
  team.share(exhaustiveJob, assignment, () => {
    harvest();
    run.poll();
  });
  harvest();
}
