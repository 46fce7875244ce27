// The flags with which every command reads a graph. Only the Node entry of graph-io is imported, since it loads the
// libraries for CSV and XML when a file needs them, and not at every start.
import { InputError, type ProblemKind } from "@halfcut/graph-core";
import {
  FORMATS,
  type Format,
  formatNamed,
  loadProblem,
  loadText,
  type ReadAs,
  type ReadResult,
} from "@halfcut/graph-io/node";
import { type Command, Option } from "commander";
import { wholeNumber } from "./arguments.js";

/** The values of the flags that {@link addInputOptions} adds. */
export interface InputFlags {
  format?: Format;
  index?: number;
  columns?: string[];
  terminals?: string[];
  terminalsFile?: string;
  undeletable?: string[];
  dropLoops?: boolean;
}

/** Adds the flags that say how to read a graph. A command for one `kind` of problem gets only those that apply. */
export function addInputOptions(command: Command, kind?: ProblemKind): Command {
  if (kind !== "oct") {
    command
      .option("--terminals <a,b,c>", "the vertices to separate, in place of those in the file", addLabels)
      .option("--terminals-file <file>", "the same, from a file with one label a line");
  }
  const dropLoops = new Option("--drop-loops", "ignore self-loops, which otherwise force their vertex into the answer");
  return command
    .option("--undeletable <a,b>", "vertices that must be kept", addLabels)
    .option("--format <name>", `the file's format, if its content misleads: ${FORMATS.join(", ")}`, formatNamed)
    .option("--columns <from,to>", "the columns of a table that hold an edge's ends, by heading or number", splitLabels)
    .option("--index <n>", "which matrix or graph to read from a file that holds several, from 1", wholeNumber(1))
    .addOption(dropLoops.hideHelp(kind === "mwc"));
}

/** Reads `file` (`-` is standard input) as the flags say, and prints the notices to standard error. */
export async function readInput<Kind extends ReadAs>(
  file: string,
  kind: Kind,
  flags: InputFlags,
): Promise<ReadResult<Kind>> {
  const { format, index, columns, undeletable, dropLoops } = flags;
  const terminals = await terminalsOf(flags, file);
  const result = await loadProblem(file, kind, { format, index, columns, terminals, undeletable, dropLoops });
  for (const notice of result.notices) printNotice(notice);
  return result;
}

/** Every file that {@link readInput} reads, for `checkOutput`. */
export function inputFiles(file: string, { terminalsFile }: InputFlags): string[] {
  return terminalsFile === undefined ? [file] : [file, terminalsFile];
}

/** Tells the user something that does not stop the command. */
export function printNotice(notice: string): void {
  console.error(`halfcut: note: ${notice}`);
}

async function terminalsOf({ terminals, terminalsFile }: InputFlags, file: string): Promise<string[] | undefined> {
  if (terminalsFile === undefined) return terminals;
  if (terminalsFile === "-" && file === "-") {
    throw new InputError("the graph and --terminals-file cannot both be standard input");
  }
  const listed = labelsInFile(await loadText(terminalsFile, printNotice));
  if (listed.length === 0) throw new InputError(`${terminalsFile}: this file names no terminal`);
  return [...(terminals ?? []), ...listed];
}

/** One label a line. Since one terminal makes no problem, a single line is a list. */
function labelsInFile(text: string): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !/^#(\s|$)/.test(line));
  if (lines.length !== 1) return lines.map(unquote);
  const separator = [",", ";", "\t", " "].find((candidate) => splitAt(lines[0], candidate).length > 1);
  return splitAt(lines[0], separator ?? ",");
}

/** Parses a list of labels for a flag that may be repeated. */
export function addLabels(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitLabels(text)];
}

function splitLabels(text: string): string[] {
  return splitAt(text, ",");
}

/** A label that contains the separator stands in double quotes, as in CSV. */
function splitAt(text: string, separator: string): string[] {
  const parts = text.match(new RegExp(`\\s*"(?:[^"]|"")*"|[^${separator}]+`, "g")) ?? [];
  return parts
    .map((part) => part.trim())
    .filter((part) => part !== "")
    .map(unquote);
}

function unquote(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}
