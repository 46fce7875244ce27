// The memory of one program: its scalars, arrays of fixed size, the pool of rows, and scratch space, in this order.
// That is one range, so the caller can put it aside by copying it. The pool grows at its end.
import { Cells, Records } from "./cells";

/** The status of an item. */
export const FREE: u8 = 0;
export const KEPT: u8 = 1;
export const DELETED: u8 = 2;
/** Rows are padded with so many further items, whose x is always 0. With one, each row would wait for the last. */
export const PADDING_ITEMS = 64;
/** The longest row that is made of other rows. */
export const MAX_DERIVED_LENGTH = 1500;
/** The buckets of the queue in a search for cycles. */
export const BUCKETS = 90;
/** Up to so many vertices, a matrix of bits says which are adjacent. */
const FEW_VERTICES = 800;
/** Nothing that grows goes beyond this address, which leaves room for the scratch space of a pass. */
export const MEMORY_LIMIT: usize = 3 << 30;

/** The numbers that belong to the state. */
@unmanaged
export class Scalars {
  random: u64;
  /** The violations of the rows that have been added since it was last taken. */
  violation: f64;
  /** The two parts of the certified bound. */
  whole: f64;
  fraction: f64;
  rowsEnd: usize;
  /** The pool may not grow beyond this. */
  rowsLimit: usize;
  /** Where the scratch space ends, if there is any that must be kept. */
  scratchEnd: usize;
  rowCount: i32;
  entryCount: i32;
  /** Whether some row demands more than its free items can give. */
  isInfeasible: bool;
  /** Whether `arcBits` has been filled. */
  hasArcBits: bool;
  /** Where the searches for rows go on. Their files say more. */
  nextCliqueRoot: i32;
  nextCycleRoot: i32;
  stamp: i32;
  lapStamp: i32;
}

/** An item in the fractional solution. A fixed item has rate 0. */
@unmanaged
export class Point {
  /** Its x before that is cut to [0, 1]. */
  value: f64;
  rate: f64;

  /** Its x: how far it counts as deleted. Vectors cut without a branch. */
  @inline get length(): f64 {
    const value = v128.load64_zero(changetype<usize>(this));
    return f64x2.extract_lane(f64x2.pmin(f64x2.pmax(value, f64x2(0, 0)), f64x2(1, 1)), 0);
  }
}

/** The sum of the multipliers of an item's rows, in two parts that are each exact. */
@unmanaged
export class Load {
  whole: f64;
  fraction: f64;
}

/** An arc that a short cycle may use. */
@unmanaged
export class ShortArc {
  demand: i32;
  length: i32;
  /** -1 if it has none. */
  item: i32;
}

/** A vertex of a shortest-path tree. */
@unmanaged
export class TreeVertex {
  distance: i32;
  parent: i32;
  depth: i32;
  /** The item of the arc from its parent. */
  entry: i32;
}

/** Static data would lie below it. The points follow the scalars, since a fixed address makes sweeps quicker. */
export const STATE: usize = 1 << 16;
export const scalars = changetype<Scalars>(STATE);
export const points = changetype<Records<Point>>(STATE + 128);

export let vertexCount = 0;
export let itemCount = 0;
/** Whether the items are the edges, or the vertices. */
export let hasEdgeItems = false;

// The caller fills these. They are explained in src/covering/item-graph.ts.
export let offsets = changetype<Cells<i32>>(0);
export let demands = changetype<Cells<i32>>(0);
export let edges = changetype<Cells<i32>>(0);
export let weights = changetype<Cells<f64>>(0);
export let status = changetype<Cells<u8>>(0);

// Per item.
export let centres = changetype<Cells<f64>>(0);
export let loads = changetype<Records<Load>>(0);
/** Zero, except while a row is being made of others. */
export let counts = changetype<Cells<i32>>(0);

/** The hashes of some of the rows, each in the slot that its own bits give. */
export let hashes = changetype<Cells<i32>>(0);
export let hashCount = 0;
/** The items of a row that is about to be offered. */
export let draft = changetype<Cells<i32>>(0);

// For the search for cliques, and for that for cycles.
export let candidates = changetype<Cells<i32>>(0);
/** Of a small graph, per vertex: the demands of its arcs as a bitset, in so many bytes. A large graph has none. */
export let arcBits = changetype<Cells<u8>>(0);
export let arcBytes = 0;
export let shortOffsets = changetype<Cells<i32>>(0);
export let shortArcs = changetype<Records<ShortArc>>(0);
export let roots = changetype<Cells<i32>>(0);
export let marks = changetype<Cells<i32>>(0);
export let tree = changetype<Records<TreeVertex>>(0);
export let firsts = changetype<Cells<i32>>(0);
export let lasts = changetype<Cells<i32>>(0);
export let links = changetype<Cells<i32>>(0);

export let rowsStart: usize = 0;
let zerosEnd: usize = 0;

/** Lays the memory out for a graph, which must fit below `MEMORY_LIMIT`. */
export function configure(vertices: i32, items: i32, arcCount: i32, areEdges: bool): void {
  vertexCount = vertices;
  itemCount = items;
  hasEdgeItems = areEdges;
  hashCount = 1 << (32 - clz((areEdges ? 2 : 8) * items + 64));
  reserve(changetype<usize>(points));
  scalars.scratchEnd = changetype<usize>(points);
  allocateRecords<Point>(items + PADDING_ITEMS);
  loads = allocateRecords<Load>(items);
  centres = allocate<f64>(items);
  counts = allocate<i32>(areEdges ? 0 : items);
  hashes = allocate<i32>(hashCount);
  marks = allocate<i32>(vertices);
  firsts = allocate<i32>(BUCKETS);
  arcBytes = areEdges || vertices > FEW_VERTICES ? 0 : (vertices + 3) >> 2;
  arcBits = allocate<u8>(vertices * arcBytes);
  zerosEnd = scalars.scratchEnd;
  offsets = allocate<i32>(vertices + 1);
  demands = allocate<i32>(arcCount + 1);
  edges = allocate<i32>(areEdges ? arcCount : 0);
  weights = allocate<f64>(items);
  status = allocate<u8>(items);
  draft = allocate<i32>(max(max(2 * vertices, items), MAX_DERIVED_LENGTH));
  candidates = allocate<i32>(areEdges ? 0 : 2 * vertices + 1);
  shortOffsets = allocate<i32>(vertices + 1);
  shortArcs = allocateRecords<ShortArc>(arcCount + 1);
  roots = allocate<i32>(vertices);
  tree = allocateRecords<TreeVertex>(vertices);
  lasts = allocate<i32>(BUCKETS);
  links = allocate<i32>(arcCount + 4);
  rowsStart = scalars.scratchEnd;
}

/** Starts a program that has no rows. */
export function reset(seed: u32): void {
  memory.fill(STATE, 0, zerosEnd - STATE);
  scalars.random = (u64(seed) << 32) | 0x9e3779b9;
  scalars.rowsEnd = rowsStart;
  dropScratch();
}

export function stateEnd(): usize {
  return max(scalars.rowsEnd, scalars.scratchEnd);
}

/** Begins the scratch space anew, so far behind the pool that this can still grow by `gap` bytes. */
export function openScratch(gap: usize = 0): void {
  scalars.scratchEnd = scalars.rowsLimit = scalars.rowsEnd + gap;
}

/** The pool may grow over the scratch space again. */
export function dropScratch(): void {
  scalars.scratchEnd = 0;
  scalars.rowsLimit = MEMORY_LIMIT;
}

/** Room at the end of the scratch space, with any contents. */
export function allocate<T>(length: i32): Cells<T> {
  return changetype<Cells<T>>(allocateBytes(usize(length) << alignof<T>()));
}

export function allocateRecords<T>(length: i32): Records<T> {
  return changetype<Records<T>>(allocateBytes(usize(length) * offsetof<T>()));
}

export function allocateBytes(bytes: usize): usize {
  const start = scalars.scratchEnd;
  const end = start + ((bytes + 15) & ~15);
  if (end < start) unreachable();
  reserve(end);
  scalars.scratchEnd = end;
  return start;
}

/** Makes the memory reach `end`. */
export function reserve(end: usize): void {
  if (i32(end >> 16) >= memory.size()) grow(i32(end >> 16) + 1 - memory.size());
}

/** Growing takes long, and pages cost nothing until they are used. */
function grow(missingPages: i32): void {
  if (memory.grow(missingPages + (memory.size() >> 2) + 4) < 0 && memory.grow(missingPages) < 0) unreachable();
}

/** 32 random bits, from a linear congruential generator. */
export function randomBits(): u32 {
  scalars.random = scalars.random * 6364136223846793005 + 1442695040888963407;
  return u32(scalars.random >> 32);
}

export function randomBelow(limit: i32): i32 {
  return i32((u64(randomBits()) * u64(limit)) >> 32);
}
