import { InputError, type Problem } from "@halfcut/graph-core";
import type { Format } from "./format.js";
import { writeDimacs } from "./writers/numbered.js";
import { Writing } from "./writers/writing.js";

/** How to write a file. */
export interface WriteOptions {
  /** Comments for the top of the file. */
  readonly comments?: readonly string[];
  /** With `false`, no label is written, and vertex `v` is called `v + 1`. */
  readonly labels?: boolean;
}

/** The text of a file that holds `problem`. */
export function writeProblem(problem: Problem, format: Format, options: WriteOptions = {}): string {
  if (format !== "dimacs") throw new InputError(`${format} cannot be written`);
  return `${writeDimacs(new Writing(problem, options.comments ?? [], options.labels ?? true))
    .flat()
    .join("\n")}\n`;
}
