import type { Format } from "./format.js";
import type { Source } from "./source.js";
import { Lines } from "./text/lines.js";

/** The format that the content shows. */
export function detectFormat(source: Source): Format {
  const lines = new Lines(source);
  while (lines.next() && lines.letter === "c");
  if (lines.letter === "p" && lines.count === 4) return "dimacs";
  return lines.count === 2 && lines.wholeNumber(1) >= 0 && lines.next() && lines.width === 3 ? "qubo" : "edgelist";
}
