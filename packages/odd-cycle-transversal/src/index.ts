export { oddCycleTransversalReduction } from "./reduction.js";
