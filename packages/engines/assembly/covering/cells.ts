/** Raw memory as an array of numbers. It has no header and no bounds checks, and compiles to plain loads and stores. */
@unmanaged
export class Cells<T> {
  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + (usize(index) << alignof<T>()));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (usize(index) << alignof<T>()), value);
  }

  @inline clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, usize(length) << alignof<T>());
  }
}

/** The same for records of the unmanaged class `T`, which stand side by side. */
@unmanaged
export class Records<T> {
  @inline @operator("[]") get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + usize(index) * offsetof<T>());
  }
}
