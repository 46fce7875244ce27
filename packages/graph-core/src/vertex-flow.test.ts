import { expect, test } from "vitest";
import { graphFromEdges, neighboursOf } from "./graph.js";
import { Random } from "./random.js";
import { subsetsOfSize } from "./testing/brute-force.js";
import { VertexFlow } from "./vertex-flow.js";

const sorted = (vertices) => [...vertices].sort((a, b) => a - b);

function reach(graph, roots, blocked) {
  const reached = new Set(roots);
  for (const u of reached) for (const v of neighboursOf(graph, u)) if (!blocked.includes(v)) reached.add(v);
  return sorted(reached);
}

/** Every minimum cut, by trying all sets. */
function minimumCuts(graph, undeletable, { sources, sinks, removed }) {
  const taken = [...sources, ...sinks, ...removed];
  const free = [...undeletable.keys()].filter((v) => !undeletable[v] && !taken.includes(v));
  const separates = (cut) => !reach(graph, sources, [...cut, ...removed]).some((v) => sinks.includes(v));
  if (!separates(free)) return [];
  for (let size = 0; ; size++) {
    const cuts = [...subsetsOfSize(free, size)].filter(separates);
    if (cuts.length > 0) return cuts;
  }
}

function expectAsBruteForce(flow, graph, undeletable, roles, seed) {
  const cuts = minimumCuts(graph, undeletable, roles);
  expect(flow.maximise(), `seed ${seed}`).toBe(cuts[0]?.length ?? Infinity);
  if (cuts.length === 0) return;
  for (const [ends, found] of [
    [roles.sources, flow.cutNearSources()],
    [roles.sinks, flow.cutNearSinks()],
  ]) {
    const [nearest] = cuts
      .map((cut) => ({ cut, side: reach(graph, ends, [...cut, ...roles.removed]) }))
      .sort((a, b) => a.side.length - b.side.length);
    expect({ cut: sorted(found.cut), side: sorted(found.side) }, `seed ${seed}`).toEqual(nearest);
  }
}

/** Edges join near numbers, so that paths are long and cross each other. */
function bandGraph(random, n) {
  const edges = [];
  for (let u = 0; u < n; u++)
    for (let v = u + 1; v < Math.min(n, u + 5); v++) if (random.chance(0.6)) edges.push([u, v]);
  return graphFromEdges(n, edges);
}

test("values and both cuts equal brute force while ends are added, saved and restored", () => {
  for (let seed = 1; seed <= 500; seed++) {
    const random = new Random(seed);
    const n = 8 + random.below(8);
    const graph = bandGraph(random, n);
    const undeletable = Uint8Array.from({ length: n }, () => (random.chance(seed % 2 ? 0.2 : 0) ? 1 : 0));
    const flow = new VertexFlow(graph, undeletable);
    let roles = { sources: [0], sinks: [n - 1], removed: random.chance(0.3) ? [1 + random.below(n - 2)] : [] };
    flow.addSource(0);
    flow.addSink(n - 1);
    for (const v of roles.removed) flow.remove(v);
    const saved = [];
    for (let step = 0; step < 8; step++) {
      if (random.chance(0.8)) expectAsBruteForce(flow, graph, undeletable, roles, seed);
      else flow.maximise(0);
      const v = random.below(n);
      if (saved.length > 0 && random.chance(0.5)) {
        flow.restore();
        roles = saved.pop();
      } else if (!Object.values(roles).flat().includes(v)) {
        flow.save();
        saved.push(structuredClone(roles));
        const isSource = random.chance(v < n / 2 ? 0.85 : 0.15);
        (isSource ? roles.sources : roles.sinks).push(v);
        if (isSource) flow.addSource(v);
        else flow.addSink(v);
      }
    }
  }
});

/** Three paths from 0 to 1, of lengths far enough apart that each needs a search of its own. */
function threePaths() {
  const edges = [];
  let n = 2;
  for (const inner of [1, 20, 200]) {
    for (let i = 0; i < inner; i++) edges.push([i === 0 ? 0 : n - 1, n++]);
    edges.push([n - 1, 1]);
  }
  const flow = new VertexFlow(graphFromEdges(n, edges), new Uint8Array(n));
  flow.addSource(0);
  flow.addSink(1);
  return flow;
}

test("stops above the limit, and goes on from there", () => {
  const flow = threePaths();
  expect(flow.maximise(1)).toBe(2);
  expect(flow.maximise()).toBe(3);
  expect(flow.augmentations).toBe(3);
});

test("restore takes back a removal, and reset everything", () => {
  const flow = threePaths();
  flow.save();
  flow.remove(2);
  expect(flow.maximise()).toBe(2);
  flow.restore();
  expect(flow.maximise()).toBe(3);
  flow.reset();
  expect(flow.maximise()).toBe(0);
});

test("refuses what would spoil the flow", () => {
  const flow = threePaths();
  expect(() => flow.cutNearSources()).toThrow(RangeError);
  expect(() => flow.addSink(0)).toThrow(RangeError);
  expect(() => flow.restore()).toThrow(RangeError);
  flow.maximise();
  expect(() => flow.remove(2)).toThrow(RangeError);
});

test("lists the edges that carry flow", () => {
  const flow = threePaths();
  flow.maximise(1);
  const edges = new Set();
  flow.forEachFlowEdge((u, v) => edges.add(`${u}-${v}`));
  expect(edges.size).toBe(2 + 21);
  expect([...edges].slice(0, 4)).toEqual(["0-2", "2-1", "0-3", "3-4"]);
});
