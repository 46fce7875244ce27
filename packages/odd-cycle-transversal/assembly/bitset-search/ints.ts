/** Raw memory as 32-bit integers. It has no header and no bounds checks, and compiles to plain loads and stores. */
@unmanaged
export class Ints {
  @inline @operator("[]") get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }

  @inline @operator("[]=") set(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (index << 2), value);
  }

  /** May fill up to three entries more. */
  @inline fill(value: i32, length: i32): void {
    for (let at = 0; at < length << 2; at += 16) v128.store(changetype<usize>(this) + at, i32x4.splat(value));
  }

  /** May copy up to three entries more. */
  @inline copyFrom(source: Ints, length: i32): void {
    for (let at = 0; at < length << 2; at += 16) {
      v128.store(changetype<usize>(this) + at, v128.load(changetype<usize>(source) + at));
    }
  }
}
