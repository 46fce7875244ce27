// Runs jobs as Slurm job arrays. Each array has a unique name, and slurm/NAME.json lists the job of each of its tasks.
// That list is written before the array is submitted, so whatever the queue holds can be traced to its jobs.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@halfcut/graph-core";
import { writeFileAtomically } from "@halfcut/graph-io/node";
import type { RunSettings } from "../format.js";
import { graceSeconds } from "../job/supervisor.js";
import { READING_SECONDS } from "../job/watch.js";
import { finishedIds, jsonFilesIn } from "../run-folder.js";
import type { Assignment } from "./executor.js";

/** How jobs are submitted to Slurm. */
export interface SlurmOptions {
  /** The partition. The default is the cluster's. */
  readonly partition?: string;
  /** The account to charge. The default is the user's. */
  readonly account?: string;
  /** Further arguments for `sbatch`, such as `--exclusive`. They override the runner's own. */
  readonly sbatchOptions?: readonly string[];
  /** Return once the jobs are submitted, instead of following them. */
  readonly detach?: boolean;
}

/** Slurm's default for `MaxArraySize`. */
const DEFAULT_ARRAY_LIMIT = 1001;
/** Room for the supervisor beside its job. */
const SUPERVISOR_MB = 256;
const LONGEST_PAUSE_MS = 30_000;

export function submitToSlurm(assignment: Assignment, options: SlurmOptions): void {
  const ids = assignment.pending.map(({ id }) => id);
  if (ids.length === 0) return;
  const limit = arrayLimit();
  for (let first = 0; first < ids.length; first += limit)
    submitArray(ids.slice(first, first + limit), assignment, options);
}

/** Returns when the queue holds none of the run's jobs. It asks less and less often, to spare the controller. */
export async function followSlurm({ folder, finished, onFinished, onNotice }: Assignment): Promise<void> {
  const reported = new Set(finished);
  for (let pauseMs = 250, waiting = true; waiting; pauseMs = Math.min(1.1 * pauseMs, LONGEST_PAUSE_MS)) {
    await sleep(pauseMs);
    let states: ReturnType<typeof slurmStates> | undefined;
    try {
      states = slurmStates(folder);
    } catch (error) {
      onNotice(`${(error as Error).message}; asking again`);
      pauseMs = LONGEST_PAUSE_MS;
    }
    for (const id of finishedIds(folder)) {
      if (!reported.has(id)) onFinished(id);
      reported.add(id);
    }
    waiting = !states || [...states.values()].some((state) => state !== "lost");
  }
}

/** The state of every unfinished job that was ever submitted. */
export function slurmStates(folder: string): Map<number, "queued" | "running" | "lost"> {
  const lists = jsonFilesIn(join(folder, "slurm"));
  const arrays = new Map<string, number[]>(
    lists.map((path) => [basename(path, ".json"), JSON.parse(readFileSync(path, "utf8"))]),
  );
  const states = new Map<number, "queued" | "running" | "lost">([...arrays.values()].flat().map((id) => [id, "lost"]));
  for (const id of finishedIds(folder)) states.delete(id);
  if (states.size === 0) return states;

  // Without squeue, as when the folder was copied off the cluster, nothing is under way.
  const queue =
    slurm("squeue", ["--noheader", "--array", "--all", `--name=${[...arrays.keys()]}`, "--format=%j %K %T"]) ?? "";
  for (const [name, task, state] of queue.split("\n").map((line) => line.trim().split(" "))) {
    const id = arrays.get(name)?.[Number(task)];
    if (id !== undefined && states.has(id)) states.set(id, state === "PENDING" ? "queued" : "running");
  }
  // A job may have finished while the queue was being read.
  for (const id of finishedIds(folder)) states.delete(id);
  return states;
}

function arrayLimit(): number {
  const config = slurm("scontrol", ["show", "config"]) ?? "";
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(config)?.[1] ?? DEFAULT_ARRAY_LIMIT);
  if (size === 0) throw new InputError("this cluster does not allow job arrays: its MaxArraySize is 0");
  return Math.min(size, Number(/max_array_tasks=([1-9]\d*)/.exec(config)?.[1] ?? size));
}

function submitArray(ids: readonly number[], assignment: Assignment, options: SlurmOptions): void {
  const { folder, plan, atOnce, onNotice } = assignment;
  const name = `halfcut-${crypto.randomUUID().slice(0, 8)}`;
  const list = join(folder, "slurm", `${name}.json`);
  mkdirSync(join(folder, "slurm"), { recursive: true });
  writeFileAtomically(list, JSON.stringify(ids));
  const args = [
    "--parsable",
    `--array=0-${ids.length - 1}${atOnce === undefined ? "" : `%${atOnce}`}`,
    `--chdir=${folder}`,
    `--output=${outputPattern(join(folder, "slurm", `${name}.log`))}`,
    "--open-mode=append",
    ...resources(plan.settings),
    ...(options.partition === undefined ? [] : [`--partition=${options.partition}`]),
    ...(options.account === undefined ? [] : [`--account=${options.account}`]),
    ...(options.sbatchOptions ?? []),
    `--job-name=${name}`,
  ];
  try {
    const reply = slurm("sbatch", args, batchScript(ids, assignment));
    if (reply === undefined) throw new InputError("sbatch was not found; run this on a login node of a Slurm cluster");
    onNotice(`submitted Slurm array ${reply.trim()} for ${ids.length === 1 ? "1 job" : `${ids.length} jobs`}`);
  } catch (error) {
    rmSync(list);
    throw error;
  }
}

/** Slurm reads the path as a pattern. It has an escape for `%`, but none for a backslash, so that one costs the log. */
function outputPattern(path: string): string {
  return path.includes("\\") ? "/dev/null" : path.replaceAll("%", "%%");
}

/** Slurm gets more than the limits, so that the supervisor enforces them and lives to write the record. */
function resources({ threads, timeLimit, memoryLimit }: RunSettings): string[] {
  const minutes = (limit: number): number => Math.ceil((limit + graceSeconds(limit, false) + 2 * READING_SECONDS) / 60);
  return [
    `--cpus-per-task=${threads}`,
    ...(timeLimit === null ? [] : [`--time=${minutes(timeLimit)}`]),
    ...(memoryLimit === null ? [] : [`--mem=${Math.ceil(memoryLimit) + SUPERVISOR_MB}M`]),
  ];
}

function batchScript(ids: readonly number[], { script, folder }: Assignment): string {
  const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const supervisor = [process.execPath, script, "task", folder].map(quoted).join(" ");
  return ["#!/bin/sh", `set -- ${ids.join(" ")}`, 'shift "$SLURM_ARRAY_TASK_ID"', `exec ${supervisor} "$1"`, ""].join(
    "\n",
  );
}

/** The output of a Slurm command, or `undefined` if it is not installed. */
function slurm(command: string, args: readonly string[], input?: string): string | undefined {
  const { error, status, stdout, stderr } = spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") return undefined;
  if (status === 0) return stdout;
  throw new InputError(
    `${command} failed: ${stderr?.trim().replace(/\s*\n/g, "; ") || error?.message || `exit code ${status}`}`,
  );
}
