// A group is a set of vertices whose kept members all get one label: a clique, or the neighbours of a connected set of
// undeletable vertices. Groups that cover all edges restate the problem: label the groups, and delete each vertex whose
// groups disagree with each other or with its source label. The larger the groups, the tighter the relaxation.
import { connectedComponents, degree, type Graph, type Poll } from "@halfcut/graph-core";
import { FREE, type Part } from "../part.js";
import { forEachClique } from "./cliques.js";

/** A part as a hypergraph. Its members are the vertices in some group; the others need never be deleted. */
export interface Groups {
  readonly labelCount: number;
  /** Per member: its vertex in the part. */
  readonly vertices: Int32Array;
  /** Per member: its label if it is a source, else FREE. */
  readonly sourceLabel: Int32Array;
  /** Group `g` is `members[starts[g]] … members[starts[g + 1] - 1]`, which are two or more. */
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

export function coverWithGroups(part: Part, poll: Poll): Groups {
  const kept = neverWorthDeleting(part);
  const memberOf = new Int32Array(kept.length).fill(-1);
  const vertices: number[] = [];
  const members: number[] = [];
  const starts = [0];
  const add = (group: number[]): void => {
    if (group.length < 2) return;
    for (const v of group) {
      if (memberOf[v] < 0) memberOf[v] = vertices.push(v) - 1;
      members.push(memberOf[v]);
    }
    starts.push(members.length);
  };
  forEachClique(part.graph, kept, poll, add);
  forEachRim(part.graph, kept, add);
  return {
    labelCount: part.labelCount,
    vertices: Int32Array.from(vertices),
    sourceLabel: Int32Array.from(vertices.map((v) => part.sourceLabel[v])),
    starts: Int32Array.from(starts),
    members: Int32Array.from(members),
  };
}

/** The undeletable vertices, and those on a path or at a dead end, for which a neighbour can be deleted instead. */
function neverWorthDeleting({ graph, undeletable, sourceLabel }: Part): Uint8Array {
  const { offsets, neighbours } = graph;
  const kept = undeletable.slice();
  for (let v = 0; v < graph.vertexCount; v++) {
    if (sourceLabel[v] !== FREE || degree(graph, v) > 2) continue;
    if (degree(graph, v) < 2 || !kept[neighbours[offsets[v]]] || !kept[neighbours[offsets[v] + 1]]) kept[v] = 1;
  }
  return kept;
}

/** The neighbours of each connected set of kept vertices. */
function forEachRim(graph: Graph, kept: Uint8Array, visit: (rim: number[]) => void): void {
  const { offsets, neighbours } = graph;
  const others = kept.map((flag) => 1 - flag);
  const { count, starts, vertices } = connectedComponents(graph, others);
  const lastRim = new Int32Array(graph.vertexCount).fill(-1);
  for (let component = 0; component < count; component++) {
    const rim: number[] = [];
    for (let i = starts[component]; i < starts[component + 1]; i++) {
      for (let arc = offsets[vertices[i]]; arc < offsets[vertices[i] + 1]; arc++) {
        const v = neighbours[arc];
        if (kept[v] || lastRim[v] === component) continue;
        lastRim[v] = component;
        rim.push(v);
      }
    }
    visit(rim);
  }
}
