/**
 * Multiway Cut: the fewest vertices whose deletion leaves no path between two terminals.
 *
 * @module
 */
export {
  InputError,
  type Label,
  type MultiwayCutInput,
  type MultiwayCutSource,
  type Progress,
  type Result,
  type SolveOptions,
  SolverError,
} from "@halfcut/graph-core";
export { appxSolver } from "./isolating-cuts.js";
export { approximateMultiwayCut, multiwayCut } from "./multiway-cut.js";
export { multiwayCutReduction } from "./reduction.js";
export { multiwayCutSolver } from "./solver.js";
