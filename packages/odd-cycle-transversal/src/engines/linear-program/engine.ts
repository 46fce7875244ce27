// Branch and cut on the linear program over odd cycles and cliques, which @halfcut/engines holds. This engine adds what
// is special to vertices: a kernel at every node, annealing of the rounded solutions, and handing fixed vertices back.
import {
  branchAndCut,
  DELETED,
  FREE,
  hasBranched,
  type OddCycleProgram,
  PROGRAM_STEPS_PER_MICROSECOND,
  programFits,
  type SearchHooks,
  sharedTreeCells,
} from "@halfcut/engines";
import { charged, type Engine, type EngineContext, IDLE, type Task } from "@halfcut/graph-core/internal";
import { DELETE, fixVertex, KEEP } from "../../fixed-vertices.js";
import type { Instance } from "../../instance.js";
import { Annealer } from "../annealing/annealer.js";
import { opinionOfFreshSolutions, opinionOfProgram, solveNeighbourhoods } from "./neighbourhoods.js";
import { Outlook } from "./outlook.js";
import { ReducedNodes } from "./reduced-nodes.js";

/** In microseconds. Most small blocks are solved before. */
const HEAD_START = 5000;
const NEIGHBOURHOOD_START = 20_000;
/** The tree pauses far more often than this, and a pause that goes through the scheduler has its price. */
const TURN = 500;
/** After so many rounds, x is good enough to choose neighbourhoods by. The root never branches sooner. */
const CONVERGED_ROUNDS = 12;
/** Zero-half rows often raise a bound that has long stood still, which then spares most of the tree. */
const ROOT_ROUNDS = 30;
/** A neighbourhood takes a pass over the whole block, so on larger ones annealing gains more in the same time. */
const MANY_EDGES = 100_000;
/** The tree gets at most this many times the turns of a search for neighbourhoods that has lately found something. */
const TREE_LEAD = 25;
/** A rounded solution is annealed from this temperature, for this share of the time since the last one. */
const POLISH_TEMPERATURE = 0.25;
const ROOT_POLISH_SHARE = 0.25;
const TREE_POLISH_SHARE = 0.03;

/** Bounds from below any block whose program fits in memory, and ends only with a proof. */
export const linearProgram: Engine<Instance> = {
  cellCount: ({ instance }, threads) => sharedTreeCells(instance.graph.vertexCount, threads) + 1,
  tasks(context) {
    // A pair with both signs has two arcs each way.
    const { vertexCount, neighbours } = context.instance.graph;
    if (!programFits(vertexCount, vertexCount, 2 * neighbours.length)) return [];
    const state: TreeState = { outlook: new Outlook(context.bounds.cost / context.bounds.solution.length) };
    const tree = search(context, state);
    if (!context.leads || context.instance.graph.edgeCount >= MANY_EDGES) return [tree];
    const searches = [followProgram(context, state), followFreshSolutions(context)];
    return [tree, ...searches.map((task) => keepingPace(task, state.outlook))];
  },
};

/** What the tree tells the search for neighbourhoods. */
interface TreeState {
  readonly outlook: Outlook;
  /** The root's program, once it has about converged. */
  converged?: OddCycleProgram;
}

/** A tree that is near its end may yet need a better solution, so it does not take all the turns. */
function* keepingPace(task: Task, outlook: Outlook): Task {
  for (const charge of task) yield charge / Math.max(1, outlook.share / TREE_LEAD);
}

function* followProgram(context: EngineContext<Instance>, state: TreeState): Task {
  yield NEIGHBOURHOOD_START;
  while (!state.converged) yield 10 * IDLE;
  yield* solveNeighbourhoods(context, opinionOfProgram(state.converged));
}

function* followFreshSolutions(context: EngineContext<Instance>): Task {
  yield NEIGHBOURHOOD_START;
  yield* solveNeighbourhoods(context, opinionOfFreshSolutions(context));
}

function* search(context: EngineContext<Instance>, state: TreeState): Task {
  const { instance, bounds, cells } = context;
  yield HEAD_START;
  // A helper sees only scraps of the tree, which tell little of how it is getting on. So the last cell tells it.
  const leadersShare = new Float32Array(cells.buffer, cells.byteOffset + cells.byteLength - 4, 1);
  while (!context.leads && leadersShare[0] <= 1 && !hasBranched(context)) yield 10 * IDLE;
  const root = new ReducedNodes(instance, context).root();
  const annealer = new Annealer(context);
  const { outlook } = state;
  let [spent, chargedUpTo, polishedAt, rounds] = [0, 0, 0, 0];
  const hooks: SearchHooks = {
    rootRounds: ROOT_ROUNDS,
    *polish(rounded) {
      const length = (outlook.hasBranched ? TREE_POLISH_SHARE : ROOT_POLISH_SHARE) * (spent - polishedAt);
      const cooling = annealer.cool(bounds, rounded, POLISH_TEMPERATURE, (done) => done / length);
      yield* charged(cooling, 1 / PROGRAM_STEPS_PER_MICROSECOND);
      polishedAt = spent;
    },
    onRootRound() {
      handBack(instance, root.program);
      outlook.guess(spent, bounds.cutoff - root.program.value);
      if (++rounds === CONVERGED_ROUNDS) state.converged = root.program;
    },
    onNode(leastValue) {
      context.count("nodes", 1);
      outlook.note(spent, bounds.cutoff - leastValue);
    },
    // Waiting is charged, but is no work. As such it would lengthen the next polish without limit, and spoil the outlook.
    onIdle() {
      spent -= IDLE;
      chargedUpTo -= IDLE;
    },
  };
  for (const charge of charged(branchAndCut(root, bounds, hooks, context), PROGRAM_STEPS_PER_MICROSECOND)) {
    spent += charge;
    if (spent < chargedUpTo + TURN) continue;
    if (context.leads) leadersShare[0] = outlook.share;
    yield (spent - chargedUpTo) / (leadersShare[0] || 1);
    chargedUpTo = spent;
  }
}

function handBack(instance: Instance, { status }: OddCycleProgram): void {
  for (let v = 0; v < status.length; v++) {
    if (status[v] !== FREE) fixVertex(instance, v, status[v] === DELETED ? DELETE : KEEP);
  }
}
