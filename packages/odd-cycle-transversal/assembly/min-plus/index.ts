// The product of two cost tables over (min, +): out[i] = min over k of a[k, i] + b[k, i], in bytes that saturate.
//
// All tables order their dimensions alike, the summed ones first, so none is ever transposed. The last dimensions of the
// product fill the lanes of one vector, and the entries of a factor for them lie within 16 bytes, which a swizzle spreads
// over the lanes. The dimensions before those make a tile of vectors that stays in the cache while k runs.

const LANES = 16;
const TILE = 256;
const MAX_DIMENSIONS = 64;

/** A dimension of the product. A factor that lacks it has stride 0. */
@unmanaged
class Dimension {
  size: i32;
  strideA: i32;
  strideB: i32;
}

/** The last dimension comes first. */
const DIMENSIONS = memory.data(MAX_DIMENSIONS * offsetof<Dimension>());
const SWIZZLES = memory.data(2 * LANES, 16);
/** Per vector of the tile: how far on the next one lies in each factor. V8 makes slower code of absolute offsets. */
const TILE_HOPS = memory.data(LANES * TILE, 16);
const TILE_MINIMA = memory.data(LANES * TILE, 16);
const LEAST = memory.data(LANES, 16);

/** Where the tables may begin. Each needs a vector's room behind it. */
export const TABLES: usize = 1 << 16;

let dimensionCount = 0;
let sizeA = 1;
let sizeB = 1;
let factorA: usize = 0;
let factorB: usize = 0;
let output: usize = 0;
let summed = 1;
let laneCount = 1;
let tileLength = 1;
let tileCount = 1;
let firstOuter = 0;
let tile = 0;
let k = 0;

function dimension(index: i32): Dimension {
  return changetype<Dimension>(DIMENSIONS + index * offsetof<Dimension>());
}

/** Adds a dimension to the next product, before those that it has. */
export function prependDimension(size: i32, inA: bool, inB: bool): void {
  const added = dimension(dimensionCount++);
  added.size = size;
  added.strideA = inA ? sizeA : 0;
  added.strideB = inB ? sizeB : 0;
  if (inA) sizeA *= size;
  if (inB) sizeB *= size;
}

export function clearDimensions(): void {
  dimensionCount = 0;
  sizeA = 1;
  sizeB = 1;
}

/** The offsets in both factors of entry `index` over the dimensions from `first` on: A's low, B's high. */
function offsets(first: i32, index: i32): u64 {
  let a = 0;
  let b = 0;
  for (let d = first, rest = index; rest > 0; d++) {
    const digit = rest % dimension(d).size;
    rest /= dimension(d).size;
    a += digit * dimension(d).strideA;
    b += digit * dimension(d).strideB;
  }
  return u64(a) | (u64(b) << 32);
}

/** Starts the product of the tables at `a` and `b` into `out`, with `sumCount` values of k. */
export function start(a: usize, b: usize, out: usize, sumCount: i32): void {
  factorA = a;
  factorB = b;
  output = out;
  summed = sumCount;
  tile = 0;
  k = 0;
  v128.store(LEAST, i8x16.splat(-1));
  let d = 0;
  for (laneCount = 1; d < dimensionCount && laneCount * dimension(d).size <= LANES; d++) laneCount *= dimension(d).size;
  // Spare lanes repeat the first, so that they never hold a false minimum.
  for (let lane = 0; lane < LANES; lane++) {
    const both = offsets(0, lane < laneCount ? lane : 0);
    store<u8>(SWIZZLES + lane, u8(both));
    store<u8>(SWIZZLES + LANES + lane, u8(both >> 32));
  }
  const firstOfTile = d;
  for (tileLength = 1; d < dimensionCount && tileLength * dimension(d).size <= TILE; d++) {
    tileLength *= dimension(d).size;
  }
  let here: u64 = 0;
  for (let i = 0; i + 1 < tileLength; i++) {
    const next = offsets(firstOfTile, i + 1);
    store<i32>(LANES * i, i32(next) - i32(here), TILE_HOPS);
    store<i32>(LANES * i, i32(next >> 32) - i32(here >> 32), TILE_HOPS + 4);
    here = next;
  }
  firstOuter = d;
  for (tileCount = 1; d < dimensionCount; d++) tileCount *= dimension(d).size;
}

/** Goes on for about `budget` vectors, and returns how many it did: 0 once the product is complete. */
export function advance(budget: i32): i32 {
  let done = 0;
  while (tile < tileCount && done < budget) {
    if (k === 0) memory.fill(TILE_MINIMA, 255, LANES * tileLength);
    const base = offsets(firstOuter, tile);
    for (; k < summed && done < budget; k++) {
      accumulate(factorA + u32(base) + k * sizeA, factorB + u32(base >> 32) + k * sizeB);
      done += tileLength + 2;
    }
    if (k < summed) break;
    writeTile(output + tile++ * tileLength * laneCount);
    done += 2 * tileLength;
    k = 0;
  }
  return done;
}

function accumulate(startA: usize, startB: usize): void {
  const swizzleA = v128.load(SWIZZLES);
  const swizzleB = v128.load(SWIZZLES + LANES);
  const end = LANES * tileLength;
  let a = startA;
  let b = startB;
  let at = 0;
  do {
    const sums = i8x16.add_sat_u(i8x16.swizzle(v128.load(a), swizzleA), i8x16.swizzle(v128.load(b), swizzleB));
    v128.store(at, i8x16.min_u(v128.load(at, TILE_MINIMA), sums), TILE_MINIMA);
    a += load<u32>(at, TILE_HOPS);
    b += load<u32>(at, TILE_HOPS + 4);
    at += LANES;
  } while (at < end);
}

/** Each vector overwrites the spare lanes of the one before. */
function writeTile(to: usize): void {
  let least = v128.load(LEAST);
  const end = LANES * tileLength;
  for (let at = 0, place = to; at < end; at += LANES, place += laneCount) {
    const minima = v128.load(at, TILE_MINIMA);
    least = i8x16.min_u(least, minima);
    v128.store(place, minima);
  }
  v128.store(LEAST, least);
}

/** Moves the complete product down to `to`, less its least entry, which it returns. That keeps the entries small. */
export function finish(to: usize): i32 {
  let least = 255;
  for (let lane = 0; lane < LANES; lane++) least = min(least, i32(load<u8>(LEAST + lane)));
  const amount = i8x16.splat(i8(least));
  const from = output;
  const length = tileCount * tileLength * laneCount;
  for (let at = 0; at < length; at += LANES) v128.store(to + at, i8x16.sub_sat_u(v128.load(from + at), amount));
  return least;
}
