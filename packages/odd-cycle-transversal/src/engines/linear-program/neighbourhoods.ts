// Improves the best solution where a second opinion differs from it. A neighbourhood is some of the vertices in dispute.
// All others stay deleted or kept, though free to change colour, and the exact engines solve what is left. That can turn
// whole regions over at once, which annealing cannot.
import { DELETED, FREE, KEPT, type OddCycleProgram } from "@halfcut/engines";
import { maskOf, verticesOf } from "@halfcut/graph-core";
import { Bounds, charged, costOf, type EngineContext, liftSolution, type Task } from "@halfcut/graph-core/internal";
import { solveExactly } from "../../blocks/exact.js";
import { type Instance, type Remainder, restrict } from "../../instance.js";
import { Annealer } from "../annealing/annealer.js";

/** The program disputes a vertex if its x differs from its state by more than this. */
const UNDECIDED = 0.1;
/** So many fresh solutions make one opinion. Each is annealed from this temperature, for so long per vertex. */
const FRESH = { count: 4, temperature: 0.4, microseconds: 3 };
/** The size grows by this factor when a neighbourhood is solved in time, and shrinks when it is not. */
const FIRST_SIZE = 150;
const GROWTH = 1.1;
/** In microseconds: what the exact engines get, and what it costs to set them up. */
const BUDGET = 5000;
const COST_PER_EDGE = 0.3;

/** A source of doubt about the best solution. */
export interface Opinion {
  /** After this many failures in a row, its search gets half as many turns, then a third, and so on. */
  readonly patience: number;
  /** From a mask of a solution, works towards a mask of the vertices that it would treat otherwise. */
  dispute(isDeleted: Uint8Array): Generator<number, Uint8Array, void>;
}

/** The opinion of a program's fractional solution. It hardly changes, and so is soon used up. */
export function opinionOfProgram(program: OddCycleProgram): Opinion {
  return {
    patience: 8,
    *dispute(isDeleted) {
      yield 1;
      return isDeleted.map((flag, v) => (Math.abs(program.lengths[v] - flag) > UNDECIDED ? 1 : 0));
    },
  };
}

/**
 * The opinion of solutions that are annealed from nothing. They are poor as a whole, but each may be right in some
 * region. Coolings of the best solution cannot find those, as no temperature moves a hub once all around it has adapted.
 */
export function opinionOfFreshSolutions(context: EngineContext<Instance>): Opinion {
  const { undeletable, weights } = context.instance;
  const annealer = new Annealer(context);
  const everything = verticesOf(undeletable.map((flag) => 1 - flag));
  const length = FRESH.microseconds * everything.length;
  return {
    patience: 60,
    *dispute(isDeleted) {
      const isDisputed = new Uint8Array(isDeleted.length);
      for (let i = 0; i < FRESH.count; i++) {
        const fresh = new Bounds(weights);
        fresh.offer(everything);
        yield* annealer.cool(fresh, everything, FRESH.temperature, (spent) => spent / length);
        const isDeletedThere = maskOf(isDeleted.length, fresh.solution);
        for (let v = 0; v < isDisputed.length; v++) isDisputed[v] |= isDeleted[v] ^ isDeletedThere[v];
      }
      return isDisputed;
    },
  };
}

/** Solves one neighbourhood after another, without end. */
export function* solveNeighbourhoods(context: EngineContext<Instance>, opinion: Opinion): Task {
  const { instance, bounds } = context;
  let { solution } = bounds;
  for (let [size, failures] = [FIRST_SIZE, 0]; ; failures++) {
    if (bounds.cost < costOf(solution, instance.weights)) solution = bounds.solution;
    const reluctance = 1 + failures / opinion.patience;
    const isDeleted = maskOf(instance.graph.vertexCount, solution);
    const isDisputed = yield* charged(opinion.dispute(isDeleted), 1 / reluctance);
    const left = obey(instance, neighbourhood(context, isDeleted, isDisputed, size));
    const best = new Bounds(left.weights);
    let spent = 0;
    for (const charge of solveExactly(left, best, context)) {
      yield reluctance * charge;
      spent += charge;
      if (spent > BUDGET) break;
    }
    yield reluctance * (COST_PER_EDGE * instance.graph.edgeCount);
    size = best.isSolved ? Math.min(size * GROWTH, instance.graph.vertexCount) : size / GROWTH;
    const gain = costOf(solution, instance.weights) - costOf(left.forced, instance.weights) - best.cost;
    // A solution that is only as good still moves the search on.
    if (gain >= 0) solution = liftSolution(left, best.solution);
    if (gain > 0) failures = 0;
    bounds.offer(solution);
  }
}

/** Statuses that fix all vertices as in the solution, but for up to `size` disputed ones that hang together. */
function neighbourhood(
  { instance, random }: EngineContext<Instance>,
  isDeleted: Uint8Array,
  isDisputed: Uint8Array,
  size: number,
): Uint8Array {
  const { offsets, neighbours } = instance.graph;
  const fixings = isDeleted.map((flag) => (flag ? DELETED : KEPT));
  const queue: number[] = [];
  const free = (v: number): void => {
    if (!isDisputed[v] || fixings[v] === FREE || queue.length >= size) return;
    fixings[v] = FREE;
    queue.push(v);
  };
  let next = 0;
  for (const root of random.shuffle(verticesOf(isDisputed))) {
    for (free(root); next < queue.length; next++) {
      for (let arc = offsets[queue[next]]; arc < offsets[queue[next] + 1]; arc++) free(neighbours[arc]);
    }
  }
  return fixings;
}

/** The instance without its deleted vertices, in which the kept ones are undeletable. */
function obey({ graph, weights }: Instance, fixings: Uint8Array): Remainder {
  const undeletable = new Uint8Array(fixings.length);
  const forced: number[] = [];
  const others: number[] = [];
  for (let v = 0; v < fixings.length; v++) {
    undeletable[v] = fixings[v] === FREE ? 0 : 1;
    (fixings[v] === DELETED ? forced : others).push(v);
  }
  return { ...restrict({ graph, undeletable, weights }, Int32Array.from(others)), forced };
}
