// Finds odd cycles that are shorter than 1, when each item is as long as its x.
//
// A search grows a shortest-path tree to radius 1/2, which reaches every such cycle through its root. The tree colours
// its vertices, and every other edge that contradicts the colours closes an odd cycle, so one tree yields many rows.
//
// A vertex's mark is four times the stamp of its last search, plus 2 once it is settled, plus its colour. The queue is
// a linked list of vertices for each bucket, where a vertex may stand again with a shorter distance.
import { offer, STEPS_PER_NEW_ENTRY } from "./lagrangian";
import {
  BUCKETS,
  DELETED,
  demands,
  draft,
  edges,
  firsts,
  hasEdgeItems,
  lasts,
  links,
  marks,
  offsets,
  points,
  randomBelow,
  randomBits,
  roots,
  scalars,
  shortArcs,
  shortOffsets,
  status,
  tree,
  vertexCount,
} from "./state";

/** The search measures in whole numbers, of which this many make length 1. */
const UNIT = f64(1 << 24);
/**
 * Distances that agree but for this many low bits share a bucket, which is first in, first out. So the buckets reach
 * 0.7, which is a little more than 1/2, since the hops count too.
 */
const BUCKET_BITS = 17;
/** An arc this long is on no cycle that is worth a row. */
const TOO_LONG = 1 - 1e-6;

/** Reads the lengths anew, and adds about `hop` to each so that cycles of few items win. Returns its steps. */
export function refreshArcs(hop: f64): i32 {
  let noise = i32(randomBits());
  let count = 0;
  shortOffsets[0] = 0;
  for (let u = 0; u < vertexCount; shortOffsets[++u] = count) {
    const own = hasEdgeItems ? 0 : points[u].length;
    if (own > TOO_LONG) continue;
    noise = noise * 1664525 + 1013904223;
    count = hasEdgeItems ? addEdgeArcs(u, count, hop, noise) : addVertexArcs(u, count, hop, noise);
  }
  if (scalars.stamp === 0 || scalars.stamp > 1 << 28) startOver();
  return 2 * offsets[vertexCount];
}

/** Lists the short arcs of `u` from place `first` on, and returns where they end. An arc has half of each end's x. */
function addVertexArcs(u: i32, first: i32, hop: f64, seed: i32): i32 {
  const own = points[u].length;
  const arcs = shortArcs;
  const heads = demands;
  let count = first;
  for (let arc = offsets[u], end = offsets[u + 1], noise = seed; arc < end; arc++) {
    const length = own + points[heads[arc] >> 1].length;
    noise = noise * 22695477 + 1;
    const short = arcs[count];
    short.demand = heads[arc];
    short.length = nearestWhole(UNIT * (0.5 * length + hop * (1 + f64(noise) / 2 ** 32)));
    short.item = short.demand >> 1;
    // Without a branch, which could not be predicted.
    count += i32(length <= TOO_LONG);
  }
  return count;
}

/** The same where the items are edges. */
function addEdgeArcs(u: i32, first: i32, hop: f64, seed: i32): i32 {
  let count = first;
  for (let arc = offsets[u], end = offsets[u + 1], noise = seed; arc < end; arc++) {
    // An edge that must be frustrated is an undeletable edge of the other sign.
    const isFlipped = status[edges[arc]] === DELETED;
    const length = isFlipped ? 0 : points[edges[arc]].length;
    noise = noise * 22695477 + 1;
    const short = shortArcs[count];
    short.demand = demands[arc] ^ i32(isFlipped);
    short.length = nearestWhole(UNIT * (length + hop * (1 + f64(noise) / 2 ** 32)));
    short.item = isFlipped ? -1 : edges[arc];
    count += i32(length <= TOO_LONG);
  }
  return count;
}

/** Adding 1.5 * 2^52 leaves a small number, rounded, in the low bits. That is quicker than a conversion. */
function nearestWhole(number: f64): i32 {
  return i32(reinterpret<i64>(number + 6755399441055744.0));
}

function startOver(): void {
  marks.clear(vertexCount);
  for (let v = 0; v < vertexCount; v++) roots[v] = v;
  scalars.stamp = 1;
  scalars.nextCycleRoot = vertexCount;
}

/** Searches from one root after another, offers the cycles as it meets them, and returns its steps. */
export function searchCycles(budget: i32): i32 {
  let steps = 0;
  while (steps < budget) steps += searchNext();
  return steps;
}

/** A vertex is no root if a search has reached it since the roots last came round, at `lapStamp`. */
function searchNext(): i32 {
  for (let skipped = 0; skipped < vertexCount; skipped++) {
    if (scalars.nextCycleRoot === vertexCount) startLap();
    const root = roots[scalars.nextCycleRoot++];
    const hasTwoArcs = shortOffsets[root + 1] - shortOffsets[root] > 1;
    if (marks[root] >> 2 < scalars.lapStamp && hasTwoArcs) return skipped + search(root);
  }
  return vertexCount + 1;
}

function startLap(): void {
  scalars.nextCycleRoot = 0;
  scalars.lapStamp = scalars.stamp + 1;
  for (let i = 1; i < vertexCount; i++) {
    const other = randomBelow(i + 1);
    const root = roots[i];
    roots[i] = roots[other];
    roots[other] = root;
  }
}

function search(root: i32): i32 {
  const reached = 4 * ++scalars.stamp;
  let steps = BUCKETS >> 2;
  let queued = enqueue(root, 0, 0);
  marks[root] = reached;
  tree[root].distance = tree[root].depth = 0;
  for (let bucket = 0; bucket < BUCKETS; firsts[bucket++] = 0) {
    for (let link = firsts[bucket]; link !== 0; link = links[link + 1]) {
      const u = links[link];
      if (marks[u] & 2) continue;
      const colour = marks[u] & 1;
      const settled = tree[u];
      marks[u] |= 2;
      steps += 8;
      for (let at = shortOffsets[u], end = shortOffsets[u + 1]; at < end; at++, steps += 2) {
        const arc = shortArcs[at];
        const v = arc.demand >> 1;
        const demanded = reached + ((arc.demand & 1) ^ colour);
        const mark = marks[v];
        if (mark === (demanded ^ 3)) {
          steps += close(u, v, arc.item);
          continue;
        }
        const distance = settled.distance + arc.length;
        const head = tree[v];
        const least = select<i32>(BUCKETS << BUCKET_BITS, head.distance, mark < reached);
        if (i32(mark >= reached + 2) | i32(distance >= least)) continue;
        marks[v] = demanded;
        head.distance = distance;
        head.parent = u;
        head.depth = settled.depth + 1;
        head.entry = arc.item;
        queued = enqueue(v, distance >> BUCKET_BITS, queued);
      }
    }
  }
  return steps;
}

/** Returns the vertex's link, which follows the `latest` one. */
function enqueue(v: i32, bucket: i32, latest: i32): i32 {
  const link = latest + 2;
  links[link] = v;
  links[link + 1] = 0;
  if (firsts[bucket] === 0) firsts[bucket] = link;
  else links[lasts[bucket] + 1] = link;
  lasts[bucket] = link;
  return link;
}

/** Offers the cycle that an arc from `u` to `v` closes, unless the latest steps have lengthened it to 1. */
function close(u: i32, v: i32, closing: i32): i32 {
  const cycle = draft;
  const vertices = tree;
  let count = 0;
  let length = 0.0;
  let steps = 4;
  let a = u;
  let b = v;
  if (hasEdgeItems && closing >= 0) {
    cycle[count++] = closing;
    length = points[closing].length;
  }
  for (; a !== b; steps += 3) {
    const isDeeper = vertices[a].depth >= vertices[b].depth;
    const deeper = vertices[select<i32>(a, b, isDeeper)];
    b = select<i32>(b, a, isDeeper);
    a = deeper.parent;
    if (deeper.entry < 0) continue;
    cycle[count++] = deeper.entry;
    length += points[deeper.entry].length;
    if (length > TOO_LONG) return steps;
  }
  if (!hasEdgeItems) {
    cycle[count++] = a;
    if (length + points[a].length > TOO_LONG) return steps;
  }
  return steps + (offer(count, 1) ? STEPS_PER_NEW_ENTRY : 1) * count;
}
