import { branchAndCut, FREE, sharedTreeCells, vertexProgram } from "@halfcut/engines";
import { Random, SOLO } from "@halfcut/graph-core";
import { Bounds, URGENCY } from "@halfcut/graph-core/internal";
import { expect, test } from "vitest";
import { linearProgram } from "../src/engines/linear-program/engine.js";
import {
  opinionOfFreshSolutions,
  opinionOfProgram,
  solveNeighbourhoods,
} from "../src/engines/linear-program/neighbourhoods.js";
import { Outlook } from "../src/engines/linear-program/outlook.js";
import { ReducedNodes } from "../src/engines/linear-program/reduced-nodes.js";
import { withoutFixed } from "../src/fixed-vertices.js";
import { subproblemOf } from "../src/subproblem.js";
import {
  expectValid,
  finish,
  forSamples,
  forSeeds,
  maybeWeighted,
  randomInstance,
  runEngine,
  searchedOptimum,
} from "./support.js";

const hostOf = (random) => ({ random, poll() {}, count() {} });

test("the engine proves the optimum, alone or on three threads", () =>
  forSamples(
    60,
    (instance, optimum, random) => {
      const result = runEngine(() => linearProgram, instance, random, { members: random.chance(0.5) ? 1 : 3 });
      expect(result).toMatchObject({ lowerBound: optimum, upperBound: optimum });
    },
    maybeWeighted,
  ));

test.each([
  { threads: 1, smallComponent: 0, memory: undefined },
  { threads: 1, smallComponent: 12, memory: 0 },
  { threads: 3, smallComponent: 0, memory: undefined },
])("a tree of kernels finds the optimum without rounding its root: %o", ({ threads, smallComponent, memory }) => {
  const nodes = [0, 0, 0];
  forSeeds(12, (random) => {
    const instance = maybeWeighted(randomInstance(random, 26, 7 + 3 * random.float()), random);
    const optimum = searchedOptimum(instance);
    const bounds = new Bounds(instance.weights);
    bounds.lowerCeiling(optimum + 1);
    const cells = new Int32Array(sharedTreeCells(26, threads));
    const searches = Array.from({ length: threads }, (_, index) => {
      const root = new ReducedNodes(instance, hostOf(random), smallComponent).root();
      const { program } = root;
      const round = program.round.bind(program);
      program.round = () => (program.status.includes(FREE) ? Int32Array.from(root.origin) : round());
      return branchAndCut(
        root,
        bounds,
        { onNode: () => nodes[index]++, memory },
        { cells, threads, leads: index === 0 },
      );
    });
    while (bounds.isOpen) searches[random.below(threads)].next();
    expect([bounds.lowerBound, bounds.cost]).toEqual([optimum, optimum]);
    expectValid(instance, bounds.solution);
  });
  expect(nodes[0]).toBeGreaterThan(12);
});

const opinions = {
  program(context) {
    const program = vertexProgram(context.instance, context.random);
    for (let round = 0; round < 5; round++) finish(program.improve());
    return opinionOfProgram(program);
  },
  "fresh solutions": opinionOfFreshSolutions,
};

test.each(Object.keys(opinions))("neighbourhoods from %s improve a poor solution, and keep it valid", (source) => {
  forSeeds(6, (random) => {
    const instance = maybeWeighted(randomInstance(random, 40, 5, 0.1), random);
    const subproblem = { instance, bounds: new Bounds(instance.weights) };
    subproblem.bounds.offer([...instance.undeletable.keys()].filter((v) => !instance.undeletable[v]));
    const poor = subproblem.bounds.cost;
    const context = { ...subproblem, ...hostOf(random) };
    const task = solveNeighbourhoods(context, opinions[source](context));
    for (let turn = 0; turn < 300; turn++) task.next();
    expectValid(instance, subproblem.bounds.solution);
    expect(subproblem.bounds.cost).toBeLessThan(poor / 2);
  });
});

test("the vertices that it hands back are right for a best solution", () => {
  let handedBack = 0;
  forSeeds(25, (random) => {
    const instance = maybeWeighted(randomInstance(random, 24, 4), random);
    const optimum = searchedOptimum(instance);
    const subproblem = subproblemOf(instance, SOLO);
    // These bounds take no solutions, so that the cutoff stays just above the optimum.
    const bounds = Object.assign(subproblem.bounds, { offer() {} });
    if (bounds.cost === optimum) return;
    bounds.lowerCeiling(optimum + 1);
    let hasBranched = false;
    const count = (name) => (hasBranched ||= name === "nodes");
    const cells = new Int32Array(linearProgram.cellCount(subproblem, 1));
    const [task] = linearProgram.tasks({ ...subproblem, ...hostOf(random), cells, count, leads: true, threads: 1 });
    while (!hasBranched && !task.next().done);
    const left = withoutFixed(subproblem.instance);
    const rest = runEngine(() => linearProgram, left, random).upperBound;
    expect(left.forced.reduce((sum, v) => sum + (instance.weights?.[v] ?? 1), rest)).toBe(optimum);
    handedBack += subproblem.instance.fixed.filter(Boolean).length;
  });
  expect(handedBack).toBeGreaterThan(20);
});

test("a tree gets more turns the sooner its gap should close", () => {
  const shareAt = (gainPerDoubling, gap = 10) => {
    const outlook = new Outlook(1);
    for (let i = 0; i < 12; i++) outlook.note(1000 * 2.1 ** i, gap - gainPerDoubling * i);
    return outlook.share;
  };
  expect(shareAt(0.8)).toBeGreaterThan(URGENCY);
  expect(shareAt(0.05)).toBeLessThan(1);
  expect(shareAt(0, 2)).toBeGreaterThan(URGENCY);
  const shareAtRoot = (gap) => {
    const outlook = new Outlook(1);
    outlook.guess(1e5, gap);
    return outlook.share;
  };
  expect(shareAtRoot(3)).toBeGreaterThan(URGENCY);
  expect(shareAtRoot(300)).toBe(1);
});

test("a thread that has long waited for a node polishes no longer for that", () => {
  const movesAfter = (waits) => {
    const random = new Random(1);
    const subproblem = subproblemOf(randomInstance(random, 70, 10), SOLO);
    const cells = new Int32Array(linearProgram.cellCount(subproblem, 2));
    const counts = { nodes: 0, moves: 0, passes: 0 };
    const count = (name, amount) => (counts[name] += amount);
    const [leader, helper] = [true, false].map(
      (leads) => linearProgram.tasks({ ...subproblem, ...hostOf(random), cells, count, leads, threads: 2 })[0],
    );
    while (counts.nodes === 0) expect(leader.next().done).toBe(false);
    for (let turn = 0; turn < waits; turn++) helper.next();
    while (subproblem.bounds.isOpen) for (const task of [leader, helper]) task.next();
    return counts.moves;
  };
  expect(movesAfter(20_000)).toBeLessThan(2 * movesAfter(200));
});
