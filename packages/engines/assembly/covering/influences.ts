// Guesses from the graph and the rows how much branching on each item would gain. Only their ratios mean something.
import { Cells } from "./cells";
import { firstRow } from "./rows";
import {
  allocate,
  demands,
  edges,
  hasEdgeItems,
  itemCount,
  KEPT,
  offsets,
  points,
  status,
  vertexCount,
  weights,
} from "./state";

/** How much of what lies around a kept vertex counts for its neighbours. */
const MERGED_SHARE = 0.3;

/** Per item, in the scratch space. */
export function guessInfluences(): Cells<f64> {
  const influences = allocate<f64>(itemCount);
  if (hasEdgeItems) ofEdges(influences);
  else ofVertices(influences);
  return influences;
}

/** The geometric mean of the weights at an edge's ends. */
function ofEdges(influences: Cells<f64>): void {
  for (let edge = 0; edge < itemCount; edge++) influences[edge] = 1;
  for (let v = 0; v < vertexCount; v++) {
    let around = 1.0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) around += weights[edges[arc]];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) influences[edges[arc]] *= sqrt(around);
  }
}

/**
 * The weight that x keeps around a vertex, times the root of the number of its rows that have a multiplier. A vertex
 * that is kept merges with its kept neighbours, so some of what lies around those counts too.
 */
function ofVertices(influences: Cells<f64>): void {
  const kept = allocate<f64>(vertexCount);
  const rowCounts = allocate<f64>(vertexCount);
  rowCounts.clear(vertexCount);
  for (let v = 0; v < vertexCount; v++) kept[v] = weights[v] * (1 - points[v].length);
  for (let v = 0; v < vertexCount; v++) {
    influences[v] = status[v] === KEPT ? MERGED_SHARE * around(v, kept) : 0;
  }
  for (let v = 0; v < vertexCount; v++) kept[v] += influences[v];
  for (let row = firstRow(); row.exists; row = row.next) {
    if (row.multiplier > 0) for (let i = 0; i < row.length; i++) rowCounts[row.items[i]]++;
  }
  for (let v = 0; v < vertexCount; v++) influences[v] = around(v, kept) * sqrt(0.5 + rowCounts[v]);
}

function around(v: i32, kept: Cells<f64>): f64 {
  let sum = 1.0;
  for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) sum += kept[demands[arc] >> 1];
  return sum;
}
