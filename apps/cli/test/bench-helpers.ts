// What the tests of `halfcut bench` share.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { readRun } from "@halfcut/bench-cli";
import { onTestFinished, vi } from "vitest";
import { BIN, ENV } from "./command.js";

export const TRIANGLE = "a b\nb c\nc a\n";
export const STAR = "p edge 4 3\ne 1 4\ne 2 4\ne 3 4\nt 1\nt 2\nt 3\n";

/** A plugin's source. `search` is the body of the solver's method, which sees `problem` and `run`. */
export const solver = (name, search) =>
  `{ name: ${JSON.stringify(name)}, problems: ["oct", "mwc"], search(problem, run) { ${search} } }`;

/** Deletes the vertex of highest degree, which is optimal for both graphs above. */
export const HUB = solver(
  "hub",
  `const { offsets } = problem.graph;
   const degrees = problem.labels.map((_, v) => offsets[v + 1] - offsets[v]);
   console.log("a plugin may print");
   run.offer([degrees.indexOf(Math.max(...degrees))]);
   run.raiseLowerBound(1);
   run.count("nodes", 7);`,
);

/** Starts the command without waiting for it. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: ENV, stdio: "ignore", ...options });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** The records of a run with one instance, by algorithm. */
export const recordsIn = (folder) =>
  Object.fromEntries(readRun(folder).records.map((record) => [record.algorithm, record]));

export const resultFiles = (folder) =>
  Object.fromEntries(
    readdirSync(`${folder}/results`).map((name) => [name, readFileSync(`${folder}/results/${name}`, "utf8")]),
  );
