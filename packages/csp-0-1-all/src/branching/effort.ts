import type { Run } from "@halfcut/graph-core";

const NODES_BETWEEN_POLLS = 16;

/** The work of one search, over all of its rounds and parts. It is reported as it is done. */
export class Effort {
  nodes = 0;
  augmentations = 0;
  /** The count of nodes at which a probe ends. */
  nodeLimit = Infinity;
  private reportedNodes = 0;
  private reportedAugmentations = 0;

  constructor(private readonly run: Pick<Run, "poll" | "count">) {}

  get exhausted(): boolean {
    return this.nodes >= this.nodeLimit;
  }

  countNode(): void {
    if (++this.nodes % NODES_BETWEEN_POLLS === 0) this.poll();
  }

  report(): void {
    this.run.count("nodes", this.nodes - this.reportedNodes);
    this.run.count("augmentations", this.augmentations - this.reportedAugmentations);
    this.reportedNodes = this.nodes;
    this.reportedAugmentations = this.augmentations;
  }

  readonly poll = (): void => {
    this.report();
    this.run.poll();
  };
}
