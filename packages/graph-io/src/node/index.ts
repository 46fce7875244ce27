/**
 * Reads problems from files and standard input, and writes files safely.
 *
 * @module
 */
export { FORMATS, type Format, formatNamed } from "../format.js";
export type { ReadAs, ReadOptions, ReadResult } from "../options.js";
export { loadProblem, loadText } from "./load.js";
export { checkOutput, writeFileAtomically, writeFilesAtomically } from "./save.js";
