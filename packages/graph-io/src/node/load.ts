import { createReadStream, fstatSync, readFileSync, statSync } from "node:fs";
import { LIMITS, tooLarge } from "../limits.js";
import type { ReadAs, ReadOptions, ReadResult } from "../options.js";
import { openFile, readOpened } from "../pipeline.js";
import { GUESSED_ENCODING, textOf, toUtf8 } from "../text/encoding.js";
import { damagedGzip, needsUnpacking } from "../text/gzip.js";
import { fileError } from "./file-error.js";

/**
 * Reads a problem from a file in any format and encoding, gzipped or not; the path `-` is standard input. A file that
 * is missing or malformed is an `InputError`.
 */
export async function loadProblem<Kind extends ReadAs>(
  path: string,
  kind: Kind,
  options: ReadOptions = {},
): Promise<ReadResult<Kind>> {
  const name = options.name ?? nameOfPath(path);
  const opened = openFile(await loadBytes(path, name), kind, { ...options, name });
  const reader = opened.plainReader ?? (await import("../library-reader.js")).libraryReader(opened.format);
  return readOpened(opened, reader, kind);
}

/**
 * The text of any other file that a user supplies, unpacked and decoded as {@link loadProblem} would. `onNotice` is told
 * if the encoding had to be guessed.
 */
export async function loadText(path: string, onNotice?: (notice: string) => void): Promise<string> {
  const name = nameOfPath(path);
  const { bytes, guessed } = toUtf8(await loadBytes(path, name), name);
  if (guessed) onNotice?.(`${name}: ${GUESSED_ENCODING}`);
  return textOf(bytes);
}

function nameOfPath(path: string): string {
  return path === "-" ? "standard input" : path;
}

async function loadBytes(path: string, name: string): Promise<Uint8Array> {
  const bytes = await readBytes(path, name).catch((error) => Promise.reject(fileError(error, "read", name)));
  if (!needsUnpacking(bytes, name)) return bytes;
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes, chunkSize: 1 << 18 });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? tooLarge(name) : damagedGzip(name);
  }
}

async function readBytes(path: string, name: string): Promise<Uint8Array> {
  const stats = path === "-" ? fstatSync(0) : statSync(path);
  if (stats.size > LIMITS.bytes) throw tooLarge(name);
  if (stats.isFile() || stats.isDirectory()) return readFileSync(path === "-" ? 0 : path);
  // A pipe does not tell its size, and may never end.
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    length += chunk.length;
    if (length > LIMITS.bytes) throw tooLarge(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
