import { InputError, type Problem } from "@halfcut/graph-core";
import { type Format, formatNamed } from "./format.js";
import { isPlainNumber } from "./labelled-draft.js";
import { LIMITS, tooLarge } from "./limits.js";
import { counted, excerpt } from "./source.js";
import { writeDimacs, writeMatrixMarket, writeMetis, writePace, writeQubo } from "./writers/numbered.js";
import { writeGraphml, writeJson } from "./writers/structured.js";
import { countedKeepsIsolated, delimitedWriter, writeCounted, writeEdgeList } from "./writers/tables.js";
import { type Writer, Writing } from "./writers/writing.js";

/** How to write a file. */
export interface WriteOptions {
  /** Comments for the top of the file. `counted`, `csv`, `tsv` and `qubo` have no place for them. */
  readonly comments?: readonly string[];
  /** With `false`, no label is written, and vertex `v` is called `v + 1`. */
  readonly labels?: boolean;
  /**
   * Is told, a sentence each, what the format cannot keep. Without it, a loss that could change the answer (terminals,
   * undeletable vertices, loops) is an `InputError`, while labels and isolated vertices are dropped in silence.
   */
  readonly onLoss?: (message: string) => void;
}

/** `annotations` are terminals, undeletable vertices and equal edges. */
type Feature = "annotations" | "labels" | "loops" | "isolated vertices";

const EVERYTHING: Feature[] = ["annotations", "labels", "loops", "isolated vertices"];

const WRITERS: Record<Format, [write: Writer, keeps: Feature[]]> = {
  edgelist: [writeEdgeList, ["labels", "loops"]],
  counted: [writeCounted, ["labels", "loops"]],
  csv: [delimitedWriter(","), ["labels", "loops"]],
  tsv: [delimitedWriter("\t"), ["labels", "loops"]],
  dimacs: [writeDimacs, EVERYTHING],
  pace: [writePace, ["labels", "loops", "isolated vertices"]],
  metis: [writeMetis, ["isolated vertices"]],
  "matrix-market": [writeMatrixMarket, ["isolated vertices"]],
  qubo: [writeQubo, ["isolated vertices"]],
  graphml: [writeGraphml, EVERYTHING],
  json: [writeJson, EVERYTHING],
};

const ALTERNATIVES = "dimacs, graphml and json keep everything";

/**
 * The text of a file that holds `problem`. `dimacs`, `graphml` and `json` hold any problem whole; for the others, see
 * {@link WriteOptions.onLoss}. Read back, the vertices have the same labels, as strings, but maybe another order.
 */
export function writeProblem(problem: Problem, format: Format, options: WriteOptions = {}): string {
  const name = formatNamed(format);
  const [write, keeps] = WRITERS[name];
  const writing = new Writing(problem, options.comments ?? [], options.labels ?? true);
  if (writing.hasEqualEdges && !keeps.includes("annotations")) {
    throw new InputError(`${name} cannot hold edges whose ends must be equal; ${ALTERNATIVES}`);
  }
  const grave = graveLosses(writing, keeps).map((loss) => `${name} cannot keep ${loss}`);
  if (grave.length > 0 && !options.onLoss) throw new InputError(`${grave[0]}; ${ALTERNATIVES}`);
  const text = joined(write(writing).flat());
  const slight = slightLosses(writing, name).map((loss) => `${name} cannot keep ${loss}`);
  for (const loss of [...grave, ...slight]) options.onLoss?.(loss);
  return text;
}

/** A file that is too large to read back is also near the longest string that there can be. */
function joined(lines: string[]): string {
  if (lines.reduce((sum, line) => sum + line.length + 1, 0) > LIMITS.bytes) throw tooLarge("the output");
  return lines.length === 0 ? "" : `${lines.join("\n")}\n`;
}

const LISTED_VERTICES = 12;

function graveLosses(writing: Writing, keeps: Feature[]): string[] {
  const { terminals, undeletable, labels, numbers, loops } = writing;
  const nameOf = (v: number): string => (keeps.includes("labels") ? excerpt(labels[v]) : String(numbers[v]));
  const list = (vertices: readonly number[]): string =>
    vertices.slice(0, LISTED_VERTICES).map(nameOf).join(", ") + (vertices.length > LISTED_VERTICES ? ", …" : "");
  const losses: string[] = [];
  if (!keeps.includes("annotations")) {
    if (terminals.length > 0) losses.push(`the terminals (${list(terminals)})`);
    if (undeletable.length > 0) losses.push(`which vertices are undeletable (${list(undeletable)})`);
  }
  if (loops > 0 && !keeps.includes("loops")) losses.push(counted(loops, "self-loop"));
  return losses;
}

function slightLosses(writing: Writing, format: Format): string[] {
  const [, keeps] = WRITERS[format];
  const losses: string[] = [];
  if (!keeps.includes("labels") && writing.relabelled.length > 0) {
    const order = writing.labels.every(isPlainNumber) ? "of their labels" : "in which they were read";
    losses.push(`the labels: the vertices are numbered from 1, in the order ${order}`);
  }
  const keepsIsolated = keeps.includes("isolated vertices") || (format === "counted" && countedKeepsIsolated(writing));
  if (!keepsIsolated && writing.isolated.length > 0) {
    losses.push(counted(writing.isolated.length, "isolated vertex", "isolated vertices"));
  }
  return losses;
}
