// The inner loops of src/labelling/relaxation.ts, which explains the method and lays out the memory.
// A row holds one 32-bit number per label, padded to whole vectors of four. Addresses and row positions are in bytes.

let rowBytes: usize = 0;
let vertexStarts: usize = 0;
let groupRows: usize = 0;
let groupStarts: usize = 0;
let shareRows: usize = 0;
let rewards: usize = 0;
let shares: usize = 0;
let beliefs: usize = 0;
let forecasts: usize = 0;
let vertexLevels: usize = 0;
let groupLevels: usize = 0;

/** Newton's last step is exact unless the support changes with it, so the loop can stop this early. */
const TOLERANCE: f32 = 0.003;
const MOST_NEWTON_STEPS = 32;

/** Reads the addresses of the arrays from the table at the start of the memory. */
export function bind(): void {
  rowBytes = load<u32>(0);
  vertexStarts = load<u32>(4);
  groupRows = load<u32>(8);
  groupStarts = load<u32>(12);
  shareRows = load<u32>(16);
  rewards = load<u32>(20);
  shares = load<u32>(24);
  beliefs = load<u32>(28);
  forecasts = load<u32>(32);
  vertexLevels = load<u32>(36);
  groupLevels = load<u32>(40);
}

function entry(array: usize, index: usize): usize {
  return load<u32>(array + (index << 2));
}

function sumOfLanes(x: v128): f32 {
  const pairs = f32x4.add(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Goes `stretch` times the way from `from` to `to`. Adding and taking 1 flushes the slow subnormal numbers. */
function overshoot(from: v128, to: v128, stretch: v128): v128 {
  const one = f32x4.splat(1);
  return f32x4.sub(f32x4.add(f32x4.add(from, f32x4.mul(stretch, f32x4.sub(to, from))), one), one);
}

/** Each group's belief moves towards the labels that its members pay most for, and is projected back onto sum 1. */
export function moveBeliefs(from: usize, to: usize, pace: f32, stretch: f32): void {
  const zero = f32x4.splat(0);
  const row = rowBytes;
  const rows = shareRows;
  for (let group = from; group < to; group++) {
    const first = entry(groupStarts, group);
    const end = entry(groupStarts, group + 1);
    const step = f32x4.splat(pace / f32(end - first));
    const belief = beliefs + group * row;
    const forecast = forecasts + group * row;
    for (let at: usize = 0; at < row; at += 16) {
      let offered = zero;
      for (let member = first; member < end; member++)
        offered = f32x4.add(offered, v128.load(entry(rows, member) + at));
      v128.store(forecast + at, f32x4.add(v128.load(belief + at), f32x4.mul(step, offered)));
    }

    // Projecting onto a simplex lowers all entries by one level and clips them at zero. Newton's method finds it.
    let level = load<f32>(groupLevels + (group << 2));
    for (let round = 0; round < MOST_NEWTON_STEPS; round++) {
      let sum = zero;
      let count = zero;
      for (let at: usize = 0; at < row; at += 16) {
        const above = f32x4.sub(v128.load(forecast + at), f32x4.splat(level));
        const positive = f32x4.gt(above, zero);
        sum = f32x4.add(sum, v128.and(above, positive));
        count = f32x4.add(count, v128.and(f32x4.splat(1), positive));
      }
      const excess = sumOfLanes(sum) - 1;
      const support = sumOfLanes(count);
      level += support > 0 ? excess / support : excess;
      if (abs(excess) < TOLERANCE) break;
    }
    store<f32>(groupLevels + (group << 2), level);

    for (let at: usize = 0; at < row; at += 16) {
      const old = v128.load(belief + at);
      const next = f32x4.pmax(f32x4.sub(v128.load(forecast + at), f32x4.splat(level)), zero);
      v128.store(forecast + at, f32x4.sub(f32x4.add(next, next), old));
      v128.store(belief + at, overshoot(old, next, f32x4.splat(stretch)));
    }
  }
}

/** Each vertex moves its shares towards the groups that believe least, and projects them back onto its reward. */
export function moveShares(from: usize, to: usize, pace: f32, stretch: f32): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  const step = f32x4.splat(1 / pace);
  const row = rowBytes;
  const rows = groupRows;
  for (let vertex = from; vertex < to; vertex++) {
    const first = entry(vertexStarts, vertex);
    const end = entry(vertexStarts, vertex + 1);
    for (let at: usize = 0; at < row; at += 16) {
      const reward = v128.load(rewards + vertex * row + at);
      const firstShare = shares + first * row + at;
      const forecast = forecasts + at;
      let level = v128.load(vertexLevels + vertex * row + at);
      for (let round = 0; round < MOST_NEWTON_STEPS; round++) {
        let sum = zero;
        let count = zero;
        for (let seat = first, share = firstShare; seat < end; seat++, share += row) {
          const pull = f32x4.add(f32x4.mul(step, v128.load(forecast + entry(rows, seat))), level);
          const above = f32x4.sub(v128.load(share), pull);
          const positive = f32x4.gt(above, zero);
          sum = f32x4.add(sum, v128.and(above, positive));
          count = f32x4.add(count, v128.and(one, positive));
        }
        const excess = f32x4.sub(sum, reward);
        level = f32x4.add(level, f32x4.div(excess, f32x4.pmax(count, one)));
        if (!v128.any_true(f32x4.gt(f32x4.abs(excess), f32x4.splat(TOLERANCE)))) break;
      }
      v128.store(vertexLevels + vertex * row + at, level);

      for (let seat = first, share = firstShare; seat < end; seat++, share += row) {
        const pull = f32x4.add(f32x4.mul(step, v128.load(forecast + entry(rows, seat))), level);
        const old = v128.load(share);
        v128.store(share, overshoot(old, f32x4.pmax(f32x4.sub(old, pull), zero), f32x4.splat(stretch)));
      }
    }
  }
}

/**
 * An upper bound on the reward of any labelling, in `unit`s. The shares only guide it: they are rounded to whole
 * numbers that are not negative and cover each reward, and the rest is exact. The forecasts serve as scratch space.
 */
export function mostReward(vertexCount: usize, groupCount: usize, unit: i32): f64 {
  memory.fill(forecasts, 0, groupCount * rowBytes);
  for (let vertex: usize = 0; vertex < vertexCount; vertex++) {
    for (let at: usize = 0; at < rowBytes; at += 16) payGroups(vertex, at, unit);
  }
  let total: i64 = 0;
  for (let group: usize = 0; group < groupCount; group++) {
    let most = i32x4.splat(0);
    for (let at: usize = 0; at < rowBytes; at += 16)
      most = i32x4.max_s(most, v128.load(forecasts + group * rowBytes + at));
    most = i32x4.max_s(most, v128.shuffle<i32>(most, most, 2, 3, 0, 1));
    total += max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
  }
  return f64(total);
}

/** Splits a vertex's reward for four labels among its groups. The last group takes what rounding left. */
function payGroups(vertex: usize, at: usize, unit: i32): void {
  const zero = f32x4.splat(0);
  const first = entry(vertexStarts, vertex);
  const end = entry(vertexStarts, vertex + 1);
  let sum = f32x4.splat(1e-20);
  for (let seat = first; seat < end; seat++)
    sum = f32x4.add(sum, f32x4.pmax(v128.load(shares + seat * rowBytes + at), zero));
  const reward = f32x4.mul(v128.load(rewards + vertex * rowBytes + at), f32x4.splat(f32(unit)));
  const scale = f32x4.div(reward, sum);
  let left = i32x4.trunc_sat_f32x4_s(reward);
  for (let seat = first; seat < end; seat++) {
    const wanted = i32x4.trunc_sat_f32x4_s(f32x4.mul(scale, v128.load(shares + seat * rowBytes + at)));
    const paid = seat + 1 === end ? left : i32x4.min_s(i32x4.max_s(wanted, i32x4.splat(0)), left);
    left = i32x4.sub(left, paid);
    const account = forecasts + entry(groupRows, seat) + at;
    v128.store(account, i32x4.add(v128.load(account), paid));
  }
}
