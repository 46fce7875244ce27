/**
 * Text and bytes to problems and back. It touches no file, so it runs anywhere; `@halfcut/graph-io/node` adds files.
 *
 * @module
 */
export { FORMATS, type Format, formatOfFileName } from "./format.js";
export { LIMITS } from "./limits.js";
export type { ReadAs, ReadOptions, ReadResult } from "./options.js";
export { readProblem } from "./read.js";
export { type WriteOptions, writeProblem } from "./write.js";
