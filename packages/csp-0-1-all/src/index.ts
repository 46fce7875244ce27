/**
 * Deletion problems on 0/1/all constraints, by half-integral packings and covers.
 *
 * @module
 */

export { type BranchOptions, type BranchRun, branch } from "./branching/branch.js";
export { type Constraints, equalityConstraints, signConstraints } from "./engine/constraints.js";
export { DELETED, NO_LABEL, OPEN } from "./engine/decisions.js";
export { type Bound, Relaxation, type RelaxationOptions } from "./engine/relaxation.js";
export type { PackedWalk } from "./engine/walks.js";
export { lpReduction, preprocess } from "./preprocess.js";
export { cspSolvers } from "./solvers.js";
