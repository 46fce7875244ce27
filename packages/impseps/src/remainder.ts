// What is left of an instance of Multiway Cut after some decisions, and the components that it falls into.
//
// A terminal is never deleted, so what meets only in terminals is independent. An edge between two neighbours of one
// terminal does not connect them either: a path that uses it has an end at some other terminal, and could turn off to
// this one instead. So the components are taken without the terminals and without those edges.
import { degree, type Graph, GraphBuilder, type Poll } from "@halfcut/graph-core";
import type { Step } from "./search-tree.js";

/** A part of an instance, as an instance of its own. */
export interface Piece {
  readonly graph: Graph;
  readonly undeletable: Uint8Array;
  readonly terminals: readonly number[];
  /** Each deletable vertex's number in the whole instance. */
  readonly origin: Int32Array;
}

// What has become of a vertex, unless it belongs to a terminal, whose index it then has.
const OPEN = -1;
const DELETED = -2;

const NO_TERMINAL = -1;
const VERTICES_PER_POLL = 4096;

/** The remainder of a piece. */
export class Remainder {
  /** The decided vertices, and those that touch two terminals, by their numbers in the whole instance. */
  readonly deleted: number[] = [];
  /** The open vertices of each component that still connects two terminals, the smallest component first. */
  readonly components: number[][];
  private readonly fate: Int32Array;
  /** Per open vertex: the index of the terminal that it touches. */
  private readonly touched: Int32Array;
  private visited = 0;

  /** At a `step`, all before its cut belongs to the first terminal, and its decided vertices are deleted. */
  constructor(
    private readonly piece: Piece,
    private readonly poll: Poll,
    step?: Step,
  ) {
    const n = piece.graph.vertexCount;
    this.fate = new Int32Array(n).fill(step ? 0 : OPEN);
    this.touched = new Int32Array(n).fill(NO_TERMINAL);
    for (const part of step ? [step.cut, step.beyond] : []) for (const v of part) this.fate[v] = OPEN;
    for (const [index, terminal] of piece.terminals.entries()) this.fate[terminal] = index;
    for (const v of step?.decided ?? []) this.delete(v);
    for (let v = 0; v < n; v++) if (this.fate[v] === OPEN) this.findTouchedTerminal(v);
    this.components = this.findComponents().sort((a, b) => a.length - b.length);
  }

  /** The components `apart`, or else as one piece. */
  pieces(apart: boolean): Piece[] {
    const groups = apart || this.components.length <= 1 ? this.components : [this.components.flat()];
    const numberOf = new Int32Array(this.fate.length);
    return groups.map((vertices) => this.pieceOf(vertices, numberOf));
  }

  private countVisit(): void {
    if (++this.visited % VERTICES_PER_POLL === 0) this.poll();
  }

  private delete(v: number): void {
    this.fate[v] = DELETED;
    this.deleted.push(this.piece.origin[v]);
  }

  private findTouchedTerminal(v: number): void {
    this.countVisit();
    const { fate, touched } = this;
    const { offsets, neighbours } = this.piece.graph;
    for (let arc = offsets[v]; arc < offsets[v + 1] && fate[v] === OPEN; arc++) {
      const terminal = fate[neighbours[arc]];
      if (terminal < 0 || terminal === touched[v]) continue;
      if (touched[v] === NO_TERMINAL) touched[v] = terminal;
      else this.delete(v);
    }
  }

  /** Whether the edge from the open vertex `u` to `v` is kept. */
  private connects(u: number, v: number): boolean {
    return this.fate[v] === OPEN && (this.touched[u] === NO_TERMINAL || this.touched[u] !== this.touched[v]);
  }

  private findComponents(): number[][] {
    const seen = new Uint8Array(this.fate.length);
    const components: number[][] = [];
    for (let root = 0; root < seen.length; root++) {
      const terminal = this.touched[root];
      if (seen[root] || this.fate[root] !== OPEN || terminal === NO_TERMINAL) continue;
      const component = this.componentOf(root, seen);
      const touchesAnother = (v: number): boolean => this.touched[v] !== NO_TERMINAL && this.touched[v] !== terminal;
      if (component.some(touchesAnother)) components.push(component);
    }
    return components;
  }

  private componentOf(root: number, seen: Uint8Array): number[] {
    const { offsets, neighbours } = this.piece.graph;
    const component = [root];
    seen[root] = 1;
    for (const u of component) {
      this.countVisit();
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = neighbours[arc];
        if (seen[v] || !this.connects(u, v)) continue;
        seen[v] = 1;
        component.push(v);
      }
    }
    return component;
  }

  /** The piece has the open `vertices`, and then the terminals that they touch, in their former order. */
  private pieceOf(vertices: number[], numberOf: Int32Array): Piece {
    const { touched, piece } = this;
    const { offsets, neighbours } = piece.graph;
    const indices = new Set<number>();
    for (let i = 0; i < vertices.length; i++) {
      numberOf[vertices[i]] = i;
      if (touched[vertices[i]] !== NO_TERMINAL) indices.add(touched[vertices[i]]);
    }
    const terminals = Array.from(Int32Array.from(indices).sort(), (index, i) => {
      numberOf[piece.terminals[index]] = vertices.length + i;
      return vertices.length + i;
    });

    const count = vertices.length + terminals.length;
    const undeletable = new Uint8Array(count).fill(1);
    const origin = new Int32Array(vertices.length);
    const builder = new GraphBuilder(vertices.reduce((arcs, v) => arcs + degree(piece.graph, v), count) >> 1);
    for (let i = 0; i < vertices.length; i++) {
      this.countVisit();
      const u = vertices[i];
      undeletable[i] = piece.undeletable[u];
      origin[i] = piece.origin[u];
      if (touched[u] !== NO_TERMINAL) builder.addEdge(i, numberOf[piece.terminals[touched[u]]]);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        if (u < neighbours[arc] && this.connects(u, neighbours[arc])) builder.addEdge(i, numberOf[neighbours[arc]]);
      }
    }
    return { graph: builder.build(count), undeletable, origin, terminals };
  }
}
