// What `oct`, `mwc` and `csp` share: the flags of a search, its live line, Ctrl-C and the output.
import { availableParallelism } from "node:os";
import type { Result, SolveOptions } from "@halfcut/graph-core";
import { type Command, Option } from "commander";
import { seconds, wholeNumber } from "./arguments.js";
import { INTERRUPTED } from "./interrupt.js";
import { LiveLine } from "./live-line.js";
import { printJson, printPlain, type Wording } from "./print.js";

/** The values of the flags from {@link addSolveOptions}. */
export interface SolveFlags {
  readonly algorithm: string;
  readonly k?: number;
  readonly timeLimit?: number;
  readonly threads: number;
  readonly seed: number;
  readonly json?: boolean;
}

/** Adds the flags of a search to `command`. */
export function addSolveOptions(command: Command): Command {
  const threads = new Option("--threads <n>", "the most threads to search on").argParser(wholeNumber(1));
  return command
    .option("--algorithm <name>", "see `halfcut algorithms`", "auto")
    .option("-k <n>", "stop at any solution of at most this size, or prove that there is none", wholeNumber())
    .option("--time-limit <seconds>", "stop then, with the best solution and lower bound so far", seconds)
    .addOption(threads.default(availableParallelism(), "all cores"))
    .option("--seed <n>", "seeds the heuristics; repeatable on one thread", wholeNumber(), 1)
    .option("--json", "print the result as one JSON object");
}

/**
 * Calls `solve` with the options that the flags ask for, shows its progress and prints its result. To have Ctrl-C end
 * the search and not the process, `solve` wraps the search proper in `untilInterrupted`.
 */
export function solveAndPrint<R extends Result>(
  flags: SolveFlags,
  wording: Omit<Wording, "ending">,
  solve: (options: SolveOptions) => R,
): R {
  const line = new LiveLine();
  let result: R;
  try {
    result = solve({ k: flags.k, timeLimit: flags.timeLimit, seed: flags.seed, onProgress: line.show });
  } finally {
    line.clear();
  }
  if (flags.json) printJson(result);
  else printPlain(result, { ...wording, ending: endingOf(result, flags) });
  return result;
}

function endingOf(result: Result, flags: SolveFlags): string {
  if (process.exitCode === INTERRUPTED) return "interrupted";
  if (result.seconds >= (flags.timeLimit ?? Infinity)) return "time limit";
  return flags.k !== undefined && result.size !== null ? `within -k ${flags.k}` : "heuristic";
}
