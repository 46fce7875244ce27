import { Cells } from "./cells";
import { allocate, FREE, itemCount, status } from "./state";

/** How many keys the sort tells apart. */
const RANKS = 256;

/** The fixed items, and then the others by their `keys` in [0, 1]. A counting sort, which uses up the keys. */
export function itemsBy(keys: Cells<f32>): Cells<i32> {
  const ranks = changetype<Cells<i32>>(keys);
  const next = allocate<i32>(RANKS + 3);
  const order = allocate<i32>(itemCount);
  next.clear(RANKS + 3);
  for (let item = 0; item < itemCount; item++) {
    ranks[item] = status[item] === FREE ? i32(f32(RANKS) * keys[item] + 1.5) : 0;
    next[ranks[item] + 1]++;
  }
  for (let rank = 1; rank < RANKS + 3; rank++) next[rank] += next[rank - 1];
  for (let item = 0; item < itemCount; item++) order[next[ranks[item]]++] = item;
  return order;
}
