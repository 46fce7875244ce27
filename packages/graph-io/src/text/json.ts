import { aboveLimit, LIMITS } from "../limits.js";
import type { Source } from "../source.js";
import { textOf } from "./encoding.js";

/** A string (even one left open), a bracket, a number, or one of Python's words for what JSON has no number for. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

/** The value of a JSON file. A whole number too long to be exact comes as a string, so that it stays a label. */
export function parseJson(source: Source): unknown {
  const text = textOf(source.bytes);
  const needsMending = checkTokens(source, text);
  const mended = needsMending ? text.replace(TOKEN, (token) => mend(token) ?? token) : text;
  try {
    return JSON.parse(mended);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /end of JSON/.test(message) ? mended.trimEnd().length : /at position (\d+)/.exec(message)?.[1];
    const cause = message.replace(/ (in JSON )?at position.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
    const line = position === undefined ? undefined : lineAt(mended, Number(position));
    throw source.error(`this is not valid JSON: ${cause}`, line);
  }
}

/** Refuses deep nesting, and tells whether any token needs mending. */
function checkTokens(source: Source, text: string): boolean {
  let depth = 0;
  let needsMending = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else needsMending ||= mend(token) !== undefined;
    if (depth > LIMITS.nesting) throw source.error(`this value is ${aboveLimit("nesting")}`, lineAt(text, index));
  }
  return needsMending;
}

function mend(token: string): string | undefined {
  if (/^-?[NI]/.test(token)) return "null";
  return token.length > 15 && /^-?\d+$/.test(token) ? `"${token}"` : undefined;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
  return line;
}
