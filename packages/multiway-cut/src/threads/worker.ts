// What a worker thread of this package runs.
import { serveThreads } from "@halfcut/graph-core/threads";
import { exhaustiveJob } from "../exhaustive.js";
import { sweepJob } from "../labelling/sweeps.js";
import { multiwayCutSolver } from "../solver.js";

serveThreads(multiwayCutSolver, [sweepJob, exhaustiveJob]);
