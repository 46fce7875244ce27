import { solverConformance } from "@halfcut/graph-core/testing";
import { test } from "vitest";
import { oddCycleTransversalSolver } from "./solver.js";

for (const { name, run } of solverConformance(oddCycleTransversalSolver)) test(name, run);
