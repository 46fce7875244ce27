/**
 * Deletion problems on 0/1/all constraints, by half-integral packings and covers.
 *
 * @module
 */

export { type BranchOptions, type BranchRun, branch } from "./branching/branch.js";
export { type Constraints, equalityConstraints } from "./engine/constraints.js";
export { DELETED, NO_LABEL, OPEN } from "./engine/decisions.js";
export { type Bound, Relaxation, type RelaxationOptions } from "./engine/relaxation.js";
export type { PackedWalk } from "./engine/walks.js";
export { asCsp } from "./general/as-csp.js";
export { type Certificate, type ConflictingWalk, packingAndCover, type Step } from "./general/certificate.js";
export { type CertificateVerdict, checkCertificate } from "./general/check.js";
export type {
  AllowedPairs,
  Comparison,
  Constraint,
  ConstraintBase,
  CspInput,
  Permutation,
  TwoFan,
  Value,
} from "./general/input.js";
export {
  CSP_ALGORITHMS,
  type CspOptions,
  type CspResult,
  solveCsp,
} from "./general/solve.js";
export { type CspVerdict, checkCspSolution } from "./general/verify.js";
export { lpReduction, preprocess } from "./preprocess.js";
export { cspSolvers } from "./solvers.js";
