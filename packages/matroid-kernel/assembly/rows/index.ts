// The one hot loop of the package: adding a multiple of a row to a sum, modulo p = 2^50 - 27.
//
// An entry of a row is two 32-bit words that hold 25 bits each: x = x0 + x1·B with B = 2^25. For a coefficient c let
// d = c·B mod p, and split both alike. Then c·x = (x0·c0 + x1·d0) + (x0·c1 + x1·d1)·B, and an entry of a sum keeps the
// two brackets in the two 64-bit lanes of a vector. Each addition is below 2^51, so thousands fit before a reduction.
//
// Rows and sums are addresses, and field elements cross the border to JavaScript as doubles.

const PRIME: u64 = (1 << 50) - 27;
const LOW_HALF: u64 = (1 << 25) - 1;
const LOW_50: u64 = (1 << 50) - 1;

/** Any 64-bit number modulo p, by 2^50 = 27. */
function reduce(x: u64): u64 {
  const folded = (x >> 50) * 27 + (x & LOW_50);
  return folded >= PRIME ? folded - PRIME : folded;
}

/** low + high·B modulo p. */
function join(low: u64, high: u64): u64 {
  return reduce(reduce(low) + ((high & LOW_HALF) << 25) + (high >> 25) * 27);
}

function multiply(a: u64, b: u64): u64 {
  const a0 = a & LOW_HALF;
  const b0 = b & LOW_HALF;
  return join(a0 * b0 + 27 * (a >> 25) * (b >> 25), a0 * (b >> 25) + (a >> 25) * b0);
}

function split(x: u64): u64 {
  return (x & LOW_HALF) | ((x >> 25) << 32);
}

function rowEntry(row: usize, column: i32): u64 {
  const at = row + <usize>column * 8;
  return <u64>load<u32>(at) | ((<u64>load<u32>(at, 4)) << 25);
}

function sumEntry(sum: usize, column: i32): u64 {
  const at = sum + <usize>column * 16;
  return join(load<u64>(at), load<u64>(at, 8));
}

function putSumEntry(sum: usize, column: i32, value: u64): void {
  store<u64>(sum + <usize>column * 16, value);
  store<u64>(sum + <usize>column * 16, 0, 8);
}

export function fillWithZeros(address: usize, bytes: usize): void {
  memory.fill(address, 0, bytes);
}

export function getRowEntry(row: usize, column: i32): f64 {
  return <f64>(<i64>rowEntry(row, column));
}

export function setRowEntry(row: usize, column: i32, value: f64): void {
  store<u64>(row + <usize>column * 8, split(<i64>value));
}

export function getSumEntry(sum: usize, column: i32): f64 {
  return <f64>(<i64>sumEntry(sum, column));
}

export function setSumEntry(sum: usize, column: i32, value: f64): void {
  putSumEntry(sum, column, <i64>value);
}

/** sum += coefficient·row on the columns from `from` to before `to`, without reducing. */
export function addMultiple(sum: usize, row: usize, coefficient: f64, from: i32, to: i32): void {
  if (from >= to) return;
  const c = <u64>(<i64>coefficient);
  const forLow = i64x2.splat(split(c));
  const forHigh = i64x2.splat(split(join(0, c)));
  const end = row + <usize>to * 8;
  let source = row + <usize>from * 8;
  let target = sum + <usize>from * 16;
  // In a loop that tests first, V8 computes the two vectors anew for each entry.
  do {
    const low = i64x2.extmul_low_i32x4_u(v128.load32_splat(source), forLow);
    const high = i64x2.extmul_low_i32x4_u(v128.load32_splat(source, 4), forHigh);
    v128.store(target, i64x2.add(v128.load(target), i64x2.add(low, high)));
    source += 8;
    target += 16;
  } while (source < end);
}

/** Makes room in every entry for further additions. */
export function reduceSum(sum: usize, length: i32): void {
  for (let column = 0; column < length; column++) putSumEntry(sum, column, sumEntry(sum, column));
}

/** The first column from `from` on in which the sum is not zero, or `to`. */
export function nextNonZero(sum: usize, from: i32, to: i32): i32 {
  let column = from;
  while (column < to && (!v128.any_true(v128.load(sum + <usize>column * 16)) || sumEntry(sum, column) === 0)) column++;
  return column;
}

/** row = scale·sum. */
export function storeScaled(row: usize, sum: usize, scale: f64, length: i32): void {
  const factor = <u64>(<i64>scale);
  for (let column = 0; column < length; column++) {
    store<u64>(row + <usize>column * 8, split(multiply(factor, sumEntry(sum, column))));
  }
}

/** product[j] *= f[j]. */
export function multiplyByEntries(product: usize, f: usize, length: i32): void {
  for (let j = 0; j < length; j++) putSumEntry(product, j, multiply(sumEntry(product, j), sumEntry(f, j)));
}

/** product[j] *= f[j]·g[length + j] - g[j]·f[length + j]. */
export function multiplyByDeterminants(product: usize, f: usize, g: usize, length: i32): void {
  for (let j = 0; j < length; j++) {
    const plus = multiply(sumEntry(f, j), sumEntry(g, length + j));
    const minus = multiply(sumEntry(g, j), sumEntry(f, length + j));
    putSumEntry(product, j, multiply(sumEntry(product, j), reduce(plus + PRIME - minus)));
  }
}
