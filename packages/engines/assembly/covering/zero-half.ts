// Finds zero-half rows: add some rows up, halve the sum, and round its demand up.
//
// An item with an odd count in the sum is first made even by its nearer bound, x >= 0 or -x >= -1. If the demand is then
// odd, rounding gains 1/2, and the new row is violated unless the slacks of all that was added reach 1. So the task is
// to find rows of little slack in which the fractional items cancel modulo 2, and Gaussian elimination does that.
//
// Sources: Caprara and Fischetti, "{0, 1/2}-Chvátal-Gomory cuts", Mathematical Programming 74, 1996. Koster, Zymolka
// and Kutschka, "Algorithms to separate {0, 1/2}-Chvátal-Gomory cuts", Algorithmica 55, 2009.
import { Cells } from "./cells";
import { offer, STEPS_PER_NEW_ENTRY } from "./lagrangian";
import { itemsBy } from "./order";
import { MAX_TERMS, ParitySums, Sum } from "./parity-sums";
import { firstRow, Row } from "./rows";
import {
  allocate,
  allocateBytes,
  counts,
  draft,
  dropScratch,
  itemCount,
  MAX_DERIVED_LENGTH,
  MEMORY_LIMIT,
  openScratch,
  points,
  randomBits,
  rowsStart,
  scalars,
} from "./state";

/** An item is fractional if its x is further than this from 0 and from 1. */
const NEGLIGIBLE = 1e-3;
/** Rows with more slack, or more entries, take no part. Long rows make longer ones, which slow every sweep. */
const MAX_SLACK = 0.5;
const MAX_ENTRIES = MAX_DERIVED_LENGTH / MAX_TERMS;
/** One elimination may double the pool, and add so many bytes more. */
const ROOM = 1 << 14;

/** An elimination that is under way. It stands at the start of the scratch space. */
@unmanaged
class Elimination {
  sums: ParitySums;
  columnCount: i32;
  nextColumn: i32;
  /** Per item: its column, or -1 if it is not fractional. */
  columns: Cells<i32>;
  /** Per item: 1 if its nearer bound is x <= 1. */
  isHigh: Cells<u8>;
  /** The rows that take part. */
  rows: Cells<usize>;
  distinct: Cells<i32>;
}

/** Begins an elimination, in a new random order, and returns its steps. The rows must hold only free items. */
export function startZeroHalf(): i32 {
  if (scalars.rowsEnd > MEMORY_LIMIT / 2) return 0;
  openScratch(scalars.rowsEnd - rowsStart + ROOM);
  const elimination = changetype<Elimination>(allocateBytes(offsetof<Elimination>()));
  elimination.nextColumn = 0;
  elimination.columns = allocate<i32>(itemCount);
  elimination.isHigh = allocate<u8>(itemCount);
  elimination.rows = allocate<usize>(scalars.rowCount);
  elimination.distinct = allocate<i32>(MAX_DERIVED_LENGTH);
  numberColumns(elimination);
  for (let row = firstRow(); row.exists; row = row.next) if (row.length <= MAX_ENTRIES) enter(row, elimination);
  return 10 * itemCount + 2 * scalars.entryCount;
}

/** Goes on for about `budget` steps, and returns them. It has ended if they are fewer. */
export function continueZeroHalf(budget: i32): i32 {
  if (scalars.rowsLimit === MEMORY_LIMIT) return 0;
  const elimination = changetype<Elimination>(scalars.rowsLimit);
  const sums = elimination.sums;
  while (sums.steps < budget && elimination.nextColumn < elimination.columnCount) {
    sums.eliminate(elimination.nextColumn++);
  }
  for (let find = sums.firstFind; sums.steps < budget && find; find = sums.firstFind) {
    sums.firstFind = find.next;
    sums.steps += offerHalf(find, elimination);
  }
  const steps = sums.steps;
  sums.steps = 0;
  if (steps < budget) dropScratch();
  return steps;
}

/** Items far from their bounds tend to come first, as they most need to cancel. A column's slack is that distance. */
function numberColumns(elimination: Elimination): void {
  const keys = allocate<f32>(itemCount);
  let count = 0;
  for (let item = 0; item < itemCount; item++) {
    keys[item] = f32(1 - (distanceOf(item) / 2 ** 30) * f64(i32(randomBits() >> 1)));
    elimination.isHigh[item] = u8(points[item].value > 0.5);
    count += i32(distanceOf(item) > NEGLIGIBLE);
  }
  const order = itemsBy(keys);
  elimination.columnCount = count;
  elimination.sums = ParitySums.create(count, scalars.rowCount);
  for (let i = 0, column = 0; i < itemCount; i++) {
    const distance = distanceOf(order[i]);
    elimination.columns[order[i]] = distance > NEGLIGIBLE ? column : -1;
    if (distance > NEGLIGIBLE) elimination.sums.slacks[column++] = f32(distance);
  }
}

function enter(row: Row, elimination: Elimination): void {
  const columns = elimination.columns;
  const isHigh = elimination.isHigh;
  const entries = draft;
  let slack = -row.demand;
  let parity = i32(row.demand);
  let count = 0;
  for (let i = 0, length = row.length; i < length; i++) {
    const item = row.items[i];
    slack += points[item].length;
    parity ^= isHigh[item];
    entries[count] = columns[item];
    count += i32(columns[item] >= 0);
  }
  if (slack >= MAX_SLACK) return;
  elimination.rows[elimination.sums.rowCount] = changetype<usize>(row);
  elimination.sums.addRow(entries, count, f32(max(slack, 0)), parity & 1);
}

/** Offers half the sum of the find's rows, which is valid whichever they are. Returns its steps. */
function offerHalf(find: Sum, elimination: Elimination): i32 {
  const distinct = elimination.distinct;
  const sums = counts;
  let demand = 0;
  let distinctCount = 0;
  for (let word = find.words; word.exists; word = word.next) {
    const first = 32 * word.index - elimination.sums.firstRow;
    for (let bits = first >= 0 ? word.bits : 0; bits; bits &= bits - 1) {
      const row = changetype<Row>(elimination.rows[first + ctz(bits)]);
      demand += i32(row.demand);
      for (let i = 0, length = row.length; i < length; i++) {
        distinct[distinctCount] = row.items[i];
        distinctCount += i32(sums[row.items[i]]++ === 0);
      }
    }
  }
  let length = 0;
  for (let i = 0; i < distinctCount; i++) {
    const item = distinct[i];
    const lowered = sums[item] & elimination.isHigh[item];
    demand -= lowered;
    for (let copy = lowered; copy < sums[item]; copy += 2) draft[length++] = item;
    sums[item] = 0;
  }
  return (offer(length, (demand + 1) >> 1) ? 6 + STEPS_PER_NEW_ENTRY : 6) * length;
}

function distanceOf(item: i32): f64 {
  return 0.5 - abs(points[item].length - 0.5);
}
