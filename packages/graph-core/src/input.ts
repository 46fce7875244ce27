// From what a caller writes by hand, or holds in graphology, to a problem.
import { InputError } from "./errors.js";
import { DIFFER, EQUAL, GraphBuilder } from "./graph.js";
import { findVertices } from "./labels.js";
import type { GraphProblem, Label, MultiwayCutProblem, OddCycleTransversalProblem } from "./problem.js";
import { refuseStrayInInput } from "./stray-fields.js";
import { maskOf } from "./vertex-set.js";

/** Edges as pairs of labels. Direction, repeats and entries after the second mean nothing. */
export type Edges<L extends Label> = Iterable<readonly L[]>;

/** The part of a graphology graph that is read. Its node keys, which are always strings, become the labels. */
export interface GraphologyGraph<L extends Label = string> {
  /** Visits each node's key. */
  forEachNode(visit: (node: L) => void): void;
  /** Visits each edge with the keys of its ends. */
  forEachEdge(visit: (edge: string, attributes: unknown, source: L, target: L) => void): void;
}

/** A graph, given by `edges` or as a graphology `graph`. */
export interface GraphInput<L extends Label = Label> {
  /** The edges. Their ends are the vertices. */
  readonly edges?: Edges<L>;
  /** A graphology graph, in place of `edges`. Directions and attributes are ignored. */
  readonly graph?: GraphologyGraph<L>;
  /** Further vertices: needed only to name one that has no edge. */
  readonly vertices?: Iterable<L>;
  /** Vertices that no solution may contain. */
  readonly undeletable?: Iterable<L>;
}

/** An instance of Odd Cycle Transversal. A loop is an odd cycle. */
export interface OddCycleTransversalInput<L extends Label = Label> extends GraphInput<L> {
  /** Edges whose ends must be on the same side, if both are kept. */
  readonly equalEdges?: Edges<L>;
}

/** An instance of Multiway Cut. Loops are ignored. */
export interface MultiwayCutInput<L extends Label = Label> extends GraphInput<L> {
  /** The vertices to separate from each other. They are never deleted. */
  readonly terminals: Iterable<L>;
}

/** Anything that stands for an instance of Odd Cycle Transversal. */
export type OddCycleTransversalSource<L extends Label = Label> =
  OddCycleTransversalInput<L> | GraphologyGraph<L> | OddCycleTransversalProblem<L>;

/** Anything that stands for an instance of Multiway Cut. */
export type MultiwayCutSource<L extends Label = Label> = MultiwayCutInput<L> | MultiwayCutProblem<L>;

/** Numbers the vertices of `source`, and throws an {@link InputError} if it is malformed. A problem passes through. */
export function oddCycleTransversalProblem<L extends Label>(
  source: OddCycleTransversalSource<L>,
): OddCycleTransversalProblem<L> {
  requireObject(source, "{ edges }");
  if ("kind" in source && source.kind === "oct") return source;
  const input = "forEachEdge" in source ? { graph: source } : (source as OddCycleTransversalInput<L>);
  const numbering = new Numbering(input, true);
  if (input.equalEdges !== undefined) numbering.addEdges(input.equalEdges, "equalEdges", EQUAL);
  return { kind: "oct", ...numbering.finish(listOf(input.undeletable, "undeletable")) };
}

/** Numbers the vertices of `source`, and throws an {@link InputError} if it is malformed. A problem passes through. */
export function multiwayCutProblem<L extends Label>(source: MultiwayCutSource<L>): MultiwayCutProblem<L> {
  requireObject(source, "{ edges, terminals }");
  if ("kind" in source && source.kind === "mwc") return source;
  const input = source as MultiwayCutInput<L>;
  if (input.terminals === undefined) {
    throw new InputError("Multiway Cut needs terminals: pass { edges, terminals } or { graph, terminals }");
  }
  const names = [...new Set(listOf(input.terminals, "terminals"))];
  const problem = new Numbering(input, false).finish(listOf(input.undeletable, "undeletable"), names);
  const terminals = findVertices(problem.labels, names, "terminal");
  for (const terminal of terminals) problem.undeletable[terminal] = 1;
  return { kind: "mwc", ...problem, terminals };
}

/** Gives each label a number as it first appears, and collects the edges. */
class Numbering<L extends Label> {
  private readonly numbers = new Map<L, number>();
  private readonly builder = new GraphBuilder();
  private readonly keepsLoops: boolean;

  constructor(input: GraphInput<L>, keepsLoops: boolean) {
    this.keepsLoops = keepsLoops;
    refuseStrayInInput(input);
    if ("weights" in input) throw new InputError("weights are not supported: every vertex costs 1");
    for (const label of listOf(input.vertices, "vertices")) this.vertex(label);
    if (input.graph === undefined) this.addEdges(input.edges, "edges", DIFFER);
    else if (input.edges !== undefined) throw new InputError("give either edges or graph, not both");
    else this.addGraphology(input.graph);
  }

  addEdges(edges: Edges<L> | undefined, field: string, sign: number): void {
    if (!isList(edges)) throw new InputError(`${field} must be a list of pairs, such as [["a", "b"]]`);
    let index = 0;
    for (const edge of edges) {
      if (typeof edge !== "object" || !isLabel(edge?.[0]) || !isLabel(edge[1])) {
        throw new InputError(`${field}[${index}] is not a pair of labels (strings or finite numbers)`);
      }
      this.addEdge(edge[0], edge[1], sign);
      index++;
    }
  }

  finish(undeletable: L[], terminals: L[] = []): GraphProblem<L> {
    // A name that the graph lacks is likely a typing mistake, unless the graph has no names at all.
    if (this.numbers.size === 0) for (const label of [...terminals, ...undeletable]) this.vertex(label);
    const labels = [...this.numbers.keys()];
    const mask = maskOf(labels.length, findVertices(labels, undeletable, "undeletable vertex"));
    return { graph: this.builder.build(labels.length), labels, undeletable: mask };
  }

  private addGraphology(graph: GraphologyGraph<L>): void {
    if (typeof graph?.forEachEdge !== "function") throw new InputError("graph must be a graphology graph");
    graph.forEachNode((node) => void this.vertex(node));
    graph.forEachEdge((_edge, _attributes, source, target) => this.addEdge(source, target, DIFFER));
  }

  private addEdge(from: L, to: L, sign: number): void {
    const u = this.vertex(from);
    const v = this.vertex(to);
    if (u !== v || this.keepsLoops) this.builder.addEdge(u, v, sign);
  }

  private vertex(label: L): number {
    const known = this.numbers.get(label);
    if (known !== undefined) return known;
    this.numbers.set(label, this.numbers.size);
    return this.numbers.size - 1;
  }
}

function requireObject(source: unknown, shape: string): void {
  if (typeof source !== "object" || source === null || Array.isArray(source)) {
    throw new InputError(`the input must be an object such as ${shape}`);
  }
}

function isLabel(value: unknown): boolean {
  return typeof value === "string" || Number.isFinite(value);
}

function isList<T>(value: Iterable<T> | undefined): value is Iterable<T> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function listOf<L extends Label>(labels: Iterable<L> | undefined, field: string): L[] {
  if (labels === undefined) return [];
  if (!isList(labels)) throw new InputError(`${field} must be a list of labels`);
  const list = [...labels];
  const wrong = list.findIndex((label) => !isLabel(label));
  if (wrong >= 0) throw new InputError(`${field}[${wrong}] is not a label (a string or a finite number)`);
  return list;
}
