// Places vertices with d3-force, one connected component at a time, and sets the components side by side.
// Forces alone leave a mesh folded over itself, so they start from coordinates that follow distances in the graph.
import {
  connectedComponents,
  degree,
  forEachEdge,
  type Graph,
  inducedSubgraph,
  neighboursOf,
  Random,
} from "@halfcut/graph-core";
import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { flow } from "../text.js";

export interface Point {
  x: number;
  y: number;
}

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
  const points = startingPoints(graph);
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
  return boxed(levelled(points));
}

/** Each axis is the difference of the distances to two vertices that are far from each other and from earlier ones. */
function startingPoints(graph: Graph): Point[] {
  const farthest = (distances: Int32Array): Int32Array =>
    distancesFrom(graph, distances.indexOf(Math.max(...distances)));
  const west = farthest(distancesFrom(graph, 0));
  const east = farthest(west);
  const north = farthest(west.map((distance, v) => Math.min(distance, east[v])));
  const south = farthest(north.map((distance, v) => Math.min(distance, west[v], east[v])));
  const random = new Random(1);
  return Array.from(west, (_, v) => ({
    x: ((west[v] - east[v]) / 2 + random.float()) * EDGE_LENGTH,
    y: ((north[v] - south[v]) / 2 + random.float()) * EDGE_LENGTH,
  }));
}

function distancesFrom(graph: Graph, source: number): Int32Array {
  const distances = new Int32Array(graph.vertexCount).fill(-1);
  distances[source] = 0;
  const queue = [source];
  for (const u of queue) {
    for (const v of neighboursOf(graph, u)) {
      if (distances[v] >= 0) continue;
      distances[v] = distances[u] + 1;
      queue.push(v);
    }
  }
  return distances;
}

/** Turns the points so that they spread most from left to right. */
function levelled(points: Point[]): Point[] {
  const mean = (value: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [centreX, centreY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - centreX) * (y - centreY));
  const excess = mean(({ x, y }) => (x - centreX) ** 2 - (y - centreY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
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
