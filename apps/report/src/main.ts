// The command halfcut-report, for those who use this package without the solvers.
import { isInputError } from "@halfcut/graph-core";
import { Command } from "commander";
import { version } from "../package.json";
import { defineReportCommand } from "./command.js";

const BAD_INPUT = 2;

const program = defineReportCommand(new Command("halfcut-report"))
  .version(version)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error: /, "halfcut-report: ")) })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_INPUT));

program.parseAsync().catch((error) => {
  if (!isInputError(error)) throw error;
  program.error(`error: ${error.message}`);
});
