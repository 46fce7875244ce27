import {
  checkSolution,
  findVertices,
  InputError,
  isInputError,
  type Problem,
  type ProblemKind,
} from "@halfcut/graph-core";
import { fingerprintOf } from "@halfcut/matroid-kernel";
import { Argument, type Command } from "commander";
import { addInputOptions, type InputFlags, printNotice, readInput } from "../input.js";
import { type ClaimedSolution, readSolution } from "../solution-file.js";

interface VerifyFlags extends InputFlags {
  json?: boolean;
}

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
  const claim = await readSolution(solution);
  const fault = kind === "csp" ? await cspFault(file, claim, flags) : await graphFault(kind, file, claim, flags);
  const reason = whyRejected(claim, fault);
  const size = claim.labels?.length ?? null;
  if (reason) process.exitCode = REJECTED;
  if (flags.json) console.log(JSON.stringify({ valid: !reason, size, reason }));
  else if (reason) console.log(`Invalid: ${reason}`);
  else console.log(`Valid: a solution of size ${size}`);
}

async function cspFault(file: string, { labels }: ClaimedSolution, flags: InputFlags): Promise<string | undefined> {
  const { verifyCsp } = await import("../csp-file.js");
  return verifyCsp(file, labels ?? [], flags.undeletable);
}

async function graphFault(
  kind: ProblemKind,
  file: string,
  { labels, fingerprint }: ClaimedSolution,
  flags: InputFlags,
): Promise<string | undefined> {
  const { problem } = await readInput(file, kind, flags);
  if (problem.kind === "mwc" && problem.terminals.length === 0 && labels?.length) {
    throw new InputError("without terminals every set is a solution; give the --terminals that the solver had");
  }
  if (fingerprint !== undefined && fingerprint !== fingerprintOf(problem)) {
    printNotice(
      "this result is for another instance; give the file, --terminals and --undeletable that the solver had",
    );
  }
  return whyNotSolution(problem, labels ?? []);
}

function whyRejected({ labels, size }: ClaimedSolution, fault: string | undefined): string | undefined {
  if (labels === null) return "the result holds no solution";
  if (fault || size === undefined || size === labels.length) return fault;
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
