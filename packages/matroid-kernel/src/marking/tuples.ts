// The tuple of an inner vertex: a tensor, such that a vertex in every optimal solution is a coloop among all tuples.
//
// In the gammoid from the boundary, v has a vector a[v], and a copy of v at which paths can only end has a vector
// a'[v]. Let v lie in every optimal solution, and let X be one. No side can be separated from X as cheaply without v,
// so each side has disjoint paths to X and the copy of v (Kratsch and Wahlström, "Representative sets and irrelevant
// vertices: New tools for kernelization", FOCS 2012). Hence each layer has two linear forms that vanish off the side
// and on X - v, and tell a[v] from a'[v]. Their determinant on a[u] and a'[u] is not zero for u = v, and is zero for u
// in X - v and for every u that X cuts off from the side. The product over the layers is thus non-zero at v alone, and
// it is a linear form on the tensor product of the wedges a[u] ∧ a'[u]. That product is the *wedge* tuple.
//
// The *published* tuple has only a'[u] in each layer, and sets X - v aside by one more factor, from a uniform matroid
// whose rank is at least |X|. The *one-wedge* tuple does that with a wedge in one layer, and has fewer dimensions than
// the wedge tuple.
//
// No tensor is ever formed. A probe draws the linear forms at random and multiplies the factors' values.
import type { Poll, Random } from "@halfcut/graph-core";
import { randomElement } from "../algebra/field.js";
import { linkageVectors, type Network } from "../algebra/linkage.js";
import { Row, Sum } from "../algebra/rows.js";
import type { Boundary } from "./part.js";

/** Which tensor stands for a vertex. `rank` is that of the uniform matroid. */
export type Tuple = { readonly name: "wedge" | "one-wedge" } | { readonly name: "published"; readonly rank: number };

/** One factor of the tuples of n columns. */
export interface Factor {
  /** One row per coordinate: that of a' for each column, and then for a wedge that of a. */
  readonly rows: readonly Row[];
  readonly wedge: boolean;
}

/** The number of vertices in each layer, ascending. */
export function layerSizes({ kind, owners }: Boundary): number[] {
  if (kind === "oct") return [owners.length, owners.length];
  const owned = new Map<number, number>();
  for (const owner of owners) owned.set(owner, (owned.get(owner) ?? 0) + 1);
  return Array.from(owned.values(), (count) => owners.length - count).sort((a, b) => a - b);
}

/** The tuples span at most this many dimensions, so no more inner vertices stay unmarked. */
export function tupleDimension(boundary: Boundary, tuple: Tuple): number {
  const r = boundary.owners.length;
  const sizes = layerSizes(boundary);
  // Equal layers make the tensor partly symmetric.
  if (tuple.name === "one-wedge" && boundary.kind === "oct") return (r * (r * r - 1)) / 3;
  if (r === 0) return 0;
  if (tuple.name === "published") return tuple.rank * r ** sizes.length;
  return product(sizes.map((size, layer) => factorDimension(size, tuple.name === "wedge" || layer === 0)));
}

/** The factors of the tuples of `columns`, with fresh random vectors. A marked column is a new vertex next to its rim. */
export function drawFactors(
  boundary: Boundary,
  tuple: Tuple,
  torso: Network,
  columns: readonly number[],
  random: Random,
  poll: Poll,
): Factor[] {
  const rows = coordinateRows(torso, columns, random, poll);
  if (tuple.name === "published") {
    const uniform = Array.from({ length: Math.min(tuple.rank, columns.length) }, () => {
      poll();
      return Row.from(columns.length, () => randomElement(random));
    });
    return [uniform, ...layerSizes(boundary).map(() => rows)].map((rows) => ({ rows, wedge: false }));
  }
  const { kind, owners } = boundary;
  const layers =
    kind === "oct" ? [rows, rows] : [...new Set(owners)].map((t) => rows.filter((_, s) => owners[s] !== t));
  layers.sort((a, b) => a.length - b.length);
  return layers.map((rows, layer) => ({ rows, wedge: tuple.name === "wedge" || layer === 0 }));
}

/** Per boundary vertex, its coordinate of a' for each column, then its coordinate of a. */
function coordinateRows(torso: Network, columns: readonly number[], random: Random, poll: Poll): Row[] {
  const vectors = linkageVectors(torso, random, poll);
  const rows = Array.from({ length: torso.sourceCount }, () => new Row(2 * columns.length));
  const sum = new Sum(torso.sourceCount);
  const write = (column: number, vector: Row | Sum): void => {
    for (let source = 0; source < rows.length; source++) rows[source].set(column, vector.get(source));
  };
  for (const [column, v] of columns.entries()) {
    poll();
    const around = torso.predecessors[v].map((u) => vectors[u]);
    write(column, combineAtRandom(sum, around, random));
    write(columns.length + column, vectors[v] ?? combineAtRandom(sum, around, random));
  }
  return rows;
}

/** A function that writes a fresh probe of the tuples of `columnCount` columns. */
export function prober(
  factors: readonly Factor[],
  columnCount: number,
  random: Random,
  poll: Poll,
): (into: Sum) => void {
  const ones = Row.from(columnCount, () => 1);
  const [single, first, second] = [new Sum(columnCount), new Sum(2 * columnCount), new Sum(2 * columnCount)];
  return (into) => {
    into.clear();
    into.add(ones, 1);
    for (const { rows, wedge } of factors) {
      poll();
      if (wedge)
        into.multiplyByDeterminants(combineAtRandom(first, rows, random), combineAtRandom(second, rows, random));
      else into.multiplyByEntries(combineAtRandom(single, rows, random));
    }
  };
}

/** A projection leaves this many times more dimensions than columns, so that it rarely creates a dependency. */
const SPARE_DIMENSIONS = 8;

/** The fewest coordinates per factor that still leave plenty of dimensions for `columnCount` columns. */
export function projectionWidth(factors: readonly Factor[], columnCount: number): number {
  const widest = factors.reduce((most, { rows }) => Math.max(most, rows.length), 0);
  const dimension = (width: number): number =>
    product(factors.map(({ rows, wedge }) => factorDimension(Math.min(width, rows.length), wedge)));
  let width = 4;
  while (width < widest && dimension(width) < SPARE_DIMENSIONS * columnCount) width++;
  return width;
}

/** The factor under a random map to `width` coordinates, which keeps every dependency and may add more. */
export function projectFactor({ rows, wedge }: Factor, width: number, random: Random): Factor {
  if (rows.length <= width) return { rows, wedge };
  const sum = new Sum(rows[0].length);
  return { rows: Array.from({ length: width }, () => combineAtRandom(sum, rows, random).toRow()), wedge };
}

function combineAtRandom(sum: Sum, rows: readonly Row[], random: Random): Sum {
  sum.clear();
  for (const row of rows) sum.add(row, randomElement(random));
  return sum;
}

function factorDimension(coordinates: number, wedge: boolean): number {
  return wedge ? (coordinates * (coordinates - 1)) / 2 : coordinates;
}

function product(numbers: readonly number[]): number {
  return numbers.includes(0) ? 0 : numbers.reduce((all, number) => all * number, 1);
}
