// The nodes of the search tree over vertices. A child does more than fix one vertex: it takes the kernel of what is
// left, and solves the small pieces that come loose. Kept vertices merge there, which gives the program new cliques.
import {
  DELETED,
  KEPT,
  type OddCycleProgram,
  PROGRAM_STEPS_PER_MICROSECOND,
  type Snapshot,
  type TreeNode,
  vertexProgram,
} from "@halfcut/engines";
import { connectedComponents, verticesOf } from "@halfcut/graph-core";
import {
  Bounds,
  charged,
  composeLiftings,
  costOf,
  ODD_CYCLE_TRANSVERSAL,
  type Steps,
} from "@halfcut/graph-core/internal";
import { solveExactly } from "../../blocks/exact.js";
import type { Host } from "../../blocks/runner.js";
import { asProblem, type Instance, type Remainder, restrict, whole } from "../../instance.js";
import { tidy } from "../../kernel/kernelize.js";

/** A component of at most this many vertices goes to the exact engines. */
const SMALL_COMPONENT = 60;
/** What making a child costs, in steps of the program. */
const STEPS_PER_ARC = 20;

/** Makes the nodes of one tree. */
export class ReducedNodes {
  /** A node is done with when the next is made, so all share one memory. */
  private latest?: OddCycleProgram;

  constructor(
    private readonly instance: Instance,
    private readonly host: Host,
    private readonly smallComponent = SMALL_COMPONENT,
  ) {}

  root(): TreeNode {
    return this.nodeOf(whole(this.instance));
  }

  /** `left` is a remainder of the root. */
  private nodeOf(left: Remainder): TreeNode {
    const program = vertexProgram(left, this.host.random, this.latest);
    this.latest = program;
    const { forced, origin } = left;
    const forcedCost = costOf(forced, this.instance.weights);
    return { program, forced, forcedCost, origin, freeze: () => this.childOf.bind(this, left, program.save()) };
  }

  private *childOf(parent: Remainder, state: Snapshot, fixings: Uint8Array): Steps<TreeNode | undefined> {
    yield STEPS_PER_ARC * parent.graph.neighbours.length;
    const undeletable = new Uint8Array(fixings.length);
    const deleted: number[] = [];
    for (let v = 0; v < fixings.length; v++) {
      if (fixings[v] === KEPT) undeletable[v] = 1;
      else if (fixings[v] === DELETED) deleted.push(v);
    }
    const fixed = { graph: parent.graph, weights: parent.weights, undeletable };
    if (ODD_CYCLE_TRANSVERSAL.whyInfeasible(asProblem(fixed))) return undefined;
    const left = yield* this.withoutSmallComponents(tidy(fixed, deleted, this.host.poll));
    const child = this.nodeOf(narrow(parent, left));
    child.program.inherit(state, left.forced, left.origin);
    return child;
  }

  private *withoutSmallComponents(instance: Remainder): Steps<Remainder> {
    const { count, starts, vertices } = connectedComponents(instance.graph);
    const isLeft = new Uint8Array(vertices.length).fill(1);
    const forced: number[] = [];
    for (let component = 0; component < count; component++) {
      if (starts[component + 1] - starts[component] > this.smallComponent) continue;
      const piece = restrict(instance, vertices.slice(starts[component], starts[component + 1]).sort());
      const bounds = new Bounds(piece.weights);
      yield* charged(solveExactly(piece, bounds, this.host), 1 / PROGRAM_STEPS_PER_MICROSECOND);
      for (const v of bounds.solution) forced.push(piece.origin[v]);
      for (let v = 0; v < piece.origin.length; v++) isLeft[piece.origin[v]] = 0;
    }
    return isLeft.includes(0) ? narrow(instance, { ...restrict(instance, verticesOf(isLeft)), forced }) : instance;
  }
}

/** The remainder of a remainder, in terms of the first instance. */
function narrow(first: Remainder, second: Remainder): Remainder {
  return { ...second, ...composeLiftings(first, second) };
}
