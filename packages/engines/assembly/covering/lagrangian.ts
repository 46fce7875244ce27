// An augmented Lagrangian for the covering program: least sum of weight * x, with 0 <= x <= 1 and every row met.
//
// Adding a penalty (x - centre)^2 / (2 * rate) for each item makes the best x a smooth function of the multipliers:
//     x = clamp(centre + rate * (load - weight)).
// A step moves one multiplier so that its row is about met. Every few sweeps over the rows, the centre moves to x, and
// in the limit the penalty vanishes. Nothing here needs to be exact, since the certificate is computed from y alone.
import { Cells } from "./cells";
import { reducedCost } from "./certificate";
import { addRow, firstRow, Row } from "./rows";
import {
  allocate,
  centres,
  DELETED,
  draft,
  FREE,
  itemCount,
  openScratch,
  points,
  scalars,
  status,
  weights,
} from "./state";

/** A row is violated only by more than this. */
const TOLERANCE = 1e-9;
/** A step goes this many times as far as would surely not pass its target. Below 2, the steps converge. */
const OVERSHOOT = 1.5;

/** What an item of a new row costs, in steps. */
export const STEPS_PER_NEW_ENTRY = 6;

/** Derives rates, lengths and step sizes afresh, from the loads of a pruned pool. */
export function restart(boldness: f64): void {
  let total = 0.0;
  let free = 0.0;
  for (let item = 0; item < itemCount; item++) {
    if (status[item] !== FREE) continue;
    total += atLeastOne(weights[item]);
    free++;
  }
  const scale = boldness / sqrt(total / free);
  for (let item = 0; item < itemCount; item++) {
    const rate = status[item] === FREE ? scale / sqrt(atLeastOne(weights[item])) : 0;
    if (rate === 0) centres[item] = f64(status[item] === DELETED);
    points[item].value = centres[item] - rate * reducedCost(item);
    points[item].rate = rate;
  }
  for (let row = firstRow(); row.exists; row = row.next) measure(row);
}

function atLeastOne(weight: f64): f64 {
  return weight > 1 ? weight : 1;
}

/** Adds the row of the first `length` items of the draft if it is violated, and steps on it. Overwrites the draft. */
export function offer(length: i32, demand: i32): bool {
  const items = draft;
  const statuses = status;
  let free = 0;
  let left = demand;
  let sum = 0.0;
  for (let i = 0; i < length; i++) {
    const item = items[i];
    if (statuses[item] === FREE) {
      items[free++] = item;
      sum += points[item].length;
    } else left -= i32(statuses[item] === DELETED);
  }
  if (sum > f64(left) - TOLERANCE) return false;
  const row = addRow(free, left, 0);
  if (!row) return false;
  scalars.violation += f64(left) - sum;
  measure(row);
  Step.take(row);
  return true;
}

/** Lists all rows for `sweep`, or only those that have a multiplier, and returns their number. */
export function listRows(onlyActive: bool): i32 {
  openScratch();
  const list = allocate<usize>(scalars.rowCount + 1);
  const least = onlyActive ? 0.0 : -1.0;
  let count = 0;
  for (let row = firstRow(); row.exists; row = row.next) {
    list[count] = changetype<usize>(row);
    count += i32(row.multiplier > least);
  }
  return count;
}

/** Steps on the listed rows `first … last - 1` in turn. Returns its steps. */
export function sweep(first: i32, last: i32): i32 {
  const list = changetype<Cells<usize>>(scalars.rowsEnd);
  let steps = 0;
  for (let i = first; i < last; i++) {
    const row = changetype<Row>(list[i]);
    Step.take(row);
    steps += 2 + row.length;
  }
  return steps;
}

/** Moves the centre to x. */
export function recentre(): void {
  const olds = centres;
  for (let item = 0, count = itemCount; item < count; item++) {
    const length = points[item].length;
    points[item].value += length - olds[item];
    olds[item] = length;
  }
}

// biome-ignore lint/complexity/noStaticOnlyClass: only a method can be marked for inlining here.
class Step {
  /** Moves the row's multiplier so that it is about met. The items go four at a time. */
  @inline static take(row: Row): void {
    const first = changetype<usize>(row.items);
    const end = changetype<usize>(row.next);
    const zeros = f64x2(0, 0);
    const ones = f64x2(1, 1);
    let sums = zeros;
    for (let at = first; at < end; at += 16) {
      const four = changetype<Cells<i32>>(at);
      const front = f64x2.pmin(f64x2.pmax(Step.valuesOf(four[0], four[1]), zeros), ones);
      const back = f64x2.pmin(f64x2.pmax(Step.valuesOf(four[2], four[3]), zeros), ones);
      sums = f64x2.add(sums, f64x2.add(front, back));
    }
    const old = row.multiplier;
    const moved = old + row.stepSize * (row.demand - f64x2.extract_lane(sums, 0) - f64x2.extract_lane(sums, 1));
    const next = f64x2.extract_lane(f64x2.pmax(f64x2.splat(moved), zeros), 0);
    if (next === old) return;
    row.multiplier = next;
    for (let at = first; at < end; at += 16) {
      const four = changetype<Cells<i32>>(at);
      Step.load(four[0], next - old);
      Step.load(four[1], next - old);
      Step.load(four[2], next - old);
      Step.load(four[3], next - old);
    }
  }

  @inline static valuesOf(item: i32, other: i32): v128 {
    const low = v128.load64_zero(changetype<usize>(points[item]));
    return v128.load64_lane(changetype<usize>(points[other]), low, 1);
  }

  @inline static load(item: i32, amount: f64): void {
    const point = points[item];
    point.value += amount * point.rate;
  }
}

/** Sets the row's step size from the most that its sum can change with its multiplier. */
function measure(row: Row): void {
  let slope = 0.0;
  for (let i = 0, previous = -1, factor = 1; i < row.length; previous = row.items[i++]) {
    // The k-th of a run brings the sum of the factors to k squared.
    factor = select<i32>(factor + 2, 1, row.items[i] === previous);
    slope += f64(factor) * points[row.items[i]].rate;
  }
  row.stepSize = slope > 0 ? OVERSHOOT / slope : 0;
  if (f64(row.length) < row.demand) scalars.isInfeasible = true;
}
