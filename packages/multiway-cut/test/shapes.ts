import { multiwayCutProblem } from "@halfcut/graph-core";

/** A grid with a random diagonal in some cells, where each terminal touches a few vertices in a row. */
export function randomGrid(random, { width, height, terminals: count, reach = 3, undeletableShare = 0 }) {
  const n = width * height;
  const edges = [];
  for (let v = 0; v < n; v++) {
    const [right, down] = [(v + 1) % width > 0, v + width < n];
    if (right) edges.push([v, v + 1]);
    if (down) edges.push([v, v + width]);
    if (right && down && random.chance(0.6)) edges.push(random.chance(0.5) ? [v, v + width + 1] : [v + 1, v + width]);
  }
  const terminals = Array.from({ length: count }, (_, i) => n + i);
  const touched = new Set();
  for (const terminal of terminals) {
    const start = random.below(n - reach);
    for (let v = start; v < start + reach; v++) {
      edges.push([terminal, v]);
      touched.add(v);
    }
  }
  const vertices = Array.from({ length: n + count }, (_, v) => v);
  const undeletable = vertices.filter((v) => !touched.has(v) && random.chance(undeletableShare));
  return multiwayCutProblem({ vertices, edges, terminals, undeletable });
}

/** A random graph in which a third of the vertices touch a terminal. Both relaxations fall short on these. */
export function randomTangle(random, { vertices: n, terminals: count, degree, undeletableShare = 0 }) {
  const edges = Array.from({ length: Math.round((n * degree) / 2) }, () => [random.below(n), random.below(n)]);
  const terminals = Array.from({ length: count }, (_, i) => n + i);
  const touched = Math.max(count, Math.floor(n / 3));
  for (let v = 0; v < touched; v++) edges.push([n + (v % count), v]);
  const vertices = Array.from({ length: n + count }, (_, v) => v);
  const undeletable = vertices.filter((v) => v >= touched && random.chance(undeletableShare));
  return multiwayCutProblem({ vertices, edges, terminals, undeletable });
}

/**
 * Undeletable hubs, each tied to two of three terminals and to other hubs through vertices of degree two. Here the
 * labelling relaxation has its gap. Returns the optimum too, from trying every way to label the hubs.
 */
export function randomHubs(random, hubCount) {
  const ties = [];
  for (let hub = 3; hub < 3 + hubCount; hub++) {
    const others = Array.from({ length: hub - 3 }, (_, i) => 3 + i).filter((other) => other % 3 !== hub % 3);
    for (const other of others) if (random.chance(0.7)) ties.push([hub, other]);
    for (let i = 2 + random.below(3); i > 0; i--) ties.push([hub, hub % 3], [hub, (hub + 1) % 3]);
  }
  let optimum = Infinity;
  for (let code = 0; code < 3 ** hubCount; code++) {
    const label = (v) => (v < 3 ? v : Math.floor(code / 3 ** (v - 3)) % 3);
    optimum = Math.min(optimum, ties.filter(([u, v]) => label(u) !== label(v)).length);
  }
  const edges = ties.flatMap((ends, i) => ends.map((end) => [end, `tie ${i}`]));
  return { problem: multiwayCutProblem({ edges, terminals: [0, 1, 2], undeletable: ties.flat() }), optimum };
}
