/**
 * The report's command line, for a program that is built on commander.
 *
 * @module
 */
import { type Command, InvalidArgumentError } from "commander";

interface Flags {
  output: string;
  export?: string;
  compare?: [string, string];
  title?: string;
}

/** Gives `command` the arguments, flags and action of `halfcut report`, and returns it. */
export function defineReportCommand(command: Command): Command {
  return command
    .description("turn benchmark runs into one HTML file with findings, plots and tables")
    .argument("<dir...>", "a run's folder, finished or not, or a folder of runs")
    .option("-o, --output <file>", "the file to write", "report.html")
    .option("--export <dir>", "also write each table as Markdown and LaTeX, and each plot as SVG")
    .option("--compare <a,b>", "the two solvers to show head to head (default: the best two)", pair)
    .option("--title <text>", "the heading of the page")
    .action(async (folders: string[], { output, export: exportTo, compare, title }: Flags) => {
      // The plotting code is large, and help needs none of it.
      const { writeReport } = await import("./files.js");
      writeReport(folders, output, { exportTo, compare, title });
      console.error(`Wrote ${output}${exportTo === undefined ? "" : `, and its tables and plots to ${exportTo}`}`);
    });
}

function pair(text: string): [string, string] {
  const [first, second, ...rest] = text.split(",").map((name) => name.trim());
  if (first && second && rest.length === 0) return [first, second];
  throw new InvalidArgumentError("Expected two names, such as auto,csp-lb2.");
}
