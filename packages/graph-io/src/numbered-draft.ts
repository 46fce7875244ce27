import type { Graph } from "@halfcut/graph-core";
import { Draft } from "./draft.js";
import { aboveLimit, LIMITS } from "./limits.js";
import { counted, excerpt, type FileGraph } from "./source.js";
import type { Lines } from "./text/lines.js";

/**
 * The draft of a file whose header declares n vertices, numbered 0 to n - 1 or 1 to n. Which of the two may show only
 * on the last line, so it keeps the file's numbers 0 to n, and drops the unused one at the end.
 */
export class NumberedDraft extends Draft {
  private firstNumber: 0 | 1 | undefined;

  /** `header` stands on the line that declares the sizes. */
  constructor(
    header: Lines,
    readonly vertexCount: number,
    readonly declaredEdges: number,
  ) {
    super(header.source);
    if (vertexCount > LIMITS.vertices) throw header.error(`the header's count is ${aboveLimit("vertices")}`);
    if (declaredEdges > LIMITS.edges) throw header.error(`the header's count is ${aboveLimit("edges")}`);
  }

  /** The file's number for the vertex in a field. */
  vertexIn(lines: Lines, column: number): number {
    const number = lines.wholeNumber(column);
    if (number > 0 && number < this.vertexCount) return number;
    if (column >= lines.count) throw lines.error(`a vertex is missing from ${excerpt(lines.text.trim())}`);
    if (number < 0) throw lines.error(`${excerpt(lines.field(column))} is not a vertex number`);
    const firstNumber = number === 0 ? 0 : 1;
    const isOneTooMany = this.vertexCount === 0 || (this.firstNumber ?? firstNumber) !== firstNumber;
    if (number > this.vertexCount || isOneTooMany) {
      const numbering = this.firstNumber === undefined ? "" : `, numbered from ${this.firstNumber}`;
      const declared = counted(this.vertexCount, "vertex", "vertices");
      throw lines.error(
        `vertex ${excerpt(lines.field(column))} is out of range: the header says ${declared}${numbering}`,
      );
    }
    this.firstNumber = firstNumber;
    return number;
  }

  /** The number of the first vertex. If neither 0 nor n occurs, only the name of an isolated vertex is at stake. */
  get first(): 0 | 1 {
    return this.firstNumber ?? (this.source.callerNames("0") ? 0 : 1);
  }

  /** For a format that leaves no choice. */
  numberFrom(first: 0 | 1): void {
    this.firstNumber = first;
  }

  finish(): FileGraph {
    const { vertexCount, first, loopLine } = this;
    const labels = new Array<string>(vertexCount);
    for (let v = 0; v < vertexCount; v++) labels[v] = String(v + first);
    const graph = this.builder.build(vertexCount + first);
    const shifted = (numbers: number[]): number[] => numbers.map((number) => number - first);
    return {
      graph: first === 0 ? graph : withoutVertexZero(graph),
      labels,
      terminals: shifted(this.terminals),
      undeletable: shifted(this.undeletable),
      loopLine,
    };
  }
}

/** Vertex 0 is isolated, and `graph` is used up. */
function withoutVertexZero(graph: Graph): Graph {
  const { neighbours } = graph;
  for (let arc = 0; arc < neighbours.length; arc++) neighbours[arc]--;
  return { ...graph, vertexCount: graph.vertexCount - 1, offsets: graph.offsets.subarray(1) };
}
