import { DIFFER, EQUAL, GraphBuilder, Random } from "@halfcut/graph-core";
import { expect, it } from "vitest";
import { graphOfVertices } from "../src/covering/item-graph.js";
import { ProgramMemory } from "../src/covering/memory.js";
import { vertexProgram } from "../src/index.js";

const ITEMS = 11;

/** The pool, read by the layout of `Row` in assembly/covering/rows.ts. */
function rowsOf(memory) {
  const bytes = memory.bytes(memory.loops.rowsStart.value, memory.loops.rowBytes()).slice();
  const [ints, doubles] = [new Int32Array(bytes.buffer), new Float64Array(bytes.buffer)];
  const rows = [];
  for (let at = 0; at < ints.length; at += 8 + 4 * Math.ceil(ints[at + 6] / 4)) {
    rows.push({ demand: doubles[at / 2 + 2], items: ints.slice(at + 8, at + 8 + ints[at + 6]) });
  }
  return rows;
}

const meets = (mask) => (row) => row.items.reduce((sum, item) => sum + ((mask >> item) & 1), 0) >= row.demand;

/** A program with no edges, and `count` rows from `drawRow`. */
function programOf(random, weights, count, drawRow) {
  const memory = new ProgramMemory(graphOfVertices(new GraphBuilder().build(weights.length)), weights, random);
  const { loops } = memory;
  memory.bytes(loops.status.value, weights.length).fill(0);
  for (let row = 0; row < count; row++) {
    const { items, demand } = drawRow();
    memory.ints(loops.draft.value, items.length).set(items);
    loops.addDraft(items.length, demand, 0);
  }
  loops.certify(3);
  return memory;
}

/** Converges, and then eliminates with a pause after every few steps. */
function addZeroHalfRows(memory, onPause = () => {}) {
  const { loops } = memory;
  const count = loops.listRows(false);
  for (let sweep = 0; sweep < 60; sweep++) {
    loops.sweep(0, count);
    if (sweep % 2 === 1) loops.recentre();
  }
  loops.startZeroHalf();
  while (memory.loops.continueZeroHalf(50) >= 50) onPause();
}

it("loses no solution of any covering program, even from rows of its own", () => {
  const solutionsOf = (rows) => [...Array(1 << ITEMS).keys()].filter((mask) => rows.every(meets(mask)));
  let added = 0;
  for (let seed = 0; seed < 120; seed++) {
    const random = new Random(seed);
    const weights = Float64Array.from({ length: ITEMS }, () => 1 + random.below(1 + (seed % 4)));
    const memory = programOf(random, weights, 14, () => {
      const items = Int32Array.from({ length: 2 + random.below(4) }, () => random.below(ITEMS)).sort();
      return { items, demand: 1 + random.below(items.length - 1) };
    });
    const before = rowsOf(memory);
    for (let round = 0; round < 4; round++) addZeroHalfRows(memory);
    const after = rowsOf(memory);
    expect(solutionsOf(after)).toEqual(solutionsOf(before));
    added += after.length - before.length;
  }
  expect(added).toBeGreaterThan(200);
});

it("keeps a planted solution that meets every row exactly, where sums span many words", () => {
  for (let seed = 0; seed < 10; seed++) {
    const random = new Random(seed);
    const planted = Array.from({ length: 300 }, () => random.below(2));
    const deletedOf = (items) => items.reduce((sum, item) => sum + planted[item], 0);
    const weights = Float64Array.from(planted, (isDeleted) => 1 + isDeleted * random.below(4));
    const memory = programOf(random, weights, 500, () => {
      const first = random.below(290);
      const items = Int32Array.from({ length: 4 }, () => first + random.below(10)).sort();
      return { items, demand: deletedOf(items) };
    });
    const before = rowsOf(memory).length;
    for (let round = 0; round < 4; round++) addZeroHalfRows(memory);
    const rows = rowsOf(memory);
    expect(rows.filter(({ items, demand }) => deletedOf(items) < demand)).toEqual([]);
    expect(rows.length).toBeGreaterThan(before + 10);
  }
});

it("finds the same rows when a larger program takes the memory at every pause", () => {
  const rowsWith = (onPause) => {
    const random = new Random(1);
    const memory = programOf(random, new Float64Array(40).fill(1), 70, () => {
      const first = random.below(36);
      return { items: [first, first + 1 + random.below(4)], demand: 1 };
    });
    const before = rowsOf(memory).length;
    addZeroHalfRows(memory, onPause);
    return rowsOf(memory).slice(before);
  };
  const undisturbed = rowsWith(() => {});
  expect(undisturbed.length).toBeGreaterThan(2);
  expect(rowsWith(() => programOf(new Random(2), new Float64Array(2000), 0))).toEqual(undisturbed);
});

it("closes the half that each ring of five double edges leaves open", () => {
  const builder = new GraphBuilder();
  for (let v = 0; v < 50; v++) {
    for (const sign of [DIFFER, EQUAL]) builder.addEdge(v, v % 5 === 4 ? v - 4 : v + 1, sign);
  }
  const program = vertexProgram({ graph: builder.build(50) }, new Random(1));
  const bounds = Array.from({ length: 20 }, () => {
    Array.from(program.improve());
    return program.lowerBound;
  });
  expect([bounds[10], bounds[19]]).toEqual([25, 30]);
});
