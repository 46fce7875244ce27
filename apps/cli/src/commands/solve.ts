import { InputError, type Problem, type ProblemKind, type Run, type Solver, solve } from "@halfcut/graph-core";
import { checkOutput } from "@halfcut/graph-io/node";
import { fingerprintOf } from "@halfcut/matroid-kernel";
import type { Command } from "commander";
import { findAlgorithm, teamFor } from "../algorithms.js";
import { addInputOptions, type InputFlags, inputFiles, readInput } from "../input.js";
import { untilInterrupted } from "../interrupt.js";
import { listed, sizeOf } from "../print.js";
import { addSolveOptions, type SolveFlags, solveAndPrint } from "../solving.js";

interface Flags extends SolveFlags, InputFlags {
  readonly draw?: string;
}

const DESCRIPTIONS: readonly [ProblemKind, string][] = [
  ["oct", "Odd Cycle Transversal: delete the fewest vertices to make a graph bipartite"],
  ["mwc", "Multiway Cut: delete the fewest vertices to separate the terminals"],
];

export function addCommands(program: Command): void {
  for (const [kind, description] of DESCRIPTIONS) {
    const command = program.command(kind).description(description).argument("<file>", "a graph; - is standard input");
    addInputOptions(addSolveOptions(command), kind)
      .option("--draw <out.svg>", "also draw the graph with its solution")
      .action((file: string, flags: Flags) => solveFile(kind, file, flags));
  }
}

async function solveFile(kind: ProblemKind, file: string, flags: Flags): Promise<void> {
  const solver = findAlgorithm(flags.algorithm, kind);
  if (flags.draw !== undefined) checkDrawing(flags.draw, inputFiles(file, flags));
  const { problem, format } = await readInput(file, kind, flags);
  const read = `${file === "-" ? "standard input" : listed(file)} (${format}): ${sizeOf(problem)}`;
  const team = teamFor(solver, flags.threads);
  try {
    const result = solveAndPrint(flags, { read, noun: ["vertex", "vertices"] }, (options) => ({
      ...solve(interruptible(solver, flags), problem, { ...options, team }),
      // It tells `halfcut lift` which kernel a solution belongs to.
      fingerprint: flags.json ? fingerprintOf(problem) : undefined,
    }));
    if (flags.draw !== undefined) (await import("../draw.js")).writeDrawing(flags.draw, problem, result);
  } finally {
    team?.close();
  }
}

function checkDrawing(path: string, inputs: string[]): void {
  if (path === "-") throw new InputError("standard output holds the result, so --draw needs a file name");
  if (/\.(png|jpe?g|gif|webp|pdf|eps|svgz|gz)$/i.test(path)) {
    throw new InputError(`cannot write ${path}: --draw writes only SVG, so end the name in .svg`);
  }
  checkOutput(path, inputs);
}

function interruptible(solver: Solver, { timeLimit }: Flags): Solver {
  return {
    ...solver,
    search: (problem: Problem, run: Run) => untilInterrupted(() => solver.search(problem, run), timeLimit),
  };
}
