import { DIFFER, GraphBuilder } from "@halfcut/graph-core";
import { aboveLimit, LIMITS } from "./limits.js";
import type { FileGraph, Source } from "./source.js";

/** A graph while it is being read. Its two kinds differ in how the file names a vertex. */
export abstract class Draft {
  readonly terminals: number[] = [];
  readonly undeletable: number[] = [];
  /** The number of edges so far, repeats included. */
  listedEdges = 0;
  protected readonly builder = new GraphBuilder();
  protected loopLine: number | undefined;

  constructor(protected readonly source: Source) {}

  addEdge(u: number, v: number, line: number | undefined, sign: number = DIFFER): void {
    if (++this.listedEdges > LIMITS.edges) throw this.source.error(`the graph is ${aboveLimit("edges")}`, line);
    if (u === v && sign === DIFFER && line !== undefined) this.loopLine = Math.min(this.loopLine ?? line, line);
    this.builder.addEdge(u, v, sign);
  }

  abstract finish(): FileGraph;
}
