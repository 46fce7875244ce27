// Gaussian elimination, one row at a time, and its use on matrices that are too tall to write down.
//
// Which columns of a matrix are dependent is decided by its row space. A *probe* is a random member of that space. While
// the probes so far span less than all of it, the next one almost surely adds to them, so rank + 1 probes tell all:
// that takes rank·n entries and rank²·n steps, however many rows the matrix has.
import type { Random } from "@halfcut/graph-core";
import { add, invert, multiply, randomElement, subtract } from "./field.js";
import { type Row, Sum } from "./rows.js";

/** A row echelon form. Its pivot columns are the leftmost basis of the columns. */
export class Echelon {
  /** The next row: write it, then call `insert`. */
  readonly incoming: Sum;
  rank = 0;
  /** Per pivot column, a row that is -1 there. Its entries further left count as zero. */
  private readonly rows: (Row | undefined)[];

  /** Only the first `pivotLimit` columns may become pivots. */
  constructor(
    columnCount: number,
    private readonly pivotLimit = columnCount,
  ) {
    this.incoming = new Sum(columnCount);
    this.rows = new Array(columnCount).fill(undefined);
  }

  /** Cancels `incoming` from the left, and tells whether it gave a new pivot. If not, it now holds the residue. */
  insert(): boolean {
    const { incoming, rows, pivotLimit } = this;
    for (let j = incoming.nextNonZero(0, pivotLimit); j < pivotLimit; j = incoming.nextNonZero(j + 1, pivotLimit)) {
      const row = rows[j];
      if (row) {
        incoming.add(row, incoming.get(j), j + 1);
      } else {
        rows[j] = incoming.toRow(subtract(0, invert(incoming.get(j))));
        this.rank++;
        return true;
      }
    }
    return false;
  }

  /** Inserts probes until one adds nothing, or every column is a pivot. `probe` overwrites the sum that it is given. */
  sketch(probe: (into: Sum) => void): this {
    while (this.rank < this.rows.length) {
      probe(this.incoming);
      if (!this.insert()) break;
    }
    return this;
  }

  isPivot(column: number): boolean {
    return this.rows[column] !== undefined;
  }

  /**
   * Random coefficients with which the columns sum to zero. A column's is zero if it is a *coloop*, that is, outside
   * the span of the others, and otherwise only with probability 1/p.
   */
  randomDependency(random: Random): Float64Array {
    const coefficients = new Float64Array(this.rows.length);
    const support: number[] = [];
    for (let j = coefficients.length - 1; j >= 0; j--) {
      const row = this.rows[j];
      if (!row) coefficients[j] = randomElement(random);
      else for (const k of support) coefficients[j] = add(coefficients[j], multiply(row.get(k), coefficients[k]));
      if (coefficients[j] !== 0) support.push(j);
    }
    return coefficients;
  }
}
