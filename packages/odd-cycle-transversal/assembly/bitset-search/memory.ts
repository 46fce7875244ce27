// Typed views of raw memory. They have no header and no bounds checks, and compile to plain loads and stores.

/** The most vertices that a graph may have. */
export const CAPACITY = 1024;

/** An array of 32-bit integers. */
@unmanaged
export class Ints {
  @inline @operator("[]") get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline @operator("[]=") set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }

  /** May copy up to three entries more. */
  @inline copyFrom(source: Ints, length: i32): void {
    for (let at = 0; at < length << 2; at += 16) {
      v128.store(changetype<usize>(this) + at, v128.load(changetype<usize>(source) + at));
    }
  }
}

/** The bytes of a set of vertices: a multiple of 8. */
export let setBytes = 8;

export function sizeSetsFor(vertexCount: i32): void {
  setBytes = max((vertexCount + 63) >> 6, 1) << 3;
}

/** A set of vertices. Words are addressed by their byte offset. */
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
    for (let at = 0; at < setBytes; at += 8) this.setWord(at, 0);
  }

  @inline assign(a: Bits): void {
    for (let at = 0; at < setBytes; at += 8) this.setWord(at, a.word(at));
  }

  @inline assignBoth(a: Bits, b: Bits): void {
    for (let at = 0; at < setBytes; at += 8) this.setWord(at, a.word(at) & b.word(at));
  }

  @inline assignWithout(a: Bits, b: Bits): void {
    for (let at = 0; at < setBytes; at += 8) this.setWord(at, a.word(at) & ~b.word(at));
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
}
