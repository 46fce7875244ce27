// From what a file holds, and what the caller adds, to the problem that is asked for.
import {
  findVertices,
  forEachEdge,
  type Graph,
  GraphBuilder,
  isInputError,
  type Label,
  maskOf,
  type Problem,
} from "@halfcut/graph-core";
import type { ReadAs } from "./options.js";
import { counted, excerpt, type FileGraph, type Source } from "./source.js";

/** The problem in `file`. Whatever it leaves out becomes a notice. */
export function toProblem(source: Source, file: FileGraph, readAs: ReadAs): Problem<string> {
  const { labels } = file;
  const { options } = source;
  const named = options.terminals && namedVertices(source, labels, options.terminals, "terminal");
  const terminals = Int32Array.from(new Set(named ?? file.terminals));
  const kind = readAs === "auto" ? (terminals.length > 0 ? "mwc" : "oct") : readAs;

  const undeletable = maskOf(labels.length, file.undeletable);
  for (const v of namedVertices(source, labels, options.undeletable ?? [], "undeletable vertex")) undeletable[v] = 1;
  if (labels.length === 0) source.notice("the graph is empty");
  const graph = settleLoops(source, file, kind === "oct");
  if (kind === "oct") {
    if (terminals.length > 0) source.notice("terminals are ignored: Odd Cycle Transversal has none");
    return { kind, graph, labels, undeletable };
  }

  if (named && file.terminals.length > 0) source.notice("the terminals given replace those that the file names");
  if (terminals.length < 2 && labels.length > 0) {
    const found = terminals.length === 0 ? "there are no terminals" : "there is only one terminal";
    source.notice(`${found}, so nothing needs to be cut; name them with --terminals or --terminals-file`);
  }
  for (const terminal of terminals) undeletable[terminal] = 1;
  return { kind, graph, labels, undeletable, terminals };
}

function namedVertices(source: Source, labels: readonly string[], wanted: readonly Label[], role: string): Int32Array {
  try {
    return findVertices(labels, Array.from(wanted, String), role);
  } catch (error) {
    throw isInputError(error) ? source.error(error.message) : error;
  }
}

function settleLoops(source: Source, { graph, labels, loopLine }: FileGraph, loopsCount: boolean): Graph {
  // An edge is two arcs, but a loop is one.
  const loops = 2 * graph.edgeCount - graph.neighbours.length;
  if (loops === 0) return graph;
  if (source.options.dropLoops) return withoutLoops(graph);
  if (!loopsCount) {
    source.notice(`${counted(loops, "self-loop is", "self-loops are")} ignored`, loopLine);
    return withoutLoops(graph);
  }
  const effect =
    loops === 1
      ? `the self-loop at ${excerpt(labels[firstLoop(graph)])} forces that vertex`
      : `${loops} self-loops force their vertices`;
  source.notice(`${effect} into every odd cycle transversal; --drop-loops ignores loops`, loopLine);
  return graph;
}

function firstLoop({ offsets, neighbours }: Graph): number {
  for (let v = 0; ; v++) for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (neighbours[arc] === v) return v;
}

function withoutLoops(graph: Graph): Graph {
  const builder = new GraphBuilder(graph.edgeCount);
  forEachEdge(graph, (u, v, sign) => {
    if (u !== v) builder.addEdge(u, v, sign);
  });
  return builder.build(graph.vertexCount);
}
