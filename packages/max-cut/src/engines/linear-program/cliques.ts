// Rows for cliques, on which odd cycles give a weak bound.
//
// A clique of DIFFER edges on k vertices has at least floor((k − 1)² / 4) edges within its two sides, which is nearly half of
// them, while x = 1/3 everywhere satisfies every cycle. The same holds for any clique whose triangles are all odd, as
// recolouring some of its vertices turns its signs into DIFFER. For even k the row follows from those for k − 1.
// A pair that has no edge of the right sign may stand in a clique too, and takes 1 off its demand.
import { DIFFER, type Random } from "@halfcut/graph-core";
import type { Steps } from "@halfcut/graph-core/internal";
import type { Instance } from "../../instance.js";

/** What the search needs of the linear program. */
export interface FractionalSolution {
  readonly lengths: Float64Array;
  addRow(edges: ArrayLike<number>, demand: number): boolean;
}

const SMALLEST = 5;
/** A row is worth having if it is violated by this much. */
const VIOLATION = 0.02;
/** Random noise of this size is added to the lengths, so that searches from one root differ. */
const NOISE = 0.3;
/** A candidate may lack edges to this share of the members. */
const MISSING_SHARE = 0.25;
/** A round's searches take between these multiples of the program's size in steps: more while they find rows. */
const [LEAST_EFFORT, MOST_EFFORT] = [0.25, 6];
const STEPS_PER_TURN = 200_000;

function demandOf(size: number): number {
  return Math.floor((size - 1) ** 2 / 4);
}

/** Grows cliques greedily, by the vertex whose edges to the clique are shortest. */
export class CliqueFinder {
  private readonly members: number[] = [];
  /** The edges of the clique, those of each new member after all earlier ones. */
  private readonly edges: number[] = [];
  private readonly candidates: Int32Array;
  private candidateCount = 0;
  /** Per candidate: the length of its edges to the clique. */
  private readonly sums: Float64Array;
  /** Per candidate: the members to which it has no edge of the right sign. */
  private readonly missing: Int32Array;
  /** Per member and candidate: 1 if its colour is turned over, so that its edges to the others are DIFFER. */
  private readonly turned: Uint8Array;
  /** Per vertex: its edge to the newest member, plus 1, and otherwise 0. */
  private readonly edgeToNewest: Int32Array;
  private steps = 0;
  private effort = 1;
  private hasFound = false;

  constructor(
    private readonly instance: Instance,
    private readonly program: FractionalSolution,
    private readonly random: Random,
  ) {
    const { vertexCount } = instance.graph;
    this.candidates = new Int32Array(vertexCount);
    this.sums = new Float64Array(vertexCount);
    this.missing = new Int32Array(vertexCount);
    this.turned = new Uint8Array(vertexCount);
    this.edgeToNewest = new Int32Array(vertexCount);
  }

  /** One round of searches for a program of the given size, from roots drawn in proportion to their degree. */
  *separate(size: number): Steps<void> {
    const { neighbours } = this.instance.graph;
    this.hasFound = false;
    for (let left = this.effort * size; left > 0 && neighbours.length > 0; ) {
      let steps = 0;
      while (steps < Math.min(left, STEPS_PER_TURN))
        steps += this.search(neighbours[this.random.below(neighbours.length)]);
      left -= steps;
      yield steps;
    }
    this.effort = this.hasFound ? Math.min(MOST_EFFORT, 2 * this.effort) : Math.max(LEAST_EFFORT, this.effort / 2);
  }

  /** Grows one clique from `root`, and adds the row of its most violated start. Returns its steps. */
  private search(root: number): number {
    this.start(root);
    let [length, worst, worstSize, worstEdges] = [0, VIOLATION, 0, 0];
    while (this.candidateCount > 0 && this.members.length + this.candidateCount >= SMALLEST) {
      const next = this.takeNearest();
      length += this.sums[next];
      this.admit(next);
      const size = this.members.length;
      const violation = demandOf(size) - length;
      if (size < SMALLEST || size % 2 === 0 || violation <= worst) continue;
      [worst, worstSize, worstEdges] = [violation, size, this.edges.length];
    }
    if (worstSize === 0) return this.steps;
    const missing = (worstSize * (worstSize - 1)) / 2 - worstEdges;
    this.edges.length = worstEdges;
    if (this.program.addRow(this.edges, demandOf(worstSize) - missing)) this.hasFound = true;
    return this.steps + 6 * worstEdges;
  }

  private start(root: number): void {
    const { offsets, neighbours, signs } = this.instance.graph;
    this.members.length = this.edges.length = this.candidateCount = 0;
    this.members.push(root);
    for (let arc = offsets[root]; arc < offsets[root + 1]; arc++) {
      const v = neighbours[arc];
      this.candidates[this.candidateCount++] = v;
      this.missing[v] = 0;
      this.turned[v] = signs[arc] === DIFFER ? 0 : 1;
      this.sums[v] = this.program.lengths[this.instance.edgeOfArc[arc]];
    }
    this.steps = 10 + 2 * this.candidateCount;
  }

  private takeNearest(): number {
    const { candidates, sums, random } = this;
    let nearest = 0;
    let least = Infinity;
    for (let i = 0; i < this.candidateCount; i++) {
      const key = sums[candidates[i]] + (this.members.length === 1 ? 2 : NOISE) * random.float();
      if (key >= least) continue;
      least = key;
      nearest = i;
    }
    const v = candidates[nearest];
    candidates[nearest] = candidates[--this.candidateCount];
    return v;
  }

  /** Makes `u` a member, and keeps the candidates that it is joined to with the right sign. */
  private admit(u: number): void {
    const { candidates, edgeToNewest, instance } = this;
    const { offsets, neighbours } = instance.graph;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) edgeToNewest[neighbours[arc]] = instance.edgeOfArc[arc] + 1;
    for (const member of this.members) if (this.fits(u, member)) this.edges.push(edgeToNewest[member] - 1);
    this.members.push(u);
    this.steps += offsets[u + 1] - offsets[u] + 4 * this.candidateCount;
    let kept = 0;
    for (let i = 0; i < this.candidateCount; i++) {
      const v = candidates[i];
      const fits = this.fits(u, v);
      this.sums[v] += fits ? this.program.lengths[edgeToNewest[v] - 1] : 1;
      if (fits || ++this.missing[v] <= MISSING_SHARE * this.members.length) candidates[kept++] = v;
    }
    this.candidateCount = kept;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) edgeToNewest[neighbours[arc]] = 0;
  }

  /** Whether the newest member has an edge of the right sign to `v`. */
  private fits(newest: number, v: number): boolean {
    const edge = this.edgeToNewest[v] - 1;
    return edge >= 0 && (this.instance.signs[edge] === DIFFER) === (this.turned[newest] === this.turned[v]);
  }
}
