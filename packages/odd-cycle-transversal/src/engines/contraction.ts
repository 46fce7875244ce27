// Dynamic programming for parts with small separators, such as road networks and circuits (see ../contraction).
//
// Trees are annealed for longer and longer, until a pass over the best looks no dearer than more of that. If its tables
// would be too large, some variables are sliced, and the threads divide their values among them. Until then, passes over
// small tables improve both bounds: relaxing the sliced variables gives a lower bound, and fixing them as in the best
// solution gives the best solution that agrees with it there.

import { raiseTo, Tickets } from "../cells.js";
import { DELETED, type Network, networkOf, tornVertices, valuesOf } from "../contraction/network.js";
import { annealTree, freshTree, slice } from "../contraction/planning.js";
import { FREE, Pass, RELAXED, stepsOfPass, Workspace } from "../contraction/tables.js";
import { Tree } from "../contraction/tree.js";
import type { Part } from "../part.js";
import type { Steps } from "../steps.js";
import { type Context, type Engine, IDLE, type Task, URGENCY } from "./engine.js";

const STEPS_PER_MICROSECOND = 25;
/** In microseconds. Most parts are solved before. */
const HEAD_START = 8000;
const [MAX_EDGES, MAX_AVERAGE_DEGREE] = [200_000, 24];
const FIRST_SWEEPS = 12;
/** The exact passes start when they look at most this many times as long as all work so far. */
const PATIENCE = 6;
/** A tree below this cost is likely to become affordable, so it is annealed urgently. */
const PROMISING_COST = 2 ** 42;
const MAX_EXACT_SLICED = 18;
/** The most entries of a table in the first bounding pass, and in any pass that improves the solution. */
const [FIRST_TABLE, LOCAL_TABLE] = [2 ** 13, 2 ** 18];
/** Makes each such pass keep other variables. */
const NOISE = 30;
/** A relaxation that slices more than one variable for so many vertices is too weak to go on with. */
const VERTICES_PER_SLICED = 4;

// The shared cells. The tree and the sliced variables follow.
const TICKETS = 0;
/** The number of sliced variables plus 1, once the leader has published its plan. */
const PUBLISHED = Tickets.CELLS;
/** How far the cheapest slice so far is below the number of vertices. */
const SAVING = PUBLISHED + 1;
const SLICED = SAVING + 1;
const SHAPE = SLICED + MAX_EXACT_SLICED;

/** Solves a narrow part, and bounds one that is not much wider. No table has more than `maxTable` entries. */
export function contraction(maxTable = 2 ** 26): Engine {
  const lease = new Lease();
  return {
    // An edge of each sign makes at most two links, and a link two nodes with two children.
    cellCount: (part) => (suits(part) ? SHAPE + 16 * part.data.graph.edgeCount : 0),
    tasks: (context) => (suits(context.part) ? [contract(context, lease, maxTable)] : []),
  };
}

function suits({ data: { graph } }: Part): boolean {
  return graph.edgeCount <= Math.min(MAX_EDGES, (MAX_AVERAGE_DEGREE * graph.vertexCount) / 2);
}

function* contract(context: Context, lease: Lease, maxTable: number): Task {
  yield HEAD_START;
  while (!context.leads && Atomics.load(context.cells, PUBLISHED) === 0) yield IDLE;
  const contractor = new Contractor(context, lease, maxTable);
  for (const steps of contractor.run()) {
    contractor.spent += steps;
    yield steps / STEPS_PER_MICROSECOND / contractor.urgency;
  }
}

/** The parts on one thread share one workspace, so that many parts take no more memory than one. */
class Lease {
  private workspace?: Workspace;
  private holder?: Part;

  /** Runs `work` once no other part is in the middle of a pass. The tasks of a solved part are never resumed. */
  *during<T>(part: Part, work: (workspace: Workspace) => Steps<T>): Steps<T> {
    do yield IDLE * STEPS_PER_MICROSECOND;
    while (this.holder && !this.holder.isSolved);
    this.holder = part;
    this.workspace ??= new Workspace();
    const result = yield* work(this.workspace);
    this.holder = undefined;
    return result;
  }
}

/** A tree with some variables sliced. */
interface Slicing {
  readonly tree: Tree;
  readonly sliced: number[];
}

class Contractor {
  spent = 0;
  urgency = 1;
  private network!: Network;

  constructor(
    private readonly context: Context,
    private readonly lease: Lease,
    private readonly maxTable: number,
  ) {}

  *run(): Steps<void> {
    this.network = yield* networkOf(this.context.part.data);
    const plan = this.context.leads ? yield* this.plan() : this.readPlan();
    if (!plan) return;
    if (this.context.leads) this.publish(plan);
    yield* this.solveSlices(plan);
  }

  private *plan(): Steps<Slicing | undefined> {
    const { part } = this.context;
    let best: Tree | undefined;
    for (
      let sweeps = FIRST_SWEEPS, limit = Math.min(FIRST_TABLE, this.maxTable);
      ;
      sweeps *= 2, limit = Math.min(8 * limit, this.maxTable)
    ) {
      const tree = yield* freshTree(this.network, sweeps, this.context.random);
      if (tree && tree.cost < (best?.cost ?? Infinity)) best = tree;
      if (!best) return undefined;
      const isPromising = best.cost < PROMISING_COST;
      this.urgency = isPromising ? URGENCY / 2 : 1;
      const exact = yield* this.exactSlicing(best);
      if (exact && this.stepsOfSlices(exact) <= PATIENCE * this.spent) return exact;
      const relaxed = yield* this.slicing(best, limit, part.data.graph.vertexCount / VERTICES_PER_SLICED);
      if (!relaxed && !isPromising && sweeps > FIRST_SWEEPS) return undefined;
      if (!relaxed) continue;
      part.raiseLowerBound(
        yield* this.leastCost(
          relaxed.tree,
          this.given(relaxed.sliced, () => RELAXED),
        ),
      );
      yield* this.improveSolution(best, Math.min(limit, LOCAL_TABLE), (isPromising ? 1 : 1.5) * this.spent);
    }
  }

  private *exactSlicing(tree: Tree): Steps<Slicing | undefined> {
    if (stepsOfPass(tree) > 4 * PATIENCE * this.spent) return undefined;
    return yield* this.slicing(tree, this.maxTable, MAX_EXACT_SLICED);
  }

  /** A copy of `tree` with no table above `limit`, if `count` variables suffice. It adapts to them as they are chosen. */
  private *slicing(original: Tree, limit: number, count: number): Steps<Slicing | undefined> {
    const { random } = this.context;
    const tree = new Tree(this.network, original);
    let sliced: number[] = [];
    while (sliced.length <= count) {
      yield* annealTree(tree, 6, random, limit);
      const more = yield* slice(tree, limit, Math.ceil((sliced.length + 1) / 2), random);
      if (more.length === 0) return { tree, sliced };
      sliced = sliced.concat(more);
    }
    return undefined;
  }

  /** Solves the part again and again around a few variables that keep their values, until so many steps are spent. */
  private *improveSolution(original: Tree, limit: number, deadline: number): Steps<void> {
    const { part, random } = this.context;
    do {
      const tree = new Tree(this.network, original);
      const sliced = yield* slice(tree, limit, Infinity, random, NOISE);
      const known = valuesOf(this.network, part.colouring());
      yield* this.offerCheapest(
        tree,
        this.given(sliced, (variable) => known[variable]),
      );
    } while (this.spent < deadline);
  }

  private *solveSlices({ tree, sliced }: Slicing): Steps<void> {
    const { part, cells } = this.context;
    const { vertexCount } = part.data.graph;
    const tickets = new Tickets(cells.subarray(TICKETS, TICKETS + Tickets.CELLS));
    const total = this.sliceCount(sliced);
    this.urgency = URGENCY;
    for (let ticket = tickets.claim(); ticket < total; ticket = tickets.claim()) {
      const values = this.sliceValues(sliced, ticket);
      // Swapping the colours gives a slice of the same cost.
      if (sliced.map((variable) => values[variable]).find((value) => value !== DELETED) !== 1) {
        const cost = yield* this.leastCost(tree, values);
        raiseTo(cells, SAVING, vertexCount - cost);
        if (total === 1) part.raiseLowerBound(cost);
        if (cost < part.upperBound) yield* this.recover(tree, values, cost);
      }
      if (tickets.finish(1, total)) part.raiseLowerBound(vertexCount - Atomics.load(cells, SAVING));
    }
  }

  /** Offers a cheapest assignment. While the tables are too large to keep, a pass fixes the variables of the largest. */
  private *recover(original: Tree, values: Int8Array, cost: number): Steps<void> {
    const { part } = this.context;
    const tree = new Tree(this.network, original);
    while (cost < part.upperBound) {
      for (const [variable, value] of values.entries()) if (value !== FREE) tree.merger.factor[variable] = 1;
      if (tree.totalSize <= 4 * this.maxTable + 8 * tree.leafCount) return yield* this.offerCheapest(tree, values);
      tree.rootAtLargest();
      yield* this.pass(tree, values, (pass) => pass.fillRoot());
    }
  }

  private leastCost(tree: Tree, values: Int8Array): Steps<number> {
    return this.pass(tree, values, (pass) => pass.leastCost());
  }

  private *offerCheapest(tree: Tree, values: Int8Array): Steps<void> {
    yield* this.pass(tree, values, (pass) => pass.fillAll());
    this.context.part.offer(tornVertices(this.network, values));
  }

  private pass<T>(tree: Tree, values: Int8Array, work: (pass: Pass) => Steps<T>): Steps<T> {
    this.context.count("passes", 1);
    return this.lease.during(this.context.part, (workspace) => work(new Pass(this.network, tree, values, workspace)));
  }

  private given(variables: number[], value: (variable: number) => number): Int8Array {
    const values = new Int8Array(this.network.domain.length).fill(FREE);
    for (const variable of variables) values[variable] = value(variable);
    return values;
  }

  private sliceValues(sliced: number[], ticket: number): Int8Array {
    let rest = ticket;
    return this.given(sliced, (variable) => {
      const value = rest % this.network.domain[variable];
      rest = (rest - value) / this.network.domain[variable];
      return value;
    });
  }

  private sliceCount(sliced: number[]): number {
    return sliced.reduce((count, variable) => count * this.network.domain[variable], 1);
  }

  private stepsOfSlices({ tree, sliced }: Slicing): number {
    return Math.ceil(this.sliceCount(sliced) / 2) * stepsOfPass(tree);
  }

  private publish({ tree, sliced }: Slicing): void {
    const { cells } = this.context;
    cells.set(sliced, SLICED);
    cells.set(tree.left, SHAPE);
    cells.set(tree.right, SHAPE + tree.left.length);
    Atomics.store(cells, PUBLISHED, sliced.length + 1);
  }

  private readPlan(): Slicing {
    const { cells } = this.context;
    const nodeCount = 2 * this.network.linkVertex.length - 1;
    const nodesFrom = (start: number): Int32Array => cells.subarray(start, start + nodeCount);
    const tree = new Tree(this.network, { left: nodesFrom(SHAPE), right: nodesFrom(SHAPE + nodeCount) });
    return { tree, sliced: [...cells.subarray(SLICED, SLICED + Atomics.load(cells, PUBLISHED) - 1)] };
  }
}
