import { gzipSync } from "node:zlib";
import { InputError, isInputError, multiwayCutProblem, oddCycleTransversalProblem, Random } from "@halfcut/graph-core";
import { randomProblem } from "@halfcut/graph-core/testing";
import { expect, test } from "vitest";
import { FORMATS, readProblem, writeProblem } from "../src/index.js";
import { summarise } from "./summary.js";

const ROUNDS = 80;
const WHOLE = ["dimacs", "graphml", "json"];
const NUMBERED = ["metis", "matrix-market", "qubo"];
const PIECES = [
  ..."0127acept#%,;:|\"'\\<>&=-+@([{}]) \té😀\u00a0\ufeff",
  ...["007", "source", "target", "edge", "graph", "__proto__", "//", "--", "sep=", "1.0", "node1", "node2"],
];

function labelsFor(count, random, pieces) {
  const style = random.below(4);
  if (style < 2) return random.shuffle(Array.from({ length: count }, (_, v) => String(v + style)));
  const labels = new Set();
  const piece = () => (style === 2 ? random.below(4) : pieces[random.below(pieces.length)]);
  while (labels.size < count) labels.add(Array.from({ length: 1 + random.below(3) }, piece).join(""));
  return [...labels];
}

/** Any problem for the formats that keep everything, and otherwise a plain graph. */
function problemFor(format, random) {
  const isWhole = WHOLE.includes(format);
  const problem = randomProblem(isWhole && random.chance(0.5) ? "mwc" : "oct", random, { plain: !isWhole });
  const pieces = isWhole || format.endsWith("sv") ? [...PIECES, "\n"] : PIECES;
  return { ...problem, labels: labelsFor(problem.labels.length, random, pieces) };
}

test.each(FORMATS)("%s: what is written is recognised and read back, but for the losses that were told", (format) => {
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const problem = problemFor(format, new Random(seed));
    const losses = [];
    const comments = seed % 2 ? [] : ["made --> by\nhalfcut labels 7"];
    const text = writeProblem(problem, format, { comments, onLoss: (loss) => losses.push(loss) });
    const told = (word) => losses.some((loss) => loss.includes(word));
    expect(losses.length > 0 && WHOLE.includes(format)).toBe(false);
    expect(told("labels") && !NUMBERED.includes(format)).toBe(false);

    const order = told("order of their labels") ? problem.labels.toSorted((a, b) => a - b) : problem.labels;
    const labels = told("labels") ? problem.labels.map((label) => String(order.indexOf(label) + 1)) : problem.labels;
    const expected = summarise({ ...problem, labels });
    const { offsets } = problem.graph;
    if (told("isolated")) expected.vertices = labels.filter((_, v) => offsets[v] < offsets[v + 1]).sort();
    for (const options of [{ format }, {}]) {
      expect(summarise(readProblem(text, problem.kind, options).problem), `seed ${seed}:\n${text}`).toEqual(expected);
    }
  }
});

function mutate(bytes, random) {
  const at = random.below(bytes.length + 1);
  const insert = [PIECES[random.below(PIECES.length)], "\n", "99999999999", "\xff", "null", ""][random.below(6)];
  const rest = random.chance(0.25) ? bytes.length : at + random.below(6);
  return Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from(insert, insert === "\xff" ? "latin1" : "utf8"),
    bytes.subarray(rest),
  ]);
}

test.each(FORMATS)("%s: a mutated or cut-off file gives a sound problem or one line of error", (format) => {
  for (let seed = 1; seed <= 3 * ROUNDS; seed++) {
    const random = new Random(seed);
    const text = writeProblem(problemFor(format, random), format, { onLoss: () => {} });
    let bytes = random.chance(0.05) ? gzipSync(text) : Buffer.from(text);
    for (let left = 1 + random.below(3); left > 0; left--) bytes = mutate(bytes, random);
    const stated = random.chance(0.3) ? FORMATS[random.below(FORMATS.length)] : undefined;
    try {
      const { graph, labels } = readProblem(bytes, "auto", { format: stated }).problem;
      expect(new Set(labels).size).toBe(graph.vertexCount);
      expect(graph.neighbours.every((v) => v >= 0 && v < graph.vertexCount)).toBe(true);
    } catch (error) {
      if (!isInputError(error)) throw new Error(`seed ${seed}: ${JSON.stringify(String(bytes))}`, { cause: error });
      expect(error.message).toMatch(/^input(, line \d+)?: [^\n]{1,400}$/);
    }
  }
});

const star = multiwayCutProblem({ edges: [..."ab"].map((leaf) => [leaf, "hub"]), terminals: [..."ab"] });

test("a plain instance in DIMACS has only p, e and t lines", () => {
  expect(writeProblem(star, "dimacs", { labels: false })).toBe("p edge 3 2\ne 1 2\ne 2 3\nt 1\nt 3\n");
});

test("an equal edge does not pass for an ordinary one", () => {
  const problem = oddCycleTransversalProblem({ edges: [], equalEdges: [[1, 2]] });
  expect(writeProblem(problem, "dimacs")).toBe("p halfcut 2 1\ne 1 = 2\n");
  expect(() => writeProblem(problem, "csv", { onLoss: () => {} })).toThrow(InputError);
});

test("a loss that changes the answer is refused, unless the caller listens", () => {
  expect(() => writeProblem(star, "csv")).toThrow(/terminals/);
  expect(() => writeProblem(oddCycleTransversalProblem({ edges: [[1, 1]] }), "metis")).toThrow(/loop/);
  const losses = [];
  writeProblem(star, "metis", { onLoss: (loss) => losses.push(loss) });
  expect(losses).toEqual([expect.stringContaining("terminals (1, 3)"), expect.stringContaining("labels")]);
});

test("a label is no formula in CSV", () => {
  expect(writeProblem(oddCycleTransversalProblem({ edges: [["=1+1", -1]] }), "csv")).toBe(
    `source,target\n"'=1+1",-1\n`,
  );
});

test.each([
  [["a\nb", "c"], "edgelist"],
  [["", "c"], "csv"],
  [["\x01", "c"], "graphml"],
  [[7, "7"], "json"],
])("the labels %j are refused for %s", (edge, format) => {
  expect(() => writeProblem(oddCycleTransversalProblem({ edges: [edge] }), format)).toThrow(InputError);
});
