// Times `halfcut report` on a made-up run of 10,000 results. Usage: node benchmarks/report.js
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readRun } from "@halfcut/bench-cli";
import { Random } from "@halfcut/graph-core";

const INSTANCES = 1000;
const ALGORITHMS = ["csp", "csp-lb1", "csp-lb2", "impseps", "auto"].flatMap((name) => [name, `${name}+cc`]);
const TIME_LIMIT = 10;

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A stored run lends its shape; the names and times are made up. */
function writeRun(folder) {
  const { jobs: _, records, ...plan } = readRun(inRepository("packages/bench-cli/fixtures/run-v1"));
  const instances = Array.from({ length: INSTANCES }, (_, i) => ({
    ...plan.instances[0],
    name: `sparse_${i}`,
    sha256: `${i}`,
    problem: "mwc",
    known: [],
  }));
  const algorithms = ALGORITHMS.map((name) => ({ name, kind: "solver", problems: ["mwc"] }));
  const settings = { ...plan.settings, repetitions: 1, timeLimit: TIME_LIMIT };
  mkdirSync(join(folder, "results"));
  writeFileSync(join(folder, "run.json"), JSON.stringify({ ...plan, settings, instances, algorithms }));
  const random = new Random(1);
  for (const job of readRun(folder).jobs) {
    const seconds = Math.min(TIME_LIMIT, 10 ** (5 * random.float() - 3));
    const timedOut = seconds === TIME_LIMIT;
    const answer = {
      status: timedOut ? "feasible" : "optimal",
      size: 50,
      lowerBound: timedOut ? random.below(50) : 50,
    };
    const record = { ...records[0], ...job, ...answer, timedOut, seconds, stats: { lb1: 40, lb2: 41, nodes: job.id } };
    writeFileSync(join(folder, "results", `${job.id}.json`), JSON.stringify(record));
  }
}

const folder = mkdtempSync(join(tmpdir(), "halfcut-"));
try {
  writeRun(folder);
  const page = join(folder, "report.html");
  const start = performance.now();
  execFileSync(process.execPath, [inRepository("apps/cli/bin/halfcut.js"), "report", folder, "-o", page]);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = statSync(page).size / 1e6;
  console.log(`${INSTANCES * ALGORITHMS.length} results: ${seconds.toFixed(2)} s, ${megabytes.toFixed(1)} MB`);
} finally {
  rmSync(folder, { recursive: true });
}
