// Branch and cut on the odd-cycle program. A node improves its bound for as long as that pays, fixes items by reduced
// cost, and then splits on one item: kept or deleted. The open node of least bound goes next.
//
// Invariant: if a solution is cheaper than the cutoff, so is one of the current node or of an open one.
import { type Incumbent, liftSolution, reportExhausted, type Steps } from "@halfcut/graph-core/internal";
import { DELETED, KEPT } from "./item-graph.js";
import { type ChildFactory, childFixings, type OpenNode, OpenNodes, rootFixings, type TreeNode } from "./nodes.js";
import { Pseudocosts } from "./pseudocosts.js";
import type { PostedNode } from "./shared-tree.js";

/** A node branches once its last so many rounds have closed less than this share of its gap. */
const ROOT_ROUNDS = 12;
const ROOT_SHARE = 0.01;
const NODE_ROUNDS = 1;
const NODE_SHARE = 0.07;
/** In mean weights. Branching gains about as much in a wider gap, so rounds need gain no more there. */
const WIDE_GAP = 30;
/** A thread that joins a tree runs at least this many rounds at its own root, for rows that all its nodes can start from. */
const WARM_UP_ROUNDS = 16;

/** What the caller may add to the search. */
export interface SearchHooks {
  /** Improves a rounded solution, given as its deleted items, and offers the result. */
  polish?(rounded: Int32Array): Steps<void>;
  /** Adds rows of its own before each round. */
  separate?(): Steps<void>;
  /** Called after each round at the root. */
  onRootRound?(): void;
  /** Called before each node below the root, with the least unrounded bound of all that are left. */
  onNode?(leastValue: number): void;
  /** Called when a thread has no node, before it pauses for the charge `IDLE`. */
  onIdle?(): void;
  /** If all costs are evenly spaced, such as all odd: the least possible cost that is not below `bound`. */
  roundUp?(bound: number): number;
  /** Over how many rounds the root must have stalled before it branches. */
  readonly rootRounds?: number;
  /** How many numbers the open nodes may hold before the search saves memory. */
  readonly memory?: number;
}

/** The search of one thread. */
export class TreeSearch {
  readonly open: OpenNodes;
  /** Makes any node straight from the root, once that has been left. */
  private fromRoot?: ChildFactory;
  /** The gap that counts as wide. */
  private readonly wideGap: number;
  private readonly pseudocosts: Pseudocosts;
  private roundings = 0;
  private nextPolish = 1;

  constructor(
    private readonly root: TreeNode,
    readonly incumbent: Incumbent,
    readonly hooks: SearchHooks,
  ) {
    const { weights } = root.program;
    this.wideGap = (WIDE_GAP * weights.reduce((sum, weight) => sum + weight, 1)) / (weights.length + 1);
    this.open = new OpenNodes(hooks.memory);
    this.pseudocosts = new Pseudocosts(root.program);
  }

  /** The least bound that leaves no solution below the cutoff. */
  private get goal(): number {
    const { cutoff } = this.incumbent;
    if (cutoff === Infinity) return cutoff;
    const next = this.roundUp(cutoff);
    const spacing = this.roundUp(next + 1) - next;
    return next - spacing + 1;
  }

  /** Tightens the root, reports its bound as it rises, and opens its children. */
  *searchRoot(): Steps<void> {
    yield* this.tighten(this.root, this.hooks.rootRounds ?? ROOT_ROUNDS, ROOT_SHARE, () => {
      this.report(this.root.program.lowerBound);
      this.hooks.onRootRound?.();
    });
    this.branch(this.root);
  }

  /** Prepares to adopt nodes of a tree whose root another thread searches, until that `hasBranched`. */
  *join(hasBranched: () => boolean): Steps<void> {
    for (let round = 0; round < WARM_UP_ROUNDS || !hasBranched(); round++) {
      yield* this.root.program.improve();
      yield 1;
    }
    this.fromRoot = this.root.freeze();
  }

  /** Searches the next open node, and opens its children. `leastValue` is that of the whole tree. */
  *searchNext(leastValue = this.open.leastValue): Steps<void> {
    const open = this.open.take(this.open.isCrowded ? "newest" : "least");
    yield 1 + this.open.count;
    if (open.lowerBound >= this.goal) return;
    this.hooks.onNode?.(leastValue);
    const node = yield* open.createChild(childFixings(open));
    if (node) yield* this.tighten(node, NODE_ROUNDS, NODE_SHARE);
    const value = node && !this.isPruned(node) ? node.forcedCost + node.program.value : this.goal;
    if (value < Infinity) this.pseudocosts.record(open.origin[open.item], open.status, open.length, value - open.value);
    if (node) yield* this.searchBelow(node, open);
  }

  /** Searches a node that another thread has given away, and opens its children. */
  *adopt(posted: PostedNode): Steps<void> {
    const node = yield* (this.fromRoot as ChildFactory)(posted.fixings);
    if (!node) return;
    yield* this.tighten(node, ROOT_ROUNDS / 2, NODE_SHARE);
    yield* this.searchBelow(node, posted);
  }

  /** `bound` holds for all solutions that are still to be searched. */
  report(bound: number): void {
    const proved = Math.min(bound < Infinity ? this.roundUp(bound) : bound, this.incumbent.cutoff);
    if (proved > this.incumbent.lowerBound) reportExhausted(this.incumbent, proved);
  }

  private *searchBelow(node: TreeNode, above: Pick<OpenNode, "lowerBound" | "value">): Steps<void> {
    this.branch(node, above);
    yield 4 * node.program.size;
  }

  private isPruned({ program, forcedCost }: TreeNode): boolean {
    return Math.max(forcedCost + program.lowerBound, this.incumbent.lowerBound) >= this.goal;
  }

  /** Runs rounds until the node is pruned, or its last `rounds` have closed less than `share` of the gap. */
  private *tighten(node: TreeNode, rounds: number, share: number, onRootRound?: () => void): Steps<void> {
    const { program, forcedCost } = node;
    for (const best: number[] = []; !this.isPruned(node); ) {
      if (this.hooks.separate) yield* this.hooks.separate();
      yield* program.improve();
      onRootRound?.();
      if (this.isPruned(node)) return;
      best.push(Math.max(forcedCost + program.value, best.at(-1) ?? -Infinity));
      const [before, now] = [best.at(-1 - rounds) ?? -Infinity, best[best.length - 1]];
      const hasStalled = before > -Infinity && now - before <= share * Math.min(this.goal - now, this.wideGap);
      if ((onRootRound || hasStalled) && ++this.roundings >= this.nextPolish) yield* this.polish(node);
      program.fixByReducedCost(this.goal - forcedCost);
      if (hasStalled) return;
    }
  }

  private *polish(node: TreeNode): Steps<void> {
    this.nextPolish = Math.min(1.4 * this.roundings + 1, this.roundings + 50);
    const rounded = this.round(node);
    yield 4 * node.program.size;
    if (rounded && !this.isPruned(node) && this.hooks.polish) yield* this.hooks.polish(rounded);
  }

  /** Offers a solution of the node and returns it, unless the node has none. */
  private round(node: TreeNode): Int32Array | undefined {
    const own = node.program.round();
    const rounded = own && liftSolution(node, own);
    if (rounded) this.incumbent.offer(rounded);
    return rounded;
  }

  /** Opens the node's children, unless it is pruned or has at most one solution left. */
  private branch(node: TreeNode, above = { lowerBound: 0, value: 0 }): void {
    const { program, forced, forcedCost, origin } = node;
    if (this.isPruned(node) || !this.round(node)) return;
    const item = this.pseudocosts.best(node);
    if (item < 0) return;
    const parent = {
      createChild: this.childFactory(node),
      fixings: program.status.slice(),
      forced,
      origin,
      size: program.size,
      lowerBound: Math.max(above.lowerBound, forcedCost + program.lowerBound),
      value: Math.max(above.value, forcedCost + program.value),
      length: program.lengths[item],
      item,
    };
    for (const status of parent.length > 0.5 ? [KEPT, DELETED] : [DELETED, KEPT]) this.open.add({ ...parent, status });
  }

  private childFactory(node: TreeNode): ChildFactory {
    const { fromRoot, root } = this;
    if (!fromRoot || !this.open.isFull) {
      const factory = node.freeze();
      this.fromRoot ??= factory;
      return factory;
    }
    const descent = { forced: node.forced, origin: node.origin };
    return (fixings) => fromRoot(rootFixings(descent, fixings, new Uint8Array(root.origin.length)));
  }

  private roundUp(bound: number): number {
    return this.hooks.roundUp?.(bound) ?? bound;
  }
}
