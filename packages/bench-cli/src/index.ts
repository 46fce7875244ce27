/**
 * Runs any solvers on many instances, on this machine or on a Slurm cluster, and reads the results.
 *
 * @module
 */
export type {
  Algorithm,
  BenchJob,
  BenchRun,
  Instance,
  JobRecord,
  JobStatus,
  KernelOutcome,
  KnownBounds,
  Machine,
  ProblemSize,
  RunPlan,
  RunSettings,
  SkippedFile,
  Versions,
} from "./format.js";
export { readRun } from "./run-folder.js";
