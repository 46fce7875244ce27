// The inner loops of the linear program over odd cycles. src/covering/program.ts runs its rounds.
import { Cells } from "./cells";
import { updateCertificate } from "./certificate";
import { guessInfluences } from "./influences";
import { restart } from "./lagrangian";
import { roundSolution } from "./rounding";
import { addRow, prune, renumber } from "./rows";
import { allocate, dropScratch, itemCount, openScratch, points, reserve, rowsStart, scalars } from "./state";

export { bound, boundAgainst, fixByReducedCost, value } from "./certificate";
export { searchCliques } from "./cliques";
export { refreshArcs, searchCycles } from "./cycles";
export { listRows, offer, recentre, sweep } from "./lagrangian";
export {
  centres,
  configure,
  demands,
  draft,
  edges,
  offsets,
  reset,
  rowsStart,
  STATE,
  stateEnd,
  status,
  weights,
} from "./state";
export { continueZeroHalf, startZeroHalf } from "./zero-half";

// The functions below use the scratch space, so none may be called in the middle of a round. What they return there
// lasts until the next call of any function.

/** Prunes the pool, and computes the bound and x afresh. Returns the x of all items. */
export function certify(boldness: f64): Cells<f64> {
  openScratch();
  prune(allocate<i32>(itemCount));
  updateCertificate();
  restart(boldness);
  openScratch();
  const lengths = allocate<f64>(itemCount);
  for (let item = 0; item < itemCount; item++) lengths[item] = points[item].length;
  dropScratch();
  return lengths;
}

export function round(): i32 {
  openScratch();
  const count = roundSolution();
  dropScratch();
  return count;
}

export function influences(): Cells<f64> {
  openScratch();
  const guesses = guessInfluences();
  dropScratch();
  return guesses;
}

/** Makes room for a pool of so many bytes, and behind it for so many `numbers`, whose address it returns. */
export function makeRoom(bytes: usize, numbers: i32): usize {
  scalars.rowsEnd = rowsStart + bytes;
  scalars.isInfeasible = false;
  reserve(scalars.rowsEnd + 4 * numbers);
  dropScratch();
  return scalars.rowsEnd;
}

/** Renumbers the pool by the numbers that stand behind it. */
export function renumberRows(): void {
  renumber(changetype<Cells<i32>>(scalars.rowsEnd));
}

/** Adds the draft as a row with a multiplier, whether it is violated or not. */
export function addDraft(length: i32, demand: i32, multiplier: f64): void {
  addRow(length, demand, multiplier);
}

export function length(item: i32): f64 {
  return points[item].length;
}

export function rowBytes(): usize {
  return scalars.rowsEnd - rowsStart;
}

export function entryCount(): i32 {
  return scalars.entryCount;
}

/** The violations of the rows that were added since the last call. */
export function takeViolation(): f64 {
  const violation = scalars.violation;
  scalars.violation = 0;
  return violation;
}
