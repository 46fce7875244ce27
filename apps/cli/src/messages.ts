// Pieces of the messages that several commands print.
import { InputError, isInputError, nearestLabel } from "@halfcut/graph-core";

/** What messages call the argument `file`. */
export function nameOfFile(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Runs `work`, and puts the file's name in front of its complaints about the input. */
export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${nameOfFile(file)}: ${error.message}`, { cause: error }) : error;
  }
}

/** What to tell someone who asked for `name`, which is not among the `choices`. */
export function advice(choices: readonly string[], name?: string): string {
  const nearest = name === undefined ? undefined : nearestLabel(choices, name);
  return nearest ? `did you mean ${nearest}?` : `choose from ${choices.join(", ")}`;
}
