// A first placement in which distances in the plane follow those in the graph: Pivot MDS, after Brandes and Pich.
// The axes are the two leading singular vectors of the centred squared distances to a few far-apart vertices.
import { type Graph, neighboursOf, Random } from "@halfcut/graph-core";
import { mean, sum } from "../collections.js";

export interface Point {
  x: number;
  y: number;
}

const PIVOTS = 24;
const POWER_ITERATIONS = 40;

/** Points for a connected graph, spread most from left to right, with edges of about `edgeLength`. */
export function sketch(graph: Graph, edgeLength: number): Point[] {
  const distances = distancesFromPivots(graph);
  const columns = centred(distances.map((column) => column.map((distance) => distance ** 2)));
  const random = new Random(1);
  const across = leadingAxis(columns, random);
  const down = leadingAxis(
    columns.map((column) => withoutPartAlong(column, across.direction)),
    random,
  );
  const scale = Math.max(...distances[0]) / (Math.max(...across.direction) - Math.min(...across.direction) || 1);
  const flatness = Math.sqrt(down.weight / (across.weight || 1));
  // The noise parts vertices that have the same distances.
  return across.direction.map((x, v) => ({
    x: edgeLength * (scale * x + random.float() / 2),
    y: edgeLength * (scale * flatness * down.direction[v] + random.float() / 2),
  }));
}

/** Each pivot is the vertex farthest from those before it. */
function distancesFromPivots(graph: Graph): number[][] {
  const columns: number[][] = [];
  let nearest = distancesFrom(graph, 0);
  while (columns.length < Math.min(PIVOTS, graph.vertexCount)) {
    const column = distancesFrom(graph, nearest.indexOf(Math.max(...nearest)));
    nearest = columns.length === 0 ? column : nearest.map((distance, v) => Math.min(distance, column[v]));
    columns.push(column);
  }
  return columns;
}

function distancesFrom(graph: Graph, source: number): number[] {
  const distances = new Array<number>(graph.vertexCount).fill(-1);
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

/** Shifts the entries so that every row and every column sums to zero. */
function centred(columns: number[][]): number[][] {
  const rowMeans = columns[0].map((_, v) => mean(columns.map((column) => column[v])));
  return columns.map((column) => {
    const shift = mean(column) - mean(rowMeans);
    return column.map((entry, v) => entry - rowMeans[v] - shift);
  });
}

const dot = (a: number[], b: number[]): number => sum(a.map((entry, i) => entry * b[i]));

function withoutPartAlong(vector: number[], unit: number[]): number[] {
  const part = dot(vector, unit);
  return vector.map((entry, i) => entry - part * unit[i]);
}

/** The leading singular vector and value, by power iteration. Both are zero if the columns are. */
function leadingAxis(columns: number[][], random: Random): { direction: number[]; weight: number } {
  let direction = columns[0].map(() => random.float() - 0.5);
  let length = 0;
  for (let i = 0; i < POWER_ITERATIONS; i++) {
    const parts = columns.map((column) => dot(column, direction));
    const next = direction.map((_, v) => columns.reduce((total, column, j) => total + parts[j] * column[v], 0));
    length = Math.hypot(...next);
    direction = next.map((entry) => entry / (length || 1));
  }
  return { direction, weight: Math.sqrt(length) };
}
