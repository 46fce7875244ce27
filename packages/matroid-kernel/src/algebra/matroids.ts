// Linear matroids as plain data, and the constructions from which the kernels of Kratsch and Wahlström are built.
import type { Random } from "@halfcut/graph-core";
import { randomFor, requireIndex, requireLength, type SeedOptions } from "./arguments.js";
import { eliminate } from "./elimination.js";
import { fromInteger, multiply, PRIME, randomElement } from "./field.js";
import { eliminationOrder, linkageVectors } from "./linkage.js";
import { Row, Sum, withRows } from "./rows.js";

/** A matroid on the elements `0 … vectors.length - 1`. A set is independent if its vectors are. */
export interface LinearMatroid {
  /** The length of every vector. The rank is at most this. */
  readonly dimension: number;
  /** The vector of each element, over the field. */
  readonly vectors: readonly (readonly number[])[];
  /** Bounds the chance that one given set should be independent and is not. A dependent set is always dependent. */
  readonly failureProbability: number;
}

/** A directed graph on the vertices `0 … vertexCount - 1`, with the vertices at which paths may start. */
export interface GammoidInput {
  /** The number of vertices. */
  readonly vertexCount: number;
  /** Pairs of tail and head. Give an undirected edge in both directions. */
  readonly arcs: Iterable<readonly number[]>;
  /** The sources. */
  readonly sources: Iterable<number>;
}

/** The matroid of the given vectors, whose entries are whole numbers and are taken modulo the order of the field. */
export function linearMatroid(vectors: readonly ArrayLike<number>[]): LinearMatroid {
  const dimension = vectors[0]?.length ?? 0;
  for (const [element, vector] of vectors.entries()) requireLength(vector, `vector ${element}`, dimension);
  return { dimension, vectors: vectors.map((vector) => Array.from(vector, fromInteger)), failureProbability: 0 };
}

/** The matroid on `size` elements in which any `rank` of them are independent: the rows of a Vandermonde matrix. */
export function uniformMatroid(size: number, rank: number): LinearMatroid {
  requireIndex(size, "size");
  requireIndex(rank, "rank", size + 1);
  const vectors = Array.from({ length: size }, (_, element) => {
    const powers: number[] = [];
    for (let power = 1; powers.length < rank; power = multiply(power, element)) powers.push(power);
    return powers;
  });
  return { dimension: rank, vectors, failureProbability: 0 };
}

/** The matroid on the vertices in which a set is independent if vertex-disjoint paths lead to it from the sources. */
export function gammoid({ vertexCount, arcs, sources }: GammoidInput, options: SeedOptions = {}): LinearMatroid {
  requireIndex(vertexCount, "vertexCount");
  const sourcesFirst = new Set(sources);
  const sourceCount = sourcesFirst.size;
  for (const source of sourcesFirst) requireIndex(source, "a source", vertexCount);
  for (let v = 0; v < vertexCount; v++) sourcesFirst.add(v);
  const placeOf = new Array<number>(vertexCount);
  for (const [place, v] of [...sourcesFirst].entries()) placeOf[v] = place;

  // Arcs into a source go unused: a path through a source may as well start there.
  const predecessors = placeOf.map((): number[] => []);
  for (const [tail, head] of arcs) {
    for (const end of [tail, head]) requireIndex(end, "the end of an arc", vertexCount);
    predecessors[placeOf[head]].push(placeOf[tail]);
  }
  const neverStop = (): void => {};
  const order = eliminationOrder([...placeOf.keys()].slice(sourceCount), predecessors, neverStop);
  const vectors = withRows(() => {
    const rows = linkageVectors({ sourceCount, order, predecessors }, randomFor("gammoid", options), neverStop);
    return placeOf.map((place) => rows[place].toArray());
  });
  return { dimension: sourceCount, vectors, failureProbability: vertexCount / PRIME };
}

/** The matroids side by side: first the elements of the first, then those of the second, and so on. */
export function directSum(matroids: readonly LinearMatroid[]): LinearMatroid {
  const dimension = matroids.reduce((sum, matroid) => sum + matroid.dimension, 0);
  const vectors: number[][] = [];
  let before = 0;
  for (const matroid of matroids) {
    for (const vector of matroid.vectors) {
      vectors.push(Array.from({ length: dimension }, (_, coordinate) => vector[coordinate - before] ?? 0));
    }
    before += matroid.dimension;
  }
  const failureProbability = matroids.reduce((sum, matroid) => sum + matroid.failureProbability, 0);
  return { dimension, vectors, failureProbability };
}

/** The matroid whose independent sets are those of `matroid` with at most `rank` elements, by a random projection. */
export function truncate(matroid: LinearMatroid, rank: number, options: SeedOptions = {}): LinearMatroid {
  requireIndex(rank, "rank");
  if (matroid.dimension <= rank) return matroid;
  const vectors = project(matroid, rank, randomFor(`truncation of ${matroid.dimension}`, options));
  return { dimension: rank, vectors, failureProbability: matroid.failureProbability + rank / PRIME };
}

/** The size of a largest independent subset of `elements`, or of the whole matroid. */
export function rankOf(matroid: LinearMatroid, elements: Iterable<number> = matroid.vectors.keys()): number {
  const vectors = Array.from(elements, (element) => {
    requireIndex(element, "an element", matroid.vectors.length);
    return matroid.vectors[element];
  });
  return eliminate(vectors).pivots.length;
}

/** The images of the vectors under one random linear map to `dimension` coordinates. */
export function project(matroid: LinearMatroid, dimension: number, random: Random): number[][] {
  return withRows(() => {
    const images = Array.from({ length: matroid.dimension }, () => Row.from(dimension, () => randomElement(random)));
    const sum = new Sum(dimension);
    return matroid.vectors.map((vector) => {
      sum.clear();
      for (const [coordinate, entry] of vector.entries()) if (entry !== 0) sum.add(images[coordinate], entry);
      return Array.from({ length: dimension }, (_, coordinate) => sum.get(coordinate));
    });
  });
}
