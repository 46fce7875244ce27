// The labelling relaxation grows with the number of labels. Giving several terminals one label only drops demands, so it
// still bounds the optimum from below, and it loses little if those terminals lie far apart.
import { connectedComponents, forEachEdge, type Graph, GraphBuilder, maskOf, type Poll } from "@halfcut/graph-core";
import { FREE, type Part } from "./part.js";
import { growRegions } from "./regions.js";

/** The part with its labels merged into `colourCount`, each label taking the colour that is last met around it. */
export function foldLabels(part: Part, colourCount: number, poll: Poll): Part {
  const region = growRegions(part);
  const builder = new GraphBuilder();
  forEachEdge(part.graph, (u, v) => {
    if (region[u] !== region[v]) builder.addEdge(region[u], region[v]);
  });
  const borders = builder.build(part.labelCount);
  const colours = new Int32Array(part.labelCount).fill(FREE);
  for (let label = 0; label < part.labelCount; label++) {
    poll();
    colours[label] = label < colourCount ? label : farthestColour(borders, label, colours, colourCount);
  }
  const sourceLabel = part.sourceLabel.map((label) => (label === FREE ? FREE : colours[label]));
  return { ...part, sourceLabel, labelCount: colourCount };
}

function farthestColour(borders: Graph, label: number, colours: Int32Array, colourCount: number): number {
  const unmet = new Set(Array.from({ length: colourCount }, (_, colour) => colour));
  const reached = new Set([label]);
  for (const near of reached) {
    if (unmet.size === 1) break;
    unmet.delete(colours[near]);
    for (let arc = borders.offsets[near]; arc < borders.offsets[near + 1]; arc++) reached.add(borders.neighbours[arc]);
  }
  const [lowest] = unmet;
  return lowest;
}

/** Completes a solution of the folded part: where two labels are still connected, the later one's sources go too. */
export function unfoldSolution({ graph, sourceLabel }: Part, folded: readonly number[]): number[] {
  const { count, componentOf } = connectedComponents(graph, maskOf(graph.vertexCount, folded));
  const owner = new Int32Array(count).fill(FREE);
  const solution = [...folded];
  for (let v = 0; v < sourceLabel.length; v++) {
    if (sourceLabel[v] === FREE || componentOf[v] < 0) continue;
    if (owner[componentOf[v]] === FREE) owner[componentOf[v]] = sourceLabel[v];
    if (owner[componentOf[v]] !== sourceLabel[v]) solution.push(v);
  }
  return solution;
}
