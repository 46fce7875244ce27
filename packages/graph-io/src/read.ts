import { InputError } from "@halfcut/graph-core";
import { detectFormat } from "./detect.js";
import type { ReadAs, ReadOptions, ReadResult } from "./options.js";
import { readDimacs } from "./readers/dimacs.js";
import { readQubo } from "./readers/qubo.js";
import { readTable } from "./readers/table.js";
import { nameOf, type Reader, Source } from "./source.js";
import { toUtf8 } from "./text/encoding.js";
import { gunzip } from "./text/gunzip.js";
import { needsUnpacking } from "./text/gzip.js";
import { toProblem } from "./to-problem.js";

const READERS: Record<string, Reader> = { dimacs: readDimacs, qubo: readQubo, edgelist: readTable };

/** Reads a problem from the content of a file. */
export function readProblem<Kind extends ReadAs>(
  data: Uint8Array | string,
  kind: Kind,
  options: ReadOptions = {},
): ReadResult<Kind> {
  const name = nameOf(options);
  const unpacked = typeof data !== "string" && needsUnpacking(data, name) ? gunzip(data, name) : data;
  const source = new Source(toUtf8(unpacked, name).bytes, options);
  const format = options.format ?? detectFormat(source);
  if (!READERS[format]) throw new InputError(`${name}: ${format} cannot be read`);
  const problem = toProblem(source, READERS[format](source), kind) as ReadResult<Kind>["problem"];
  return { problem, format, notices: source.notices };
}
