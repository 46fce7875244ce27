// Simulated annealing over valid solutions. A move keeps a deleted vertex with some colour, and deletes the neighbours
// that this colour conflicts with. It is free if there is at most one, and each further one makes it less likely.
// Each cooling starts from the best solution so far, and lasts longer than the one before.
import { checkSolution, DIFFER, EQUAL, type Random } from "@halfcut/graph-core";
import type { Instance } from "../instance.js";
import type { Part } from "../part.js";
import type { Context, Engine, Task } from "./engine.js";

const DELETED = -1;
/** What an undeletable vertex weighs as a blocker: more than any move may delete. */
const IMMOVABLE = 8;
const STEPS_PER_SLICE = 40_000;
const STEPS_PER_MICROSECOND = 150;
const STAGES = 16;
/** The chance of a move that deletes one vertex more than it keeps, at the start and the end of a cooling. */
const [HOT, COLD] = [0.04, 0.002];

/** Improves the solution. It never ends. */
export const annealing: Engine = { tasks: (context) => [anneal(context)] };

function* anneal({ part, random, count }: Context): Task {
  const state = new Annealer(part, random);
  for (let sweeps = 4; ; sweeps *= 1.5) {
    state.load(part.solution);
    for (let stage = 0; stage < STAGES; stage++) {
      const chance = HOT * (COLD / HOT) ** (stage / (STAGES - 1));
      for (let trials = Math.ceil(sweeps * part.upperBound); trials > 0; ) {
        const before = state.steps;
        const tried = state.run(trials, chance);
        trials -= tried;
        count("moves", tried);
        yield (state.steps - before) / STEPS_PER_MICROSECOND;
      }
    }
    state.offer();
  }
}

/** A colouring of all but the deleted vertices. Literal `2v + c` is vertex `v` with colour `c`. */
class Annealer {
  /** Counts the work done. */
  steps = 0;
  private readonly instance: Instance;
  private readonly colour: Int8Array;
  /** Per literal: the weight of the kept neighbours that it conflicts with. */
  private readonly blockers: Int32Array;
  private readonly deleted: Int32Array;
  private deletedCount = 0;
  private offeredAt = 0;

  constructor(
    private readonly part: Part,
    private readonly random: Random,
  ) {
    this.instance = part.data;
    const { vertexCount } = part.data.graph;
    this.colour = new Int8Array(vertexCount);
    this.blockers = new Int32Array(2 * vertexCount);
    this.deleted = new Int32Array(vertexCount);
  }

  load(solution: Int32Array): void {
    const { graph, undeletable } = this.instance;
    const verdict = checkSolution({ kind: "oct", graph, undeletable, labels: [] }, solution);
    if (!verdict.valid) throw new RangeError("the best solution is not one");
    this.colour.set(verdict.sides);
    this.deleted.set(solution);
    this.deletedCount = solution.length;
    this.blockers.fill(0);
    for (let v = 0; v < graph.vertexCount; v++) {
      if (this.colour[v] !== DELETED) this.block(v, undeletable[v] ? IMMOVABLE : 1);
    }
  }

  /** Tries up to `trials` moves, but for no longer than a slice, and returns how many. */
  run(trials: number, chance: number): number {
    const { blockers, deleted, random } = this;
    const end = this.steps + STEPS_PER_SLICE;
    let best = this.part.upperBound;
    let tried = 0;
    for (; tried < trials && this.steps < end && this.deletedCount > 0; tried++) {
      const pick = random.below(2 * this.deletedCount);
      const literal = 2 * deleted[pick >> 1] + (pick & 1);
      const loss = blockers[literal] - 1;
      this.steps += 2;
      if (loss > 0) {
        if (loss > 2 || random.float() >= (loss === 1 ? chance : chance * chance)) continue;
        // Copying every record would dominate on a large graph, where they come in quick succession.
        if (this.deletedCount < best && this.steps - this.offeredAt > 4 * this.deletedCount) best = this.offer();
      }
      deleted[pick >> 1] = deleted[--this.deletedCount];
      this.keep(literal >> 1, literal & 1);
    }
    if (this.steps - this.offeredAt > 4 * this.deletedCount) this.offer();
    return this.deletedCount > 0 ? tried : trials;
  }

  /** Offers the current solution, and returns the size of the best. */
  offer(): number {
    if (this.deletedCount < this.part.upperBound) {
      this.part.offer(this.deleted.subarray(0, this.deletedCount));
      this.offeredAt = this.steps;
    }
    return this.part.upperBound;
  }

  private keep(v: number, colour: number): void {
    const { offsets, neighbours, signs } = this.instance.graph;
    for (let arc = offsets[v]; this.blockers[2 * v + colour] > 0; arc++) {
      const u = neighbours[arc];
      if (this.colour[u] === DELETED || (signs[arc] & (this.colour[u] === colour ? DIFFER : EQUAL)) === 0) continue;
      this.block(u, -1);
      this.colour[u] = DELETED;
      this.deleted[this.deletedCount++] = u;
    }
    this.colour[v] = colour;
    this.block(v, 1);
  }

  /** Adds `weight` to the literals that `v` conflicts with. */
  private block(v: number, weight: number): void {
    const { blockers } = this;
    const { offsets, neighbours, signs } = this.instance.graph;
    const colour = this.colour[v];
    const end = offsets[v + 1];
    for (let arc = offsets[v]; arc < end; arc++) {
      const same = 2 * neighbours[arc] + colour;
      blockers[same] += weight * (signs[arc] & DIFFER);
      blockers[same ^ 1] += weight * (signs[arc] >> 1);
    }
    this.steps += 4 + end - offsets[v];
  }
}
