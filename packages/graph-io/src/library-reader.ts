// All reading that needs a library. The Node entry imports this file only on demand.
import type { Format } from "./format.js";
import { readGraphml } from "./readers/graphml.js";
import { scanQuotedRows } from "./readers/quoted-rows.js";
import { readTable } from "./readers/table.js";
import type { Reader } from "./source.js";

/** The reader of a file that has no plain one. */
export function libraryReader(format: Format): Reader {
  return format === "graphml" ? readGraphml : (source) => readTable(source, scanQuotedRows);
}
