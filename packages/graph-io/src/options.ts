import type { Label, Problem, ProblemKind } from "@halfcut/graph-core";
import type { Format } from "./format.js";

/** The problem to read a file as. `"auto"` is Multiway Cut if there are terminals, and Odd Cycle Transversal if not. */
export type ReadAs = ProblemKind | "auto";

/** How to read a file. Messages name these options by their flags in the `halfcut` command, such as `--format`. */
export interface ReadOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** The format. By default the content tells. */
  readonly format?: Format;
  /** Which matrix of an OR-Library file, or which graph of a GraphML file, to read, counted from 1. */
  readonly index?: number;
  /** The two columns of a table that hold the ends of an edge, each by its heading or its number, counted from 1. */
  readonly columns?: readonly (string | number)[];
  /** The terminals, in place of those that the file names. */
  readonly terminals?: readonly Label[];
  /** Undeletable vertices, in addition to those that the file names. */
  readonly undeletable?: readonly Label[];
  /** Leaves out self-loops, which otherwise force their vertices into an odd cycle transversal. */
  readonly dropLoops?: boolean;
}

/** What was read from a file. */
export interface ReadResult<Kind extends ReadAs = ReadAs> {
  /** The problem. Its labels are the file's own. */
  readonly problem: Extract<Problem<string>, { kind: Kind extends "auto" ? ProblemKind : Kind }>;
  /** The format that the file was read in. */
  readonly format: Format;
  /** What the user should be told: anything that was ignored, or that could have been read in another way. */
  readonly notices: readonly string[];
}
