/**
 * Benchmark results as one HTML page, with its tables and plots as files for a paper.
 *
 * @module
 */
export type { Runs } from "./collect.js";
export { readRuns, type WriteOptions, writeReport } from "./files.js";
export { buildReport, type Report, type ReportOptions } from "./report.js";
