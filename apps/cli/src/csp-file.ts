// The JSON file of `halfcut csp`. It is the library's input as it stands, so the library checks its content.
import { type CspInput, checkCspSolution } from "@halfcut/csp-0-1-all";
import { InputError } from "@halfcut/graph-core";
import { loadText } from "@halfcut/graph-io/node";
import { printNotice } from "./input.js";
import { inFile, nameOfFile } from "./messages.js";

/** Reads `file` (`-` is standard input), and adds the `undeletable` variables to its own. Nothing is checked yet. */
export async function readCspFile(file: string, undeletable: readonly string[] = []): Promise<CspInput> {
  const name = nameOfFile(file);
  const text = await loadText(file, printNotice);
  if (!text.trimStart().startsWith("{")) {
    throw new InputError(`${name}: expected a JSON object with "domain" and "constraints"; see halfcut csp --help`);
  }
  const input = parse(name, text);
  const own = input.undeletable ?? [];
  return Array.isArray(own) ? { ...input, undeletable: [...own, ...undeletable] } : input;
}

/** Why deleting the variables `deleted` does not solve the problem in `file`, or `undefined` if it does. */
export async function verifyCsp(
  file: string,
  deleted: readonly string[],
  undeletable?: readonly string[],
): Promise<string | undefined> {
  const input = await readCspFile(file, undeletable);
  const verdict = inFile(file, () => checkCspSolution(input, deleted));
  return verdict.valid ? undefined : verdict.reason;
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
