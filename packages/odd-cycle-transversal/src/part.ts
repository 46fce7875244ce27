import { checkSolution, greedySolution, SharedIncumbent, SolverError, type Team } from "@halfcut/graph-core";
import { raiseTo } from "./cells.js";
import { asProblem, type Instance } from "./instance.js";

const LOWER_BOUND = 0;
const CEILING = 1;

/** A {@link Part} as it is sent to another thread. */
export interface PartData extends Instance {
  readonly incumbent: Int32Array;
  readonly bounds: Int32Array;
}

/** An instance that is solved on its own, with the bounds that all engines on all threads share. */
export class Part {
  private readonly incumbent: SharedIncumbent;

  constructor(readonly data: PartData) {
    this.incumbent = new SharedIncumbent(data.incumbent);
  }

  /** A part with a greedy solution. */
  static of({ graph, undeletable }: Instance, team: Team): Part {
    const solution = greedySolution(asProblem({ graph, undeletable }));
    const incumbent = SharedIncumbent.below(solution.length + 1, team);
    incumbent.offer(solution);
    const bounds = team.sharedInts(2);
    bounds[CEILING] = solution.length;
    return new Part({ graph, undeletable, incumbent: incumbent.cells, bounds });
  }

  get lowerBound(): number {
    return Atomics.load(this.data.bounds, LOWER_BOUND);
  }

  /** The size of the best solution. */
  get upperBound(): number {
    return this.incumbent.cutoff;
  }

  /** The lower bound that would end the work on this part. It never rises. */
  get goal(): number {
    return Math.min(this.upperBound, Atomics.load(this.data.bounds, CEILING));
  }

  get isSolved(): boolean {
    return this.lowerBound >= this.upperBound;
  }

  get solution(): Int32Array {
    return this.incumbent.best() as Int32Array;
  }

  /** Per vertex: its colour beside the best solution, or -1 if it is in it. */
  colouring(): Int32Array {
    const verdict = checkSolution(asProblem(this.data), this.solution);
    if (!verdict.valid) throw new SolverError("an engine offered an invalid solution");
    return verdict.sides;
  }

  offer(solution: ArrayLike<number>): void {
    this.incumbent.offer(solution);
  }

  raiseLowerBound(bound: number): void {
    raiseTo(this.data.bounds, LOWER_BOUND, bound);
  }

  /** Says that the whole run ends once the lower bound reaches `ceiling`. For the leading thread alone. */
  lowerCeiling(ceiling: number): void {
    if (ceiling < this.goal) Atomics.store(this.data.bounds, CEILING, ceiling);
  }
}
