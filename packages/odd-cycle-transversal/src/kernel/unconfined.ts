// The unconfined rule: a vertex that can always give up its place to another may be deleted.
//
// Literal 2v + c says that v is kept with colour c, and the kept vertices are a heaviest independent set of literals.
// Suppose that every optimum keeps v, and look at those in which it has colour 0. We collect literals that all of them
// hold, starting with that one. Take a literal x that conflicts with collected ones, but weighs as much as they do.
// An optimum could swap them for x, and lose a collected literal, unless it holds some other neighbour of x. So if only
// one such neighbour can stop the swap, it is collected too. If none can, the supposition was false.
//
// The simplest case is a triangle v, a, b in which v is adjacent to all neighbours of a and b. The rule works at any
// degree, and so takes apart the large cliques of collaboration networks.
// Source: the rule of this name in Akiba and Iwata's vertex cover solver (arXiv:1411.2680).
import { DIFFER, EQUAL } from "@halfcut/graph-core";
import type { EditableGraph } from "./editable-graph.js";

/** A test that has collected this many literals rarely succeeds. */
const MAX_COLLECTED = 8;

// What can stop a swap, if it is not one literal.
const NOTHING = -1;
const SEVERAL = -2;

/** Tests vertices of one graph, which has no loops, for the unconfined rule. */
export class UnconfinedRule {
  /** The arcs read so far. */
  steps = 0;
  /** Per literal: the weight of the collected literals that it conflicts with. */
  private readonly conflictWeight: Float64Array;
  /** The literals for which that is not 0. No optimum in question holds one. */
  private readonly excluded: Int32Array;
  private excludedCount = 0;
  /** Per vertex: a bit for each colour whose literal is collected or excluded. The other literals are open. */
  private readonly decided: Uint8Array;
  private readonly collected: number[] = [];

  /** `costs` are the weights, with Infinity for undeletable vertices. */
  constructor(
    private readonly graph: EditableGraph,
    private readonly costs: Float64Array,
  ) {
    this.conflictWeight = new Float64Array(2 * costs.length);
    this.excluded = new Int32Array(2 * costs.length);
    this.decided = new Uint8Array(costs.length);
  }

  /** Whether some optimal solution deletes the deletable vertex `v`. */
  deletes(v: number): boolean {
    const isUnconfined = this.refutesKeeping(v);
    // The opposite of every collected literal is excluded.
    while (this.excludedCount > 0) {
      const literal = this.excluded[--this.excludedCount];
      this.conflictWeight[literal] = this.decided[literal >> 1] = 0;
    }
    this.collected.length = 0;
    return isUnconfined;
  }

  private refutesKeeping(v: number): boolean {
    const { collected, excluded } = this;
    this.collect(2 * v);
    for (let before = 0; before < collected.length && collected.length < MAX_COLLECTED; ) {
      before = collected.length;
      // The first is v's other colour, and a swap for that would still keep v.
      for (let i = 1; i < this.excludedCount; i++) {
        const obstacle = this.obstacleTo(excluded[i]);
        if (obstacle === NOTHING) return true;
        if (obstacle !== SEVERAL && collected.length < MAX_COLLECTED) this.collect(obstacle);
      }
    }
    return false;
  }

  private collect(literal: number): void {
    const { graph } = this;
    const v = literal >> 1;
    const weight = this.costs[v];
    this.collected.push(literal);
    this.decided[v] |= 1 << (literal & 1);
    this.exclude(literal ^ 1, weight);
    this.steps += graph.degree[v];
    for (let arc = graph.firstArc(v), end = arc + graph.degree[v]; arc < end; arc++) {
      const sameColour = 2 * graph.heads[arc] + (literal & 1);
      if (graph.sign(arc) & DIFFER) this.exclude(sameColour, weight);
      if (graph.sign(arc) & EQUAL) this.exclude(sameColour ^ 1, weight);
    }
  }

  private exclude(literal: number, weight: number): void {
    if (this.conflictWeight[literal] === 0) this.excluded[this.excludedCount++] = literal;
    this.conflictWeight[literal] += weight;
    this.decided[literal >> 1] |= 1 << (literal & 1);
  }

  /** The one literal without which an optimum could swap the excluded `literal` in, or NOTHING, or SEVERAL. */
  private obstacleTo(literal: number): number {
    const { graph, costs, decided } = this;
    const v = literal >> 1;
    // What the swap may lose besides the collected literals. An undeletable vertex gains nothing by being kept.
    let allowance = costs[v] - this.conflictWeight[literal];
    if (costs[v] === Infinity || allowance < 0 || graph.degree[v] > this.excludedCount + MAX_COLLECTED) return SEVERAL;
    // All open neighbours but the heaviest are paid from the allowance.
    let heaviest = this.isOpen(literal ^ 1) ? literal ^ 1 : NOTHING;
    const first = graph.firstArc(v);
    const { heads } = graph;
    for (let arc = first, end = first + graph.degree[v]; arc < end; arc++) {
      const u = heads[arc];
      let colours = graph.sign(arc);
      // DIFFER, which is bit 0, conflicts with the literal's own colour, and EQUAL with the other.
      if (literal & 1) colours = (colours >> 1) | ((colours & 1) << 1);
      for (colours &= ~decided[u]; colours !== 0; colours &= colours - 1) {
        const neighbour = 2 * u + (~colours & 1);
        if (heaviest !== NOTHING) allowance -= Math.min(costs[u], costs[heaviest >> 1]);
        if (allowance < 0) {
          this.steps += arc + 1 - first;
          return SEVERAL;
        }
        if (heaviest === NOTHING || costs[u] > costs[heaviest >> 1]) heaviest = neighbour;
      }
    }
    this.steps += graph.degree[v];
    return heaviest === NOTHING || costs[heaviest >> 1] <= allowance ? NOTHING : heaviest;
  }

  /** Whether it is unknown if the optima in question hold `literal`. */
  private isOpen(literal: number): boolean {
    return ((this.decided[literal >> 1] >> (literal & 1)) & 1) === 0;
  }
}
