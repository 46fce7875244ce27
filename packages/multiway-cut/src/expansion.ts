// Local search by expansion moves (after Boykov, Veksler and Zabih): one label takes over whatever it profitably can,
// while the others only shrink. The best such move is a minimum cut.
import { forEachEdge, GraphBuilder, type Poll, VertexFlow } from "@halfcut/graph-core";
import { FREE, type Part } from "./part.js";
import type { Incumbent } from "./tree/depth-first.js";

export class Expansion {
  /** On the part's graph with a handle `n + v` hung on each vertex `v`, so that an end of the flow can still be cut. */
  private readonly flow: VertexFlow;
  private readonly isDeleted: Uint8Array;

  constructor(private readonly part: Part) {
    const n = part.graph.vertexCount;
    const builder = new GraphBuilder(part.graph.edgeCount + n);
    forEachEdge(part.graph, (u, v) => builder.addEdge(u, v));
    for (let v = 0; v < n; v++) builder.addEdge(v, n + v);
    const undeletable = new Uint8Array(2 * n);
    undeletable.set(part.undeletable);
    this.flow = new VertexFlow(builder.build(2 * n), undeletable);
    this.isDeleted = new Uint8Array(n);
  }

  /** Expands the labels in turn, from `firstLabel` on, until none gains. Offers each improvement on `start`. */
  improve(start: readonly number[], firstLabel: number, incumbent: Incumbent, poll: Poll, mostMoves = Infinity): void {
    const { labelCount } = this.part;
    let solution = start;
    for (let move = 0, fruitless = 0; fruitless < labelCount && move < mostMoves; move++) {
      const next = this.expand(solution, (firstLabel + move) % labelCount, poll);
      fruitless = next.length < solution.length ? 1 : fruitless + 1;
      solution = next;
      incumbent.offer(solution);
    }
  }

  /** Each deleted vertex takes `label` or stays deleted. Of the best moves this is the one that reaches farthest. */
  private expand(solution: readonly number[], label: number, poll: Poll): number[] {
    const { flow, isDeleted } = this;
    const { sourceLabel } = this.part;
    const n = sourceLabel.length;
    const stuck: number[] = [];
    isDeleted.fill(0);
    for (const v of solution) isDeleted[v] = 1;
    flow.reset();
    for (let v = 0; v < n; v++) {
      const foreign = sourceLabel[v] !== FREE && sourceLabel[v] !== label;
      if (foreign && isDeleted[v]) {
        stuck.push(v);
        flow.remove(v);
      } else if (foreign) flow.addSink(n + v);
      else if (isDeleted[v] || sourceLabel[v] === label) flow.addSource(n + v);
      else flow.remove(n + v);
    }
    flow.maximise(Infinity, poll);
    return stuck.concat(flow.cutNearSinks().cut);
  }
}
