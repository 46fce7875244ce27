// The linear program over odd cycles, for deleting edges and for deleting vertices alike.
//
// Each item has a length x in [0, 1], and every odd cycle must be at least 1 long. There are too many rows to list, so
// each round looks for violated ones, improves the multipliers, drops the rows that got none, and certifies a bound.
// The inner loops are in assembly/covering.
// Invariant: every row holds for all solutions that obey the current fixings, and so does `lowerBound`.
import type { Random } from "@halfcut/graph-core";
import type { Steps } from "@halfcut/graph-core/internal";
import {
  DELETED,
  type EdgeItems,
  FREE,
  graphOfEdges,
  graphOfVertices,
  type ItemCosts,
  type ItemGraph,
  KEPT,
  type VertexItems,
} from "./item-graph.js";
import { type Loops, ProgramMemory, STEPS_PER_TURN } from "./memory.js";
import { Separation } from "./separation.js";

/** About how many of the program's steps take a microsecond. */
export const PROGRAM_STEPS_PER_MICROSECOND = 300;
const ROWS_PER_TURN = 20_000;
/** How many sweeps share a centre. */
const SWEEPS_PER_CENTRE = 2;

/**
 * A round searches for rows for `effort` times the program's size in steps, and then makes some `sweeps`. `boldness` is
 * how far the x of an item of mean weight moves when its load is off by that weight. Most rows without a multiplier
 * stay so, and are looked at only in one sweep of each `period`.
 */
const ROUND_SETTINGS = {
  edges: { effort: 6, sweeps: 10, period: 4, boldness: 3 },
  vertices: { effort: 10, sweeps: 12, period: 4, boldness: 3 },
  inherited: { effort: 6, sweeps: 24, period: 6, boldness: 4 },
};

/** All that {@link OddCycleProgram.restore} needs to return to an earlier state. */
export interface Snapshot {
  /** The pool, as the module holds it. */
  readonly rows: Uint8Array;
  readonly status: Uint8Array;
  readonly centres: Float64Array;
  readonly lowerBound: number;
  readonly cliqueShare: number;
}

/** The program for deleting edges. */
export function edgeProgram(instance: EdgeItems, random: Random): OddCycleProgram {
  return new OddCycleProgram(graphOfEdges(instance), instance, random);
}

/** The program for deleting vertices, which has rows for cliques too. See the constructor for what it `replaces`. */
export function vertexProgram(instance: VertexItems, random: Random, replaces?: OddCycleProgram): OddCycleProgram {
  return new OddCycleProgram(graphOfVertices(instance.graph), instance, random, replaces);
}

/** A lower bound that improves round by round, with the fractional solution and the reduced costs behind it. */
export class OddCycleProgram {
  /** The best bound so far on the cost of solutions that obey the fixings. It is Infinity if there are none. */
  lowerBound = 0;
  /** The bound of the latest round, before it is rounded up. It may fall from one round to the next. */
  value = 0;
  /** Per item: `FREE`, `KEPT` or `DELETED`. Change it through `fix`. */
  readonly status: Uint8Array;
  readonly weights: Float64Array;
  /** Per item: its x, which says how far the fractional solution of the latest round deletes it. */
  readonly lengths: Float64Array;
  private entryCount = 0;
  private readonly memory: ProgramMemory;
  private readonly separation: Separation;
  private settings: typeof ROUND_SETTINGS.edges;
  /** Whether the rows and the certificate know all fixings. */
  private isCurrent = false;

  /** It takes over the memory of the program that it `replaces`, of which only the fields can then be read. */
  constructor(
    readonly graph: ItemGraph,
    { weights, undeletable }: ItemCosts,
    random: Random,
    replaces?: OddCycleProgram,
  ) {
    this.weights = weights ?? new Float64Array(graph.itemCount).fill(1);
    this.status = undeletable?.map((isFixed) => (isFixed ? KEPT : FREE)) ?? new Uint8Array(graph.itemCount);
    this.lengths = new Float64Array(graph.itemCount);
    this.memory = new ProgramMemory(graph, this.weights, random, replaces?.memory);
    this.separation = new Separation(this.memory, !graph.edges);
    this.settings = graph.edges ? ROUND_SETTINGS.edges : ROUND_SETTINGS.vertices;
  }

  /** About the steps of one pass over the graph and the rows. */
  get size(): number {
    return this.graph.demands.length + this.graph.vertexCount + this.entryCount;
  }

  /** One round. While it is paused, only its fields may be read. */
  *improve(): Steps<void> {
    if (!this.isCurrent) yield this.certify();
    if (this.lowerBound === Infinity || this.graph.itemCount === 0) return;
    yield* this.separation.run(this.settings.effort * this.size);
    yield* this.ascend();
    yield this.certify();
  }

  /**
   * Adds a row that holds for all solutions that obey the fixings, if it is violated. It has no item twice, and
   * lengthens those that it has.
   */
  addRow(items: ArrayLike<number>, demand: number): boolean {
    const loops = this.currentLoops();
    this.memory.ints(loops.draft.value, this.graph.itemCount).set(items);
    if (!loops.offer(items.length, demand)) return false;
    for (let i = 0; i < items.length; i++) this.lengths[items[i]] = loops.length(items[i]);
    return true;
  }

  /** Adds the row of an odd cycle with a multiplier, as when starting from a packing. */
  addCycle(items: ArrayLike<number>, multiplier: number): void {
    const { loops } = this.memory;
    this.memory.ints(loops.draft.value, this.graph.itemCount).set(items);
    loops.addDraft(items.length, 1, multiplier);
    this.isCurrent = false;
  }

  /** The deleted items of a solution near the fractional one. There is none only if the fixings contradict each other. */
  round(): Int32Array | undefined {
    const loops = this.loopsWithFixings();
    const count = loops.round();
    return count < 0 ? undefined : this.memory.ints(loops.draft.value, count).slice();
  }

  /** Per item: a guess of what branching on it would gain. It lasts until the next call of any program. */
  influences(): Float64Array {
    return this.memory.doubles(this.loopsWithFixings().influences(), this.graph.itemCount);
  }

  /** From now on, counts only the solutions in which a free item is `KEPT`, or `DELETED`. */
  fix(item: number, status: number): void {
    this.status[item] = status;
    this.isCurrent = false;
  }

  /** Fixes each item whose other state would cost `cutoff` or more, and returns their number. */
  fixByReducedCost(cutoff: number): number {
    const loops = this.currentLoops();
    const count = loops.fixByReducedCost(cutoff);
    if (count === 0) return 0;
    this.status.set(this.memory.bytes(loops.status.value, this.status.length));
    this.isCurrent = false;
    return count;
  }

  save(): Snapshot {
    const { memory, status, lowerBound } = this;
    const { loops } = memory;
    const rows = memory.bytes(loops.rowsStart.value, loops.rowBytes() >>> 0).slice();
    const centres = memory.doubles(loops.centres.value, status.length).slice();
    return { rows, status: status.slice(), centres, lowerBound, cliqueShare: this.separation.cliqueShare };
  }

  /** Undoes all fixings since the snapshot, which stays usable. */
  restore({ rows, status, centres, lowerBound }: Snapshot): void {
    const { memory } = this;
    this.loadRows(rows, 0);
    memory.doubles(memory.loops.centres.value, centres.length).set(centres);
    this.status.set(status);
    this.lowerBound = lowerBound;
  }

  /**
   * Starts from the state of a larger program, of which this one is what is left once the `forced` items are deleted
   * and some others kept. `origin` gives each item's number there.
   */
  inherit({ rows, centres, cliqueShare }: Snapshot, forced: ArrayLike<number>, origin: ArrayLike<number>): void {
    const { loops } = this.memory;
    const numbers = this.loadRows(rows, centres.length).fill(-KEPT);
    const ownCentres = this.memory.doubles(loops.centres.value, origin.length);
    for (let i = 0; i < forced.length; i++) numbers[forced[i]] = -DELETED;
    for (let item = 0; item < origin.length; item++) {
      numbers[origin[item]] = item;
      ownCentres[item] = centres[origin[item]];
    }
    loops.renumberRows();
    this.separation.resume(cliqueShare);
    this.settings = ROUND_SETTINGS.inherited;
  }

  /** Replaces the pool, and returns room behind it for so many `numbers`. */
  private loadRows(rows: Uint8Array, numbers: number): Int32Array {
    const { memory } = this;
    const behind = memory.loops.makeRoom(rows.length, numbers);
    memory.bytes(memory.loops.rowsStart.value, rows.length).set(rows);
    this.isCurrent = false;
    return memory.ints(behind, numbers);
  }

  private *ascend(): Steps<void> {
    const { memory } = this;
    const { sweeps, period } = this.settings;
    let [steps, count] = [0, 0];
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % SWEEPS_PER_CENTRE === 0) {
        memory.loops.recentre();
        steps += this.graph.itemCount >> 1;
      }
      if (sweep % period < 2) count = memory.loops.listRows(sweep % period === 1);
      for (let first = 0; first < count; first += ROWS_PER_TURN) {
        steps += memory.loops.sweep(first, Math.min(count, first + ROWS_PER_TURN));
        if (steps < STEPS_PER_TURN) continue;
        yield steps;
        steps = 0;
      }
    }
    yield steps;
  }

  private certify(): number {
    const { memory, lengths } = this;
    const loops = this.loopsWithFixings();
    lengths.set(memory.doubles(loops.certify(this.settings.boldness), lengths.length));
    this.value = loops.value();
    this.lowerBound = Math.max(this.lowerBound, loops.bound());
    this.entryCount = loops.entryCount();
    this.isCurrent = true;
    return 4 * (lengths.length + this.entryCount);
  }

  private currentLoops(): Loops {
    if (!this.isCurrent) this.certify();
    return this.memory.loops;
  }

  private loopsWithFixings(): Loops {
    const { loops } = this.memory;
    this.memory.bytes(loops.status.value, this.status.length).set(this.status);
    return loops;
  }
}
