// What the benchmark runner itself costs: time a job, and resuming and exporting a run of 10,000 jobs.
// Usage, after `npm run build`: node benchmarks/runner.js
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../apps/cli/bin/halfcut.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "halfcut-"));
const at = (path) => join(folder, path);

function secondsOf(...args) {
  const started = performance.now();
  execFileSync(process.execPath, args, { cwd: folder, stdio: "ignore" });
  return (performance.now() - started) / 1000;
}

function overhead(jobs) {
  writeFileSync(at("triangle.txt"), "a b\nb c\nc a\n");
  const perJob = (out, ...flags) =>
    secondsOf(BIN, "bench", "run", "triangle.txt", "--out", out, "--repetitions", jobs, ...flags) / jobs;
  const bare = Array.from({ length: 10 }, () => secondsOf("-e", "0")).reduce((a, b) => a + b) / 10;
  const times = {
    "a job with auto": perJob("auto"),
    "a job with a command": perJob("echo", "--command", "sh answer.sh"),
    "node -e 0": bare,
  };
  for (const [what, seconds] of Object.entries(times)) console.log(`${what}: ${(1000 * seconds).toFixed(0)} ms`);
}

/** Runs one job on each instance, and copies those records for the further repetitions. */
function largeRun(instances, repetitions) {
  mkdirSync(at("many"));
  for (let i = 0; i < instances; i++) writeFileSync(at(`many/${i}.txt`), `a b\nb c\nc a\nc v${i}\n`);
  const run = (count) =>
    secondsOf(BIN, "bench", "run", "many", "--out", "large", "--command", "sh answer.sh", "--repetitions", count);
  run(1);
  const plan = JSON.parse(readFileSync(at("large/run.json"), "utf8"));
  writeFileSync(at("large/run.json"), JSON.stringify({ ...plan, settings: { ...plan.settings, repetitions } }));
  // The last job is left for the resumed run.
  for (let id = instances; id < instances * repetitions - 1; id++) {
    const record = JSON.parse(readFileSync(at(`large/results/${id % instances}.json`), "utf8"));
    writeFileSync(
      at(`large/results/${id}.json`),
      JSON.stringify({ ...record, id, repetition: Math.floor(id / instances) + 1 }),
    );
  }
  console.log(`resume ${instances * repetitions} jobs: ${run(repetitions).toFixed(2)} s`);
  for (const command of ["status", "export"])
    console.log(`${command}: ${secondsOf(BIN, "bench", command, "large").toFixed(2)} s`);
}

try {
  writeFileSync(at("answer.sh"), `echo '{"solution": ["a"]}'`);
  overhead(40);
  largeRun(200, 50);
} finally {
  rmSync(folder, { recursive: true });
}
