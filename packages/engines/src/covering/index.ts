export { branchAndCut } from "./branch-and-cut.js";
export {
  DELETED,
  type EdgeItems,
  FREE,
  graphOfVertices,
  type ItemGraph,
  KEPT,
  type VertexItems,
} from "./item-graph.js";
export { programFits } from "./memory.js";
export type { TreeNode } from "./nodes.js";
export {
  edgeProgram,
  OddCycleProgram,
  PROGRAM_STEPS_PER_MICROSECOND,
  type Snapshot,
  vertexProgram,
} from "./program.js";
export { hasBranched, sharedTreeCells, type TreeTeam } from "./shared-tree.js";
export type { SearchHooks } from "./tree-search.js";
