import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { seconds, wholeNumber } from "../arguments.js";

interface Flags {
  out: string;
  instances?: string;
  quick?: boolean;
  only?: string[];
  timeLimit?: number;
  jobs?: number;
}

const QUICK_SECONDS = 2;
const FULL_SECONDS = 60;
const UNTRUSTWORTHY = 1;

export function addCommands(program: Command): void {
  program
    .command("study")
    .description("repeat the experiments of Pilipczuk and Ziobro's paper, and report on them")
    .requiredOption("--out <dir>", "the folder for instances, results and the report; the same command resumes it")
    .option("--instances <dir>", "a folder with the public instances; without it, only generated ones are used")
    .option("--quick", "only the instances in the paper's tables, with a short limit: five minutes on two cores")
    .option("--only <a,b>", "only the instances whose names contain one of these", (list) => list.split(","))
    .option(
      "--time-limit <seconds>",
      `for each job (default: ${FULL_SECONDS}, or ${QUICK_SECONDS} with --quick)`,
      seconds,
    )
    .option("--jobs <n>", "jobs at once (default: 2, or 1 on one core)", wholeNumber(1))
    .action(study);
}

async function study(flags: Flags): Promise<void> {
  const { quick = false, timeLimit = quick ? QUICK_SECONDS : FULL_SECONDS } = flags;
  const { jobs = Math.min(2, availableParallelism()) } = flags;
  const { runStudy } = await import("../study/study.js");
  const { report, faults } = await runStudy({ ...flags, quick, timeLimit, jobs });
  console.error(`Wrote ${report}, and its tables and plots beside it in export/`);
  for (const fault of faults) console.error(`DISAGREEMENT on ${fault}`);
  if (faults.length > 0) process.exitCode = UNTRUSTWORTHY;
}
