import { checkSolution, findVertices, InputError, isInputError, type Problem } from "@halfcut/graph-core";
import { Argument, type Command } from "commander";
import { addInputOptions, type InputFlags, readInput } from "../input.js";
import { type ClaimedSolution, readSolution } from "../solution-file.js";

interface VerifyFlags extends InputFlags {
  json?: boolean;
}

/** Why some labels are no solution, or `undefined` if they are one. */
type Judge = (labels: string[]) => Promise<string | undefined>;

const REJECTED = 1;

export function addCommands(program: Command): void {
  const command = program
    .command("verify")
    .description("check that a solution is valid; the exit code is 1 if it is not")
    .addArgument(new Argument("<problem>").choices(["oct", "mwc", "csp"]))
    .argument("<file>", "the instance; - is standard input")
    .argument("<solution>", "the output of --json, or one label a line");
  addInputOptions(command).option("--json", "print the verdict as one JSON object").action(verify);
}

async function verify(kind: "oct" | "mwc" | "csp", file: string, solution: string, flags: VerifyFlags): Promise<void> {
  if (file === "-" && solution === "-")
    throw new InputError("the instance and the solution cannot both be standard input");
  const judge = await judgeFor(kind, file, flags);
  const claim = await readSolution(solution);
  const reason = await whyRejected(claim, judge);
  const size = claim.labels?.length ?? null;
  if (reason) process.exitCode = REJECTED;
  if (flags.json) console.log(JSON.stringify({ valid: !reason, size, reason }));
  else if (reason) console.log(`Invalid: ${reason}`);
  else console.log(`Valid: a solution of size ${size}`);
}

async function judgeFor(kind: "oct" | "mwc" | "csp", file: string, flags: InputFlags): Promise<Judge> {
  if (kind === "csp") {
    const { verifyCsp } = await import("../csp-file.js");
    return (labels) => verifyCsp(file, labels, flags.undeletable);
  }
  const { problem } = await readInput(file, kind, flags);
  return async (labels) => whyNotSolution(problem, labels);
}

async function whyRejected({ labels, size }: ClaimedSolution, judge: Judge): Promise<string | undefined> {
  if (labels === null) return "the result holds no solution";
  const reason = await judge(labels);
  if (reason || size === undefined || size === labels.length) return reason;
  return `the result states size ${size}, but lists ${labels.length}`;
}

function whyNotSolution(problem: Problem, labels: string[]): string | undefined {
  try {
    const verdict = checkSolution(problem, findVertices(problem.labels, labels, "label"));
    return verdict.valid ? undefined : verdict.reason;
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
}
