// The memory of a running process and its descendants: from /proc on Linux, and from ps elsewhere.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { HAS_PROC, readProc, statusKb } from "./usage.js";

/** A lower estimate of the peak memory of a process and its descendants; 0 where it is not known. */
export function sampleMemoryMb(pid: number): number {
  return (HAS_PROC ? treeKb(pid) : groupKb(pid)) / 1024;
}

function treeKb(root: number): number {
  const tree = new Set([String(root)]);
  let resident = 0;
  let highest = 0;
  for (const pid of tree) {
    const status = readProc(`${pid}/status`);
    resident += statusKb(status, "VmRSS");
    highest = Math.max(highest, statusKb(status, "VmHWM"));
    for (const child of childrenOf(pid)) tree.add(child);
  }
  return Math.max(resident, highest);
}

function childrenOf(pid: string): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readProc(`${pid}/task/${task}/children`).match(/\d+/g) ?? [],
    );
  } catch {
    return [];
  }
}

function groupKb(group: number): number {
  const table = spawnSync("ps", ["-A", "-o", "pgid=,rss="], { encoding: "utf8" }).stdout ?? "";
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  return rows.reduce((sum, [pgid, rss]) => (pgid === group ? sum + rss : sum), 0);
}
