// The pool of covering rows. They stand one behind the other, each followed by its items.
import { Cells } from "./cells";
import {
  DELETED,
  draft,
  FREE,
  hashCount,
  hashes,
  itemCount,
  offsets,
  PADDING_ITEMS,
  reserve,
  rowsStart,
  scalars,
  status,
  vertexCount,
} from "./state";

/**
 * A row goes when it has had no multiplier at so many prunings in a row: the more, the less room such rows take. Where
 * many x are optimal, the rounds would otherwise circle among them, and find the same rows again and again.
 */
const LEAST_PATIENCE = 7;
const MOST_PATIENCE = 64;
/** Their room is that of the other rows, and so many entries for each arc. */
const ROOM_PER_ARC = 0.3;

/** At least `demand` of its items are deleted. An item that stands k times in a run counts k times. */
@unmanaged
export class Row {
  /** The dual solution y, which is never negative. */
  multiplier: f64;
  /** What a unit of violation adds to the multiplier. */
  stepSize: f64;
  demand: f64;
  length: i32;
  /** For how many prunings it has had no multiplier. */
  age: i32;

  /** They are padded to a multiple of four. */
  @inline get items(): Cells<i32> {
    return changetype<Cells<i32>>(changetype<usize>(this) + offsetof<Row>());
  }

  @inline get next(): Row {
    return changetype<Row>(changetype<usize>(this) + offsetof<Row>() + 4 * ((this.length + 3) & ~3));
  }

  /** Whether it is a row of the pool, and not its end. */
  @inline get exists(): bool {
    return changetype<usize>(this) < scalars.rowsEnd;
  }

  @inline ageAfter(prunings: i32): i32 {
    return select<i32>(0, this.age + prunings, this.multiplier > 0);
  }

  /** Writes the padding, and nothing else. */
  @inline pad(): void {
    const first = itemCount + (i32(changetype<usize>(this) >> 2) & (PADDING_ITEMS - 4));
    for (let i = this.length; i & 3; i++) this.items[i] = first + (i & 3);
  }
}

export function firstRow(): Row {
  return changetype<Row>(rowsStart);
}

/** Appends the first `length` items of the draft as a row, unless the pool is known to have it, or is full. */
export function addRow(length: i32, demand: i32, multiplier: f64): Row | null {
  const end = scalars.rowsEnd + offsetof<Row>() + 4 * ((length + 3) & ~3);
  if (end > scalars.rowsLimit) return null;
  reserve(end);
  const row = changetype<Row>(scalars.rowsEnd);
  const items = draft;
  let hash = demand;
  for (let i = 0; i < length; i++) {
    row.items[i] = items[i];
    hash += hashOf(items[i]);
  }
  if (!register(hash)) return null;
  row.multiplier = multiplier;
  row.demand = demand;
  row.length = length;
  row.age = 0;
  row.pad();
  scalars.rowsEnd = end;
  scalars.rowCount++;
  scalars.entryCount += length;
  return row;
}

/** Drops the rows that have long had no multiplier, and takes the fixed items out of the others. */
export function prune(numbers: Cells<i32>): void {
  const statuses = status;
  for (let item = 0, count = itemCount; item < count; item++) {
    numbers[item] = select<i32>(item, -i32(statuses[item]), statuses[item] === FREE);
  }
  renumber(numbers, 1, affordablePatience());
}

function affordablePatience(): i32 {
  const entriesByAge = draft;
  entriesByAge.clear(MOST_PATIENCE + 1);
  for (let row = firstRow(); row.exists; row = row.next) entriesByAge[row.ageAfter(1)] += row.length;
  let room = entriesByAge[0] + i32(ROOM_PER_ARC * offsets[vertexCount]);
  let age = 1;
  for (; age < MOST_PATIENCE; age++) {
    room -= entriesByAge[age];
    if (room < 0) break;
  }
  return max(age, LEAST_PATIENCE);
}

/**
 * Gives the items new numbers, and takes one whose number is `-KEPT` or `-DELETED` out as such. This counts as
 * so many `prunings` towards the `patience` with a row.
 */
export function renumber(numbers: Cells<i32>, prunings: i32 = 0, patience: i32 = MOST_PATIENCE): void {
  hashes.clear(hashCount);
  let kept = firstRow();
  let rowCount = 0;
  let entryCount = 0;
  for (let next = kept; next.exists; ) {
    const row = next;
    next = row.next;
    const multiplier = row.multiplier;
    const age = row.ageAfter(prunings);
    if (age >= patience) continue;
    let demand = i32(row.demand);
    let length = 0;
    let hash = 0;
    for (let i = 0, end = row.length; i < end; i++) {
      const item = numbers[row.items[i]];
      if (item >= 0) {
        kept.items[length++] = item;
        hash += hashOf(item);
      } else demand -= i32(item === -i32(DELETED));
    }
    if (demand <= 0) continue;
    register(hash + demand);
    kept.multiplier = multiplier;
    kept.demand = demand;
    kept.length = length;
    kept.age = age;
    kept.pad();
    kept = kept.next;
    rowCount++;
    entryCount += length;
  }
  scalars.rowsEnd = changetype<usize>(kept);
  scalars.rowCount = rowCount;
  scalars.entryCount = entryCount;
}

/** A row's hash is the sum of these and its demand, which ignores the order of its items. */
function hashOf(item: i32): i32 {
  const mixed = (item + 1) * 0x9e3779b1;
  return mixed * rotl(mixed, 15);
}

/** Enters a hash, and tells whether it is new. A collision only loses a row, or lets one in twice. */
function register(hash: i32): bool {
  const slot = (hash ^ (hash >>> 16)) & (hashCount - 1);
  const isNew = hashes[slot] !== hash;
  hashes[slot] = hash;
  return isNew;
}
