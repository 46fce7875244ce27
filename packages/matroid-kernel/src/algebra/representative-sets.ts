// Representative sets (Lovász, "Flats in matroids and geometric graphs", Sixth British Combinatorial Conference, 1977;
// Marx, "A parameterized view on matroid optimization problems", Theoretical Computer Science, 2009).
//
// In a + q dimensions, whether a set of a vectors extends a given set of q vectors is a linear function of the wedge
// product of the a vectors. So if any member of a family extends it, some member of a basis of the wedges does. A wedge
// has C(a + q, a) coordinates, and none is computed here: mapping the vectors to a dimensions at random and taking
// determinants gives a random combination of them, which is all that elimination needs (see echelon.ts).
import { InputError } from "@halfcut/graph-core";
import { randomFor, requireIndex, requireLength, type SeedOptions } from "./arguments.js";
import { Echelon } from "./echelon.js";
import { invert, multiply, PRIME, subtract } from "./field.js";
import { type LinearMatroid, project, truncate } from "./matroids.js";
import { withRows } from "./rows.js";

/** The options of {@link representativeSets}. */
export interface RepresentativeSetsOptions extends SeedOptions {
  /** A weight per set of the family. For each query, a lightest set that fits is kept. Negate them for a heaviest. */
  readonly weights?: ArrayLike<number>;
}

/** A representative subfamily. */
export interface RepresentativeSets {
  /** The positions in the family of the kept sets, ascending: at most C(a + q, a) for sets of a elements. */
  readonly kept: number[];
  /** Bounds the chance that the promise fails for one given query. Multiply it by the number of queries. */
  readonly failureProbability: number;
}

/**
 * Thins out a family of sets of equal size. For any query, a set of at most `q` elements: if some set of the family is
 * disjoint from it and independent together with it, then so is a kept set.
 */
export function representativeSets(
  matroid: LinearMatroid,
  family: readonly (readonly number[])[],
  q: number,
  options: RepresentativeSetsOptions = {},
): RepresentativeSets {
  requireIndex(q, "q");
  const setSize = family[0]?.length ?? 0;
  for (const [position, set] of family.entries()) {
    requireLength(set, `set ${position}`, setSize);
    requireElements(matroid, set, `set ${position}`);
  }
  const order = lightestFirst(family.length, options.weights);
  const truncated = truncate(matroid, setSize + q, options);
  const random = randomFor("representative sets", options);
  const kept = withRows(() => {
    const echelon = new Echelon(order.length).sketch((into) => {
      const images = project(truncated, setSize, random);
      into.clear();
      for (const [column, position] of order.entries()) {
        into.set(column, determinant(family[position].map((element) => [...images[element]])));
      }
    });
    return order.filter((_, column) => echelon.isPivot(column)).sort((a, b) => a - b);
  });
  return { kept, failureProbability: truncated.failureProbability + (setSize * (kept.length + 1)) / PRIME };
}

/** Throws unless `set` holds elements of the matroid, each once. */
function requireElements(matroid: LinearMatroid, set: readonly number[], name: string): void {
  for (const element of set) requireIndex(element, `an element of ${name}`, matroid.vectors.length);
  if (new Set(set).size < set.length) throw new InputError(`${name} holds an element twice`);
}

function lightestFirst(count: number, weights: ArrayLike<number> = new Uint8Array(count)): number[] {
  requireLength(weights, "weights", count);
  const positions = Array.from({ length: count }, (_, position) => position);
  const wrong = positions.find((position) => !Number.isFinite(weights[position]));
  if (wrong !== undefined) throw new InputError(`weights[${wrong}] is not a finite number`);
  return positions.sort((a, b) => weights[a] - weights[b]);
}

/** Overwrites `rows`. Rows are scaled rather than divided, and one division at the end makes up for all of that. */
function determinant(rows: number[][]): number {
  let [numerator, denominator] = [1, 1];
  for (let j = 0; j < rows.length; j++) {
    const found = rows.findIndex((row, i) => i >= j && row[j] !== 0);
    if (found < 0) return 0;
    [rows[j], rows[found]] = [rows[found], rows[j]];
    const pivot = rows[j][j];
    numerator = multiply(numerator, found === j ? pivot : subtract(0, pivot));
    for (const row of rows.slice(j + 1)) {
      for (let k = j + 1; k < row.length; k++) row[k] = subtract(multiply(pivot, row[k]), multiply(row[j], rows[j][k]));
      denominator = multiply(denominator, pivot);
    }
  }
  return multiply(numerator, invert(denominator));
}
