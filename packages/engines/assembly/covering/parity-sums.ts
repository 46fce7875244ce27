// Sparse Gaussian elimination modulo 2, in search of sums of rows that have an odd parity and little slack.
//
// A sum is a set of terms: first the columns that it has an odd number of times, and then the rows that went into it.
// It is stored as the words of a bitset that are not zero, in order. So adding two sums is one merge, in which common
// terms cancel. Every term has a slack, and rows have a parity.
//
// Invariant: once the columns before c are eliminated, the sums that still have c are those that begin with it.
import { Cells } from "./cells";
import { allocate, allocateBytes, MEMORY_LIMIT, reserve, scalars } from "./state";

/** A sum is of use with less slack than this, and is given up with more terms than this. */
const MAX_SLACK: f32 = 0.9;
export const MAX_TERMS = 60;
/** In choosing a pivot, a unit of slack counts as this many terms. */
const SLACK_WEIGHT: f32 = 8;
/** The index of the word that ends a sum. */
const END = i32.MAX_VALUE;

/** The terms 32 * index + i, for each of its bits i. */
@unmanaged
export class Word {
  index: i32;
  bits: u32;

  @inline get next(): Word {
    return this.skip(1);
  }

  @inline skip(count: i32): Word {
    return changetype<Word>(changetype<usize>(this) + 8 * count);
  }

  @inline get exists(): bool {
    return this.index !== END;
  }
}

/** Its words follow it. */
@unmanaged
export class Sum {
  /** The next sum that begins with the same column, or the next find. */
  next: Sum | null;
  /** Of its rows. */
  slack: f32;
  parity: u32;
  /** The number of its terms. */
  length: i32;

  /** How bad a pivot it is. */
  @inline get weight(): f32 {
    return f32(this.length) + SLACK_WEIGHT * this.slack;
  }

  @inline get words(): Word {
    return changetype<Word>(changetype<usize>(this) + offsetof<Sum>());
  }
}

/** The sums of one elimination, which fill the rest of the scratch space. Columns are eliminated in their order. */
@unmanaged
export class ParitySums {
  steps: i32;
  /** The term of the first row, which begins a word. */
  firstRow: i32;
  rowCount: i32;
  /** The sums that are odd and have little slack. */
  firstFind: Sum | null;
  private lastFind: Sum | null;
  /** Per column: the best pivot among the sums that begin with it, which heads their list. */
  private pivots: Cells<usize>;
  /** Per term. */
  slacks: Cells<f32>;

  /** Has no sums yet. Nothing else may be allocated until it is done. */
  static create(columnCount: i32, rowCapacity: i32): ParitySums {
    const sums = changetype<ParitySums>(allocateBytes(offsetof<ParitySums>()));
    sums.firstRow = (columnCount + 31) & ~31;
    sums.steps = sums.rowCount = 0;
    sums.firstFind = sums.lastFind = null;
    sums.pivots = allocate<usize>(columnCount);
    sums.slacks = allocate<f32>(sums.firstRow + rowCapacity);
    sums.pivots.clear(columnCount);
    return sums;
  }

  /** Adds the sum of the next row, which has the first `count` of `columns`. Repeats cancel in pairs. */
  addRow(columns: Cells<i32>, count: i32, slack: f32, parity: u32): void {
    const term = this.firstRow + this.rowCount++;
    this.slacks[term] = slack;
    const sum = this.nextSum();
    let length = 0;
    for (let i = 0; i < count; i++) length = toggle(sum.words, length, columns[i]);
    length = toggle(sum.words, length, term);
    let end = sum.words;
    sum.slack = slack;
    sum.parity = parity;
    sum.length = 0;
    for (let i = 0; i < length; i++) {
      const word = sum.words.skip(i);
      sum.length += popcnt(word.bits);
      end = put(end, word.index, word.bits);
    }
    this.keep(sum, end);
  }

  /** Adds the column's pivot to every other sum that has the column. */
  eliminate(column: i32): void {
    const pivot = changetype<Sum | null>(this.pivots[column]);
    if (!pivot) return;
    let other = pivot.next;
    while (other) {
      const sum = this.nextSum();
      this.keep(sum, this.merge(pivot, other, sum));
      other = other.next;
    }
  }

  private nextSum(): Sum {
    reserve(scalars.scratchEnd + 16 * MAX_TERMS + 32);
    return changetype<Sum>(scalars.scratchEnd);
  }

  /** Writes the sum of two sums, and returns the end of its words. Only rows that cancel take a branch. */
  private merge(first: Sum, second: Sum, sum: Sum): Word {
    const firstRowWord = this.firstRow >> 5;
    let a = first.words;
    let b = second.words;
    let end = sum.words;
    let length = 0;
    let slack = first.slack + second.slack;
    for (let index = min(a.index, b.index); index !== END; index = min(a.index, b.index)) {
      const isOfA = i32(a.index === index);
      const isOfB = i32(b.index === index);
      const ofA = a.bits & -isOfA;
      const ofB = b.bits & -isOfB;
      a = a.skip(isOfA);
      b = b.skip(isOfB);
      end = put(end, index, ofA ^ ofB);
      length += popcnt(ofA ^ ofB);
      for (let common = ofA & ofB & -i32(index >= firstRowWord); common; common &= common - 1) {
        slack -= 2 * this.slacks[32 * index + ctz(common)];
      }
    }
    sum.slack = slack;
    sum.parity = first.parity ^ second.parity;
    sum.length = length;
    return end;
  }

  /** Keeps the sum whose words were just written: as a find, or for its first column, unless it is of no use. */
  private keep(sum: Sum, end: Word): void {
    end.index = END;
    this.steps += 8 + sum.length;
    if (sum.length > MAX_TERMS || sum.slack >= MAX_SLACK || scalars.scratchEnd > MEMORY_LIMIT) return;
    scalars.scratchEnd = changetype<usize>(end.next);
    if (sum.parity && this.hasLittleSlack(sum)) this.addFind(sum);
    else if (sum.words.index < this.firstRow >> 5) this.enlist(sum);
  }

  private hasLittleSlack(sum: Sum): bool {
    let slack = sum.slack;
    for (let word = sum.words; word.index < this.firstRow >> 5; word = word.next) {
      for (let bits = word.bits; bits; bits &= bits - 1) {
        slack += this.slacks[32 * word.index + ctz(bits)];
        if (slack >= MAX_SLACK) return false;
      }
    }
    return true;
  }

  private addFind(sum: Sum): void {
    const last = this.lastFind;
    if (last) last.next = sum;
    else this.firstFind = sum;
    this.lastFind = sum;
    sum.next = null;
  }

  private enlist(sum: Sum): void {
    const column = 32 * sum.words.index + ctz(sum.words.bits);
    const pivot = changetype<Sum | null>(this.pivots[column]);
    if (pivot && pivot.weight <= sum.weight) {
      sum.next = pivot.next;
      pivot.next = sum;
    } else {
      sum.next = pivot;
      this.pivots[column] = changetype<usize>(sum);
    }
  }
}

/** Turns a term over in `length` sorted words, some of which may be zero. Returns their new number. */
function toggle(words: Word, length: i32, term: i32): i32 {
  let at = length;
  while (at > 0 && words.skip(at - 1).index > term >> 5) at--;
  if (at > 0 && words.skip(at - 1).index === term >> 5) {
    words.skip(at - 1).bits ^= 1 << term;
    return length;
  }
  for (let i = length; i > at; i--) put(words.skip(i), words.skip(i - 1).index, words.skip(i - 1).bits);
  put(words.skip(at), term >> 5, 1 << term);
  return length + 1;
}

/** Writes a word, and returns where the next one goes: in the same place, if this one is zero. */
function put(word: Word, index: i32, bits: u32): Word {
  store<u64>(changetype<usize>(word), (u64(bits) << 32) | u32(index));
  return word.skip(i32(bits !== 0));
}
