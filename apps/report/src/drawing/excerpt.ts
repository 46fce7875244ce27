// Chooses the part of a large graph that is worth drawing.
import { connectedComponents, type Graph, maskOf } from "@halfcut/graph-core";

/** A graph with more vertices than this is drawn in part. */
const MAX_DRAWN_VERTICES = 1000;
/** A graph with more edges than this is drawn in part. */
const MAX_DRAWN_EDGES = 20_000;

/** Leaves room for a few neighbours of each centre. */
const MAX_CENTRES = MAX_DRAWN_VERTICES / 5;
/** Vertices take turns in adding this many neighbours, so that one hub cannot fill the picture. */
const NEIGHBOURS_PER_TURN = 12;

/** All vertices if they fit, and otherwise as many as fit around `centres`, or around one vertex if there is none. */
export function chooseExcerpt(graph: Graph, centres: Int32Array): number[] {
  if (graph.vertexCount <= MAX_DRAWN_VERTICES && graph.edgeCount <= MAX_DRAWN_EDGES) {
    return Array.from({ length: graph.vertexCount }, (_, v) => v);
  }
  return growAround(graph, centres.length > 0 ? nearbyCentres(graph, centres) : [graph.neighbours[0] ?? 0]);
}

/** Of too many centres, those that a breadth-first search meets first: they lie together. */
function nearbyCentres(graph: Graph, centres: Int32Array): Iterable<number> {
  if (centres.length <= MAX_CENTRES) return centres;
  const isCentre = maskOf(graph.vertexCount, centres);
  return connectedComponents(graph)
    .vertices.filter((v) => isCentre[v])
    .subarray(0, MAX_CENTRES);
}

function growAround({ vertexCount, offsets, neighbours }: Graph, centres: Iterable<number>): number[] {
  const chosen: number[] = [];
  const isChosen = new Uint8Array(vertexCount);
  const turns: [vertex: number, firstArc: number][] = [];
  let edges = 0;
  const add = (v: number): boolean => {
    if (isChosen[v]) return true;
    isChosen[v] = 1;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) edges += isChosen[neighbours[arc]];
    if (chosen.length === MAX_DRAWN_VERTICES || edges > MAX_DRAWN_EDGES) return false;
    chosen.push(v);
    turns.push([v, offsets[v]]);
    return true;
  };
  for (const centre of centres) if (!add(centre)) return chosen;
  for (const [v, firstArc] of turns) {
    const end = Math.min(firstArc + NEIGHBOURS_PER_TURN, offsets[v + 1]);
    for (let arc = firstArc; arc < end; arc++) if (!add(neighbours[arc])) return chosen;
    if (end < offsets[v + 1]) turns.push([v, end]);
  }
  return chosen;
}
