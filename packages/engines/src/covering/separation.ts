// The search for violated rows. Of odd cycles and cliques, the kind that has found more gets more of the next round.
// Zero-half rows are made from the rows that are there, by one elimination a round.
import type { Steps } from "@halfcut/graph-core/internal";
import { type ProgramMemory, STEPS_PER_TURN } from "./memory.js";

/** The least share of a round for cliques, and for cycles. */
const LEAST_SHARE = 0.15;
/** What the search for cycles adds to each length. It falls from round to round, so that longer cycles come later. */
const FIRST_HOP = 0.05;
const RESUMED_HOP = 0.02;
const LAST_HOP = 1e-4;
const HOP_DECAY = 0.9;
/** Zero-half rows wait for so many rounds, in which cycles and cliques gain more, and x is still far from its limit. */
const PLAIN_ROUNDS = 12;

/** Adds rows to one program. */
export class Separation {
  cliqueShare: number;
  private hop = FIRST_HOP;
  private plainRoundsLeft = PLAIN_ROUNDS;

  /** Cliques and zero-half rows are only for vertices. Over edges, the latter slow the sweeps by more than they gain. */
  constructor(
    private readonly memory: ProgramMemory,
    private readonly hasVertexItems: boolean,
  ) {
    this.cliqueShare = hasVertexItems ? 0.5 : 0;
  }

  /** Goes on from where the search in a similar program was. */
  resume(cliqueShare: number): void {
    this.cliqueShare = cliqueShare;
    this.hop = RESUMED_HOP;
    this.plainRoundsLeft = 0;
  }

  /** Searches for about `budget` steps. */
  *run(budget: number): Steps<void> {
    const { memory, cliqueShare } = this;
    if (this.plainRoundsLeft > 0) this.plainRoundsLeft--;
    else if (this.hasVertexItems) yield* this.addZeroHalfRows();
    memory.loops.takeViolation();
    yield* this.search("searchCliques", cliqueShare * budget);
    const ofCliques = memory.loops.takeViolation();
    yield memory.loops.refreshArcs(this.hop);
    this.hop = Math.max(LAST_HOP, this.hop * HOP_DECAY);
    yield* this.search("searchCycles", (1 - cliqueShare) * budget);
    const ofBoth = ofCliques + memory.loops.takeViolation();
    if (!this.hasVertexItems || ofBoth === 0) return;
    const found = Math.min(Math.max(ofCliques / ofBoth, LEAST_SHARE), 1 - LEAST_SHARE);
    this.cliqueShare = (cliqueShare + found) / 2;
  }

  private *addZeroHalfRows(): Steps<void> {
    let steps = this.memory.loops.startZeroHalf();
    for (let more = STEPS_PER_TURN; more >= STEPS_PER_TURN; steps = 0) {
      more = this.memory.loops.continueZeroHalf(STEPS_PER_TURN);
      yield steps + more;
    }
  }

  private *search(finder: "searchCliques" | "searchCycles", budget: number): Steps<void> {
    for (let left = Math.ceil(budget); left > 0; ) {
      const steps = this.memory.loops[finder](Math.min(left, STEPS_PER_TURN));
      left -= steps;
      yield steps;
    }
  }
}
