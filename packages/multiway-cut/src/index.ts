/**
 * Multiway Cut: the fewest vertices whose deletion leaves no path between two terminals.
 *
 * @module
 */
export {
  type Edges,
  type GraphInput,
  type GraphologyGraph,
  InputError,
  isInputError,
  type Label,
  type MultiwayCutInput,
  type MultiwayCutProblem,
  type MultiwayCutSource,
  multiwayCutProblem,
  type Progress,
  type Result,
  type Solved,
  type SolveOptions,
  SolverError,
  type Stats,
  type Status,
  type Unsolved,
} from "@halfcut/graph-core";
export { appxSolver } from "./isolating-cuts.js";
export { approximateMultiwayCut, multiwayCut } from "./multiway-cut.js";
export { multiwayCutReduction } from "./reduction.js";
export { multiwayCutSolver } from "./solver.js";
