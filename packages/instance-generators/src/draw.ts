// Random edges in time linear in their number, by skipping over the pairs that get none (the gaps are geometric).
import { checkOptions, Random } from "@halfcut/graph-core";

export function seededRandom(seed: number): Random {
  checkOptions({ seed });
  return new Random(seed);
}

/** The vertices `start … end - 1`. */
export type Range = readonly [start: number, end: number];

export class EdgeDrawer {
  constructor(
    private readonly random: Random,
    private readonly probability: number,
    private readonly addEdge: (u: number, v: number) => void,
  ) {}

  /** Joins each pair in the range with the probability. */
  within([start, end]: Range): void {
    for (let u = start; u < end; u++) this.fromVertex(u, u + 1, end);
  }

  /** Joins each vertex of one range to each of the other with the probability. */
  between([start, end]: Range, other: Range): void {
    for (let u = start; u < end; u++) this.fromVertex(u, other[0], other[1]);
  }

  private fromVertex(u: number, start: number, end: number): void {
    if (this.probability === 0) return;
    for (let v = start + this.gap(); v < end; v += 1 + this.gap()) this.addEdge(u, v);
  }

  private gap(): number {
    return Math.floor(Math.log1p(-this.random.float()) / Math.log1p(-this.probability));
  }
}
