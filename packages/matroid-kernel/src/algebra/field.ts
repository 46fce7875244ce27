// The prime field of order p = 2^50 - 27. Its elements are ordinary numbers, and it is large enough that a random
// evaluation of a non-zero polynomial of degree d is zero only with probability d/p (the Schwartz–Zippel lemma).
import { InputError, type Random } from "@halfcut/graph-core";

/** The number of elements of the field. */
export const PRIME = 2 ** 50 - 27;

/** Products of two halves are exact in doubles, and HALF² is 27 in the field. */
const HALF = 2 ** 25;

/** a + b. */
export function add(a: number, b: number): number {
  return a + b >= PRIME ? a + b - PRIME : a + b;
}

/** a - b. */
export function subtract(a: number, b: number): number {
  return a < b ? a - b + PRIME : a - b;
}

/** a · b. */
export function multiply(a: number, b: number): number {
  const aHigh = Math.floor(a / HALF);
  const bHigh = Math.floor(b / HALF);
  const aLow = a - aHigh * HALF;
  const bLow = b - bHigh * HALF;
  return timesHalfPlus(timesHalfPlus(timesHalfPlus(0, aHigh * bHigh), aHigh * bLow + aLow * bHigh), aLow * bLow);
}

/** x·HALF + y in the field, for an element x and y below 2^52. */
function timesHalfPlus(x: number, y: number): number {
  const high = Math.floor(x / HALF);
  const sum = 27 * high + (x - high * HALF) * HALF + y;
  const folded = sum - Math.floor(sum / 2 ** 50) * PRIME;
  return folded >= PRIME ? folded - PRIME : folded;
}

/** 1 / a, by the extended Euclidean algorithm. */
export function invert(a: number): number {
  if (a === 0) throw new InputError("zero has no inverse");
  let [larger, smaller, largerFactor, smallerFactor] = [PRIME, a, 0, 1];
  while (smaller > 1) {
    // Below 2^50 a quotient of doubles never rounds up to the next integer.
    const quotient = Math.floor(larger / smaller);
    [larger, smaller] = [smaller, larger - quotient * smaller];
    [largerFactor, smallerFactor] = [smallerFactor, largerFactor - quotient * smallerFactor];
  }
  return smallerFactor < 0 ? smallerFactor + PRIME : smallerFactor;
}

/** The element that a safe integer of either sign stands for. */
export function fromInteger(integer: number): number {
  if (!Number.isSafeInteger(integer)) throw new InputError(`expected a whole number, but found ${String(integer)}`);
  if (integer > 0 && integer < PRIME) return integer;
  return ((integer % PRIME) + PRIME) % PRIME;
}

/** A uniform element. */
export function randomElement(random: Random): number {
  for (;;) {
    const bits = (random.uint32() >>> 7) * HALF + (random.uint32() >>> 7);
    if (bits < PRIME) return bits;
  }
}

/** Arithmetic on the whole numbers from 0 to `order - 1`. Only `fromInteger` checks its argument. */
export interface Field {
  /** The number of elements, a prime. */
  readonly order: number;
  /** The element that a safe integer of either sign stands for. Anything else is an `InputError`. */
  fromInteger(integer: number): number;
  /** a + b. */
  add(a: number, b: number): number;
  /** a - b. */
  subtract(a: number, b: number): number;
  /** a · b. */
  multiply(a: number, b: number): number;
  /** 1 / a. Zero is an `InputError`. */
  invert(a: number): number;
}

/** The field of order 2^50 - 27, over which every vector in this package lies. */
export const field: Field = Object.freeze({ order: PRIME, fromInteger, add, subtract, multiply, invert });
