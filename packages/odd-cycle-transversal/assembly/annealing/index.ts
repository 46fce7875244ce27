// The moves of simulated annealing over valid solutions. Literal 2v + c says that vertex v is kept with colour c.
//
// A move keeps a deleted vertex with some colour, and deletes the kept neighbours that this colour conflicts with. It is
// free if there is at most one, and each further one makes it less likely.
import { Ints } from "../bitset-search/ints";

/** What a fixed vertex weighs as a blocker: more than any move may delete. */
const IMMOVABLE = 8;
const MAX_BLOCKERS = 3;

/** The scalars of the state. The arrays follow, so that the caller can put it all aside by copying one range. */
@unmanaged
class Scalars {
  random: u64;
  deletedCount: i32;
  /** The size of the solution in `record`, or of a better one elsewhere. */
  recordCount: i32;
  /** The steps since `record` was written. */
  recordAge: i32;
}

export const STATE: usize = 1 << 10;
const scalars = changetype<Scalars>(STATE);

/** Per vertex v: where the list begins of the literals that conflict with 2v. Those of 2v + 1 are their opposites. */
export let offsets = changetype<Ints>(0);
export let conflicts = changetype<Ints>(0);
/** The vertices of the best solution seen. */
export let record = changetype<Ints>(0);
let deleted = changetype<Ints>(0);
/** Per literal: 1 if it holds. */
let holds = changetype<Ints>(0);
/** Per literal: the weight of the literals that hold and conflict with it. */
let blockers = changetype<Ints>(0);
let end: usize = 0;

/** The steps of the latest call of `run`. */
export let steps = 0;

function allocate(length: i32): Ints {
  const start = end;
  end += 4 * length;
  return changetype<Ints>(start);
}

/** Lays the memory out, and leaves its contents alone. */
export function configure(vertexCount: i32, conflictCount: i32): void {
  end = STATE + 32;
  offsets = allocate(vertexCount + 1);
  conflicts = allocate(conflictCount);
  record = allocate(vertexCount);
  deleted = allocate(vertexCount);
  holds = allocate(2 * vertexCount);
  blockers = allocate(2 * vertexCount);
  const missingPages = i32(end >> 16) + 1 - memory.size();
  if (missingPages > 0) memory.grow(missingPages);
}

export function stateEnd(): usize {
  return end;
}

/** Forgets the colouring. Then `place` follows for every vertex. */
export function reset(seed: u32): void {
  memory.fill(changetype<usize>(holds), 0, end - changetype<usize>(holds));
  scalars.random = (u64(seed) << 32) | 0x9e3779b9;
  scalars.deletedCount = 0;
  scalars.recordAge = 0;
}

/** `colour` is -1 for a deleted vertex. A fixed vertex stays as it is. */
export function place(v: i32, colour: i32, isFixed: bool): void {
  if (colour >= 0) {
    change(2 * v + colour, isFixed ? IMMOVABLE : 1);
    return;
  }
  deleted[scalars.deletedCount++] = v;
  if (!isFixed) return;
  blockers[2 * v] += IMMOVABLE;
  blockers[2 * v + 1] += IMMOVABLE;
}

/**
 * Tries `trials` moves, of which one that deletes two vertices passes with probability `chance`. Returns the size of the
 * solution in `record` if that is below `best`, and else `best`.
 */
export function run(trials: i32, chance: f64, best: i32): i32 {
  const forTwo = u32(chance * 0xffffff);
  const forThree = u32(chance * chance * 0xffffff);
  scalars.recordCount = best;
  steps = trials;
  for (let trial = 0; trial < trials && scalars.deletedCount > 0; trial++) {
    // A linear congruential generator, whose high bits pick the literal and whose middle bits decide.
    scalars.random = scalars.random * 6364136223846793005 + 1442695040888963407;
    const pick = i32(((scalars.random >> 36) * u64(2 * scalars.deletedCount)) >> 28);
    const literal = 2 * deleted[pick >> 1] + (pick & 1);
    const count = blockers[literal];
    const threshold = select(
      0x1000000,
      select(forTwo, select(forThree, 0, count === MAX_BLOCKERS), count === 2),
      count < 2,
    );
    if ((u32(scalars.random >> 12) & 0xffffff) >= u32(threshold)) continue;
    if (count > 1) noteRecord();
    deleted[pick >> 1] = deleted[--scalars.deletedCount];
    keep(literal);
  }
  scalars.recordAge = scalars.deletedCount;
  noteRecord();
  return scalars.recordCount;
}

/** On a large graph, records come in such quick succession that copying each would take all the time. */
function noteRecord(): void {
  if (scalars.deletedCount >= scalars.recordCount || scalars.recordAge < scalars.deletedCount >> 3) return;
  memory.copy(changetype<usize>(record), changetype<usize>(deleted), 4 * scalars.deletedCount);
  scalars.recordCount = scalars.deletedCount;
  scalars.recordAge = 0;
}

function keep(literal: i32): void {
  for (let arc = offsets[literal >> 1]; blockers[literal] > 0; arc++) {
    const other = conflicts[arc] ^ (literal & 1);
    if (!holds[other]) continue;
    change(other, -1);
    deleted[scalars.deletedCount++] = other >> 1;
  }
  change(literal, 1);
}

/** Makes a literal hold with a positive `weight`, or takes that back. */
function change(literal: i32, weight: i32): void {
  const first = offsets[literal >> 1];
  const last = offsets[(literal >> 1) + 1];
  const counts = blockers;
  const list = conflicts;
  holds[literal] = i32(weight > 0);
  for (let arc = first; arc < last; arc++) counts[list[arc] ^ (literal & 1)] += weight;
  steps += 8 + last - first;
  scalars.recordAge += 8;
}
