/**
 * Important separators, and Multiway Cut by branching on them.
 *
 * @module
 */
export { importantSeparators, type SeparatorInput } from "./important-separators.js";
export { impsepsSolvers } from "./solver.js";
