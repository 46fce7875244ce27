// The formats that number their vertices.
import { LABELS_COMMENT, LABELS_VERSION } from "../readers/dimacs.js";
import type { Writer, Writing } from "./writing.js";

/**
 * A file with undeletable vertices or equal edges has another header, and an equal edge is `e U = V`, so that a tool
 * which does not know them stumbles instead of solving another instance.
 */
export const writeDimacs: Writer = (writing) => {
  const { numbers, terminals, undeletable } = writing;
  const edges = writing.edgeLines((u, v, isEqual) => `e ${numbers[u]} ${isEqual ? "= " : ""}${numbers[v]}`);
  const isPlain = undeletable.length === 0 && !writing.hasEqualEdges;
  return [
    dimacsComments(writing),
    `p ${isPlain ? "edge" : "halfcut"} ${numbers.length} ${edges.length}`,
    // Before the edges, whose count shows whether the file is whole.
    undeletable.map((v) => `u ${numbers[v]}`),
    edges,
    terminals.map((v) => `t ${numbers[v]}`),
  ];
};

function dimacsComments(writing: Writing): string[] {
  const { numbers, labels } = writing;
  // A comment must not pass for the announcement of labels.
  const comments = writing.commentLines("c").map((line) => line.replace(/^c\s+("?halfcut"?\s+"?labels)/i, "c - $1"));
  const labelLines = writing.relabelled.map((v) => `c label ${numbers[v]} ${JSON.stringify(labels[v])}`);
  return labelLines.length === 0 ? comments : comments.concat(`c ${LABELS_COMMENT} ${LABELS_VERSION}`, labelLines);
}

/** PACE. */
export const writePace: Writer = (writing) => {
  const { numbers } = writing;
  const edges = writing.edgeLines((u, v) => `${numbers[u]} ${numbers[v]}`);
  return [dimacsComments(writing), `p tw ${numbers.length} ${edges.length}`, edges];
};

/** METIS. */
export const writeMetis: Writer = (writing) => {
  const lists = Array.from(writing.numbers, (): number[] => []);
  const pairs = numberedPairs(writing);
  for (const [low, high] of pairs) {
    lists[low - 1].push(high);
    lists[high - 1].push(low);
  }
  return [writing.commentLines("%"), `${lists.length} ${pairs.length}`, lists.map((list) => list.join(" "))];
};

/** Matrix Market, which lists the lower triangle. */
export const writeMatrixMarket: Writer = (writing) => {
  const { length } = writing.numbers;
  const entries = numberedPairs(writing).map(([low, high]) => `${high} ${low}`);
  const banner = "%%MatrixMarket matrix coordinate pattern symmetric";
  return [banner, writing.commentLines("%"), `${length} ${length} ${entries.length}`, entries];
};

/** QUBO, which lists the upper triangle. */
export const writeQubo: Writer = (writing) => {
  const entries = numberedPairs(writing).map(([low, high]) => `${low} ${high} 1`);
  return [`${writing.numbers.length} ${entries.length}`, entries];
};

/** The edges other than loops, by their numbers, in ascending order. */
function numberedPairs(writing: Writing): [low: number, high: number][] {
  const { numbers } = writing;
  const pairs: [number, number][] = [];
  writing.forEachEdge((u, v) => {
    if (u !== v) pairs.push([Math.min(numbers[u], numbers[v]), Math.max(numbers[u], numbers[v])]);
  });
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
