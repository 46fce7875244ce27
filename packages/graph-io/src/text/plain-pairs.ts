// The inner loop of reading a large numeric file. Almost all its lines are alike, so they are taken in batches by a
// loop that knows only that one shape, and leaves any other line to the general code.

const [LINE_FEED, RETURN, SPACE, ZERO] = [0x0a, 0x0d, 0x20, 0x30];
const BATCH_LINES = 2048;
/** Nine digits always fit into 31 bits. */
const MOST_DIGITS = 9;
const LONGEST_LINE = 2 * MOST_DIGITS + 8;

/** The lines that are plain: two numbers without leading zeros and within bounds, with one separator between them. */
export interface PairShape {
  /** The byte of a letter that starts each line, with a space after it. */
  readonly letter?: number;
  readonly least: number;
  readonly most: number;
}

/** A batch of plain lines. */
export class PlainPairs {
  /** Two entries a line. */
  readonly numbers = new Int32Array(2 * BATCH_LINES);
  /** The number of entries in use. */
  length = 0;
  /** The line number of the first pair. */
  firstLine = 0;

  constructor(private readonly shape: PairShape) {}

  /** Reads the plain lines from `start` on, and returns where the next line begins. */
  fill(bytes: Uint8Array, start: number, separator: number): number {
    const { numbers } = this;
    const { letter = 0, least, most } = this.shape;
    // Staying clear of the end spares each step a check for it.
    const lastStart = bytes.length - LONGEST_LINE;
    let lineStart = start;
    let length = 0;
    for (let at = start; length < numbers.length && at < lastStart; lineStart = at, length += 2) {
      if (letter !== 0 && (bytes[at++] !== letter || bytes[at++] !== SPACE)) break;
      at = readNumber(bytes, at, numbers, length);
      if (at < 0 || bytes[at] !== separator) break;
      at = readNumber(bytes, at + 1, numbers, length + 1);
      if (at < 0) break;
      if (bytes[at] === RETURN) at++;
      if (bytes[at++] !== LINE_FEED) break;
      const u = numbers[length];
      const v = numbers[length + 1];
      if (u < least || u > most || v < least || v > most) break;
    }
    this.length = length;
    return lineStart;
  }
}

/** Returns the position after the number, or -1 if there is no plain one. */
function readNumber(bytes: Uint8Array, start: number, numbers: Int32Array, slot: number): number {
  let at = start;
  let value = 0;
  for (let digit = bytes[at] - ZERO; digit >>> 0 < 10 && at < start + MOST_DIGITS; digit = bytes[++at] - ZERO) {
    value = (10 * value + digit) | 0;
  }
  numbers[slot] = value;
  return at === start || (bytes[start] === ZERO && at > start + 1) ? -1 : at;
}
