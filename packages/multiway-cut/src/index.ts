export { appxSolver } from "./isolating-cuts.js";
export { multiwayCutReduction } from "./reduction.js";
