// Elimination on plain arrays, for callers. The work is done in echelon.ts.
import { randomFor, requireIndex, requireLength, type SeedOptions } from "./arguments.js";
import { Echelon } from "./echelon.js";
import { fromInteger } from "./field.js";
import { type Sum, withRows } from "./rows.js";

/** What elimination tells about the columns of a matrix. */
export interface Elimination {
  /** The leftmost basis of the columns, ascending. Its length is the rank. */
  readonly pivots: number[];
  /** The columns outside the span of all others, ascending. Any other pivot slips in with probability 1/p. */
  readonly coloops: number[];
}

/** Eliminates the matrix with the given rows. Entries are whole numbers, taken modulo the order of the field. */
export function eliminate(rows: readonly ArrayLike<number>[], options: SeedOptions = {}): Elimination {
  return withRows(() => {
    const echelon = new Echelon(rows[0]?.length ?? 0);
    for (const [index, row] of rows.entries()) {
      load(echelon.incoming, row, `row ${index}`);
      echelon.insert();
    }
    return summarise(echelon, options);
  });
}

/**
 * Eliminates a matrix that is known only through `probe`, which returns a fresh random combination of its rows. It is
 * called at most rank + 1 times. If its entries are polynomials of degree d in uniform field elements, the rank comes
 * out too low with probability at most d·rank/p.
 */
export function eliminateByProbes(
  columnCount: number,
  probe: () => ArrayLike<number>,
  options: SeedOptions = {},
): Elimination {
  requireIndex(columnCount, "columnCount");
  return withRows(() => {
    const echelon = new Echelon(columnCount).sketch((into) => load(into, probe(), "a probe"));
    return summarise(echelon, options);
  });
}

function load(sum: Sum, entries: ArrayLike<number>, name: string): void {
  requireLength(entries, name, sum.length);
  sum.clear();
  for (let column = 0; column < sum.length; column++) sum.set(column, fromInteger(entries[column]));
}

function summarise(echelon: Echelon, options: SeedOptions): Elimination {
  const dependency = echelon.randomDependency(randomFor("dependency", options));
  const pivots = [...dependency.keys()].filter((column) => echelon.isPivot(column));
  return { pivots, coloops: pivots.filter((column) => dependency[column] === 0) };
}
