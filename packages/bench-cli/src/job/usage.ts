// Time and memory of processes. Node has no wait4, so Linux is asked through /proc, and other systems through ps.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export const HAS_PROC = process.platform === "linux";

/** The unit of the times in /proc, on every architecture that Node supports. */
const TICKS_PER_SECOND = 100;

export interface Usage {
  readonly cpuSeconds: number;
  readonly peakMemoryMb: number;
}

export function ownUsage(): Usage {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux, maxRSS starts at the size of the parent.
  const peakKb = HAS_PROC ? statusKb(readProc("self/status"), "VmHWM") : maxRSS;
  return { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMemoryMb: peakKb / 1024 };
}

/** The fields of /proc/PID/stat from the state on, so that field n of proc(5) has index n - 3. Empty if it is gone. */
export function statFields(pid: number | "self"): string[] {
  const stat = readProc(`${pid}/stat`);
  return stat === "" ? [] : stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

/** The CPU time of all the children of this process that have ended; `NaN` where it is not known. */
export function endedChildrenSeconds(): number {
  const [user, system] = statFields("self").slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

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

function statusKb(status: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);
}

/** A process may end at any moment, so a missing file reads as empty. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return "";
  }
}
