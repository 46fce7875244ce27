import { InputError, Random } from "@halfcut/graph-core";
import { subsetsOfSize } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { importantSeparators } from "./index.js";

function reach(edges, from, blocked) {
  const reached = new Set(from);
  for (const u of reached) {
    for (const edge of edges) if (edge.includes(u)) for (const v of edge) if (!blocked.includes(v)) reached.add(v);
  }
  return reached;
}

/** The definition, word for word. */
function byBruteForce({ vertices, edges, from, to, undeletable }, k) {
  const free = vertices.filter((v) => ![...from, ...to, ...undeletable].includes(v));
  const separates = (cut) => !to.some((v) => reach(edges, from, cut).has(v));
  const separators = Array.from({ length: k + 1 }, (_, size) => [...subsetsOfSize(free, size)])
    .flat()
    .filter(separates)
    .map((cut) => ({ cut, side: reach(edges, from, cut) }));
  const beats = (a, b) =>
    a.cut.length <= b.cut.length && a.side.size > b.side.size && [...b.side].every((v) => a.side.has(v));
  return separators
    .filter(({ cut }) => !cut.some((v) => separates(cut.filter((other) => other !== v))))
    .filter((separator) => !separators.some((other) => beats(other, separator)))
    .map(({ cut }) => cut);
}

/** A tree from X whose leaves touch Y, since that has many important separators, with a few edges across. */
function randomInput(random) {
  const n = 6 + random.below(9);
  const vertices = Array.from({ length: n }, (_, v) => v);
  const edges = vertices.slice(1, -1).map((v) => [random.chance(0.8) ? v >> 1 : random.below(v), v]);
  for (const v of vertices.slice(1, -1))
    if (!edges.some(([u]) => u === v) && random.chance(0.9)) edges.push([v, n - 1]);
  for (let extra = random.below(4); extra > 0; extra--) edges.push([random.below(n), random.below(n)]);
  const from = random.chance(0.2) ? [0, 2] : [0];
  const to = random.chance(0.2) ? [n - 1, n - 2] : [n - 1];
  return { vertices, edges, from, to, undeletable: vertices.filter(() => random.chance(0.08)) };
}

test("lists exactly the important separators, each once, and never more than 4^k", () => {
  let most = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const random = new Random(seed);
    const input = randomInput(random);
    const k = random.below(7);
    const found = [...importantSeparators(input, k)];
    expect(found.map(String).sort(), `seed ${seed}`).toEqual(byBruteForce(input, k).map(String).sort());
    expect(found.reduce((sum, cut) => sum + 4 ** -cut.length, 0)).toBeLessThanOrEqual(1);
    expect(found.length).toBeLessThanOrEqual(4 ** k);
    most = Math.max(most, found.length);
  }
  expect(most).toBeGreaterThan(5);
});

function binaryTree(depth) {
  const nodes = Array.from({ length: 2 ** (depth + 1) - 1 }, (_, i) => i + 1);
  return { edges: nodes.map((v) => [v >> 1, v]), from: [0], to: nodes.slice(2 ** depth - 1) };
}

test("a binary tree has a Catalan number of each size", () => {
  const counts = Array(7).fill(0);
  for (const cut of importantSeparators(binaryTree(8), 7)) counts[cut.length - 1]++;
  expect(counts).toEqual([1, 1, 2, 5, 14, 42, 132]);
});

test("is lazy: the first of astronomically many come at once", () => {
  const separators = importantSeparators(binaryTree(9), 200);
  expect([separators.next().value, separators.next().value]).toEqual([[1], [2, 3]]);
});

test("has the empty separator for unconnected sets, and none for adjacent ones", () => {
  const edges = ["ab", "cd"].map((pair) => [...pair]);
  expect([...importantSeparators({ edges, from: ["a"], to: ["c"] }, 2)]).toEqual([[]]);
  expect([...importantSeparators({ edges, from: ["a"], to: ["b"] }, 2)]).toEqual([]);
});

test.each([
  [{ from: ["a"], to: ["z"] }, 1],
  [{ from: ["a"], to: ["a"] }, 1],
  [{ from: "a", to: ["b"] }, 1],
  [{ from: ["a"] }, 1],
  [{ from: ["a"], to: ["b"] }, -1],
  [{ from: ["a"], to: ["b"] }, undefined],
])("refuses %j with k = %s at the call", (ends, k) => {
  expect(() => importantSeparators({ edges: [["a", "b"]], ...ends }, k)).toThrow(InputError);
});
