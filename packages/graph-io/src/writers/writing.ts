import {
  DIFFER,
  degree,
  EQUAL,
  forEachEdge,
  type Graph,
  InputError,
  type Problem,
  verticesOf,
} from "@halfcut/graph-core";
import { isPlainNumber } from "../labelled-draft.js";
import { excerpt, firstRepeat } from "../source.js";

/** A problem as the writers see it. */
export class Writing {
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly terminals: readonly number[];
  /** The undeletable vertices other than terminals. */
  readonly undeletable: readonly number[];
  /** The lines of the comments. */
  readonly comments: readonly string[];
  /** Each vertex's number, from 1, for the formats that number them. Numeric labels keep their order. */
  readonly numbers: Int32Array;
  private readonly isSigned: boolean;

  constructor(problem: Problem, comments: readonly string[], keepsLabels: boolean) {
    this.graph = problem.graph;
    this.labels = problem.labels.map((label, v) => String(keepsLabels ? label : v + 1));
    const repeated = problem.labels.some((label) => typeof label === "string") ? firstRepeat(this.labels) : undefined;
    if (repeated !== undefined)
      throw new InputError(`a file cannot tell the string ${excerpt(repeated)} from the number`);
    this.isSigned = problem.kind === "oct";
    this.terminals = problem.kind === "mwc" ? [...problem.terminals] : [];
    const undeletable = problem.undeletable.slice();
    for (const terminal of this.terminals) undeletable[terminal] = 0;
    this.undeletable = [...verticesOf(undeletable)];
    this.comments = comments.flatMap((comment) => comment.split(/\r\n|[\r\n]/));
    const order = [...this.labels.keys()];
    const values = this.labels.every(isPlainNumber) ? this.labels.map(Number) : undefined;
    if (values) order.sort((u, v) => values[u] - values[v]);
    this.numbers = new Int32Array(order.length);
    for (const [index, v] of order.entries()) this.numbers[v] = index + 1;
  }

  /** The vertices whose label is not their number. */
  get relabelled(): number[] {
    return this.labels.flatMap((label, v) => (label === String(this.numbers[v]) ? [] : [v]));
  }

  get isolated(): number[] {
    return [...this.labels.keys()].filter((v) => degree(this.graph, v) === 0);
  }

  /** The number of loops. An edge is two arcs, but a loop is one. */
  get loops(): number {
    return 2 * this.graph.edgeCount - this.graph.neighbours.length;
  }

  /** Visits each edge. A pair with both signs is two edges. */
  forEachEdge(visit: (u: number, v: number, isEqual: boolean) => void): void {
    forEachEdge(this.graph, (u, v, sign) => {
      if (!this.isSigned || sign & DIFFER) visit(u, v, false);
      if (this.isSigned && sign & EQUAL) visit(u, v, true);
    });
  }

  /** One line for each edge. */
  edgeLines(lineOf: (u: number, v: number, isEqual: boolean) => string): string[] {
    const lines: string[] = [];
    this.forEachEdge((u, v, isEqual) => void lines.push(lineOf(u, v, isEqual)));
    return lines;
  }

  get hasEqualEdges(): boolean {
    return this.isSigned && this.graph.signs.some((sign) => sign & EQUAL);
  }

  /** The comments, each line after `mark`. */
  commentLines(mark: string): string[] {
    return this.comments.map((line) => `${mark} ${line}`.trimEnd());
  }
}

/** Writes one format, as lines in groups. */
export type Writer = (writing: Writing) => (string | string[])[];
