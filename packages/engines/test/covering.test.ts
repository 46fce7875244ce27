import { DIFFER, EQUAL, GraphBuilder, Random, SolverError } from "@halfcut/graph-core";
import { Bounds, type Steps } from "@halfcut/graph-core/internal";
import { describe, expect, it } from "vitest";
import {
  branchAndCut,
  DELETED,
  edgeProgram,
  FREE,
  KEPT,
  type OddCycleProgram,
  programFits,
  sharedTreeCells,
  vertexProgram,
} from "../src/index.js";

/** A program, with every set of deleted items that is a solution, as a bit mask. */
interface Case {
  program: OddCycleProgram;
  solutions: number[];
}

const WEIGHTS: ((random: Random) => number)[] = [
  () => 1,
  (random) => random.below(4),
  (random) => 1 + random.below(200),
  (random) => Math.round(1e9 ** random.float()),
  (random) => 2 ** 46 + random.below(3),
];

function edgeCase(seed: number): Case {
  const random = new Random(seed);
  const vertexCount = 5 + random.below(4);
  const pairs = [...Array(vertexCount).keys()].flatMap((u) => [...Array(u).keys()].map((v) => [u, v]));
  const edges = random.shuffle([...pairs, ...pairs.slice(0, 2)]).slice(0, 12 + random.below(18));
  const signs = Uint8Array.from(edges, () => (random.chance(0.85) ? DIFFER : EQUAL));
  const weights = Float64Array.from(edges, () => WEIGHTS[seed % WEIGHTS.length](random));
  const undeletable = Uint8Array.from(edges, (_, e) => (e < seed % 2 ? 1 : 0));
  const solutions = [...Array(1 << vertexCount).keys()]
    .map((colours) =>
      maskOf(
        [...edges.keys()].filter((e) => frustrates(signs[e], (colours >> edges[e][0]) ^ (colours >> edges[e][1]))),
      ),
    )
    .filter((mask) => !(mask & undeletable[0]));
  const ends = Int32Array.from(edges.flat());
  return { program: edgeProgram({ vertexCount, ends, signs, weights, undeletable }, random), solutions };
}

/** With so many `isolated` vertices besides, which weigh nothing. */
function vertexCase(seed: number, isolated = 0): Case {
  const random = new Random(seed);
  const vertexCount = 8 + random.below(3);
  const density = 0.3 + 0.4 * random.float();
  const builder = new GraphBuilder();
  const edges: number[][] = [];
  for (let u = 0; u < vertexCount; u++) {
    for (let v = 0; v < u; v++) {
      if (random.chance(density)) edges.push([u, v, DIFFER]);
      if (random.chance(0.15)) edges.push([u, v, EQUAL]);
    }
  }
  for (const [u, v, sign] of edges) builder.addEdge(u, v, sign);
  const weights = Float64Array.from({ length: vertexCount }, () => WEIGHTS[seed % WEIGHTS.length](random));
  const undeletable = Uint8Array.from(weights, (_, v) => (v < seed % 2 ? 1 : 0));
  const isSolution = (mask: number) => {
    const left = edges.filter(([u, v]) => !(((mask >> u) | (mask >> v)) & 1));
    const kept = ~mask & ((1 << vertexCount) - 1);
    for (let colours = kept; ; colours = (colours - 1) & kept) {
      if (!left.some(([u, v, sign]) => frustrates(sign, (colours >> u) ^ (colours >> v)))) return true;
      if (colours === 0) return false;
    }
  };
  const solutions = [...Array(1 << vertexCount).keys()].filter((mask) => !(mask & undeletable[0]) && isSolution(mask));
  const graph = builder.build(vertexCount + isolated);
  const zeros = new Array(isolated).fill(0);
  const costs = {
    weights: Float64Array.of(...weights, ...zeros),
    undeletable: Uint8Array.of(...undeletable, ...zeros),
  };
  return { program: vertexProgram({ graph, ...costs }, random), solutions };
}

const frustrates = (sign: number, difference: number) => (difference & 1) !== (sign === DIFFER ? 1 : 0);
const maskOf = (items: Iterable<number>) => [...items].reduce((mask, item) => mask | (1 << item), 0);
const costOf = ({ weights }: OddCycleProgram, mask: number) =>
  weights.reduce((sum, w, i) => sum + w * ((mask >> i) & 1), 0);
const least = (program: OddCycleProgram, masks: number[]) => Math.min(...masks.map((mask) => costOf(program, mask)));
const obeying = ({ program, solutions }: Case) =>
  solutions.filter((mask) => program.status.every((s, i) => s !== ((mask >> i) & 1 ? KEPT : DELETED)));

/** The program, with a rounding that gives a solution only at a leaf, so that any lost subtree shows. */
function blinded(program: OddCycleProgram): OddCycleProgram {
  const round = program.round.bind(program);
  const fallback = round();
  program.round = () => (program.status.includes(FREE) ? round() && fallback : round());
  return program;
}

function finish(work: Steps<void>): void {
  for (const steps of work) if (!(steps >= 0)) throw new Error(`a turn took ${steps} steps`);
}

function improve(program: OddCycleProgram, rounds: number): void {
  for (let round = 0; round < rounds; round++) finish(program.improve());
}

describe.each([
  ["edges", edgeCase],
  ["vertices", vertexCase],
])("the program over %s", (_, draw) => {
  it("bounds and rounds within any fixings, and forgets them on restoring", () => {
    let [tight, contradictory] = [0, 0];
    for (let seed = 0; seed < 40; seed++) {
      const sample = draw(seed);
      const { program } = sample;
      const random = new Random(seed);
      improve(program, 5);
      const root = program.save();
      for (let step = 0; step < 12; step++) {
        if (step === 6) program.restore(root);
        const item = random.below(program.status.length);
        if (program.status[item] === FREE) program.fix(item, random.chance(0.7) ? KEPT : DELETED);
        improve(program, 4);
        const left = obeying(sample);
        const rounded = program.round();
        expect(program.lowerBound).toBeLessThanOrEqual(least(program, left));
        expect(rounded ? left.includes(maskOf(rounded)) : left.length === 0).toBe(true);
        if (left.length === 0) contradictory++;
        else if (program.lowerBound === least(program, left)) tight++;
      }
    }
    expect(tight).toBeGreaterThan(150);
    expect(contradictory).toBeGreaterThan(2);
  });

  it("fixes by reduced cost without losing a solution below the cutoff", () => {
    let fixed = 0;
    for (let seed = 0; seed < 60; seed++) {
      const sample = draw(seed);
      const { program, solutions } = sample;
      const cutoff = least(program, solutions) + 1 + (seed % 3 ? 0 : 1);
      improve(program, 1 + (seed % 8));
      fixed += program.fixByReducedCost(cutoff);
      const below = (masks: number[]) => masks.filter((mask) => costOf(program, mask) < cutoff);
      expect(below(obeying(sample))).toEqual(below(solutions));
    }
    expect(fixed).toBeGreaterThan(50);
  });

  it("is solved to the last unit by branch and cut", () => {
    let nodes = 0;
    for (let seed = 0; seed < 120; seed++) {
      const { program, solutions } = draw(seed);
      const bounds = new Bounds(program.weights);
      const optimum = least(program, solutions);
      bounds.onChange = () => expect(bounds.lowerBound).toBeLessThanOrEqual(optimum);
      finish(branchAndCut(program, bounds, { onNode: () => nodes++ }));
      expect([bounds.lowerBound, bounds.cost]).toEqual([optimum, optimum]);
      expect(solutions).toContain(maskOf(bounds.solution));
    }
    expect(nodes).toBeGreaterThan(10);
  });

  it.each([
    [1, 0],
    [3, undefined],
  ])("finds the optimum in its tree alone, on %i threads with memory %s", (threads, memory) => {
    let [nodes, ofHelpers] = [0, 0];
    for (let seed = 0; seed < 60; seed++) {
      const { program, solutions } = draw(seed);
      const optimum = least(program, solutions);
      const bounds = new Bounds(program.weights);
      bounds.onChange = () => expect(bounds.lowerBound).toBeLessThanOrEqual(optimum);
      const cells = new Int32Array(sharedTreeCells(program.status.length, threads));
      const searches = Array.from({ length: threads }, (_, index) => {
        const onNode = () => (index > 0 ? ofHelpers++ : nodes++);
        const own = index > 0 ? draw(seed).program : program;
        return branchAndCut(blinded(own), bounds, { onNode, memory }, { cells, threads, leads: index === 0 });
      });
      const random = new Random(seed);
      while (bounds.isOpen) searches[random.below(threads)].next();
      expect([bounds.lowerBound, bounds.cost]).toEqual([optimum, optimum]);
    }
    expect(nodes).toBeGreaterThan(100);
    expect(ofHelpers > 20).toBe(threads > 1);
  });

  it("stops at a ceiling, and claims nothing above it", () => {
    for (let seed = 2; seed < 60; seed += 5) {
      const { program, solutions } = draw(seed);
      const bounds = new Bounds(program.weights);
      bounds.lowerCeiling(Math.max(0, least(program, solutions) - 3));
      finish(branchAndCut(program, bounds));
      expect(bounds.lowerBound).toBe(bounds.cutoff);
    }
  });
});

it("rounds its bounds up to costs that can occur", () => {
  // Each cut of K7 leaves an odd number of edges, and the best leaves 9.
  const ends = Int32Array.from([..."010203040506121314151623242526343536454656"], Number);
  const weights = new Float64Array(21).fill(5);
  const program = edgeProgram({ vertexCount: 7, ends, signs: new Uint8Array(21).fill(DIFFER), weights }, new Random(1));
  const bounds = new Bounds(weights);
  const reported = new Set([0]);
  bounds.onChange = () => reported.add(bounds.lowerBound);
  finish(branchAndCut(program, bounds, { roundUp: (bound) => 5 + 10 * Math.ceil((bound - 5) / 10) }));
  expect([...reported].filter((bound) => bound % 10 !== 5)).toEqual([0]);
  expect([bounds.lowerBound, bounds.cost]).toEqual([45, 45]);
});

it.each([9, 1000])("proves the optimum of a clique by its row, among %i vertices", (vertexCount) => {
  const builder = new GraphBuilder();
  for (let u = 0; u < 9; u++) for (let v = 0; v < u; v++) builder.addEdge(u, v);
  const program = vertexProgram({ graph: builder.build(vertexCount) }, new Random(1));
  improve(program, 5);
  expect(program.lowerBound).toBe(7);
});

it("finds only valid cliques in a graph that is too large for a matrix of its arcs", () => {
  let tight = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { program, solutions } = vertexCase(seed, 1000);
    improve(program, 15);
    expect(program.lowerBound).toBeLessThanOrEqual(least(program, solutions));
    if (program.lowerBound === least(program, solutions)) tight++;
  }
  expect(tight).toBeGreaterThan(20);
});

it("certifies to the last unit beside huge weights, and nothing from multipliers too large to sum", () => {
  const programWith = (second: number) => {
    const weights = Float64Array.of(2 ** 50, 1, 1, 1, 1, 1, 1, 1, 1);
    const program = vertexProgram({ graph: new GraphBuilder().build(9), weights }, new Random(1));
    for (let item = 0; item < 9; item++) program.addCycle([item], [2 ** 50, second][item] ?? 0.1);
    return program;
  };
  const exact = programWith(0.1);
  expect(exact.fixByReducedCost(2 ** 50 + 3)).toBe(0);
  expect(exact.lowerBound).toBe(2 ** 50 + 1);
  expect(exact.fixByReducedCost(2 ** 50 + 2)).toBe(8);
  const inexact = programWith(2 ** 60);
  inexact.fixByReducedCost(Infinity);
  expect(inexact.lowerBound).toBe(0);
});

it("finds the same whether programs take turns on one memory at every pause, or not", () => {
  const draw = () => [1, 2, 3].map((seed) => vertexProgram({ graph: randomGraph(seed, 300 * seed) }, new Random(seed)));
  const rounds = function* (program: OddCycleProgram) {
    for (let round = 0; round < 16; round++) yield* program.improve();
  };
  const [apart, together] = [draw(), draw()];
  for (const program of apart) finish(rounds(program));
  for (let tasks = together.map(rounds); tasks.length > 0; ) tasks = tasks.filter((task) => !task.next().done);
  expect(together.map(({ value }) => value)).toEqual(apart.map(({ value }) => value));
  expect(apart[0].value).toBeGreaterThan(30);
});

it("takes no more memory than it reckons with, and says when that is too much", () => {
  const ends = Int32Array.from({ length: 80_000 }, (_, i) => (i % 2 ? 1 + (i % 999) : 0));
  const signs = new Uint8Array(40_000).fill(DIFFER);
  const programs = [
    edgeProgram({ vertexCount: 1000, ends, signs }, new Random(1)),
    vertexProgram({ graph: randomGraph(1, 8200) }, new Random(1)),
  ];
  for (const { graph, memory } of programs) {
    const timesTooLarge = (3 * 2 ** 30) / memory.loops.stateEnd();
    const fits = (times) =>
      programFits(times * graph.vertexCount, times * graph.itemCount, times * graph.demands.length);
    expect([fits(timesTooLarge / 2), fits(timesTooLarge)]).toEqual([true, false]);
  }
});

it("refuses to work once another program has taken its memory", () => {
  const graph = randomGraph(1, 30);
  const first = vertexProgram({ graph }, new Random(1));
  improve(first, 3);
  const lengths = first.lengths.slice();
  improve(vertexProgram({ graph }, new Random(2), first), 3);
  expect(first.lengths).toEqual(lengths);
  expect(() => improve(first, 1)).toThrow(SolverError);
});

function randomGraph(seed: number, vertexCount: number) {
  const random = new Random(seed);
  const builder = new GraphBuilder();
  for (let v = 0; v < vertexCount; v++) {
    for (let i = 0; i < 5; i++) builder.addEdge(v, (v + 1 + random.below(20)) % vertexCount);
  }
  return builder.build(vertexCount);
}
