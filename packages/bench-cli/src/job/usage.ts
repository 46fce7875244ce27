// Time and memory of processes. Node has no wait4, so Linux is asked through /proc.
import { readFileSync } from "node:fs";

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

export function statusKb(status: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);
}

/** A process may end at any moment, so a missing file reads as empty. */
export function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "latin1");
  } catch {
    return "";
  }
}
