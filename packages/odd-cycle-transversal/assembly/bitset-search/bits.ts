/** The most vertices that a graph may have. */
export const CAPACITY = 1024;

/** The bytes of a set of vertices: a multiple of 16. */
export let setBytes = 16;

export function sizeSetsFor(vertexCount: i32): void {
  setBytes = max((vertexCount + 127) >> 7, 1) << 4;
}

/** A bit for each word of the vector at byte offset `at` that is not zero, in its place in a summary. */
function summarise(vector: v128, at: i32): i32 {
  return (i64x2.bitmask(i64x2.eq(vector, i64x2.splat(0))) ^ 3) << (at >> 3);
}

/**
 * A set of vertices. Words and vectors are addressed by their byte offset. A summary has a bit for each word that is
 * not zero: it finds the members of a sparse set without a branch per word, which no processor can predict.
 */
@unmanaged
export class Bits {
  /** The set that lies `count` sets further on. */
  @inline after(count: i32): Bits {
    return changetype<Bits>(changetype<usize>(this) + count * setBytes);
  }

  @inline word(at: i32): u64 {
    return load<u64>(changetype<usize>(this) + at);
  }

  @inline setWord(at: i32, word: u64): void {
    store<u64>(changetype<usize>(this) + at, word);
  }

  @inline vector(at: i32): v128 {
    return v128.load(changetype<usize>(this) + at);
  }

  @inline setVector(at: i32, vector: v128): void {
    v128.store(changetype<usize>(this) + at, vector);
  }

  @inline has(v: i32): bool {
    return ((this.word((v >> 6) << 3) >> v) & 1) !== 0;
  }

  @inline add(v: i32): void {
    this.setWord((v >> 6) << 3, this.word((v >> 6) << 3) | (u64(1) << v));
  }

  @inline remove(v: i32): void {
    this.setWord((v >> 6) << 3, this.word((v >> 6) << 3) & ~(u64(1) << v));
  }

  @inline clear(): void {
    for (let at = 0; at < setBytes; at += 16) this.setVector(at, i64x2.splat(0));
  }

  @inline assign(a: Bits): void {
    for (let at = 0; at < setBytes; at += 16) this.setVector(at, a.vector(at));
  }

  @inline assignWithout(a: Bits, b: Bits): void {
    for (let at = 0; at < setBytes; at += 16) this.setVector(at, v128.andnot(a.vector(at), b.vector(at)));
  }

  /** Returns the summary. */
  @inline assignBoth(a: Bits, b: Bits): i32 {
    let summary = 0;
    let at = 0;
    do {
      const both = v128.and(a.vector(at), b.vector(at));
      this.setVector(at, both);
      summary |= summarise(both, at);
      at += 16;
    } while (at < setBytes);
    return summary;
  }

  /** Moves the members of `source` that are in `b` into this set, in place of its own. Returns the summary. */
  @inline takeFrom(source: Bits, b: Bits): i32 {
    let summary = 0;
    let at = 0;
    do {
      const before = source.vector(at);
      const both = v128.and(before, b.vector(at));
      this.setVector(at, both);
      source.setVector(at, v128.xor(before, both));
      summary |= summarise(both, at);
      at += 16;
    } while (at < setBytes);
    return summary;
  }

  @inline meets(other: Bits): bool {
    let both = i64x2.splat(0);
    for (let at = 0; at < setBytes; at += 16) both = v128.or(both, v128.and(this.vector(at), other.vector(at)));
    return v128.any_true(both);
  }

  @inline size(): i32 {
    let size = 0;
    for (let at = 0; at < setBytes; at += 8) size += i32(popcnt(this.word(at)));
    return size;
  }

  /** The lowest member, or -1. */
  @inline first(): i32 {
    for (let at = 0; at < setBytes; at += 8) if (this.word(at) !== 0) return (at << 3) + i32(ctz(this.word(at)));
    return -1;
  }

  /** The lowest member, given a summary that is not zero. */
  @inline lowest(summary: i32): i32 {
    return (ctz(summary) << 6) + i32(ctz(this.word(ctz(summary) << 3)));
  }

  /** Removes the lowest member, and returns the new summary. */
  @inline dropLowest(summary: i32): i32 {
    const at = ctz(summary) << 3;
    const rest = this.word(at) & (this.word(at) - 1);
    this.setWord(at, rest);
    return summary & (summary - i32(rest === 0));
  }
}
