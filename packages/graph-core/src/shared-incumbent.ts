import type { Team } from "./team.js";

const SIZE = 0;
const LOCK = 1;
const HAS_SOLUTION = 2;
const VERTICES = 3;

/** The best solution that any member of a {@link Job} has found. Put `cells` in the payload, and wrap it per member. */
export class SharedIncumbent {
  /** `cells` comes from another instance, which {@link SharedIncumbent.below} made. */
  constructor(/** The shared memory. */ readonly cells: Int32Array) {}

  /** An empty incumbent that accepts solutions of fewer than `cutoff` vertices. `cutoff` must be finite. */
  static below(cutoff: number, team: Team): SharedIncumbent {
    const cells = team.sharedInts(VERTICES + cutoff);
    cells[SIZE] = cutoff;
    return new SharedIncumbent(cells);
  }

  /** Only smaller solutions are of use: the size of the best one, or the first cutoff. */
  get cutoff(): number {
    return Atomics.load(this.cells, SIZE);
  }

  /** Keeps `solution` if it is below the cutoff. */
  offer(solution: ArrayLike<number>): void {
    this.locked(() => {
      if (solution.length >= this.cutoff) return;
      this.cells.set(solution, VERTICES);
      this.cells[HAS_SOLUTION] = 1;
      Atomics.store(this.cells, SIZE, solution.length);
    });
  }

  /** A copy of the best solution, if any was accepted. */
  best(): Int32Array | undefined {
    return this.locked(() =>
      this.cells[HAS_SOLUTION] ? Int32Array.from(this.cells.subarray(VERTICES, VERTICES + this.cutoff)) : undefined,
    );
  }

  private locked<T>(action: () => T): T {
    // The lock is held for one copy, which is too short to sleep on.
    while (Atomics.compareExchange(this.cells, LOCK, 0, 1) !== 0);
    try {
      return action();
    } finally {
      Atomics.store(this.cells, LOCK, 0);
    }
  }
}
