// Branching on the labelling relaxation. A decision says that a group has a label; its opposite, that it has another.
// Both only take rewards away, so the relaxation carries on from the last node's shares and beliefs.
import type { Poll, Random } from "@halfcut/graph-core";
import { type Brancher, type Incumbent, opposite, type Split } from "../tree/depth-first.js";
import { Chooser } from "./chooser.js";
import type { Labelling } from "./relaxation.js";

/** A node is split once its bound, gaining at this multiple of the present rate, would still fall short. */
const OPTIMISM = 2;
const LEAST_GAIN = 0.002;
/** The fewest iterations between two looks at the bound, in units of the pace. */
const STRIDE = 12;

export class LabellingBrancher implements Brancher {
  /** The positions of the rewards that were taken away, and where each decision's begin. */
  private readonly trail: number[] = [];
  private readonly marks: number[] = [];
  private readonly chooser: Chooser;

  constructor(
    private readonly labelling: Labelling,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
    private readonly poll: Poll,
    private readonly onNode: () => void,
  ) {
    this.chooser = new Chooser(labelling);
  }

  examine(): Split | undefined {
    const { labelling, incumbent } = this;
    this.onNode();
    const bound = this.converge();
    if (Math.ceil(bound) < incumbent.cutoff) incumbent.offer(labelling.round(this.random));
    if (Math.ceil(bound) >= incumbent.cutoff) return undefined;
    const decision = this.chooser.choose();
    if (decision >= 0) return { decision, bound };
    incumbent.offer(this.verticesWithoutLabel());
    return undefined;
  }

  descend(decision: number): void {
    const { rowLength, rewards } = this.labelling.layout;
    const { starts, members } = this.labelling.groups;
    const choice = decision < 0 ? opposite(decision) : decision;
    const [group, chosen] = [Math.floor(choice / rowLength), choice % rowLength];
    this.marks.push(this.trail.length);
    for (let member = starts[group]; member < starts[group + 1]; member++) {
      for (let label = 0; label < rowLength; label++) {
        const at = members[member] * rowLength + label;
        if (rewards[at] === 0 || (label === chosen) === decision >= 0) continue;
        rewards[at] = 0;
        this.trail.push(at);
      }
    }
  }

  ascend(): void {
    for (const at of this.trail.splice(this.marks.pop() ?? 0)) this.labelling.layout.rewards[at] = 1;
  }

  restart(): void {
    while (this.marks.length > 0) this.ascend();
  }

  /** Iterates while there is hope of closing the node, and returns the best bound seen. */
  private converge(): number {
    const { labelling, incumbent } = this;
    const stride = Math.ceil(STRIDE * labelling.pace);
    let bound = -Infinity;
    for (let done = 0; ; ) {
      const iterations = Math.max(stride, done >> 1);
      labelling.iterate(iterations, this.poll);
      done += iterations;
      const before = bound;
      bound = Math.max(bound, labelling.bound());
      const missing = incumbent.cutoff - 1 - bound;
      if (missing < 0 || bound - before < Math.max(missing / OPTIMISM, LEAST_GAIN)) return bound;
    }
  }

  /** When no group has a choice, every vertex that has a label left can be kept. */
  private verticesWithoutLabel(): Int32Array {
    const { rowLength, rewards } = this.labelling.layout;
    return this.labelling.groups.vertices.filter(
      (_, v) => !rewards.subarray(v * rowLength, (v + 1) * rowLength).includes(1),
    );
  }
}
