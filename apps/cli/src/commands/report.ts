import { defineReportCommand } from "@halfcut/report/command";
import type { Command } from "commander";

export function addCommands(program: Command): void {
  defineReportCommand(program.command("report"));
}
