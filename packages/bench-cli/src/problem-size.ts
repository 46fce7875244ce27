import type { Problem } from "@halfcut/graph-core";
import type { ProblemSize } from "./format.js";

export function sizeOf(problem: Problem): ProblemSize {
  const { vertexCount, edgeCount } = problem.graph;
  return { vertices: vertexCount, edges: edgeCount, terminals: problem.kind === "mwc" ? problem.terminals.length : 0 };
}
