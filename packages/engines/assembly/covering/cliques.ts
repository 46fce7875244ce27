// Finds clique rows, where the items are vertices.
//
// Of some literals that all conflict with each other, at most one holds, and so does at most one of their opposites.
// So all but two of their vertices are deleted, where a vertex with both literals among them counts twice. A clique is
// grown greedily from the vertices of least x. If its row is violated, it is then made maximal, which strengthens it.
//
// The clique is in the draft, and holds colour 1 of the root. Literal l of v conflicts with what v's arcs demand at
// colour 1 - l. The candidates are the literals that conflict with all members, in sorted order.
import { offer, STEPS_PER_NEW_ENTRY } from "./lagrangian";
import {
  arcBits,
  arcBytes,
  candidates,
  demands,
  draft,
  offsets,
  points,
  randomBits,
  scalars,
  vertexCount,
} from "./state";

/** A vertex that is kept to a smaller degree than this counts as deleted. */
const NEGLIGIBLE = 1e-6;
/** The width of the noise on x, so that one root yields different cliques. */
const NOISE = 0.2;

let size = 0;
let candidateCount = 0;
let steps = 0;

/** Grows a clique at one vertex after another, offers the violated ones, and returns its steps. */
export function searchCliques(budget: i32): i32 {
  if (arcBytes > 0 && !scalars.hasArcBits) setArcBits();
  for (steps = 0; steps < budget; steps += 2) {
    if (++scalars.nextCliqueRoot >= vertexCount) scalars.nextCliqueRoot = 0;
    search(scalars.nextCliqueRoot);
  }
  return steps;
}

function setArcBits(): void {
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      arcBits[v * arcBytes + (demands[arc] >> 3)] |= u8(1) << u8(demands[arc] & 7);
    }
  }
  scalars.hasArcBits = true;
}

function search(root: i32): void {
  let kept = 1 - points[root].length;
  if (kept < NEGLIGIBLE) return;
  steps += 6;
  draft[0] = 2 * root + 1;
  size = 1;
  collect(root, false);
  while (candidateCount > 0) kept += 1 - points[takeBest() >> 1].length;
  if (kept < 2 + NEGLIGIBLE) return;
  collect(root, true);
  for (let i = 1; i < size && candidateCount > 0; i++) keepConflicting(draft[i]);
  while (candidateCount > 0) takeBest();
  sortMembers();
  steps += (offer(size, size - 2) ? STEPS_PER_NEW_ENTRY : 1) * size;
}

/** The candidates become the literals that conflict with the root's, of vertices that count as deleted or do not. */
function collect(root: i32, isDeleted: bool): void {
  const list = candidates;
  const heads = demands;
  let count = 0;
  for (let arc = offsets[root], end = offsets[root + 1]; arc < end; arc++) {
    // Without a branch, which could not be predicted.
    list[count] = heads[arc];
    count += i32(points[heads[arc] >> 1].value > 1 - NEGLIGIBLE) ^ i32(!isDeleted);
  }
  if (!isDeleted) {
    let at = count++;
    for (; at > 0 && list[at - 1] > 2 * root; at--) list[at] = list[at - 1];
    list[at] = 2 * root;
  }
  candidateCount = count;
  steps += offsets[root + 1] - offsets[root];
}

/** Moves the candidate of least x, give or take some noise, into the clique. */
function takeBest(): i32 {
  const list = candidates;
  let noise = i32(randomBits());
  let least = u64.MAX_VALUE;
  for (let i = 0, count = candidateCount; i < count; i++) {
    noise = noise * 1664525 + 1013904223;
    // Positive floats sort as their bits do, so the score and the literal make one key.
    const score = f32(1 + points[list[i] >> 1].length + (NOISE / 2 ** 32) * f64(noise));
    least = min(least, (u64(reinterpret<u32>(score)) << 32) | u32(list[i]));
  }
  draft[size++] = i32(least);
  keepConflicting(i32(least));
  return i32(least);
}

function keepConflicting(literal: i32): void {
  steps += 4 + 4 * candidateCount;
  candidateCount = arcBytes > 0 ? keepByBits(literal) : keepByMerging(literal);
}

/** Keeps the candidates that conflict with `literal`, and returns their number. */
function keepByBits(literal: i32): i32 {
  const list = candidates;
  const bits = arcBits;
  const first = (literal >> 1) * arcBytes;
  let count = 0;
  for (let i = 0, length = candidateCount; i < length; i++) {
    const candidate = list[i];
    const wanted = candidate ^ (~literal & 1);
    list[count] = candidate;
    count += ((i32(bits[first + (wanted >> 3)]) >> (wanted & 7)) & 1) | i32(candidate === (literal ^ 1));
  }
  return count;
}

/** The same by intersecting the sorted candidates with the sorted arcs of the literal's vertex. */
function keepByMerging(literal: i32): i32 {
  const list = candidates;
  const heads = demands;
  const end = offsets[(literal >> 1) + 1];
  const flip = (literal & 1) ^ 1;
  let arc = offsets[literal >> 1];
  let count = 0;
  for (let i = 0, length = candidateCount; i < length; i++) {
    const wanted = list[i] ^ flip;
    const least = wanted & ~1;
    for (let stride = 8; arc + stride < end && heads[arc + stride] < least; stride += stride >> 1) arc += stride;
    while (arc < end && heads[arc] < least) arc++;
    const conflicts = (arc < end && heads[arc] === wanted) || (arc + 1 < end && heads[arc + 1] === wanted);
    if (conflicts || list[i] === (literal ^ 1)) list[count++] = list[i];
  }
  return count;
}

/** Turns the members into vertices, and sorts them so that the two literals of a vertex stand together. */
function sortMembers(): void {
  const members = draft;
  for (let i = 0; i < size; i++) {
    const vertex = members[i] >> 1;
    let at = i;
    for (; at > 0 && members[at - 1] > vertex; at--) members[at] = members[at - 1];
    members[at] = vertex;
  }
}
