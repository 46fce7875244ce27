// The steps from unpacked bytes to a problem. The choice of the reader is left to the caller, so that the Node entry can
// load the libraries for CSV and XML only when a file needs them.
import { InputError } from "@halfcut/graph-core";
import { detectFormat } from "./detect.js";
import { type Format, formatNamed } from "./format.js";
import type { ReadAs, ReadOptions, ReadResult } from "./options.js";
import { readDimacs } from "./readers/dimacs.js";
import { readJson } from "./readers/json.js";
import { readMatrixMarket } from "./readers/matrix-market.js";
import { readMetis } from "./readers/metis.js";
import { readQubo } from "./readers/qubo.js";
import { findSeparator } from "./readers/separator.js";
import { readTable } from "./readers/table.js";
import { nameOf, type Reader, Source } from "./source.js";
import { GUESSED_ENCODING, toUtf8 } from "./text/encoding.js";
import { BLANKS } from "./text/lines.js";
import { toProblem } from "./to-problem.js";

/** A file whose format is known. */
export interface Opened {
  readonly source: Source;
  readonly format: Format;
  /** Its reader, unless that needs a library. */
  readonly plainReader: Reader | undefined;
}

const PLAIN_READERS: Record<Format, Reader | undefined> = {
  edgelist: readTable,
  counted: readTable,
  csv: readTable,
  tsv: readTable,
  dimacs: readDimacs,
  pace: readDimacs,
  metis: readMetis,
  "matrix-market": readMatrixMarket,
  qubo: readQubo,
  graphml: undefined,
  json: readJson,
};

const QUOTE = 0x22;

/** Decodes a file and finds its format. */
export function openFile(data: Uint8Array | string, kind: ReadAs, options: ReadOptions): Opened {
  checkArguments(kind, options);
  const { bytes, guessed } = toUtf8(data, nameOf(options));
  const stated = options.format === undefined ? undefined : formatNamed(options.format);
  const source = new Source(bytes, { ...options, format: stated }, findSeparator);
  if (guessed) source.notice(GUESSED_ENCODING);
  const format = source.statedFormat ?? detectFormat(source);
  const isTable = PLAIN_READERS[format] === readTable;
  if (options.columns && !isTable) throw source.error(`--columns is for tables, but this file is ${format}`);
  if (format !== "qubo" && format !== "graphml") source.chosenIndex(1, "graph", "graphs");
  const hasQuotedFields = isTable && source.separator !== BLANKS && bytes.includes(QUOTE);
  return { source, format, plainReader: hasQuotedFields ? undefined : PLAIN_READERS[format] };
}

/** Reads the file with `reader`, as the problem `kind`. */
export function readOpened<Kind extends ReadAs>(
  { source, format }: Opened,
  reader: Reader,
  kind: Kind,
): ReadResult<Kind> {
  const file = reader(source);
  const problem = toProblem(source, file, kind) as ReadResult<Kind>["problem"];
  return { problem, format: source.statedFormat ?? file.format ?? format, notices: source.notices };
}

function checkArguments(kind: ReadAs, { index, columns, terminals, undeletable }: ReadOptions): void {
  if (!["oct", "mwc", "auto"].includes(kind)) throw new InputError('the problem must be "oct", "mwc" or "auto"');
  if (index !== undefined && !(Number.isInteger(index) && index >= 1)) {
    throw new InputError(`--index must be a whole number, 1 or more, but is ${String(index)}`);
  }
  if (
    columns !== undefined &&
    !(Array.isArray(columns) && columns.length === 2 && `${columns[0]}` !== `${columns[1]}`)
  ) {
    throw new InputError("--columns needs two different columns, such as 2,3 or from,to");
  }
  for (const [name, labels] of Object.entries({ terminals, undeletable })) {
    if (labels !== undefined && !Array.isArray(labels)) throw new InputError(`${name} must be an array of labels`);
  }
}
