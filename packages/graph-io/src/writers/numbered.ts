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
