// Marks vertices of one part until the tuples of the others are independent.
//
// A vertex whose tuple lies in the span of the others is avoided by some optimal solution, and can be marked. But
// marking it changes the other tuples, so marking all vertices outside one basis loses optima. One mark per elimination
// is safe and slow. The batch below is safe and fast, because bypassing more vertices only ever makes tuples more
// independent: if a basis K is independent now, and still spans v when a whole batch is bypassed, then it spans v at
// every step on the way there, whichever members of the batch are marked before v.
//
// Rounds only propose. Independence, once seen, is certain, so the one step that can err is `spannedBy`, which every
// mark passes and which pays into the failure budget.
import type { Poll, Random } from "@halfcut/graph-core";
import { Echelon } from "../algebra/echelon.js";
import { PRIME } from "../algebra/field.js";
import type { Network } from "../algebra/linkage.js";
import { withRows } from "../algebra/rows.js";
import type { FailureBudget } from "./failure-budget.js";
import { type Part, torsoOf } from "./part.js";
import { drawFactors, type Factor, layerSizes, prober, projectFactor, projectionWidth, type Tuple } from "./tuples.js";

/** What all parts of one run share. */
export interface Context {
  readonly random: Random;
  readonly poll: Poll;
  readonly budget: FailureBudget;
  /** Receives each round's marks, as vertices of the frame. They are safe even if no round follows. */
  onRound(marks: readonly number[]): void;
}

/** The columns that take part in a dependency, in their order. */
export interface Dependent {
  /** Those in the leftmost basis. */
  readonly basis: number[];
  /** Those that the basis spans. */
  readonly spare: number[];
}

/** The rounds on one part. */
export class Rounds {
  private torso: Network;
  private batchSize = Infinity;

  constructor(
    private readonly part: Part,
    private readonly tuple: Tuple,
    private readonly context: Context,
  ) {
    this.torso = torsoOf(part, part.marked, context.poll);
  }

  /** Marks until nothing more can be marked. */
  run(): void {
    // Each mark lowers the number of spare columns, so when as many are marked, no further look is needed.
    for (let unsettled = Infinity; unsettled > 0; ) {
      let dependent = this.dependentAmong(this.suspects());
      unsettled = dependent.spare.length;
      while (dependent.spare.length > 0) {
        const marks = this.safeBatch(dependent);
        this.mark(marks);
        unsettled -= marks.length;
        if (marks.length === dependent.spare.length) break;
        dependent = this.dependentAmong(this.byFallingDegree([...dependent.basis, ...dependent.spare]));
      }
    }
  }

  /** The dependent columns among `columns`, which are unmarked inner vertices. */
  dependentAmong(columns: readonly number[]): Dependent {
    return withRows(() => this.dependentUnder(this.factors(this.torso, columns), columns));
  }

  /**
   * The unmarked vertices, without those that are coloops even when the layers are projected to a few coordinates. That
   * is far cheaper on a large boundary, and where nothing can be marked it usually leaves nothing: the quick exit.
   */
  private suspects(): number[] {
    const columns = this.byFallingDegree(this.torso.order);
    if (this.part.owners.length < LEAST_PROJECTED_BOUNDARY) return columns;
    const { basis, spare } = withRows(() => {
      const factors = this.factors(this.torso, columns);
      const width = projectionWidth(factors, columns.length);
      const projected = factors.map((factor) => {
        this.context.poll();
        return projectFactor(factor, width, this.context.random);
      });
      return this.dependentUnder(projected, columns);
    });
    return this.byFallingDegree([...basis, ...spare]);
  }

  /** Spare vertices that can be marked together. The last ones are tried first, in ever smaller batches. */
  private safeBatch({ basis, spare }: Dependent): number[] {
    for (let size = Math.min(this.batchSize, spare.length); size > 1; size >>= 1) {
      const batch = spare.slice(-size);
      const marked = this.part.marked.slice();
      for (const v of batch) marked[v] = 1;
      const passed = this.spannedBy(basis, batch, torsoOf(this.part, marked, this.context.poll));
      if (passed.length === 0) continue;
      this.batchSize = 4 * size;
      return passed;
    }
    this.batchSize = 4;
    return this.spannedBy(basis, spare.slice(-1), this.torso);
  }

  /**
   * The `candidates` that `basis` spans in `torso`. One that it does not span passes a trial only if a minor of
   * |basis| + 1 probes vanishes, whose entries have degree at most n + 4 per factor in the random choices.
   */
  private spannedBy(basis: readonly number[], candidates: readonly number[], torso: Network): number[] {
    const { random, poll, budget } = this.context;
    const degree = (basis.length + 1) * layerSizes(this.part).length * (torso.order.length + 5);
    let passed = [...candidates];
    for (let trials = budget.charge(passed.length, degree / PRIME); trials > 0 && passed.length > 0; trials--) {
      const columns = [...basis, ...passed];
      passed = withRows(() => {
        const probe = prober(this.factors(torso, columns), columns.length, random, poll);
        const { rank, incoming: residue } = new Echelon(columns.length, basis.length).sketch(probe);
        return columns.filter((_, column) => rank === basis.length && column >= rank && residue.get(column) === 0);
      });
    }
    return passed;
  }

  private dependentUnder(factors: readonly Factor[], columns: readonly number[]): Dependent {
    const { random, poll } = this.context;
    const echelon = new Echelon(columns.length).sketch(prober(factors, columns.length, random, poll));
    const dependency = echelon.randomDependency(random);
    return {
      basis: columns.filter((_, column) => echelon.isPivot(column) && dependency[column] !== 0),
      spare: columns.filter((_, column) => !echelon.isPivot(column)),
    };
  }

  private factors(torso: Network, columns: readonly number[]): Factor[] {
    return drawFactors(this.part, this.tuple, torso, columns, this.context.random, this.context.poll);
  }

  /** Drops marked vertices. Those of low degree come last and so get marked first, which adds the fewest edges. */
  private byFallingDegree(vertices: readonly number[]): number[] {
    const { predecessors } = this.torso;
    return vertices
      .filter((v) => !this.part.marked[v])
      .sort((u, v) => predecessors[v].length - predecessors[u].length || u - v);
  }

  private mark(vertices: readonly number[]): void {
    for (const v of vertices) this.part.marked[v] = 1;
    this.context.onRound(vertices.map((v) => this.part.origin[v]));
    this.torso = torsoOf(this.part, this.part.marked, this.context.poll);
  }
}

/** On a smaller boundary, probes cost less than the elimination that a projection would repeat. */
const LEAST_PROJECTED_BOUNDARY = 48;
