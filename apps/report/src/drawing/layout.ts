// Places vertices with d3-force, one connected component at a time, and sets the components side by side.
// Forces alone leave a mesh folded over itself, so they start from coordinates that follow distances in the graph.
import { connectedComponents, degree, forEachEdge, type Graph, inducedSubgraph } from "@halfcut/graph-core";
import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { flow } from "../text.js";
import { type Point, sketch } from "./sketch.js";

/** Points in the box from (0, 0) to (width, height). */
export interface Layout {
  points: Point[];
  width: number;
  height: number;
}

/** The unit of a layout: the length that an edge wants. */
export const EDGE_LENGTH = 30;
const TICKS = 150;
const ASPECT_RATIO = 2;

/** The same graph always gets the same layout. Edges at `loose` vertices are slack, so the rest falls apart there. */
export function layOut(graph: Graph, loose: (v: number) => boolean): Layout {
  const { count, vertices, starts } = connectedComponents(graph);
  const pieces = Array.from({ length: count }, (_, c) => vertices.subarray(starts[c], starts[c + 1]))
    .map((members) => ({ members, ...layOutComponent(inducedSubgraph(graph, members), (v) => loose(members[v])) }))
    .sort((a, b) => b.height - a.height);
  const widths = pieces.map((piece) => piece.width + EDGE_LENGTH);
  const area = pieces.reduce((sum, piece, i) => sum + widths[i] * (piece.height + EDGE_LENGTH), 0);
  const { places } = flow(widths, Math.max(Math.sqrt(area * ASPECT_RATIO), ...widths));
  const rowTops = [0];
  const points = new Array<Point>(graph.vertexCount);
  for (const [i, piece] of pieces.entries()) {
    const { x: left, row } = places[i];
    rowTops[row + 1] ??= rowTops[row] + piece.height + EDGE_LENGTH;
    for (const [j, { x, y }] of piece.points.entries()) points[piece.members[j]] = { x: left + x, y: rowTops[row] + y };
  }
  return boxed(points);
}

function layOutComponent(graph: Graph, loose: (v: number) => boolean): Layout {
  const points = sketch(graph, EDGE_LENGTH);
  const links: { source: number; target: number; length: number; strength: number }[] = [];
  forEachEdge(graph, (source, target) => {
    const slack = loose(source) || loose(target) ? 1.5 : 1;
    const strength = 1 / (slack * Math.min(degree(graph, source), degree(graph, target)));
    if (source !== target) links.push({ source, target, length: slack * EDGE_LENGTH, strength });
  });
  const springs = forceLink(links)
    .distance((link) => link.length)
    .strength((link) => link.strength)
    .iterations(2);
  forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force("springs", springs)
    .force(
      "repulsion",
      forceManyBody()
        .strength(-2 * EDGE_LENGTH)
        .theta(1.1)
        .distanceMax(12 * EDGE_LENGTH),
    )
    .tick(TICKS - 30)
    .force("collision", forceCollide(0.4 * EDGE_LENGTH))
    .tick(30);
  return boxed(points);
}

function boxed(points: Point[]): Layout {
  const left = Math.min(...points.map(({ x }) => x));
  const top = Math.min(...points.map(({ y }) => y));
  const moved = points.map(({ x, y }) => ({ x: x - left, y: y - top }));
  return {
    points: moved,
    width: Math.max(0, ...moved.map(({ x }) => x)),
    height: Math.max(0, ...moved.map(({ y }) => y)),
  };
}
