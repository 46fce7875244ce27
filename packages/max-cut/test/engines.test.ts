import { Random, SOLO } from "@halfcut/graph-core";
import { Bounds, type Engine, type EngineContext } from "@halfcut/graph-core/internal";
import { describe, expect, it } from "vitest";
import { costOfColouring, frustratedEdges, isFrustrated, offerColouring } from "../src/colouring.js";
import { annealing } from "../src/engines/annealing/engine.js";
import { recombine } from "../src/engines/annealing/recombine.js";
import { CliqueFinder } from "../src/engines/linear-program/cliques.js";
import { linearProgram } from "../src/engines/linear-program/engine.js";
import { Packing } from "../src/engines/linear-program/packing.js";
import { type Instance, instanceOf } from "../src/instance.js";
import { runOnThreads } from "./simulated-threads.js";
import { bruteForce, doubled, forEachColouring, randomColouring, randomInstance } from "./support.js";

function sample(random: Random, vertexCount: number): Instance {
  const instance = randomInstance(random, vertexCount, {
    density: 0.3 + 0.7 * random.float(),
    maxWeight: [1, 1, 7, 2 ** 43][random.below(4)],
    negative: random.chance(0.5) ? 1 : 0.5,
  });
  return random.chance(0.5) ? doubled(instance) : instance;
}

/** Runs one engine from a random colouring until `isDone`. */
function runAlone(engine: Engine<Instance>, instance: Instance, random: Random, isDone: (bounds: Bounds) => boolean) {
  const bounds = Bounds.shared(instance.graph.edgeCount, instance.weights, SOLO);
  const counts: Record<string, number> = { nodes: 0, sweeps: 0 };
  const context: EngineContext<Instance> = {
    ...{ instance, bounds, random, leads: true, threads: 1, poll: () => {} },
    cells: new Int32Array(engine.cellCount?.({ instance, bounds }, 1) ?? 0),
    count: (name, amount) => (counts[name] += amount),
  };
  offerColouring(context, randomColouring(random, instance));
  const [task] = engine.tasks(context);
  while (!isDone(bounds) && counts.sweeps < 20_000 && !task.next().done);
  return { bounds, counts };
}

describe("annealing", () => {
  it("finds the optimum of small graphs", () => {
    const random = new Random(1);
    for (let i = 0; i < 40; i++) {
      const instance = sample(random, 13);
      const optimum = bruteForce(instance);
      expect(runAlone(annealing, instance, random, ({ cost }) => cost === optimum).bounds.cost).toBe(optimum);
    }
  });

  it("recombines two colourings into one that is no worse, and often better than both", () => {
    const random = new Random(1);
    let better = 0;
    for (let i = 0; i < 100; i++) {
      const instance = randomInstance(random, 30, { density: 0.1, maxWeight: 9 });
      const [colours, other] = [randomColouring(random, instance), randomColouring(random, instance)];
      const parent = Math.min(costOfColouring(instance, colours), costOfColouring(instance, other));
      recombine(instance, colours, other);
      expect(costOfColouring(instance, colours)).toBeLessThanOrEqual(parent);
      if (costOfColouring(instance, colours) < parent) better++;
    }
    expect(better).toBeGreaterThan(80);
  });
});

describe("the packing", () => {
  it("takes odd cycles that fit in the weights, from any colouring", () => {
    const random = new Random(1);
    let cycles = 0;
    for (let i = 0; i < 100; i++) {
      const instance = i % 2 ? sample(random, 12) : randomInstance(random, 60, { density: 0.07, maxWeight: 4 });
      const packing = new Packing(instance, frustratedEdges(instance, randomColouring(random, instance)), random);
      for (const _ of packing.run());
      const { starts, edges, amounts } = packing.cycles;
      const left = instance.weights.slice();
      const colours = randomColouring(random, instance);
      for (const [cycle, amount] of amounts.entries()) {
        const row = edges.slice(starts[cycle], starts[cycle + 1]);
        for (const e of row) left[e] -= amount;
        expect(row.filter((e) => isFrustrated(instance, colours, e)).length % 2).toBe(1);
      }
      expect(Math.min(...left, ...amounts)).toBeGreaterThanOrEqual(0);
      expect(packing.bound).toBe(amounts.reduce((sum, amount) => sum + amount, 0));
      cycles += amounts.length;
    }
    expect(cycles).toBeGreaterThan(1000);
  });

  it("proves two camps with a few wrong signs", () => {
    const random = new Random(1);
    const ends = Array.from({ length: 10_000 }, () => random.below(1000));
    const couplings = Array.from({ length: 5000 }, (): number => (random.chance(0.03) ? -2 : 2));
    const instance = instanceOf(1000, ends, couplings);
    let turns = 0;
    const { bounds } = runAlone(annealing, instance, random, () => ++turns > 40);
    const packing = new Packing(instance, bounds.solution, random);
    for (const _ of packing.run());
    expect(packing.bound).toBe(bounds.cost);
  });
});

describe("the linear program", () => {
  it("gets only clique rows that every colouring meets, and some colouring exactly", () => {
    const random = new Random(1);
    const found = { whole: 0, incomplete: 0, tight: 0 };
    for (let i = 0; i < 40; i++) {
      const instance = randomInstance(random, 9, { density: 0.93, negative: i % 2 ? 0.95 : 0.6 });
      const addRow = (row: ArrayLike<number>, demand: number): boolean => {
        const edges = Array.from(row);
        let least = Infinity;
        forEachColouring(instance, (colours) => {
          least = Math.min(least, edges.filter((e) => isFrustrated(instance, colours, e)).length);
        });
        expect(least).toBeGreaterThanOrEqual(demand);
        found[[10, 21, 36].includes(edges.length) ? "whole" : "incomplete"]++;
        if (least === demand) found.tight++;
        return true;
      };
      const lengths = new Float64Array(instance.signs.length).fill(0.2);
      for (const _ of new CliqueFinder(instance, { lengths, addRow }, random).separate(1000));
    }
    expect(Math.min(...Object.values(found))).toBeGreaterThan(20);
  });

  it("proves the optimum alone", () => {
    const random = new Random(1);
    for (let i = 0; i < 40; i++) {
      const instance = sample(random, 11 + (i % 4));
      const { bounds } = runAlone(linearProgram, instance, random, ({ isOpen }) => !isOpen);
      const optimum = bruteForce(instance);
      expect([bounds.lowerBound, bounds.cost]).toEqual([optimum, optimum]);
    }
  });

  it("branches to the optimum of complete bipartite graphs, on which cycles are weak", () => {
    const random = new Random(1);
    const [left, right] = [10, 24];
    let nodes = 0;
    for (const maxWeight of [1, 1, 2, 1000]) {
      const draw = () => (random.chance(0.5) ? 2 : -2) * (1 + random.below(maxWeight));
      const stars = Array.from({ length: right }, () => Array.from({ length: left }, draw));
      const ends = stars.flatMap((star, v) => star.flatMap((_, u) => [u, left + v]));
      // Once the left is coloured, each vertex on the right takes its cheaper colour.
      const costOfStar = (star: number[], colours: number) => {
        const pull = star.reduce((sum, coupling, u) => sum + ((colours >> u) & 1 ? coupling : -coupling), 0);
        return (star.reduce((sum, coupling) => sum + Math.abs(coupling), 0) - Math.abs(pull)) / 2;
      };
      const costs = Array.from({ length: 2 ** (left - 1) }, (_, colours) =>
        stars.reduce((sum, star) => sum + costOfStar(star, colours), 0),
      );
      const instance = instanceOf(left + right, ends, stars.flat());
      const threads = maxWeight === 1 ? 3 : 1;
      const { lowerBound, cost, counts } = runOnThreads(() => linearProgram, instance, random, { threads });
      expect([lowerBound, cost]).toEqual([Math.min(...costs), Math.min(...costs)]);
      nodes += counts.nodes ?? 0;
    }
    expect(nodes).toBeGreaterThan(5);
  });

  it("proves a clique without branching", () => {
    const random = new Random(1);
    const clique = randomInstance(random, 31, { density: 1, negative: 1 });
    const { bounds, counts } = runAlone(linearProgram, clique, random, ({ isOpen }) => !isOpen);
    expect([bounds.lowerBound, counts.nodes]).toEqual([225, 0]);
  });
});
