import { InputError } from "@halfcut/graph-core";
import { libraryReader } from "./library-reader.js";
import type { ReadAs, ReadOptions, ReadResult } from "./options.js";
import { openFile, readOpened } from "./pipeline.js";
import { nameOf } from "./source.js";
import { gunzip } from "./text/gunzip.js";
import { needsUnpacking } from "./text/gzip.js";

/**
 * Reads a problem from the content of a file, in any format and encoding, gzipped or not. A malformed file is an
 * `InputError` that names the cause and the line. Show the user the notices.
 */
export function readProblem<Kind extends ReadAs>(
  data: Uint8Array | string,
  kind: Kind,
  options: ReadOptions = {},
): ReadResult<Kind> {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw new InputError("readProblem needs the content of a file, as a string or a Uint8Array");
  }
  const name = nameOf(options);
  const unpacked = typeof data !== "string" && needsUnpacking(data, name) ? gunzip(data, name) : data;
  const opened = openFile(unpacked, kind, options);
  return readOpened(opened, opened.plainReader ?? libraryReader(opened.format), kind);
}
