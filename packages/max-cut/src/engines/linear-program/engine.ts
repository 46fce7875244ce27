// Branch and cut on the linear program over odd cycles, which @halfcut/engines holds. This engine adds what is special
// to edges: a greedy packing to start from, rows for cliques, and annealing of the rounded solutions.
import {
  branchAndCut,
  edgeProgram,
  hasBranched,
  type OddCycleProgram,
  PROGRAM_STEPS_PER_MICROSECOND,
  programFits,
  type SearchHooks,
  sharedTreeCells,
} from "@halfcut/engines";
import { charged, type Engine, type EngineContext, IDLE, type Steps, type Task } from "@halfcut/graph-core/internal";
import { colouringOf, frustratedEdges } from "../../colouring.js";
import { type Instance, roundUp } from "../../instance.js";
import { Annealer } from "../annealing/annealer.js";
import { polish } from "../annealing/engine.js";
import { CliqueFinder } from "./cliques.js";
import { type Cycles, Packing } from "./packing.js";

/** The packing is quick and often a proof, so it gets this many times the usual share of turns. */
const PACKING_SHARE = 4;
const PACKING_STEPS_PER_MICROSECOND = 200;
const PACKINGS = 5;
/** In steps between costs. */
const NEAR_MISS = 3;
/** The share of the cost from which a packing is worth repeating for a better solution. */
const PROMISING = 0.97;

/** It ends only with a proof, unless its program does not fit in memory. The other threads join once the leader has branched. */
export const linearProgram: Engine<Instance> = {
  cellCount: ({ instance }, threads) => sharedTreeCells(instance.graph.edgeCount, threads),
  tasks: (context) => [search(context)],
};

function* search(context: EngineContext<Instance>): Task {
  const { instance, bounds, random } = context;
  while (!context.leads && !hasBranched(context)) yield 10 * IDLE;
  const annealer = new Annealer(instance, random);
  const cycles = yield* charged(pack(context, annealer), PACKING_SHARE * PACKING_STEPS_PER_MICROSECOND);
  const { vertexCount, edgeCount } = instance.graph;
  if (!programFits(vertexCount, edgeCount, 2 * edgeCount)) return;

  const program = edgeProgram({ ...instance, vertexCount }, random);
  startFrom(program, cycles);
  const cliques = new CliqueFinder(instance, program, random);
  const hooks: SearchHooks = {
    roundUp: (bound) => roundUp(instance, bound),
    separate: () => cliques.separate(program.size),
    *polish(rounded) {
      yield* polish(context, annealer, colouringOf(instance, rounded));
    },
    onNode: () => context.count("nodes", 1),
  };
  yield* charged(branchAndCut(program, bounds, hooks, context), PROGRAM_STEPS_PER_MICROSECOND);
}

/** A packing that just misses a proof is tried again: another colouring, even of the same cost, may lead to one. */
function* pack(context: EngineContext<Instance>, annealer: Annealer): Steps<Cycles> {
  const { instance, bounds, random } = context;
  for (let attempt = 1; ; attempt++) {
    const colours = yield* polish(context, annealer, colouringOf(instance, bounds.solution));
    const { cost } = bounds;
    const packing = new Packing(instance, frustratedEdges(instance, colours), random);
    for (const steps of packing.run()) {
      bounds.raiseLowerBound(roundUp(instance, packing.bound));
      yield steps;
    }
    const isNear = cost - packing.bound <= NEAR_MISS * instance.step;
    const isOutdated = bounds.cost < cost && packing.bound >= PROMISING * cost;
    if (attempt === PACKINGS || !(isNear || isOutdated)) return packing.cycles;
  }
}

/** A packing is a dual solution: each cycle is a row, and its amount the row's multiplier. */
function startFrom(program: OddCycleProgram, { starts, edges, amounts }: Cycles): void {
  const items = Int32Array.from(edges);
  for (let cycle = 0; cycle < amounts.length; cycle++) {
    program.addCycle(items.subarray(starts[cycle], starts[cycle + 1]), amounts[cycle]);
  }
}
