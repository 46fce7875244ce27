/** The items under each key, with keys and items in their order of appearance. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: number[]): number => sum(values) / values.length;

export const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

export const smallest = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Orders names as people do: bqp50_2 before bqp50_10. */
export const compareNames = new Intl.Collator("en", { numeric: true }).compare;
