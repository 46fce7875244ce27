// The JSON file of `halfcut csp`. It is the library's input as it stands, so the library checks its content.
import type { CspInput } from "@halfcut/csp-0-1-all";
import { InputError, isInputError } from "@halfcut/graph-core";
import { loadText } from "@halfcut/graph-io/node";
import { printNotice } from "./input.js";

/** A problem that has been parsed, but not checked. */
export interface CspFile {
  /** What messages call the file. */
  readonly name: string;
  readonly input: CspInput;
}

/** Reads `file` (`-` is standard input), and adds the `undeletable` variables to its own. */
export async function readCspFile(file: string, undeletable: readonly string[] = []): Promise<CspFile> {
  const name = file === "-" ? "standard input" : file;
  const text = await loadText(file, printNotice);
  if (!text.trimStart().startsWith("{")) {
    throw new InputError(`${name}: expected a JSON object with "domain" and "constraints"; see halfcut csp --help`);
  }
  const input = parse(name, text);
  const own = input.undeletable ?? [];
  return { name, input: Array.isArray(own) ? { ...input, undeletable: [...own, ...undeletable] } : input };
}

/** Runs `work`, and puts the file's name in front of its complaints about the input. */
export function blaming<T>({ name }: CspFile, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${name}: ${error.message}`, { cause: error }) : error;
  }
}

function parse(name: string, text: string): CspInput {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw syntaxError(name, text, (error as Error).message);
  }
}

function syntaxError(name: string, text: string, message: string): InputError {
  const cause = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, "").replace(/\p{Cc}/gu, " ");
  const line = text.slice(0, faultPosition(text)).split(/\r\n?|\n/).length;
  return new InputError(`${name}:${line}: this is not valid JSON (${cause})`);
}

/** Not every message of `JSON.parse` has a position. The fault is where a prefix stops being merely unfinished. */
function faultPosition(text: string): number {
  let [sound, faulty] = [0, text.trimEnd().length + 1];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    if (beginsJson(text.slice(0, middle))) sound = middle;
    else faulty = middle;
  }
  return sound;
}

function beginsJson(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= prefix.length;
  }
}
