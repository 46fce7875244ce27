import { graphFromEdges, InputError, Random, VertexFlow } from "@halfcut/graph-core";
import { subsetsOfSize } from "@halfcut/graph-core/testing";
import { describe, expect, test } from "vitest";
import {
  directSum,
  eliminate,
  eliminateByProbes,
  field,
  gammoid,
  linearMatroid,
  rankOf,
  representativeSets,
  truncate,
  uniformMatroid,
} from "../index.js";
import { randomElement } from "./field.js";
import { Row, Sum, withRows } from "./rows.js";

const P = BigInt(field.order);
const mod = (x) => Number(((x % P) + P) % P);
const range = (n) => Array.from({ length: n }, (_, i) => i);
const binomial = (n, k) => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k);
const isIndependent = (matroid, set) => rankOf(matroid, set) === set.length;

function samples(random) {
  const edges = [0, 1, 2, 27, 2 ** 25 - 1, 2 ** 25, 2 ** 25 + 1, 2 ** 49, 2 ** 50 - 2 ** 25, field.order - 1];
  return [...edges, ...range(40).map(() => randomElement(random))];
}

/** The rank by schoolbook elimination on BigInts. */
function slowRank(vectors) {
  let rows = vectors.map((vector) => vector.map(BigInt));
  let rank = 0;
  for (let j = 0; j < (vectors[0]?.length ?? 0); j++) {
    const pivot = rows.find((row) => row[j] % P !== 0n);
    if (!pivot) continue;
    rows = rows.filter((row) => row !== pivot).map((row) => row.map((x, k) => (x * pivot[j] - pivot[k] * row[j]) % P));
    rank++;
  }
  return rank;
}

function sparseVectors(random, count, dimension) {
  return range(count).map(() => range(dimension).map(() => (random.chance(0.55) ? 0 : random.below(5) - 2)));
}

describe("the field", () => {
  test("agrees with BigInt", () => {
    const values = samples(new Random(1));
    for (const a of values) {
      expect(values.map((b) => [field.add(a, b), field.subtract(a, b), field.multiply(a, b)])).toEqual(
        values.map((b) => [BigInt(a) + BigInt(b), BigInt(a) - BigInt(b), BigInt(a) * BigInt(b)].map(mod)),
      );
      if (a !== 0) expect(mod(BigInt(a) * BigInt(field.invert(a)))).toBe(1);
    }
    const integers = [0, -1, field.order, -field.order, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
    expect(integers.map(field.fromInteger)).toEqual(integers.map((x) => mod(BigInt(x))));
  });

  test("refuses what has no value", () => {
    expect(() => field.invert(0)).toThrow(InputError);
    expect(() => field.fromInteger(0.5)).toThrow(InputError);
  });
});

describe("rows", () => {
  test("multiples, scales and determinants agree with BigInt", () => {
    const values = samples(new Random(2));
    const half = values.length / 2;
    withRows(() => {
      const row = Row.from(values.length, (j) => values[j]);
      const [f, g, product] = [new Sum(values.length), new Sum(values.length), new Sum(half)];
      for (const [j, value] of values.toReversed().entries()) g.set(j, value);
      for (const c of values) {
        f.clear();
        f.add(row, c);
        expect(f.toRow(c).toArray()).toEqual(values.map((x) => mod(BigInt(c) ** 2n * BigInt(x))));
        for (const j of range(half)) product.set(j, c);
        product.multiplyByDeterminants(f, g);
        product.multiplyByEntries(g);
        const [F, G] = [f, g].map((sum) => (j) => BigInt(sum.get(j)));
        expect(product.toRow().toArray()).toEqual(
          range(half).map((j) => mod(BigInt(c) * (F(j) * G(half + j) - G(j) * F(half + j)) * G(j))),
        );
      }
    });
  });

  test("a sum survives more additions than fit in its lanes", () => {
    withRows(() => {
      const [row, sum] = [Row.from(1, () => field.order - 1), new Sum(1)];
      for (let i = 0; i < 50_000; i++) sum.add(row, field.order - 1);
      expect(sum.get(0)).toBe(50_000);
    });
  });
});

describe("elimination", () => {
  test("finds the leftmost basis and the coloops, from rows and from probes", () => {
    for (const seed of range(300)) {
      const random = new Random(seed);
      const columns = sparseVectors(random, 1 + random.below(7), 1 + random.below(6));
      const rows = range(columns[0].length).map((i) => columns.map((column) => column[i]));
      const all = range(columns.length);
      const expected = {
        pivots: all.filter((j) => slowRank(columns.slice(0, j + 1)) > slowRank(columns.slice(0, j))),
        coloops: all.filter((j) => slowRank(columns.toSpliced(j, 1)) < slowRank(columns)),
      };
      expect(eliminate(rows, { seed })).toEqual(expected);
      const probe = () => {
        const weights = rows.map(() => BigInt(randomElement(random)));
        return columns.map((column) => mod(column.reduce((sum, x, i) => sum + BigInt(x) * weights[i], 0n)));
      };
      expect(eliminateByProbes(columns.length, probe)).toEqual(expected);
    }
  });

  test("takes an empty matrix, and names a ragged row", () => {
    expect(eliminate([])).toEqual({ pivots: [], coloops: [] });
    expect(() => eliminate([[1, 2], [1]])).toThrow(/row 1 has 1 entries/);
  });
});

describe("matroids", () => {
  test("in a uniform matroid, only size counts", () => {
    const matroid = uniformMatroid(7, 3);
    for (const size of range(6)) {
      for (const set of subsetsOfSize(range(7), size)) expect(rankOf(matroid, set)).toBe(Math.min(size, 3));
    }
  });

  test("the rank in a gammoid is the maximum flow", () => {
    for (const seed of range(150)) {
      const random = new Random(seed);
      const n = 3 + random.below(50);
      const edges = range(random.below(2 * n)).map(() => [random.below(n), random.below(n)]);
      const sources = range(n).filter(() => random.chance(0.3));
      const arcs = [...edges, ...edges.map(([u, v]) => [v, u])];
      const matroid = gammoid({ vertexCount: n, arcs, sources }, { seed });
      const set = range(n).filter(() => random.chance(0.3));
      const graph = graphFromEdges(n + 2, [
        ...edges.filter(([u, v]) => u !== v),
        ...sources.map((v) => [n, v]),
        ...set.map((v) => [v, n + 1]),
      ]);
      const flow = new VertexFlow(graph, new Uint8Array(n + 2));
      flow.addSource(n);
      flow.addSink(n + 1);
      expect(rankOf(matroid, set)).toBe(flow.maximise());
    }
  });

  test("a gammoid follows the direction of its arcs", () => {
    const arcs = [
      [3, 1],
      [2, 1],
      [1, 0],
      [4, 0],
    ];
    const matroid = gammoid({ vertexCount: 5, arcs, sources: [3, 2] });
    expect([[0, 1], [0, 2], [4], [0, 2, 3]].map((set) => rankOf(matroid, set))).toEqual([1, 2, 0, 2]);
  });

  test("ranks add up in a direct sum, and are capped by truncation", () => {
    for (const seed of range(100)) {
      const random = new Random(seed);
      const [first, second] = [linearMatroid(sparseVectors(random, 5, 4)), uniformMatroid(4, 2)];
      const set = range(9).filter(() => random.chance(0.6));
      const ofFirst = set.filter((element) => element < 5);
      const rank = rankOf(first, ofFirst) + Math.min(2, set.length - ofFirst.length);
      const sum = directSum([first, second]);
      expect(rankOf(sum, set)).toBe(rank);
      expect(rankOf(truncate(truncate(sum, 5, { seed }), seed % 6, { seed }), set)).toBe(Math.min(rank, seed % 6));
    }
  });

  test("bad arguments are refused", () => {
    expect(() => uniformMatroid(2, 3)).toThrow(InputError);
    expect(() => gammoid({ vertexCount: 2, arcs: [[0, 2]], sources: [0] })).toThrow(InputError);
    expect(() => rankOf(uniformMatroid(2, 1), [2])).toThrow(InputError);
    expect(() => linearMatroid([[1], [1, 2]])).toThrow(InputError);
  });
});

describe("representative sets", () => {
  test("every query keeps a lightest set that fits it, within the size bound", () => {
    let dropped = 0;
    for (const seed of range(120)) {
      const random = new Random(seed);
      const [size, q, count] = [1 + random.below(3), random.below(3), 6 + random.below(2)];
      const matroid = linearMatroid(sparseVectors(random, count, 2 + random.below(5)));
      const family = [...subsetsOfSize(range(count), size)].filter(() => random.chance(0.6));
      const weights = family.map(() => random.below(5));
      const { kept, failureProbability } = representativeSets(matroid, family, q, { weights, seed });
      expect(kept.length).toBeLessThanOrEqual(binomial(size + q, size));
      expect(failureProbability).toBeLessThan(1e-12);
      dropped += family.filter((set) => isIndependent(matroid, set)).length - kept.length;
      for (const query of range(q + 1).flatMap((length) => [...subsetsOfSize(range(count), length)])) {
        const fits = family.map((set) => isIndependent(matroid, [...set, ...query]));
        const lightest = (positions) => Math.min(...positions.filter((i) => fits[i]).map((i) => weights[i]));
        expect(lightest(kept)).toBe(lightest(range(family.length)));
      }
    }
    expect(dropped).toBeGreaterThan(100);
  });

  test("a family whose wedges have 3 · 10^7 coordinates takes no time", () => {
    const random = new Random(1);
    const family = range(60).map(() => random.shuffle(range(40)).slice(0, 10));
    expect(representativeSets(uniformMatroid(40, 30), [...family, ...family], 20).kept).toEqual(range(60));
  });

  test("bad arguments are refused", () => {
    const matroid = uniformMatroid(4, 3);
    expect(() => representativeSets(matroid, [[0], [1, 2]], 1)).toThrow(/set 1 has 2 entries/);
    expect(() => representativeSets(matroid, [[1, 1]], 1)).toThrow(/twice/);
    expect(() => representativeSets(matroid, [[0]], 1, { weights: [NaN] })).toThrow(/weights\[0\]/);
    expect(() => representativeSets(matroid, [[0]], -1)).toThrow(InputError);
  });
});
