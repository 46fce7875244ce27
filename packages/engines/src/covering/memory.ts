// A program's share of the WebAssembly module in assembly/covering, which holds its rows and does its inner loops.
import { type Random, SolverError } from "@halfcut/graph-core";
import { SharedInstance, type Stateful } from "@halfcut/graph-core/internal";
import { instantiate } from "../covering.wasm.js";
import type { ItemGraph } from "./item-graph.js";

/** All work on a program pauses after about this many steps. */
export const STEPS_PER_TURN = 200_000;
/** A graph with more arcs gets a WebAssembly instance of its own, since copying it in and out would outweigh a turn. */
const MANY_ARCS = 20_000;
/** The most bytes that the module needs for a vertex, an item and an arc, and what they may take of its 4 GB. */
const [VERTEX_BYTES, ITEM_BYTES, ARC_BYTES, MOST_BYTES] = [50, 120, 24, 2.5 * 2 ** 30];

type ArrayName = "offsets" | "demands" | "edges" | "weights" | "status" | "centres" | "draft" | "rowsStart";

/** The exports of assembly/covering, where each is explained. */
export interface Loops extends Stateful, Record<ArrayName, WebAssembly.Global> {
  configure(vertexCount: number, itemCount: number, arcCount: number, hasEdgeItems: boolean): void;
  reset(seed: number): void;
  certify(boldness: number): number;
  value(): number;
  bound(): number;
  fixByReducedCost(cutoff: number): number;
  length(item: number): number;
  round(): number;
  influences(): number;
  listRows(onlyActive: boolean): number;
  sweep(first: number, last: number): number;
  recentre(): void;
  offer(length: number, demand: number): number;
  addDraft(length: number, demand: number, multiplier: number): void;
  refreshArcs(hop: number): number;
  searchCycles(budget: number): number;
  searchCliques(budget: number): number;
  startZeroHalf(): number;
  continueZeroHalf(budget: number): number;
  takeViolation(): number;
  entryCount(): number;
  rowBytes(): number;
  makeRoom(bytes: number, numbers: number): number;
  renumberRows(): void;
}

/** Whether a program on a graph of this size fits in memory. */
export function programFits(vertexCount: number, itemCount: number, arcCount: number): boolean {
  return VERTEX_BYTES * vertexCount + ITEM_BYTES * itemCount + ARC_BYTES * arcCount <= MOST_BYTES;
}

const common = new SharedInstance<Loops>(() => instantiate<Loops>());

/** The memory of one program. A view of it lasts only until the next call of the module. */
export class ProgramMemory {
  private readonly shared: SharedInstance<Loops>;
  private isGivenUp = false;

  /** The program must fit. It takes the place of the memory that it `replaces`, which cannot be used again. */
  constructor(
    private readonly graph: ItemGraph,
    weights: Float64Array,
    random: Random,
    replaces?: ProgramMemory,
  ) {
    const { itemCount, offsets, demands, edges } = graph;
    const isLarge = demands.length > MANY_ARCS;
    this.shared = replaces?.giveUp() ?? (isLarge ? new SharedInstance(() => instantiate<Loops>()) : common);
    const { loops } = this;
    loops.reset(random.uint32());
    this.ints(loops.offsets.value, offsets.length).set(offsets);
    this.ints(loops.demands.value, demands.length).set(demands);
    if (edges) this.ints(loops.edges.value, edges.length).set(edges);
    this.doubles(loops.weights.value, itemCount).set(weights);
  }

  /** The module, with this program in it. Another may take its place at any pause. */
  get loops(): Loops {
    if (this.isGivenUp) throw new SolverError("a program was used after another had taken its memory");
    return this.shared.enter(this);
  }

  configure(loops: Loops): void {
    const { vertexCount, itemCount, demands, edges } = this.graph;
    loops.configure(vertexCount, itemCount, demands.length, edges !== undefined);
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.loops.memory.buffer, address >>> 0, length);
  }

  ints(address: number, length: number): Int32Array {
    return new Int32Array(this.loops.memory.buffer, address >>> 0, length);
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.loops.memory.buffer, address >>> 0, length);
  }

  private giveUp(): SharedInstance<Loops> {
    this.isGivenUp = true;
    this.shared.leave(this);
    return this.shared;
  }
}
