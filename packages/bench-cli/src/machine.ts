import { availableParallelism, cpus, hostname, machine, release, totalmem, type } from "node:os";
import type { Machine } from "./format.js";

const MEGABYTE = 2 ** 20;

export function thisMachine(): Machine {
  return {
    host: hostname(),
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: availableParallelism(),
    memoryMb: Math.round(totalmem() / MEGABYTE),
    os: `${type()} ${release()} ${machine()}`,
  };
}
