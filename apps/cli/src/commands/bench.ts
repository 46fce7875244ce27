import { addBenchCommands } from "@halfcut/bench-cli/commands";
import type { Command } from "commander";
import { BENCH_SCRIPT } from "../bench-script.js";

export function addCommands(program: Command): void {
  addBenchCommands(
    program.command("bench").description("run algorithms on many instances, here or on Slurm"),
    BENCH_SCRIPT,
  );
}
