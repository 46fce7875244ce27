// The exact bound that some multipliers prove. Call an item's load the sum of y over its rows. For any y >= 0,
//     cost >= sum of demand * y  -  sum of max(0, load - weight),
// and each item whose state disagrees with the sign of weight - load adds the size of that difference.
//
// Each multiplier is cut to a whole part and a multiple of 2^-20. The two are summed apart, so no sum is ever rounded.
import { firstRow } from "./rows";
import { DELETED, FREE, itemCount, KEPT, Load, loads, scalars, status, weights } from "./state";

const GRAIN = f64(1 << 20);
/** 2^53, less the most that the fractions add up to. */
const EXACT_BELOW = f64((u64(1) << 53) - (u64(1) << 33));

/** The bound before it is rounded up. */
export function value(): f64 {
  return scalars.whole + scalars.fraction;
}

export function bound(): f64 {
  return scalars.isInfeasible ? Infinity : scalars.whole + ceil(scalars.fraction);
}

/** The item's weight less its load. */
export function reducedCost(item: i32): f64 {
  return weights[item] - loads[item].whole - loads[item].fraction;
}

/** The bound for solutions that delete `item` although its reduced cost is positive, or keep it although negative. */
export function boundAgainst(item: i32): f64 {
  const sign = f64(i32(reducedCost(item) > 0) - i32(reducedCost(item) < 0));
  const whole = scalars.whole + sign * (weights[item] - loads[item].whole);
  return whole + ceil(scalars.fraction - sign * loads[item].fraction);
}

/** Fixes each item whose other state would cost `cutoff` or more, and returns their number. */
export function fixByReducedCost(cutoff: f64): i32 {
  let count = 0;
  for (let item = 0; item < itemCount; item++) {
    if (status[item] !== FREE || boundAgainst(item) < cutoff) continue;
    status[item] = reducedCost(item) < 0 ? DELETED : KEPT;
    count++;
  }
  return count;
}

/** Recomputes everything from the multipliers of a pool that holds only free items. The deleted ones add their cost. */
export function updateCertificate(): void {
  addUpRows();
  let whole = scalars.whole;
  let fraction = scalars.fraction;
  for (let item = 0; item < itemCount; item++) {
    if (status[item] === DELETED) whole += weights[item];
    else if (status[item] === FREE && reducedCost(item) < 0) {
      whole -= loads[item].whole - weights[item];
      fraction -= loads[item].fraction;
    }
  }
  scalars.whole = whole;
  scalars.fraction = fraction;
}

/** Leaves no loads and no gain, as y = 0 does, if the multipliers are too large to be summed exactly. */
function addUpRows(): void {
  const sums = loads;
  clearLoads();
  let wholeGain = 0.0;
  let fractionalGain = 0.0;
  for (let row = firstRow(); row.exists; row = row.next) {
    if (row.multiplier === 0) continue;
    const whole = floor(row.multiplier);
    const fraction = floor((row.multiplier - whole) * GRAIN) / GRAIN;
    wholeGain += row.demand * whole;
    fractionalGain += row.demand * fraction;
    const parts = f64x2(whole, fraction);
    for (let i = 0, end = row.length; i < end; i++) {
      const load = changetype<usize>(sums[row.items[i]]);
      v128.store(load, f64x2.add(v128.load(load), parts));
    }
  }
  let wholeExcess = 0.0;
  let total = 0.0;
  for (let item = 0; item < itemCount; item++) {
    if (sums[item].whole > weights[item]) wholeExcess += sums[item].whole - weights[item];
    total += weights[item];
  }
  const isExact = max(wholeGain, wholeExcess) + total < EXACT_BELOW;
  if (!isExact) clearLoads();
  scalars.whole = isExact ? wholeGain : 0;
  scalars.fraction = isExact ? fractionalGain : 0;
}

function clearLoads(): void {
  memory.fill(changetype<usize>(loads), 0, usize(itemCount) * offsetof<Load>());
}
