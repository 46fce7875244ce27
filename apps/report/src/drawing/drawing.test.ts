import { graphFromEdges, greedySolution, multiwayCutProblem, oddCycleTransversalProblem } from "@halfcut/graph-core";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { drawSolution } from "./index.js";
import { placeLabels } from "./labels.js";
import { layOut } from "./layout.js";

const solved = (solution) => ({ status: "optimal", solution, size: solution.length, lowerBound: solution.length });
const greedy = (problem) => solved(Array.from(greedySolution(problem), (v) => problem.labels[v]));
const path = (length) => Array.from({ length }, (_, i) => [i, i + 1]);

function draw(problem, result) {
  const source = drawSolution(problem, result);
  expect(source).not.toMatch(/NaN|Infinity|undefined/);
  const svg = new DOMParser().parseFromString(source, "image/svg+xml");
  const vertices = new Map(
    Array.from(svg.querySelectorAll("g[class]"), (group) => [
      group.firstElementChild.textContent,
      { role: group.getAttribute("class"), colour: group.children[1].getAttribute("fill") },
    ]),
  );
  const text = Array.from(svg.querySelectorAll("text"), (element) => element.textContent).join(" ");
  return { source, vertices, text };
}

test("the ends of every kept edge get different colours, and the deleted vertex stands out", () => {
  const edges = [...path(6), [6, 0]];
  const { vertices, text } = draw(oddCycleTransversalProblem({ edges }), solved([0]));
  expect(text).toContain("1 vertex deleted, optimal");
  expect([...vertices].filter(([, { role }]) => role === "deleted").map(([label]) => label)).toEqual(["0"]);
  for (const [u, v] of edges) expect(vertices.get(`${u}`).colour).not.toBe(vertices.get(`${v}`).colour);
});

test("with more terminals than colours, a region has its terminal's colour and differs from the next", () => {
  const terminals = Array.from({ length: 30 }, (_, i) => 4 * i);
  const cut = terminals.slice(1).map((terminal) => terminal - 2);
  const { vertices } = draw(multiwayCutProblem({ edges: path(116), terminals }), solved(cut));
  const colour = (v) => vertices.get(`${v}`).colour;
  for (const v of cut) {
    expect([colour(v - 1), colour(v + 1)]).toEqual([colour(v - 2), colour(v + 2)]);
    expect(colour(v - 1)).not.toBe(colour(v + 1));
  }
});

test("labels stay text", () => {
  const names = ["</script>", "a_b%", '"><g class="x">&amp;'];
  const problem = multiwayCutProblem({ edges: [names, [names[1], names[2]], [names[2], "\0"]], terminals: [names[0]] });
  const { source, vertices, text } = draw(problem, solved([]));
  expect([...vertices.keys()].sort()).toEqual([...names, "\ufffd"].sort());
  expect(text).toContain("reaches </script>");
  expect(source).not.toContain("</script>");
});

test("a large graph is cut down to the solution's neighbourhood, and the drawing says so", () => {
  const hub = Array.from({ length: 5000 }, (_, i) => [10, `leaf ${i}`]);
  const edges = [...path(3000), ...hub, [9, 11], [2900, 2902]];
  const { vertices, text } = draw(oddCycleTransversalProblem({ edges }), solved([10, 2900]));
  expect(text).toContain("showing 1,000 vertices, the neighbourhood of the 2 deleted vertices");
  for (const label of ["10", "2900", "2890", "2910"]) expect(vertices.has(label)).toBe(true);
  expect(vertices.has("1500")).toBe(false);
});

test("a result without a solution shows the graph and the reason", () => {
  const problem = multiwayCutProblem({ edges: path(2), terminals: [0, 1] });
  const { vertices, text } = draw(problem, { status: "infeasible", solution: null, reason: "0 and 1 are adjacent" });
  expect(text).toContain("No solution: 0 and 1 are adjacent.");
  expect(vertices.size).toBe(3);
});

test.each([[{ edges: [] }], [{ edges: [], vertices: ["a"] }], [{ edges: [["a", "a"]] }]])("draws %j", (input) => {
  const problem = oddCycleTransversalProblem(input);
  expect(draw(problem, greedy(problem)).vertices.size).toBe(problem.labels.length);
});

test("refuses a set that is no solution", () => {
  const problem = oddCycleTransversalProblem({ edges: [...path(2), [2, 0]] });
  expect(() => drawSolution(problem, solved([]))).toThrow(/odd cycle remains/);
});

test("a label that has no free place is left out", () => {
  const at = { x: 100, y: 100, radius: 5 };
  const wanted = Array.from({ length: 9 }, (_, i) => ({ text: `label ${i}`, at }));
  const placed = placeLabels(wanted, [at], [], { width: 200, height: 200 }, 13);
  expect(placed.length).toBeGreaterThan(1);
  expect(placed.length).toBeLessThan(8);
});

test("a label avoids the edges of its vertex", () => {
  const at = { x: 100, y: 100, radius: 5 };
  const edges = [[at, { x: 200, y: 105 }]];
  const [label] = placeLabels([{ text: "label", at }], [at], edges, { width: 200, height: 200 }, 13);
  expect(label.x).toBeLessThan(at.x);
});

test("a grid is laid out flat, with every cell turning the same way", () => {
  const side = 12;
  const corners = Array.from({ length: side * side }, (_, v) => v);
  const edges = corners.flatMap((v) => [
    ...(v % side < side - 1 ? [[v, v + 1]] : []),
    ...(v + side < side * side ? [[v, v + side]] : []),
  ]);
  const { points } = layOut(graphFromEdges(side * side, edges), () => false);
  const turns = corners
    .filter((v) => v % side < side - 1 && v + side < side * side)
    .map((v) => [points[v], points[v + 1], points[v + side]])
    .map(([a, b, c]) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)));
  expect(new Set(turns).size).toBe(1);
});
