/**
 * Worker threads for solvers, in Node: a team that shares a search, and solving without blocking the event loop.
 *
 * @module
 */
export { workerFile } from "./protocol.js";
export { serveThreads } from "./serve.js";
export { type AsyncSolveOptions, solveAsync } from "./solve-async.js";
export { ThreadTeam } from "./thread-team.js";
