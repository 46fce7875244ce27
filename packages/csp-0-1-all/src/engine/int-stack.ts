/** A growing stack of 32-bit integers. `items` is replaced as it grows, so do not keep it across a push. */
export class IntStack {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Makes room for `count` more items. */
  reserve(count: number): void {
    if (this.length + count > this.items.length) this.items = enlarged(this.items, 2 * (this.length + count), 0);
  }
}

/** A copy of `array` that `filler` extends to `length` items. */
export function enlarged(array: Int32Array, length: number, filler: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return filler === 0 ? larger : larger.fill(filler, array.length);
}
