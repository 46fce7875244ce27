// Checks of the arguments of the public algebra, and its seeding.
import { checkOptions, DEFAULT_SEED, InputError, Random } from "@halfcut/graph-core";

/** The options of a randomised construction. */
export interface SeedOptions {
  /** Seeds all random choices. The default is 1. */
  readonly seed?: number;
}

/**
 * The generator of one step. The failure bounds need independent choices in steps that build on each other, and
 * callers pass all of them the same seed, so each step names itself.
 */
export function randomFor(step: string, { seed = DEFAULT_SEED }: SeedOptions): Random {
  checkOptions({ seed });
  let random = new Random(seed);
  for (const letter of step) random = new Random(random.uint32() * 2 ** 21 + letter.charCodeAt(0));
  return random;
}

/** Throws unless `value` is a whole number from 0 to before `end`. */
export function requireIndex(value: number, name: string, end = Infinity): void {
  if (Number.isSafeInteger(value) && value >= 0 && value < end) return;
  const range = end === Infinity ? "0 or more" : `0 or more and below ${end}`;
  throw new InputError(`${name} must be a whole number, ${range}, but is ${String(value)}`);
}

/** Throws unless `list` has `length` entries. */
export function requireLength(list: ArrayLike<unknown>, name: string, length: number): void {
  if (list.length !== length) throw new InputError(`${name} has ${list.length} entries, but must have ${length}`);
}
