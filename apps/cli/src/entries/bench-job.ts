import { serveBenchmark } from "@halfcut/bench-cli/serve";
import { version } from "../../package.json";

await serveBenchmark(async () => {
  const { ALGORITHMS } = await import("../algorithms.js");
  return { versions: { halfcut: version }, solvers: ALGORITHMS, reductions: [] };
});
