// Turns a fractional solution into a valid one. The items are decided one by one, the clearest first, while a union-find
// over literals remembers which colours already imply each other: 2v and 2v + 1 are the two colours of vertex v.
import { Cells } from "./cells";
import { itemsBy } from "./order";
import {
  allocate,
  DELETED,
  demands,
  draft,
  edges,
  FREE,
  hasEdgeItems,
  itemCount,
  KEPT,
  offsets,
  points,
  status,
  vertexCount,
} from "./state";

/** Sets of literals that hold together. The opposites of a set are a set too, whose root is the opposite root. */
let parents = changetype<Cells<i32>>(0);

/** Writes the deleted items of a solution that obeys the fixings to the draft. Returns their number, or -1 for none. */
export function roundSolution(): i32 {
  parents = allocate<i32>(vertexCount);
  for (let v = 0; v < vertexCount; v++) parents[v] = 2 * v;
  const deleted = allocate<u8>(itemCount);
  if (hasEdgeItems) roundEdges(deleted);
  else roundVertices(deleted);
  let count = 0;
  for (let item = 0; item < itemCount; item++) {
    if (status[item] === (deleted[item] ? KEPT : DELETED)) return -1;
    if (deleted[item]) draft[count++] = item;
  }
  return count;
}

/** A spanning forest of the edges whose x is nearest to 0 or 1 gives the colours. */
function roundEdges(deleted: Cells<u8>): void {
  const tails = allocate<i32>(itemCount);
  const heads = allocate<i32>(itemCount);
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      tails[edges[arc]] = 2 * v;
      heads[edges[arc]] = demands[arc];
    }
  }
  const keys = allocate<f32>(itemCount);
  for (let edge = 0; edge < itemCount; edge++) keys[edge] = f32(1 - abs(2 * points[edge].length - 1));
  const order = itemsBy(keys);
  for (let i = 0; i < itemCount; i++) {
    const edge = order[i];
    const isFrustrated = status[edge] === FREE ? points[edge].length > 0.5 : status[edge] === DELETED;
    join(tails[edge], heads[edge] ^ i32(isFrustrated));
    deleted[edge] = u8(find(tails[edge]) !== find(heads[edge]));
  }
}

/** Keeps each vertex that still fits, those of least x first. */
function roundVertices(deleted: Cells<u8>): void {
  const demandedBy = allocate<i32>(2 * vertexCount);
  const keys = allocate<f32>(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    deleted[v] = 1;
    demandedBy[2 * v] = demandedBy[2 * v + 1] = -1;
    keys[v] = f32(points[v].length);
  }
  const order = itemsBy(keys);
  for (let i = 0; i < vertexCount; i++) {
    const v = order[i];
    if (status[v] === DELETED || !fits(v, deleted, demandedBy)) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!deleted[demands[arc] >> 1]) join(2 * v, demands[arc]);
    }
    deleted[v] = 0;
  }
}

/** `demandedBy` notes for each set the last vertex that demanded it. */
function fits(v: i32, deleted: Cells<u8>, demandedBy: Cells<i32>): bool {
  for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
    if (deleted[demands[arc] >> 1]) continue;
    const set = find(demands[arc]);
    if (demandedBy[set ^ 1] === v) return false;
    demandedBy[set] = v;
  }
  return true;
}

function find(literal: i32): i32 {
  let at = literal;
  for (let up = parents[at >> 1]; up >> 1 !== at >> 1; up = parents[at >> 1]) {
    parents[at >> 1] = parents[up >> 1] ^ (up & 1);
    at = parents[at >> 1] ^ (at & 1);
  }
  return at;
}

/** Makes two literals hold together, unless their vertices are tied already. */
function join(a: i32, b: i32): void {
  const first = find(a);
  const second = find(b);
  if (first >> 1 !== second >> 1) parents[first >> 1] = second ^ (first & 1);
}
