import {
  forEachEdge,
  GraphBuilder,
  type MultiwayCutProblem,
  type Reduced,
  type Reduction,
  verticesOf,
} from "@halfcut/graph-core";
import { contestedComponents, findSources } from "./contested.js";
import { FREE } from "./part.js";

/**
 * The reduction `simple`, in linear time: undeletable vertices that hang on a terminal merge into it, a vertex next to
 * two terminals is forced, and what touches fewer than two terminals is dropped, as are terminals left alone.
 */
export const multiwayCutReduction: Reduction<MultiwayCutProblem> = {
  name: "simple",
  problems: ["mwc"],
  reduce<Given extends MultiwayCutProblem>(problem: Given): Reduced<Given> {
    const { graph, terminals, undeletable, labels } = problem;
    const { forced, gone, label } = findSources(problem);
    const stays = new Uint8Array(graph.vertexCount);
    for (const v of contestedComponents(graph, gone, label).flatMap((members) => [...members])) {
      stays[v] = 1;
      if (label[v] !== FREE) stays[terminals[label[v]]] = 1;
    }

    const kept = [...verticesOf(stays)];
    const number = new Int32Array(graph.vertexCount);
    for (const [i, v] of kept.entries()) number[v] = i;
    const builder = new GraphBuilder();
    forEachEdge(graph, (u, v) => {
      if (stays[u] && stays[v] && !gone[u] && !gone[v]) builder.addEdge(number[u], number[v]);
    });
    for (const v of kept) if (label[v] !== FREE) builder.addEdge(number[v], number[terminals[label[v]]]);

    return {
      problem: {
        ...problem,
        graph: builder.build(kept.length),
        labels: kept.map((v) => labels[v]),
        undeletable: Uint8Array.from(kept, (v) => undeletable[v]),
        terminals: terminals.filter((terminal) => stays[terminal]).map((terminal) => number[terminal]),
      },
      lifting: { forced, origin: kept.map((v) => (undeletable[v] ? -1 : v)) },
      stats: { forced: forced.length, removed: graph.vertexCount - kept.length - forced.length },
      stopped: false,
    };
  },
};
