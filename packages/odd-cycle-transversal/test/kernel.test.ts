import { DIFFER, degree, EQUAL, findArc, forEachEdge, whyInfeasible } from "@halfcut/graph-core";
import { costOf, liftSolution } from "@halfcut/graph-core/internal";
import { bruteForce } from "@halfcut/graph-core/testing";
import { describe, expect, test } from "vitest";
import { restrict, weightOf } from "../src/instance.js";
import { EditableGraph } from "../src/kernel/editable-graph.js";
import { ExchangeRule } from "../src/kernel/exchange.js";
import { Kernel, kernelize, tidy } from "../src/kernel/kernelize.js";
import { UnconfinedRule } from "../src/kernel/unconfined.js";
import {
  bruteOptimum,
  expectValid,
  forRawInputs,
  forSeeds,
  instanceOf,
  labelled,
  maybeWeighted,
  randomEdges,
  randomInstance,
  searchedOptimum,
  weighted,
} from "./support.js";

const verticesOf = ({ graph }) => Array.from({ length: graph.vertexCount }, (_, v) => v);
const costsOf = (instance) =>
  Float64Array.from(instance.undeletable, (flag, v) => (flag ? Infinity : weightOf(instance, v)));

/** Overlapping cliques and a few further edges, as in a collaboration network. */
function overlappingCliques(random, vertices, cliques, size) {
  const edges = randomEdges(random, vertices, 1);
  for (let i = 0; i < cliques; i++) {
    const members = [...new Set(Array.from({ length: 3 + random.below(size - 2) }, () => random.below(vertices)))];
    for (const u of members) for (const v of members) if (u < v) edges.push([u, v, DIFFER]);
  }
  return instanceOf(vertices, edges);
}

describe.each([
  ["without weights", (instance) => instance],
  ["with weights", weighted],
])("each rule on its own, %s", (_, weigh) => {
  /** Calls `check` on each vertex to which the rule applies, and returns how often it did and did not. */
  function forVerdicts(applies, check) {
    const counts = [0, 0];
    forSeeds(250, (random) => {
      const plain = randomInstance(random, 4 + random.below(6), 2 + 7 * random.float(), random.chance(0.3) ? 0.3 : 0);
      const instance = weigh(plain, random);
      const [graph, costs, optimum] = [new EditableGraph(instance.graph), costsOf(instance), bruteOptimum(instance)];
      for (const v of verticesOf(instance).filter((u) => !instance.undeletable[u])) {
        const verdict = applies(graph, costs, v);
        counts[verdict ? 0 : 1]++;
        if (verdict) check(instance, v, optimum);
      }
    });
    return Math.min(...counts);
  }

  test("some optimum keeps a vertex that the exchange rule spares", () => {
    const rarer = forVerdicts(
      (graph, costs, v) => new ExchangeRule(graph, costs).spares(v),
      (instance, v, optimum) =>
        expect(bruteOptimum({ ...instance, undeletable: instance.undeletable.with(v, 1) })).toBe(optimum),
    );
    expect(rarer).toBeGreaterThan(200);
  });

  test("some optimum deletes an unconfined vertex", () => {
    const rarer = forVerdicts(
      (graph, costs, v) => new UnconfinedRule(graph, costs).deletes(v),
      (instance, v, optimum) => {
        const rest = restrict(instance, verticesOf(instance).toSpliced(v, 1));
        expect(weightOf(instance, v) + bruteOptimum(rest)).toBe(optimum);
      },
    );
    expect(rarer).toBeGreaterThan(200);
  });
});

test("the exchange rule sees the edges between hubs, and spares nothing when it gives up", () => {
  const spares = (instance) => new ExchangeRule(new EditableGraph(instance.graph), costsOf(instance)).spares(0);
  const hubs = [1, 2, 3, 4];
  const star = hubs.flatMap((hub) => [0, ...Array.from({ length: 100 }, (_, i) => 5 + i)].map((v) => [hub, v]));
  const clique = hubs.flatMap((u) => hubs.filter((v) => u < v).map((v) => [u, v]));
  expect(spares(instanceOf(105, star))).toBe(false);
  expect(spares(instanceOf(105, [...star, ...clique]))).toBe(true);

  // Only one split of the twelve neighbours blocks both colours, and the rule rarely gets as far.
  forSeeds(10, (random) => {
    const [first, second] = [0, 1].map(() => Array.from({ length: 5 }, () => 1e6 + random.below(1e6)));
    const half = 1e7;
    const filled = (weights) => [...weights, weights.reduce((rest, weight) => rest - weight, half)];
    const weights = Float64Array.of(half - 1, ...random.shuffle([...filled(first), ...filled(second)]));
    const leaves = Array.from({ length: 12 }, (_, i) => [0, i + 1]);
    expect(spares({ ...instanceOf(13, leaves), weights })).toBe(false);
  });
});

function expectKeepsOptimum(instance, optimum, kernel, solveKernel) {
  expect(whyInfeasible(labelled(kernel))).toBeUndefined();
  const solution = liftSolution(kernel, solveKernel(labelled(kernel)));
  expectValid(instance, solution);
  expect(costOf(solution, instance.weights)).toBe(optimum);
}

test("the kernel keeps the optimum of raw input, and so does a mere tidying", () =>
  forRawInputs(300, (problem, optimum, random) => {
    const kernel = new Kernel(problem, () => {}, random.below(8));
    if (random.chance(0.7)) kernel.reduce();
    else kernel.tidy();
    const left = kernel.remainder();
    expectKeepsOptimum(problem, optimum, left, bruteForce);
    expect(verticesOf(left).some((v) => findArc(left.graph, v, v) >= 0)).toBe(false);
  }));

test("tidying after some deletions gives the best solution that holds them", () =>
  forRawInputs(100, (problem, _, random) => {
    const deleted = verticesOf(problem).filter((v) => !problem.undeletable[v] && random.chance(0.2));
    const others = verticesOf(problem).filter((v) => !deleted.includes(v));
    const optimum = costOf(deleted, problem.weights) + bruteOptimum(restrict(problem, others));
    const left = tidy(problem, deleted, () => {});
    expect(left.forced).toEqual(expect.arrayContaining(deleted));
    expectKeepsOptimum(problem, optimum, left, bruteForce);
  }));

test("the kernel keeps the optimum of graphs beyond brute force", () => {
  let partlyReduced = 0;
  forSeeds(120, (random) => {
    const size = 20 + random.below(20);
    const plain = random.chance(0.5)
      ? randomInstance(random, size, 2 + 4 * random.float())
      : overlappingCliques(random, size, 12, 8);
    const instance = maybeWeighted(plain, random);
    const kernel = kernelize(instance, () => {}, { bypassDegree: Infinity });
    if (kernel.graph.vertexCount > 0 && kernel.graph.vertexCount < size) partlyReduced++;
    expect(costOf(kernel.forced, instance.weights) + searchedOptimum(kernel)).toBe(searchedOptimum(instance));
  });
  expect(partlyReduced).toBeGreaterThan(30);
});

test("cliques too large for the exchange rule are taken apart", () => {
  const members = (first) => Array.from({ length: 150 }, (_, i) => first + i);
  const edges = [0, 140].flatMap((first) =>
    members(first).flatMap((u) =>
      members(first)
        .filter((v) => u < v)
        .map((v) => [u, v]),
    ),
  );
  const { graph, forced } = kernelize(instanceOf(290, edges), () => {});
  expect([graph.vertexCount, forced.length]).toEqual([0, 290 - 4]);
});

test("an editable graph agrees with a table of its signs", () =>
  forSeeds(10, (random) => {
    const size = 30;
    const { graph } = instanceOf(size, [...randomEdges(random, size, 3), [0, 0]]);
    const table = Array.from({ length: size }, () => new Array(size).fill(0));
    const join = (u, v, sign) => {
      table[u][v] = table[v][u] |= sign;
    };
    forEachEdge(graph, join);
    const editable = new EditableGraph(graph);
    for (let step = 0; step < 400; step++) {
      const [u, v, sign] = [random.below(size), random.below(size), random.chance(0.8) ? DIFFER : EQUAL];
      if (u === v || editable.removed[u] || editable.removed[v]) continue;
      if (random.chance(0.03)) editable.remove(u);
      else {
        editable.join(u, v, sign);
        join(u, v, sign);
        expect(editable.signBetween(v, u)).toBe(table[u][v]);
      }
    }
    const { graph: frozen, origin } = editable.freeze();
    const edges = [...origin].flatMap((u, i) =>
      [...origin].flatMap((v, j) => (table[u][v] ? [[i, j, table[u][v]]] : [])),
    );
    expect(frozen).toEqual(instanceOf(origin.length, edges).graph);
    expect(Array.from(origin, (v) => editable.degree[v] + editable.looped[v])).toEqual(
      Array.from(origin, (_, i) => degree(frozen, i)),
    );
  }));
