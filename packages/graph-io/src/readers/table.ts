import { LabelledDraft } from "../labelled-draft.js";
import type { FileGraph, Source } from "../source.js";
import { Lines } from "../text/lines.js";

/** Reads one edge a line. */
export function readTable(source: Source): FileGraph {
  const draft = new LabelledDraft(source);
  for (const lines = new Lines(source); lines.next(); ) {
    if (lines.count < 2) throw lines.expected("the two ends of an edge");
    draft.addEdge(draft.vertexIn(lines, 0), draft.vertexIn(lines, 1), lines.line);
  }
  return draft.finish();
}
