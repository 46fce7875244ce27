import { serveThreads } from "@halfcut/graph-core/threads";
import { portfolioJob } from "../portfolio.js";
import { oddCycleTransversalSolver } from "../solver.js";

serveThreads(oddCycleTransversalSolver, [portfolioJob]);
