import { DIFFER, GraphBuilder } from "@halfcut/graph-core";
import { aboveLimit, LIMITS } from "./limits.js";
import type { FileGraph, Source } from "./source.js";
import type { PlainPairs } from "./text/plain-pairs.js";

const BYTES_PER_EDGE = 10;

/** A graph while it is being read. Its two kinds differ in how the file names a vertex. */
export abstract class Draft {
  readonly terminals: number[] = [];
  readonly undeletable: number[] = [];
  /** The number of edges so far, repeats included. */
  listedEdges = 0;
  protected readonly builder: GraphBuilder;
  protected loopLine: number | undefined;

  constructor(protected readonly source: Source) {
    // Room that stays untouched costs nothing, while growing copies everything.
    this.builder = new GraphBuilder(Math.ceil(source.bytes.length / BYTES_PER_EDGE));
  }

  addEdge(u: number, v: number, line: number | undefined, sign: number = DIFFER): void {
    if (++this.listedEdges > LIMITS.edges) throw this.source.error(`the graph is ${aboveLimit("edges")}`, line);
    if (u === v && sign === DIFFER && line !== undefined) this.loopLine = Math.min(this.loopLine ?? line, line);
    this.builder.addEdge(u, v, sign);
  }

  /** Adds a batch of edges, whose numbers must be vertices by now. */
  addPairs({ numbers, length, firstLine }: PlainPairs): void {
    for (let i = 0; i < length; i += 2) this.addEdge(numbers[i], numbers[i + 1], firstLine + (i >> 1));
  }

  abstract finish(): FileGraph;
}
